/**
 * @typedef {object} Hint
 * @property {string} message
 * @property {string} action
 * @property {Record<string, string>} values The inputs after the fix.
 */

const upper = (/** @type {string} */ text) => text.toUpperCase();
const asDna = (/** @type {string} */ text) => text.replaceAll("U", "T").replaceAll("u", "t");
const isNucleic = (/** @type {string} */ text) => /^[ACGTUN]*$/i.test(text);

const FIXES = [
  { fix: upper, message: "Upper and lower case are different symbols here.", action: "Make both upper case" },
  { fix: asDna, message: "T and U are different symbols here.", action: "Write U as T", nucleic: true },
  {
    fix: (/** @type {string} */ text) => asDna(upper(text)),
    message: "Case counts here, and T is not U.",
    action: "Make both upper-case DNA",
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
  if (isSearch) return first.split(second).length - 1;
  const [ours, theirs] = [new Set(first), new Set(second)];
  return (
    [...first].filter((symbol) => theirs.has(symbol)).length + [...second].filter((symbol) => ours.has(symbol)).length
  );
}

/**
 * A fix, if case alone or T against U keeps two inputs from matching.
 * @param {Pick<import("seqstep").Field, "name" | "kind">[]} fields
 * @param {Record<string, string>} values
 * @returns {Hint | undefined}
 */
export function spellingHint(fields, values) {
  const [first, second] = fields.filter(({ kind }) => ["sequence", "pattern", "symbol"].includes(kind));
  if (!second || !values[first.name] || !values[second.name]) return undefined;
  const pair = [values[first.name], values[second.name]];
  const isSearch = second.kind !== "sequence";
  let best = agreement(pair[0], pair[1], isSearch);
  let hint;
  for (const { fix, message, action, nucleic } of FIXES) {
    if (nucleic && !pair.every(isNucleic)) continue;
    const fixed = pair.map(fix);
    if (fixed.every((text, at) => text === pair[at])) continue;
    const score = agreement(fixed[0], fixed[1], isSearch);
    if (score <= best) continue;
    best = score;
    hint = { message, action, values: { ...values, [first.name]: fixed[0], [second.name]: fixed[1] } };
  }
  return hint;
}
