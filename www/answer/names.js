// Sets of states, by their names.
import { afterName, NOTHING } from "./numbers.js";

/** @import { Reading } from "./read.js" */

const BETWEEN = /^(?:[\s,;&+/(){}[\]'"“”.]|(?:and|the|states?|only|just)(?![\p{L}\p{N}]))/iu;
/** A name can be found in a text in more ways than are worth trying. */
const MOST_READINGS = 20;

/** @param {string[]} members */
const setOf = (members) => JSON.stringify([...new Set(members)].sort());

/** @param {string} value As `readSet` gives it. @returns {string[]} */
export const membersOf = (value) => JSON.parse(value);

/**
 * The ways to read a text as the fewest names, with or without anything between them.
 * @param {string} text
 * @param {[spelling: string, label: string][]} names
 * @param {boolean} mayJoin Whether “and” may only join two names even where a state has that name.
 */
function cuttings(text, names, mayJoin = true) {
  /** From each place to the end. @type {string[][][]} */
  const best = Array.from({ length: text.length + 1 }, (_, at) => (at === text.length ? [[]] : []));
  for (let at = text.length - 1; at >= 0; at--) {
    const between = BETWEEN.exec(text.slice(at))?.[0];
    const skipped = (mayJoin || !names.some(([name]) => name === between)) && between;
    const ways = [
      ...names.flatMap(([name, label]) =>
        name && text.startsWith(name, at) ? best[at + name.length].map((rest) => [label, ...rest]) : [],
      ),
      ...(skipped ? best[at + skipped.length] : []),
    ];
    const fewest = Math.min(...ways.map(({ length }) => length));
    best[at] = ways.filter(({ length }) => length === fewest).slice(0, MOST_READINGS);
  }
  return best[0].filter(({ length }) => length > 0);
}

/**
 * Looser spellings, each of which fits just one label: in either case, and with or without a letter before a number.
 * @param {string[]} labels
 * @returns {[spelling: string, label: string][]}
 */
function looseNames(labels) {
  const all = labels.flatMap((label) => {
    const plain = label.normalize("NFKC").toLowerCase();
    const [, letters, number] = /^(\p{L}*)_?(\d+)$/u.exec(plain) ?? [];
    const others = number === undefined ? [] : letters ? [number, letters + number] : [`q${number}`, `s${number}`];
    return [...new Set([plain, ...others])].map((name) => /** @type {[string, string]} */ ([name, label]));
  });
  const groups = new Map();
  for (const [name] of all) groups.set(name, (groups.get(name) ?? 0) + 1);
  return all.filter(([name]) => groups.get(name) === 1);
}

/**
 * @param {string} typed
 * @param {string[]} labels
 * @returns {Reading}
 */
export function readSet(typed, labels) {
  const texts = [typed, afterName(typed)];
  // Before the words for the empty set, since a state may have any name.
  for (const text of texts) {
    const names = labels.map((label) => /** @type {[string, string]} */ ([label, label]));
    const exact = cuttings(text, names, false);
    if (NOTHING.test(text)) return { values: [...(labels.includes(text.trim()) ? exact : []), []].map(setOf) };
    const joined = /\S\s+and\s+\S/.test(text) && labels.includes("and") ? cuttings(text, names) : [];
    if (exact.length) return { values: [...exact, ...joined].map(setOf) };
  }
  const loose = looseNames(labels);
  for (const text of texts) {
    const found = cuttings(text.normalize("NFKC").toLowerCase(), loose);
    if (found.length)
      return { values: found.map(setOf), remark: `It is written ${found[0].join(", ")} here: case counts in a name.` };
  }
  const pieces = typed.split(/[\s,;(){}]+/).filter(Boolean);
  const stray = pieces.find((piece) => !labels.includes(piece) && !BETWEEN.test(piece)) ?? typed;
  // Without their brackets and commas, which a name such as {p,q} has.
  const bare = labels.filter((label) => label.split(/[\s,;(){}]+/).every((part) => !part || pieces.includes(part)));
  return {
    values: bare.length && bare.join().includes(stray) ? [setOf(bare)] : [],
    problem: `No state is named “${stray.slice(0, 20)}”.`,
  };
}
