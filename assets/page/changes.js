// Tells a screen reader what has changed on the screen.

/** A screen reader misses what is announced while it is still taking in a new page. In milliseconds. */
const AFTER_LOADING = 1000;

/** All that has been on screen since this step began. */
let heardInThisStep = "";

/**
 * A new step is said in full. Within a step only new sentences are said, and while a person types,
 * only sentences that the step has not had yet.
 * @param {ReturnType<typeof outline>} before
 * @param {ReturnType<typeof outline>} now
 */
function announceTheChange(before, now) {
  if (before.isLoading) {
    // A screen reader reads a new page by itself, unless a field has the focus.
    const first = drawnHtml;
    if (isField(document.activeElement)) setTimeout(() => drawnHtml === first && announce(now.sentences), AFTER_LOADING);
    return;
  }
  if (now.name !== before.name || now.step !== before.step) {
    heardInThisStep = "";
    // In practice, the word on the last answer stands under the next question's heading. It is said first.
    const praise = find("h2 + p > .green:first-child")?.textContent?.trim();
    const sentences = praise && find("#answer") ? [praise, ...now.sentences.map((text) => text.replace(`${praise} `, ""))] : now.sentences;
    return announce([...(now.title && now.title !== before.title ? [`${now.title}.`] : []), ...sentences]);
  }
  heardInThisStep += before.sentences.join(" ");
  const isRefused = find("#answer[data-selected]") !== null;
  // A choice loses the colon after its number when the question closes, and that is no news.
  const bare = (/** @type {string} */ text) => text.replaceAll(":", "");
  const known = isTyping && !isRefused ? bare(heardInThisStep) : before.sentences.map(bare);
  const isKnown = (/** @type {string} */ sentence) => known.includes(bare(sentence));
  const news = now.sentences.filter((sentence) => !isKnown(sentence));
  // The same wrong answer gets the same words again. A search tells of its progress too often to say it.
  if (isTyping && isRefused && news.length === 0) announce(now.sentences.slice(1, 2));
  else if (!page.isSearching()) announce(news);
}
