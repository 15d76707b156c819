// Copying a link, and saving a copy of the page. src/browser/page.rs calls these functions.

/** The page before the tutor has drawn anything. */
const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/**
 * What a saved copy has of its own. It is an attribute's value, so none of it can become markup.
 * @typedef {object} Cargo
 * @property {string} fragment
 * @property {[string, string][]} lessons The name of each lesson file, and its bytes in base 64.
 */

/** @type {Cargo} */
const cargo = JSON.parse(decodeURIComponent(document.documentElement.dataset.cargo ?? "") || '{"fragment": "", "lessons": []}');

/** @param {string} text */
function fromBase64(text) {
  return Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
}

/**
 * The given file that the address names, if the address is that of a lesson file.
 * @returns {Cargo["lessons"]}
 */
function openLessons() {
  const name = page.lessonFile();
  const bytes = name && givenFiles.get(name);
  return bytes ? [[name, btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))]] : [];
}

/** A lesson file must be there again after a reload. */
function keepTheLesson() {
  const lessons = openLessons();
  if (lessons.length > 0) inThisTab("lessons", [...new Map([...(inThisTab("lessons") ?? []), ...lessons])]);
}

/** @param {boolean} isResumed A copy that is opened afresh has its own lesson, even if an older copy had the same name. */
function bringBackLessons(isResumed) {
  const kept = /** @type {Cargo["lessons"]} */ (inThisTab("lessons") ?? []);
  for (const [name, bytes] of isResumed ? [...cargo.lessons, ...kept] : [...kept, ...cargo.lessons]) givenFiles.set(name, fromBase64(bytes));
}

function saveCopy() {
  // The tutor is in the middle of the press that asked for this.
  queueMicrotask(() => {
    const copy = /** @type {HTMLElement} */ (pristine.cloneNode(true));
    copy.dataset.cargo = encodeURIComponent(JSON.stringify({ fragment, lessons: openLessons() }));
    download("crc-tutor-copy.html", new TextEncoder().encode(`<!DOCTYPE html>\n${copy.outerHTML}\n`));
    act(() => page.tell("Saved crc-tutor-copy.html in your browser's downloads."));
  });
}

/** @param {string} link */
async function copyLink(link) {
  /** Pages that are not secure, and some frames, have only this older way. */
  const copyByAnEvent = () => {
    const fill = (/** @type {ClipboardEvent} */ event) => {
      event.clipboardData?.setData("text/plain", link);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  };
  const isCopied = await (navigator.clipboard?.writeText(link).then(() => true, copyByAnEvent) ?? copyByAnEvent());
  act(() => page.tell(isCopied ? "The link is copied." : "The browser did not allow that. Select the link, and copy it yourself."));
}
