//! The printing commands, from start to exit.

use std::hint::black_box;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use super::report::{PROGRAM, Report, bits, median_ms, peak_megabytes};

struct Cost {
    ms: f64,
    bytes: f64,
    megabytes: f64,
}

/// The median time of several runs, and the peak memory of one more.
fn cost(args: &[&str]) -> Cost {
    let mut command = Command::new(PROGRAM);
    command.args(args).stderr(Stdio::null());
    let mut bytes = 0;
    let timed = |_| {
        let started = Instant::now();
        let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
        bytes = std::io::copy(child.stdout.as_mut().unwrap(), &mut std::io::sink()).unwrap();
        assert_ne!(child.wait().unwrap().code(), Some(2));
        started.elapsed()
    };
    let ms = median_ms((0..5).map(timed).collect());
    let mut child = command.stdout(Stdio::null()).spawn().unwrap();
    let mut megabytes = 0.0;
    while child.try_wait().unwrap().is_none() {
        megabytes = peak_megabytes(child.id()).unwrap_or(megabytes);
        std::thread::sleep(Duration::from_micros(200));
    }
    child.wait().unwrap();
    Cost { ms, bytes: bytes as f64, megabytes }
}

/// Shows how fast this machine is. Each step waits for the step before it, so no compiler option can
/// change the time.
fn fixed_work() -> Duration {
    let started = Instant::now();
    let step = |value: u64, _| value.wrapping_mul(value).rotate_left(29);
    black_box((0..1 << 26).fold(black_box(3), step));
    started.elapsed()
}

/// The tutor's own working of 1,000 rows, as it is and with one bit changed halfway down.
fn measure_marking(report: &mut Report) {
    let (data, key) = (bits(1000), bits(9));
    let steps =
        Command::new(PROGRAM).args(["encode", &data, &key, "--steps"]).output().unwrap().stdout;
    let right = String::from_utf8(steps).unwrap();
    let key_row = right.match_indices("⊕ 1").nth(250).unwrap().0;
    let wrong = right[..key_row].to_owned() + &right[key_row..].replacen('1', "0", 1);
    for (name, working) in [("right", right), ("wrong", wrong)] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, working).unwrap();
        let marking = cost(&["explain", &data, &key, "--working", file.path().to_str().unwrap()]);
        report.figure(&format!("explain --working, 1,000 rows, {name}"), marking.ms, "ms", 100.0);
    }
}

pub fn measure(report: &mut Report) {
    measure_marking(report);
    let [short, long] =
        [10_000, 100_000].map(|len| cost(&["encode", &bits(len), "0x104C11DB7", "--steps"]));
    println!(
        "encode --steps, 100,000 bits, CRC-32: {:.0} ms, {:.1} MB printed",
        long.ms,
        long.bytes / 1e6
    );
    report.figure("encode --steps, ten times the data: time", long.ms / short.ms, "x", 12.0);
    report.figure("encode --steps, ten times the data: bytes", long.bytes / short.bytes, "x", 11.0);
    report.figure("encode --steps, 100,000 bits: peak resident memory", long.megabytes, "MB", 10.0);

    let fixed_ms = median_ms((0..5).map(|_| fixed_work()).collect());
    report.time("the fixed work", fixed_ms);
    let crc_32 = cost(&["analyze", "0x104C11DB7"]);
    report.time("analyze 0x104C11DB7", crc_32.ms);
    report.figure("analyze 0x104C11DB7, against the fixed work", crc_32.ms / fixed_ms, "x", 1.0);
    report.figure("analyze 0x104C11DB7: peak resident memory", crc_32.megabytes, "MB", 100.0);
    let hardest =
        [(25, "100000"), (33, "15000"), (65, "26"), (65, "60"), (65, "1000"), (128, "100000")];
    let mut costs =
        Vec::from(hardest.map(|(key, data)| cost(&["analyze", &bits(key), "--data-bits", data])));
    costs.extend([41, 65, 128].map(|key| cost(&["analyze", &bits(key)])));
    let worst = |of: fn(&Cost) -> f64| costs.iter().map(of).fold(0.0, f64::max);
    let slowest = worst(|cost| cost.ms);
    report.time("analyze, slowest of nine hard cases", slowest);
    report.figure("analyze, slowest case against the fixed work", slowest / fixed_ms, "x", 12.0);
    report.figure("analyze, largest of nine hard cases", worst(|cost| cost.megabytes), "MB", 100.0);
}
