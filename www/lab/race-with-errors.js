// The approximate searches, on a whole genome.
import { button, fill, h } from "../lib/dom.js";
import { counted, grouped } from "../lib/text.js";
import { formatLink } from "../state/link.js";
import { genomeMap } from "./genome-map.js";
import { titleOf } from "./lessons.js";
import { raceTable } from "./race-table.js";
import { keptResult } from "./results.js";

const COLUMNS = ["Algorithm", "Errors are", "Matches", "Comparisons or cells", "Time (ms)"];
const NOTE =
  "With mismatches a match is counted where it starts. With edits it is counted at each position where it can end, so there are more. Exact searches for pieces and operations on whole words are not counted as work. ";
/** How much of the genome a lesson is given on each side of a match. */
const AROUND = 6;

/**
 * @param {import("./setup.js").Setup} setup
 * @param {string[]} ids
 * @param {AbortSignal} signal
 */
export function raceWithErrors(setup, ids, signal) {
  const outcome = h("div", { class: "outcome" });
  const allowed = h("input", { id: "errors", type: "text", inputmode: "numeric", value: "1", size: 3 });
  setup.memory.control("errors", allowed);
  /** @type {import("./results.js").Task} */
  async function task(ask, progress) {
    const [{ genome, pattern }, errors] = [setup.checked(ids), allowed.value];
    const [table, note] = [raceTable(COLUMNS, "Results with errors"), h("p", { class: "muted" }, NOTE)];
    const mapped = new Set();
    fill(outcome);
    for (const [at, id] of ids.entries()) {
      const title = titleOf(id);
      progress(`${title}…`, at / ids.length);
      const { hasGaps, places, work, time } = await ask("searchWithErrors", { id, pattern, errors });
      if (at === 0)
        fill(
          outcome,
          h("h3", {}, `${pattern.slice(0, 40)} in `, h("bdi", {}, genome.name.slice(0, 80))),
          table.element,
          note,
        );
      table.add(title, [hasGaps ? "edits" : "mismatches", places.length, work, Number(time.toPrecision(3))]);
      if (mapped.has(hasGaps)) continue;
      mapped.add(hasGaps);
      /** @param {number} index */
      function open(index) {
        const from = Math.max(0, places[index] - AROUND - (hasGaps ? pattern.length + Number(errors) : 0));
        const text = genome.sequence.slice(from, places[index] + AROUND + (hasGaps ? 1 : pattern.length));
        const source = `from base ${grouped(from + 1)}, which is position 1 here`;
        location.assign(formatLink(id, { text, pattern, errors, "text.name": source, base: 1, step: "end" }));
      }
      const label = hasGaps
        ? `With edits: ${counted(places.length, "end")}`
        : `With mismatches: ${counted(places.length, "start")}`;
      outcome.append(genomeMap(label, genome.sequence.length, places, hasGaps ? "differ" : "equal", open));
    }
    note.append(table.saving);
  }
  const inputs = () => ({ "the pattern": setup.pattern, "the number of errors": allowed.value.trim() });
  const { start, restore, parts } = keptResult(setup, { name: "with-errors", inputs, task }, signal);
  const options = [
    h("label", { for: allowed.id }, "Errors allowed"),
    allowed,
    button("Race with errors", start, { class: "primary" }),
  ];
  return { restore, parts: [h("div", { class: "row" }, options), ...parts, outcome] };
}
