// Finds two words with the same hash, whatever hash a search uses, and sees whether it takes one for the other.
// The hashes are read off the program: once for each window, it tests two numbers for equality.
import { randomFrom } from "../lib/random.js";
import { MOST_STEPS } from "./caller.js";
import { casesOf } from "./cases.js";

/** @import { Caller, Result } from "./caller.js" */

/** @typedef {[string, string]} Pair */

const DNA = "ACGT";
const SYMBOLS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
/** Among so many windows, two share a small hash by chance. */
const BY_CHANCE = [
  { symbols: DNA, length: 3, windows: 200 },
  { symbols: SYMBOLS, length: 1, windows: 400 },
  { symbols: SYMBOLS, length: 2, windows: 600 },
  { symbols: DNA, length: 8, windows: 600 },
];
/** The last is long enough for a hash of 64 bits. */
const BY_DESIGN = [16, 64, 256, 1024, 4096];
const MOST_PAIRS = 4;

/** @type {(result: Result) => boolean} An error is no such thing: these inputs go beyond what the task asks. */
const isFalseHit = ({ case: { expected }, outcome: { value } }) =>
  Array.isArray(value) && Array.isArray(expected) && value.some((position) => !expected.includes(position));

/** @type {(text: string, length: number, hashes: bigint[]) => Pair[]} */
function pairsAmong(text, length, hashes) {
  /** @type {Map<bigint, string>} */
  const first = new Map();
  /** @type {Map<string, Pair>} */
  const pairs = new Map();
  for (const [at, hash] of hashes.entries()) {
    const word = text.slice(at, at + length);
    const other = first.get(hash) ?? word;
    first.set(hash, other);
    if (other !== word) pairs.set(word, [word, other]);
  }
  return [...pairs.values()].slice(0, MOST_PAIRS);
}

/**
 * Two sets of places whose weights have the same sum, by Karmarkar and Karp's differencing.
 * @param {bigint[]} weights
 * @returns {[number[], number[]] | undefined}
 */
function balanced(weights) {
  /** @type {{ by: bigint, more: number[], less: number[] }[]} */
  const heaps = weights
    .map((weight, at) => (weight < 0n ? { by: -weight, more: [], less: [at] } : { by: weight, more: [at], less: [] }))
    .sort((a, b) => Number(a.by - b.by));
  while (heaps[0].by !== 0n && heaps.length > 1) {
    const [light, heavy] = heaps.splice(-2);
    const by = heavy.by - light.by;
    const place = heaps.findIndex((heap) => heap.by >= by);
    const joined = { by, more: [...heavy.more, ...light.less], less: [...heavy.less, ...light.more] };
    heaps.splice(place < 0 ? heaps.length : place, 0, joined);
  }
  return heaps[0].by === 0n ? [heaps[0].more, heaps[0].less] : undefined;
}

/**
 * @param {Caller} caller
 * @returns {Promise<{ falseHit?: Result, isTested: boolean }>} With whether it was made to check a false hit.
 */
export async function tryCollisions(caller) {
  const { library, exercise } = caller;
  const [textName, patternName] = exercise.inputs.map(({ name }) => name);
  const searches = (/** @type {Pair[]} */ all) =>
    casesOf(
      library,
      exercise,
      all.map(([text, pattern]) => ({ [textName]: text, [patternName]: pattern })),
    );
  let isTested = false;

  /** How far each window's hash is from the pattern's, for each test that may be of hashes. */
  async function hashesIn(/** @type {string} */ text, /** @type {number} */ length) {
    const [probe] = searches([[text, text.slice(-length)]]);
    const { outcome } = await caller.result(probe, { notesDifferences: true, budget: MOST_STEPS });
    const windows = text.length - length + 1;
    // The first window may be tested apart, before the loop. The last one is the pattern.
    return (outcome.differences ?? [])
      .filter((all) => all.length >= windows - 1 && all.length <= text.length + 1 && all.at(-1) === "0")
      .map((all) => all.slice(1 - windows).map(BigInt));
  }
  /** A pair is also tried inside longer words, for a program that compares only some of the symbols. */
  async function falseHitOn(/** @type {Pair[]} */ found) {
    const padded = found.flatMap(([one, other]) =>
      ["_", "A_", "_A", "A_A"].map(
        (frame) => /** @type {Pair} */ ([one, other].map((word) => frame.replace("_", word))),
      ),
    );
    const results = padded.length ? await caller.results(searches(padded), { budget: MOST_STEPS }) : [];
    // Where it compared no symbols, a second hash may have told them apart.
    isTested ||= results.some(({ outcome }) => outcome.comparisons && !outcome.error);
    return results.find(isFalseHit);
  }

  const random = randomFrom(1);
  for (const { symbols, length, windows } of BY_CHANCE) {
    const text = Array.from({ length: windows + length }, () => symbols[random(symbols.length)]).join("");
    // A hash is the same wherever its word stands, which a counter is not.
    const isOfWords = (/** @type {bigint[]} */ hashes) =>
      hashes.every((hash, at) => hash === hashes[text.indexOf(text.slice(at + 1, at + 1 + length), 1) - 1]);
    const tests = (await hashesIn(text, length)).filter(isOfWords);
    const falseHit = await falseHitOn(tests.flatMap((hashes) => pairsAmong(text.slice(1), length, hashes)));
    if (falseHit) return { falseHit, isTested };
  }
  for (const length of BY_DESIGN) {
    if (isTested) break;
    // One C passes through the window, and shows what each place adds to a polynomial hash.
    const plain = "A".repeat(length);
    const tests = (await hashesIn(`${plain}AC${plain}`, length)).filter((hashes) => hashes[0] === 0n);
    if (!tests.length) break;
    const wordOf = (/** @type {number[]} */ places) =>
      places.reduce((word, at) => word.fill("C", at, at + 1), [...plain]).join("");
    const sides = tests.map((hashes) => balanced(hashes.slice(1, -1).reverse()));
    const falseHit = await falseHitOn(sides.flatMap((both) => (both ? [[wordOf(both[0]), wordOf(both[1])]] : [])));
    if (falseHit) return { falseHit, isTested };
  }
  return { isTested };
}
