// What the lab's worker does with a genome's index, which it keeps.
import { GenomeIndex, readSequences, run } from "seqstep";
import { seedsOf } from "../lib/bases.js";

/** @typedef {ReturnType<GenomeIndex["place"]>} Placement */

/** The length of the patterns that are timed, and the most of them. */
const [TIMED_LENGTH, MOST_TIMED] = [20, 2000];
/** In milliseconds. */
const WARM_UP = 200;

/** @param {Record<string, string>} held */
export function indexJobs(held) {
  /** @type {GenomeIndex | undefined} */
  let index;
  /** @type {import("seqstep").SequenceRecord[]} */
  let reads = [];
  function built() {
    if (!index) throw new Error("Build the index first.");
    return index;
  }
  return {
    buildIndex() {
      // Forgotten at once, since the new one may be refused, and to free this one twice is an error.
      index?.free();
      index = undefined;
      const start = performance.now();
      index = new GenomeIndex({ text: held.a }, (share) => postMessage({ share }));
      return { time: performance.now() - start, bytes: index.bytes };
    },
    /**
     * A pattern with codes is found as in the race: by a stretch without one, whose hits are held against the rest.
     * @param {{ pattern: string, most: number, hasCodes: boolean, isRna: boolean }} job
     * @returns {[count: number, positions: number[]]}
     */
    find({ pattern, most, hasCodes, isRna }) {
      if (!hasCodes) return built().find(pattern, most);
      const { seeds, confirm } = seedsOf(pattern, isRna);
      const positions = confirm(
        held.a,
        seeds.flatMap((seed) => built().find(seed, held.a.length)[1]),
      );
      return [positions.length, positions.length > most ? [] : positions];
    },
    /**
     * The time so far after each of the same searches, by a scan and through the index.
     * @param {{ id: string, until: number }} job The scans go on for so many milliseconds.
     */
    timeSearches({ id, until }) {
      const startOf = (/** @type {number} */ turn) =>
        Math.floor(((turn * 0.618034) % 1) * Math.max(0, held.a.length - TIMED_LENGTH));
      /** @type {(search: (pattern: string) => unknown, goesOn: (times: number[]) => boolean) => number[]} */
      function timed(search, goesOn) {
        const [times, start] = [[0], performance.now()];
        while (goesOn(times)) {
          search(held.a.slice(startOf(times.length), startOf(times.length) + TIMED_LENGTH));
          times.push(performance.now() - start);
        }
        return times;
      }
      const scan = (/** @type {string} */ pattern) => run(id, { text: held.a, pattern });
      // A browser compiles its best code only for what has run for a while.
      timed(scan, (times) => times[times.length - 1] < WARM_UP);
      const scanning = timed(
        scan,
        (times) => times.length <= 8 || (times[times.length - 1] < until && times.length <= MOST_TIMED),
      );
      return {
        scanning,
        indexed: timed(
          (pattern) => built().find(pattern, 1000),
          ({ length }) => length < scanning.length,
        ),
      };
    },
    /** @param {{ bytes: Uint8Array }} job */
    takeReads({ bytes }) {
      reads = readSequences(bytes);
      return reads.length;
    },
    /** @param {{ from: number, to: number, mismatches: number }} job */
    placeReads: ({ from, to, mismatches }) =>
      reads
        .slice(from, to)
        .map(({ name, sequence }) => ({ name, length: sequence.length, place: built().place(sequence, mismatches) })),
  };
}
