//! Writes the JavaScript that calls a WebAssembly program, with its types, into a folder.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let [program, folder] = &Vec::from_iter(std::env::args().skip(1))[..] else {
        bail!("usage: bindings PROGRAM.wasm FOLDER");
    };
    Bindgen::new()
        .input_path(program)
        .no_modules(true)?
        .typescript(true)
        .remove_name_section(true)
        .generate(folder)
}
