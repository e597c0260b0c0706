import { ambiguousCodes } from "../lib/bases.js";
import { sum } from "../lib/text.js";

/**
 * @typedef {object} Hint
 * @property {string} message
 * @property {string} action
 * @property {Record<string, string>} values The inputs after the fix.
 */

const upper = (/** @type {string} */ text) => text.toUpperCase();
const asDna = (/** @type {string} */ text) => text.replaceAll("U", "T").replaceAll("u", "t");
const isNucleic = (/** @type {string} */ text) => /^[ACGTUN\s\d.-]*$/i.test(text) && /[a-z]/i.test(text);

const lettersOf = (/** @type {string} */ text) => text.replace(/[\s\d.-]/g, "");

const FIXES = [
  { fix: upper, message: "Upper and lower case are different symbols here.", action: "Make both upper case" },
  { fix: asDna, message: "T and U are different symbols here.", action: "Write U as T", nucleic: true },
  {
    fix: (/** @type {string} */ text) => asDna(upper(text)),
    message: "Case counts here, and T is not U.",
    action: "Make both upper-case DNA",
    nucleic: true,
  },
  {
    fix: lettersOf,
    message: "Spaces, numbers and gap signs count as symbols here.",
    action: "Remove them",
    nucleic: true,
  },
];

/**
 * How well two inputs match: for a search the occurrences, and for two sequences the symbols that they share.
 * @param {string} first
 * @param {string} second
 * @param {boolean} isSearch
 */
function agreement(first, second, isSearch) {
  if (isSearch) return sum(second.split("\n").map((sought) => (sought ? first.split(sought).length - 1 : 0)));
  const [ours, theirs] = [new Set(first), new Set(second)];
  return (
    [...first].filter((symbol) => theirs.has(symbol)).length + [...second].filter((symbol) => ours.has(symbol)).length
  );
}

/** @param {Pick<import("seqstep").Field, "name" | "kind">[]} fields */
const comparedFields = (fields) =>
  fields.filter(({ kind }) => ["sequence", "pattern", "symbol", "list"].includes(kind));

/**
 * A remark, if what is sought in DNA has a code for several bases.
 * @param {Pick<import("seqstep").Field, "name" | "kind">[]} fields
 * @param {Record<string, string>} values
 */
export function ambiguityHint(fields, values) {
  const [text, sought] = comparedFields(fields);
  if (!sought || sought.kind === "sequence" || !isNucleic(values[text.name])) return undefined;
  const [code] = ambiguousCodes(values[sought.name].replaceAll("\n", ""));
  return code && `${code} is taken literally here: it matches only ${code}, and not the bases that it stands for.`;
}

/**
 * A fix, if case alone, T against U or a stray space keeps two inputs from matching.
 * @param {Pick<import("seqstep").Field, "name" | "kind">[]} fields
 * @param {Record<string, string>} values
 * @returns {Hint | undefined}
 */
export function spellingHint(fields, values) {
  const [first, second] = comparedFields(fields);
  if (!second || !values[first.name] || !values[second.name]) return undefined;
  const pair = [values[first.name], values[second.name]];
  const isSearch = second.kind !== "sequence";
  let best = agreement(pair[0], pair[1], isSearch);
  let hint;
  for (const { fix, message, action, nucleic } of FIXES) {
    if (nucleic && !pair.every(isNucleic)) continue;
    const fixed = [fix(pair[0]), second.kind === "list" ? pair[1].split("\n").map(fix).join("\n") : fix(pair[1])];
    if (fixed.every((text, at) => text === pair[at])) continue;
    const score = agreement(fixed[0], fixed[1], isSearch);
    // Between two sequences, what is not a letter can only be in the way.
    if (score <= best && (isSearch || fix !== lettersOf || hint)) continue;
    best = score;
    hint = { message, action, values: { ...values, [first.name]: fixed[0], [second.name]: fixed[1] } };
  }
  return hint;
}
