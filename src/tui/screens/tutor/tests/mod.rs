mod controls;
mod division;
mod errors;
mod sizes;
mod views;

use crate::tui::tests::driver::*;
