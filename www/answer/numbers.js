// Numbers as people write them: alone, as a row and a column, in a list, or as bits.

/** @import { Reading } from "./read.js" */

const WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
/** With one of these, a number in the answer is not what the answer says. */
const HEDGE = /\b(not|no|or|than|between|plus|times|least|most|except)\b|n't|[<>≤≥≠*×^]/;
export const NOTHING =
  /^[\s.,;([{]*(none|nothing|nowhere|no( \w+)?|false|stuck|(it )?does not occur|(the )?empty( set)?|[∅øØ–—-]|[[{(]\s*[)}\]])[\s.,;!)\]}]*$/i;

/** What follows a name or a sum, as in `π[3] = 2`. @param {string} text */
export const afterName = (text) => text.split(/=|:| is | are /).at(-1) || text;

/** @param {string} typed */
const tidied = (typed) =>
  typed
    .normalize("NFKC")
    .toLowerCase()
    // Arrows may stand beside a number, as they do on paper.
    .replace(/->|[\u2190-\u2199\u2b05-\u2b0b]|\ufe0f/g, " ")
    .replace(/[−–—‐]|\b(minus|negative)\b/g, "-")
    .replace(/(^|[^\w\s]|[^\d\s]\s)\s*([-+])\s+/g, "$1$2")
    .replace(/\binf(inity)?\b/g, "∞")
    .replace(/[a-z]+/g, (word) => (WORDS.includes(word) ? String(WORDS.indexOf(word)) : word));

/** @type {(...numbers: number[]) => string[]} */
const spelt = (...numbers) => numbers.filter((number) => !Number.isNaN(number)).map(String);

/**
 * @param {string} typed
 * @returns {Reading}
 */
export function readNumber(typed) {
  const text = tidied(afterName(typed));
  const found = text.match(/[-+]?(∞|\d+([.,/⁄]\d+)*|[.,]\d+)/g) ?? [];
  const rest = found.reduce((left, number) => left.replace(number, "#"), text);
  if (!found.length) return { values: [], problem: "That is not a number." };
  if (found.length > 1) {
    // They may be the groups of one number, or the same one twice.
    const lenient = /^[\s#]*$/.test(rest) ? spelt(Number(found.join(""))) : [];
    return { values: lenient, problem: "Give just one number." };
  }
  if (HEDGE.test(text) || /\p{L}#|#\p{L}|#\s*[-+]/u.test(rest))
    return { values: [], problem: "Give the number alone." };
  const [number = ""] = found;
  const [above, below = "1"] = number.replace("∞", "Infinity").replace(",", ".").split(/[/⁄]/);
  // 1,024 has two meanings, by the country.
  const grouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+$/.test(number) ? Number(number.replaceAll(",", "")) : NaN;
  const values = spelt(grouped, Number(above) / Number(below));
  return values.length ? { values } : { values, problem: "Give just one number." };
}

/**
 * @param {string} typed
 * @returns {Reading}
 */
export function readState(typed) {
  if (NOTHING.test(typed)) return { values: ["none"] };
  const { values, problem } = readNumber(typed.replace(/\b[qs]_?(?=[\d₀-₉])/i, ""));
  return problem ? { values, problem: "Give the number of one state." } : { values };
}

/**
 * @param {string} typed
 * @returns {Reading}
 */
export function readCell(typed) {
  const text = tidied(typed).replace(/(?<=[\])])\s*=.*/, "");
  const numbers = (text.replace(/\.0\b(?=.*\d)|(?<=\d\D+\d+)\.0\b/g, "").match(/\d+/g) ?? []).map(Number);
  if (numbers.length !== 2 || HEDGE.test(text.replace("×", " ")) || /(?<!\d\s*)-\d/.test(text))
    return { values: [], problem: "Give a row and a column, such as 2, 3." };
  const isColumnFirst = /\b(col(umn)?|c|j)\s*[=:]?\s*\d.*(\b|\d)(row|r|i)\s*[=:]?\s*\d/.test(text);
  return { values: [(isColumnFirst ? numbers.reverse() : numbers).join(", ")] };
}

/**
 * @param {string} typed
 * @param {number} width How many numbers an entry has.
 * @returns {Reading}
 */
export function readEntries(typed, width) {
  if (NOTHING.test(afterName(typed))) return { values: ["none"] };
  const text = tidied(width === 1 ? afterName(typed) : typed);
  const numbers = (text.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  const groups = width > 1 ? (text.match(/[([{][^()[\]{}]*[)\]}]/g) ?? []) : [];
  const isGroupedOtherwise =
    groups.length > 1 && groups.some((group) => group.match(/-?\d+(\.\d+)?/g)?.length !== width);
  if (
    !numbers.length ||
    numbers.length % width ||
    isGroupedOtherwise ||
    HEDGE.test(text) ||
    /\d-\d|\d\p{L}/u.test(text)
  ) {
    const wanted = width === 1 ? "the numbers, with commas between them" : `${width} numbers for each`;
    return { values: [], problem: `Give ${wanted}, or write none.` };
  }
  const entries = Array.from({ length: numbers.length / width }, (_, at) =>
    numbers.slice(at * width, (at + 1) * width).join(" "),
  );
  return { values: [[...new Set(entries)].sort().join(", ")] };
}

/**
 * @param {string} typed
 * @param {number} length
 * @returns {Reading}
 */
export function readBits(typed, length) {
  const bits = afterName(typed.normalize("NFKC")).replace(/^\s*0b|\band\b|[\s,;.|/_'"()[\]{}-]/g, "");
  if (!/^[01]+$/.test(bits)) return { values: [], problem: "Give only the digits 0 and 1." };
  // A word of bits is a number too.
  if (bits.length !== length)
    return {
      values: bits === "0" ? [bits.repeat(length)] : [],
      problem: `It takes ${length} bits, and that is ${bits.length}.`,
    };
  return { values: [bits] };
}
