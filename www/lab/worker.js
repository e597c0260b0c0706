// The lab's long work, off the page's thread. It is cancelled by being terminated.
import { dotPlot, initSync, readSequences, run } from "seqstep";
import { indexJobs } from "./index-jobs.js";

/** @typedef {{ positions: Int32Array, comparisons: number, preprocessing: number, hashed: number, time: number }} Measured */

/** Sequences are sent once and then named, as copying a genome takes longer than searching it. @type {Record<string, string>} */
const held = {};

/** A browser's clock may tick only every millisecond, so one timing lasts at least this many. */
const LEAST_TIMING = 12;
/** A run that takes more milliseconds is not repeated. */
const LONG_ENOUGH = 600;

/**
 * The median time of a call, in milliseconds.
 * @param {() => unknown} work
 * @param {number} first How long the warm-up took.
 */
function medianTime(work, first) {
  const times = Array.from({ length: first > 300 ? 3 : 5 }, () => {
    const start = performance.now();
    let calls = 0;
    for (; calls === 0 || performance.now() - start < LEAST_TIMING; calls++) work();
    return (performance.now() - start) / calls;
  });
  return times.sort((a, b) => a - b)[times.length >> 1];
}

const jobs = {
  /** @param {{ wasm: ArrayBuffer }} job The bytes and not an address, which from a file:// page a worker could not fetch. */
  start: ({ wasm }) => void initSync({ module: wasm }),
  /** @param {Record<string, string>} sequences */
  hold: (sequences) => void Object.assign(held, sequences),
  /** @param {{ bytes: Uint8Array }} job */
  read: ({ bytes }) => readSequences(bytes),
  /**
   * @param {{ id: string, patterns: string[], n: number, allA?: boolean, locate?: boolean }} job
   * @returns {Measured[]} One for each pattern.
   */
  search: ({ id, patterns, n, allA, locate }) =>
    patterns.map((pattern) => {
      const input = { text: allA ? "A".repeat(n) : held.a.slice(0, n), pattern };
      const start = performance.now();
      const found = /** @type {import("seqstep").Search & { transitions?: number, hashed?: number }} */ (
        /** @type {unknown} */ (run(id, input))
      );
      const time = medianTime(() => run(id, input), performance.now() - start);
      const positions = Int32Array.from(locate ? found.positions : []);
      return {
        positions,
        comparisons: found.transitions ?? found.comparisons,
        preprocessing: found.preprocessing,
        hashed: found.hashed ?? 0,
        time,
      };
    }),
  /**
   * Where any of some words matches. `wordAt` has, for each place, the index of the first word that matches there.
   * @param {{ id: string, words: string[], errors: string }} job
   */
  searchWithErrors({ id, words, errors }) {
    const search = (/** @type {string} */ pattern) =>
      /** @type {import("seqstep").NearStarts | import("seqstep").NearEnds} */ (
        run(id, { text: held.a, pattern, errors })
      );
    const wordByPlace = new Int16Array(held.a.length + 1).fill(-1);
    let [hasGaps, work, first] = [false, 0, 0];
    for (const [at, word] of words.entries()) {
      const start = performance.now();
      const found = search(word);
      first += performance.now() - start;
      hasGaps = !("positions" in found);
      work += "positions" in found ? found.comparisons : found.cells;
      for (const place of "positions" in found ? found.positions : found.matches.map(([end]) => end))
        if (wordByPlace[place] < 0) wordByPlace[place] = at;
    }
    const time = first > LONG_ENOUGH ? first : medianTime(() => words.forEach(search), first);
    const places = Int32Array.from(wordByPlace.keys()).filter((place) => wordByPlace[place] >= 0);
    return { hasGaps, places, wordAt: Int16Array.from(places, (place) => wordByPlace[place]), work, time };
  },
  /** @param {Omit<import("seqstep").DotPlotRequest, "a" | "b">} job */
  dots: (job) => dotPlot({ ...job, a: held.a, b: held.b }),
  ...indexJobs(held),
};

/** @typedef {typeof jobs} Jobs */

addEventListener("message", async ({ data: { name, job } }) => {
  try {
    postMessage({ value: await jobs[/** @type {keyof Jobs} */ (name)](job) });
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
});
