import { reverseComplement, seedsOf } from "../lib/bases.js";
import { button, fill, h, select } from "../lib/dom.js";
import { counted, sum } from "../lib/text.js";
import { genomeMap } from "./genome-map.js";
import { linkToOccurrence, titleOf } from "./lessons.js";
import { raceTable } from "./race-table.js";
import { keptResult } from "./results.js";

/** @import { Setup } from "./setup.js" */
/** @import { Measured } from "./worker.js" */

/** @param {Measured[]} runs */
function added(runs) {
  const total = (/** @type {Exclude<keyof Measured, "positions">} */ name) => sum(runs.map((one) => one[name]));
  return {
    comparisons: total("comparisons"),
    hashed: total("hashed"),
    preprocessing: total("preprocessing"),
    time: total("time"),
  };
}

const COLUMNS = ["Algorithm", "Occurrences", "Comparisons", "Symbols hashed", "Preprocessing", "Time (ms)"];

/**
 * @param {Setup} setup
 * @param {AbortSignal} signal
 */
export function race(setup, signal) {
  const bothStrands = setup.memory.control("both strands", h("input", { type: "checkbox" }));
  const outcome = h("div", { class: "outcome" });

  /** @type {import("./results.js").Task} */
  async function task(ask, progress) {
    const { genome, pattern, ids } = setup.checked();
    const isRna = setup.isRna();
    const mirror = reverseComplement(pattern, isRna);
    const isBoth = bothStrands.checked;
    const strands = isBoth && mirror !== pattern ? [pattern, mirror] : [pattern];
    const hasCodes = setup.hasCodes(pattern);
    /** @type {(id: string, strand: string) => Promise<Measured>} */
    const search = async (id, strand) => {
      const { seeds, confirm } = hasCodes ? seedsOf(strand, isRna) : { seeds: [strand], confirm: undefined };
      const runs = await ask("search", { id, patterns: seeds, n: genome.sequence.length, locate: true });
      if (!confirm) return runs[0];
      const hits = runs.flatMap(({ positions }) => [...positions]);
      return { ...added(runs), positions: Int32Array.from(confirm(genome.sequence, hits)) };
    };
    const table = raceTable(COLUMNS, "Race results");
    const note = h(
      "p",
      { class: "muted" },
      `An automaton's transitions count as comparisons. Times are medians${strands[1] ? ", and both strands are added up" : ""}.`,
      hasCodes &&
        ` Each algorithm looks for ${seedsOf(pattern, isRna).seeds.join(", ").slice(0, 30)} alone, and the figures are for that. Its hits are then held against the codes.`,
    );
    fill(
      outcome,
      h("h3", {}, `${pattern.slice(0, 30)} in `, h("bdi", {}, genome.name.slice(0, 80))),
      table.element,
      note,
    );
    for (const [at, id] of ids.entries()) {
      const title = titleOf(id);
      progress(`${title}…`, at / ids.length);
      const found = [];
      for (const strand of strands) found.push(await search(id, strand));
      const { comparisons, hashed, preprocessing, time } = added(found);
      const count = sum(found.map(({ positions }) => positions.length));
      const figures = [count, comparisons, hashed, preprocessing, Number(time.toPrecision(3))];
      table.add(title, figures);
      if (at > 0) continue;
      const lesson = select(
        "Lesson to open",
        ids.map((one) => [one, titleOf(one)]),
        id,
        () => {},
      );
      const maps = found.map(({ positions }, strand) => {
        const where = strand ? `Reverse strand (${strands[1].slice(0, 30)} on the forward one)` : "Forward strand";
        const open = (/** @type {number} */ index) =>
          location.assign(linkToOccurrence(lesson.value, genome, pattern.length, positions, index));
        return genomeMap(
          `${where}: ${counted(positions.length, "occurrence")}`,
          genome.sequence.length,
          positions,
          strand ? "differ" : "equal",
          open,
        );
      });
      const twice =
        isBoth &&
        mirror === pattern &&
        "The pattern is its own reverse complement, so each site lies on both strands, and is counted once.";
      outcome.append(...maps, h("p", {}, twice, " Positions count from 1. Choose one to open it in ", lesson));
    }
    note.append(" ", table.saving);
  }
  const inputs = () => ({
    ...setup.searchInputs(),
    "the strands": bothStrands.checked,
    "how codes are read": setup.readsCodes,
  });
  const { start, restore, parts } = keptResult(setup, { name: "race", inputs, task }, signal);

  const options = h(
    "div",
    { class: "row" },
    button("Race", start, { class: "primary" }),
    h("label", {}, bothStrands, "Search the reverse strand too"),
  );
  return { restore, parts: [options, ...parts, outcome] };
}
