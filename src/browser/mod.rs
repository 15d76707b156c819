//! The tutor in a web page. The scripts in `assets/page/` call what is exported here.

mod keys;
#[cfg(target_family = "wasm")]
mod page;
#[cfg(target_family = "wasm")]
mod search;
