// The page's files and printed text. src/files/in_a_browser.rs calls these functions.

/** More than the largest file that the tutor reads, so that the tutor reports the limit. */
const MOST_FILE_BYTES = 1 << 23;
const MOST_PRINTED_BYTES = 1 << 21;
/** Room for the error that says that the limit was reached. */
const SHORT_LINE_BYTES = 200;

/** @type {Map<string, Uint8Array>} */
const givenFiles = new Map();
const printoutDecoder = new TextDecoder();
let printout = "";

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

const sheet = /** @type {HTMLDialogElement} */ (element("sheet"));
const picker = /** @type {HTMLInputElement} */ (element("picker"));

/** @param {Uint8Array} bytes */
function addToPrintout(bytes) {
  const fits = bytes.length < SHORT_LINE_BYTES || printout.length + bytes.length < MOST_PRINTED_BYTES;
  if (fits) printout += printoutDecoder.decode(bytes, { stream: true });
  return fits;
}

/** Shows what has been printed, if anything has, over the tutor. */
function showPrintout() {
  if (printout === "") return;
  element("printout").replaceChildren(...withLinks(printout.replace(/\x1b\[[0-9;]*m/g, "")));
  const hasOnlyNotes = printout.trim().split("\n").every((line) => line.startsWith("note:"));
  element("printout").classList.toggle("sentences", hasOnlyNotes || /^error:/m.test(printout));
  printout = "";
  sheet.showModal();
}

/**
 * A page runs no commands, so each command in the text becomes the link that does the same.
 * @param {string} text
 */
function withLinks(text) {
  const pieces = text.replace(/\brun(?=:\scrc-tutor )/g, "open").split(/\bcrc-tutor (?!\d+\.\d)(\S+(?: \S+)*)/);
  return pieces.map((words, index) => {
    if (index % 2 === 0) return words;
    const isAPattern = /[<[]/.test(words);
    const href = `#${encodeURIComponent(words)}`;
    return isAPattern ? `#${words}` : Object.assign(document.createElement("a"), { href, textContent: `#${words}` });
  });
}

/** @param {File} file */
async function receiveFile(file) {
  givenFiles.set(file.name, new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer()));
}

/** @param {string} name */
function givenFile(name) {
  return givenFiles.get(name);
}

function chooseFile() {
  // Otherwise choosing the same file again, after mending it, would count as no change.
  picker.value = "";
  picker.click();
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}
