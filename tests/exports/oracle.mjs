// A division on strings, which shares no code with the tutor.

/** What practice asks for in each row, and then the remainder. */
export function rowAnswers(dividend, key) {
  const answers = [];
  let window = dividend.slice(0, key.length);
  for (let next = key.length; next <= dividend.length; next++) {
    const result = Array.from(window, (bit, at) => bit ^ (window[0] & key[at])).join("");
    answers.push(window[0], result, ...dividend.slice(next, next + 1));
    window = result.slice(1) + dividend.slice(next, next + 1);
  }
  return [...answers, window];
}

export const remainder = (dividend, key) => rowAnswers(dividend, key).at(-1);
export const padded = (data, key) => data + "0".repeat(key.length - 1);

/** The bits of a polynomial such as x⁴ + x + 1. */
export function bitsOf(polynomial) {
  const power = (term) => (term === "1" ? 0 : term === "x" ? 1 : Number(term.slice(1).normalize("NFKC")));
  return polynomial.split("+").reduce((sum, term) => sum + 2 ** power(term.trim()), 0).toString(2);
}
