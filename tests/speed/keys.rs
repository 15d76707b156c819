//! The tutor in a 120x40 pseudo-terminal: from writing a key to reading its screen's last byte.

use std::time::{Duration, Instant};

use super::pty::{END, HOME, LEFT, Pty, RIGHT, command};
use super::report::{PROGRAM, Report, bits, median_ms, peak_megabytes, status_field};

const ROUNDS: usize = 300;
const VIEWS: [&str; 5] = ["bits", "polynomials", "register", "register-no-zeros", "code"];

fn start(args: &[&str]) -> (Pty, Duration) {
    let mut tutor = Pty::spawn(command(PROGRAM, args), 120, 40);
    let first_screen = tutor.redraw().started.elapsed();
    (tutor, first_screen)
}

fn press(tutor: &mut Pty, key: &str) -> Duration {
    let pressed = Instant::now();
    tutor.send(key).redraw();
    let time = pressed.elapsed();
    tutor.screen();
    time
}

/// One time each for Home, End, back and next, the last two among rows that fill the screen.
fn round(tutor: &mut Pty) -> [Duration; 4] {
    let home = press(tutor, HOME);
    let end = press(tutor, END);
    let back = [(); 6].map(|()| press(tutor, LEFT))[5];
    [home, end, back, press(tutor, RIGHT)]
}

pub fn measure(report: &mut Report) {
    let (small, largest) = ([bits(100), bits(9)], [bits(100_000), bits(128)]);
    let [small, largest] = [&small, &largest].map(|[data, key]| [data.as_str(), key.as_str()]);
    for (name, args) in [("opening example", &[][..]), ("at the limits", &largest)] {
        let times = (0..31).map(|_| start(args).1).collect();
        report.time(&format!("first screen, {name}"), median_ms(times));
    }

    let (mut classroom, _) = start(&[&bits(64), &bits(9)]);
    let mut open_report = || {
        let time = press(&mut classroom, "a");
        assert!(classroom.screen().contents().contains("Hamming distance"));
        press(&mut classroom, "\x1b");
        time
    };
    report.key(
        "report, 64 data bits and a 9-bit key",
        median_ms((0..31).map(|_| open_report()).collect()),
    );

    let mut tutors = [start(&small).0, start(&largest).0];
    for view in VIEWS {
        // The two take turns, so that a busy moment of the machine falls on both.
        let rounds: Vec<[[Duration; 4]; 2]> =
            (0..ROUNDS).map(|_| tutors.each_mut().map(round)).collect();
        for (index, key) in ["Home", "End", "back", "next"].into_iter().enumerate() {
            let [small, largest] = [0, 1]
                .map(|size| median_ms(rounds.iter().map(|round| round[size][index]).collect()));
            report.key(&format!("{view}, {key}: 100 bits"), small);
            report.key(&format!("{view}, {key}: at the limits"), largest);
            let ratio =
                |round: &[[Duration; 4]; 2]| round[1][index].div_duration_f64(round[0][index]);
            let mut ratios = Vec::from_iter(rounds.iter().map(ratio));
            ratios.sort_by(f64::total_cmp);
            report.figure(
                &format!("{view}, {key}: limits against 100 bits"),
                ratios[ROUNDS / 2],
                "x",
                1.5,
            );
        }
        for tutor in &mut tutors {
            press(tutor, "v");
        }
    }

    let (mut sparse, _) = start(&["x^99999", "x^127"]);
    press(&mut sparse, "z");
    let mut slowest: f64 = 0.0;
    for _ in VIEWS {
        let times = (0..ROUNDS).map(|_| {
            [HOME, END, LEFT, LEFT].map(|key| press(&mut sparse, key)).into_iter().max().unwrap()
        });
        slowest = slowest.max(median_ms(times.collect()));
        press(&mut sparse, "v");
    }
    report.key("slowest key and view, skipping 99,999 all-zeros rows", slowest);

    let [_, tutor] = &mut tutors;
    let flips = (0..ROUNDS).map(|_| {
        ["f", "r", "\r", END].map(|key| {
            // A person's pause between keys, in which the receiver's division is worked out.
            std::thread::sleep(Duration::from_millis(3));
            press(tutor, key)
        })
    });
    let slowest = flips.map(|times| times.into_iter().max().unwrap()).collect();
    report.key("slowest of f, r, Enter, End: at the limits", median_ms(slowest));
    // These pass over all the data.
    let (mut other, _) = start(&largest);
    for (name, opening, keys) in
        [("tampering", "f", ["t", "t"]), ("typing in the editor", "e", ["\x7f", "1"])]
    {
        press(&mut other, opening);
        let times = (0..ROUNDS).map(|round| {
            std::thread::sleep(Duration::from_millis(3));
            press(&mut other, keys[round % 2])
        });
        report.key(&format!("{name} at the limits"), median_ms(times.collect()));
    }
    drop(other);
    report.figure(
        "peak resident memory at the limits",
        peak_megabytes(tutor.pid()).unwrap(),
        "MB",
        11.0,
    );
    std::thread::sleep(Duration::from_millis(200));
    let before = context_switches(tutor.pid());
    std::thread::sleep(Duration::from_secs(3));
    report.figure("wake-ups in 3 idle seconds", context_switches(tutor.pid()) - before, "", 0.0);
}

fn context_switches(pid: u32) -> f64 {
    let threads = std::fs::read_dir(format!("/proc/{pid}/task")).unwrap();
    let switches = |directory: &str| {
        let kinds = ["voluntary_ctxt_switches:", "nonvoluntary_ctxt_switches:"];
        kinds.map(|kind| status_field(directory, kind).unwrap()).iter().sum::<f64>()
    };
    threads.map(|thread| switches(thread.unwrap().path().to_str().unwrap())).sum()
}
