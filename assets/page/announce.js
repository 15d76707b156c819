// What a screen reader is told, in the tutor's page and in a replay.

/**
 * A node's words as a screen reader has them.
 * @param {Node} node
 * @returns {string}
 */
function spoken(node) {
  if (!(node instanceof HTMLElement)) return node.textContent ?? "";
  if (node.getAttribute("aria-hidden")) return "";
  const words = node.dataset.said ?? Array.from(node.childNodes, spoken).join("");
  return node.matches(".line") ? withAStop(words.trim()) : words;
}

/**
 * The headings and paragraphs in a part of the page, each with a stop at its end.
 * @param {Element} part
 */
function sentencesIn(part) {
  const texts = Array.from(part.querySelectorAll("h2, p:not(.field *)"), (words) => spoken(words).replace(/\s+/g, " ").trim());
  return texts.filter((text) => text !== "").map((text) => withAStop(text.replace(/ (?=[.,:;])/g, "")));
}

/** @param {string} text */
function withAStop(text) {
  return text.replace(/[^.?!:]$/, "$&.");
}

/** @param {string[]} sentences */
function announce(sentences) {
  if (sentences.length > 0) document.getElementById("announced")?.replaceChildren(sentences.join(" "));
}
