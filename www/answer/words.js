// Words of the input's symbols, and the rows of an alignment.
import { afterName } from "./numbers.js";

/** @import { Reading, Symbols } from "./read.js" */

const EMPTY = /^\s*(ε|ϵ|λ|eps(ilon)?|(the )?(empty( word| string)?|root)|none|nothing|""|'')\.?\s*$/i;
const OPENING = /^\s*((it|the|is|will|spells?|word|node|symbol|letter|suffix|to)\s+)+/i;

/** As the pictures write a symbol that has no ink. @param {string} word */
const inked = (word) => word.replaceAll(" ", "␣").replaceAll("\t", "⇥");

/**
 * @param {string} typed
 * @param {Symbols} symbols
 * @param {boolean} hasGaps
 * @returns {Reading}
 */
export function readWord(typed, { known, keepsCase }, hasGaps) {
  const fold = (/** @type {string} */ word) => (keepsCase ? word : word.toLowerCase());
  const allowed = fold(inked(`${known}$${hasGaps ? "-" : ""}`));
  const whole = typed.normalize();
  const bare = afterName(whole)
    .replace(OPENING, "")
    .replace(/^(the )?dollar( sign)?/i, "$")
    .replace(/^[\s"'“‘„([{]+|[\s"'”’.;)\]}]+$/g, "")
    .replace(/[\s,'"]/g, "");
  // Any sign may be a symbol of the input, so each is first taken for one.
  const gapped = hasGaps ? bare.replaceAll("—", "--").replace(/[–−_.]/g, "-") : bare;
  const words = [whole.trim() || whole, whole, bare, gapped, hasGaps ? bare.replace(/[—–−_.]/g, "-") : bare]
    .map((word) => fold(inked(word)))
    .filter(Boolean);
  const strayIn = (/** @type {string} */ word) => [...word].find((symbol) => !allowed.includes(symbol));
  const values = [
    ...words.filter((word) => !strayIn(word)),
    ...(EMPTY.test(whole) || (whole.trim() === "e" && !known.includes("e")) ? ["ε"] : []),
  ];
  if (values.length) return { values };
  return {
    values: whole.trim() === "-" ? ["ε"] : words,
    problem: `“${strayIn(words[2] ?? words[0] ?? "") ?? ""}” is not a symbol of this input.`,
  };
}
