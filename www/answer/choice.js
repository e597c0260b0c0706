// One of a few options, named in the reader's own words.

/** @import { Reading } from "./read.js" */

const FILLERS = new Set(
  `a an the only just first then and it is its it's that i think so to from in of on by go goes going move moves moved
   becomes come comes came way cell table type arrow column next takes needs do does one word w → ←`.split(/\s+/),
);

/** @type {(text: string) => string[]} */
const tokensOf = (text) =>
  text
    .toLowerCase()
    .replace(/->|[➡⮕]/g, "→")
    .replace(/<-|⬅/g, "←")
    .replace(/[⬆]/g, "↑")
    .replace(/[⬇]/g, "↓")
    .replaceAll("’", "'")
    .match(/\p{L}+('\p{L}+)?|(?<!\p{L})[-−]\d+|\d+|[\u2190-\u2199\\^<]/gu) ?? [];

/**
 * An option is meant if the answer has all the words of one of its spellings, and no word that is foreign to it.
 * @param {string} typed
 * @param {import("seqstep").Answer[]} options
 * @returns {Reading}
 */
export function readChoice(typed, options) {
  const spelt = options.map(({ spellings }) => spellings.map(tokensOf));
  const known = new Set(spelt.flat(2));
  /** @type {string[]} */
  const tokens = tokensOf(typed).filter((token) => known.has(token) || !FILLERS.has(token));
  const meant = options.filter(
    (_, at) =>
      spelt[at].some((spelling) => spelling.every((token) => tokens.includes(token))) &&
      tokens.every((token) => spelt[at].flat().includes(token)),
  );
  if (meant.length === 1) return { values: [meant[0].spellings[0]] };
  return { values: [], problem: `Choose one of these: ${options.map(({ text }) => text).join(", ")}.` };
}
