//! The files and standard streams of a web page. `assets/page/files.js` is the other side.

use std::io::{self, Cursor, ErrorKind, Read, Write};
use std::path::Path;

use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use super::{Content, Store};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Math)]
    fn random() -> f64;

    /// Is false once the page holds as much text as it can show.
    #[wasm_bindgen(js_name = addToPrintout)]
    fn add_to_printout(bytes: &[u8]) -> bool;
    #[wasm_bindgen(js_name = givenFile)]
    fn given_file(name: &str) -> Option<Vec<u8>>;
    fn download(name: &str, bytes: &[u8]);

    #[wasm_bindgen(catch, js_namespace = localStorage, js_name = getItem)]
    fn get_item(key: &str) -> Result<Option<String>, JsValue>;
    #[wasm_bindgen(catch, js_namespace = localStorage, js_name = setItem)]
    fn set_item(key: &str, text: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(catch, js_namespace = localStorage, js_name = removeItem)]
    fn remove_item(key: &str) -> Result<(), JsValue>;
}

pub fn entropy() -> u64 {
    (random() * (1_u64 << f64::MANTISSA_DIGITS) as f64) as u64
}

pub fn standard_input() -> io::Result<impl Read> {
    Err::<io::Empty, _>(io::Error::other("a web page has none"))
}

struct Printout;

impl Write for Printout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let too_long = || io::Error::other("the rest is too long for a web page");
        add_to_printout(bytes).then_some(bytes.len()).ok_or_else(too_long)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn standard_output() -> impl Write {
    Printout
}

pub fn standard_error() -> impl Write {
    Printout
}

pub fn open(path: &Path) -> io::Result<impl Read + use<>> {
    let why = "a web page reads only a file that you choose in its menu or drop on it";
    let bytes = given_file(&path.to_string_lossy());
    bytes.map(Cursor::new).ok_or(io::Error::new(ErrorKind::NotFound, why))
}

/// Opening a link must not download anything.
pub fn write_output(
    _: &Path,
    _: bool,
    _: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    Err(io::Error::other("a link cannot save a file; use Save in the tutor's menu"))
}

/// The browser's local storage, with one item for each file.
pub struct UsersStore;

impl UsersStore {
    pub fn find() -> Self {
        Self
    }
}

impl Store for UsersStore {
    fn open(&self, name: &str) -> io::Result<Box<dyn Read>> {
        Ok(Box::new(Cursor::new(stored(name)?)))
    }

    fn has(&self, name: &str) -> bool {
        stored(name).is_ok()
    }

    fn rename(&self, name: &str, new_name: &str) -> io::Result<()> {
        self.write(new_name, &stored(name)?)?;
        remove_item(&item_key(name)).map_err(refused)
    }

    fn write(&self, name: &str, text: &str) -> io::Result<()> {
        set_item(&item_key(name), text).map_err(refused)
    }

    /// Downloads the file. The browser chooses the folder, and keeps any file that has the same name.
    fn save(&self, path: &Path, content: Content<'_>) -> io::Result<String> {
        let mut bytes = Vec::new();
        content(&mut bytes)?;
        download(&path.file_name().unwrap_or_default().to_string_lossy(), &bytes);
        Ok("your browser's downloads".to_owned())
    }
}

/// Every page of a course site shares one storage.
fn item_key(name: &str) -> String {
    format!("crc-tutor/{name}")
}

fn stored(name: &str) -> io::Result<String> {
    get_item(&item_key(name)).map_err(refused)?.ok_or(ErrorKind::NotFound.into())
}

fn refused(_: JsValue) -> io::Error {
    ErrorKind::PermissionDenied.into()
}
