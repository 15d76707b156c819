// Places to type. The browser edits the text, and the tutor is given the whole text after each edit.

/** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

let isComposing = false;
/** Whether the drawing that is under way follows an edit of a field. */
let isTyping = false;

/**
 * @param {unknown} part
 * @returns {part is Field}
 */
function isField(part) {
  return part instanceof Element && part.matches("#answer, textarea");
}

/**
 * Brings a field up to date, and returns false so that morphdom leaves the field alone.
 * @param {Field} shown
 * @param {Field} next
 */
function updateField(shown, next) {
  const isChanged = shown.value !== next.value && !isComposing;
  const isNewlySelected = "selected" in next.dataset && (isChanged || !("selected" in shown.dataset));
  const isAtAnotherLine = "line" in shown.dataset && shown.dataset.line !== next.dataset.line;
  for (const name of shown.getAttributeNames()) if (!next.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of next.attributes) if (name !== "value" && shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  if (isChanged) shown.value = next.value;
  if (isAtAnotherLine) goToLine(shown);
  if (isNewlySelected && !isComposing && shown === document.activeElement) shown.select();
  return false;
}

/** @param {Field} field */
function enterField(field) {
  if ("selected" in field.dataset) field.select();
  else if (!enteredBefore.has(field)) goToLine(field);
  enteredBefore.add(field);
}

/** @type {WeakSet<Field>} */
const enteredBefore = new WeakSet();

/**
 * Puts the caret at the end of the line that the tutor names, or else at the end of the text.
 * @param {Field} field
 */
function goToLine(field) {
  const end = field.value.split("\n", Number(field.dataset.line ?? -2) + 1).join("\n").length;
  field.setSelectionRange(end, end);
}

/** @param {Event} event */
function onInput({ target: field }) {
  if (!isField(field)) return;
  delete field.dataset.selected;
  delete field.dataset.line;
  // The tutor may refuse the edit, and so give the same HTML as before.
  drawnHtml = "";
  const { press } = field.dataset;
  isTyping = true;
  act(() => {
    if (press && !field.matches(".current")) page.focus(press);
    page.text(field.value);
  });
  isTyping = false;
}

/**
 * A phone's Enter may come as a new line, with no key. Only a working has lines to type.
 * @param {InputEvent} event
 */
function onBeforeInput(event) {
  if (event.inputType !== "insertLineBreak" || find(".working")) return;
  event.preventDefault();
  act(() => page.key("Enter", false, false, false, true));
}

/**
 * Edits as the browser's own commands do, so that the browser can undo the edit.
 * @param {string} action
 */
function editField(action) {
  const field = find(".current");
  if (!isField(field)) return;
  giveFocus(field);
  if (action === "Undo" || action === "Redo") return void document.execCommand(action);
  const caret = field.selectionStart ?? 0;
  const line = [field.value.slice(0, caret).lastIndexOf("\n") + 1, `${field.value}\n`.indexOf("\n", caret)];
  const [start, end] = action === "ClearLine" ? line : [0, field.value.length];
  field.setSelectionRange(start, end);
  if (start < end) document.execCommand("delete");
}
