//! What the measurements share: inputs, medians, memory, and the printed table.

use std::process::ExitCode;
use std::time::Duration;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_crc-tutor");

#[derive(Default)]
pub struct Report {
    missed: bool,
}

impl Report {
    pub fn figure(&mut self, name: &str, value: f64, unit: &str, at_most: f64) {
        self.missed |= value > at_most;
        let verdict = if value > at_most { "MISSED" } else { "ok" };
        println!("{name:<58} {value:>8.2} {unit:<3} target {at_most:<5} {verdict}");
    }

    /// A time that depends on the machine, so it is only reported.
    pub fn time(&self, name: &str, ms: f64) {
        println!("{name:<58} {ms:>8.2} ms");
    }

    /// The time from a key to its screen, which must not miss a 60 Hz screen's next refresh.
    pub fn key(&mut self, name: &str, ms: f64) {
        self.figure(name, ms, "ms", 16.7);
    }

    pub fn status(&self) -> ExitCode {
        ExitCode::from(u8::from(self.missed))
    }
}

/// Seeded bits that start and end with 1, so that they serve as a key too.
pub fn bits(len: usize) -> String {
    let mut random = ChaCha8Rng::seed_from_u64(len as u64);
    (0..len)
        .map(
            |index| {
                if index == 0 || index == len - 1 || random.next_u32() % 2 == 1 { '1' } else { '0' }
            },
        )
        .collect()
}

pub fn median_ms(mut times: Vec<Duration>) -> f64 {
    times.sort();
    times[times.len() / 2].as_secs_f64() * 1e3
}

/// A number from a `status` file in /proc, or nothing once the process has ended.
pub fn status_field(directory: &str, name: &str) -> Option<f64> {
    let status = std::fs::read_to_string(format!("{directory}/status")).ok()?;
    status.lines().find_map(|line| line.strip_prefix(name))?.split_whitespace().next()?.parse().ok()
}

pub fn peak_megabytes(pid: u32) -> Option<f64> {
    Some(status_field(&format!("/proc/{pid}"), "VmHWM:")? * 1024.0 / 1e6)
}
