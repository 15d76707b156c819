//! An interactive terminal tutor for the cyclic redundancy check.

fn main() -> std::process::ExitCode {
    crc_tutor::run()
}
