//! Measures the built program from outside, and prints each figure beside its target.

#[cfg(target_os = "linux")]
mod commands;
#[cfg(target_os = "linux")]
mod frames;
#[cfg(target_os = "linux")]
#[path = "../support/pty.rs"]
mod pty;
#[cfg(target_os = "linux")]
mod report;

#[cfg(target_os = "linux")]
fn main() -> std::process::ExitCode {
    let mut report = report::Report::default();
    frames::measure(&mut report);
    commands::measure(&mut report);
    report.status()
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("The benchmark reads /proc, so it runs on Linux only.");
}
