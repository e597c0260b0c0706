// The approximate searches, on a whole genome.
import { ambiguousCodes, wordsOfCodes } from "../lib/bases.js";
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
/** Each costs a pass over the genome. This allows four N's, and the usual degenerate primers. */
const MOST_WORDS = 256;

/**
 * The words to look for, and what the reader must know about them.
 * @param {import("./setup.js").Setup} setup
 */
function wordsToSeek(setup) {
  const { pattern } = setup;
  if (!setup.hasCodes(pattern)) {
    const [code] = setup.isNucleic() ? ambiguousCodes(pattern) : [];
    return { words: [pattern], remark: code ? `Here ${code} matches only itself, and elsewhere costs an error. ` : "" };
  }
  const words = wordsOfCodes(pattern, setup.isRna(), MOST_WORDS);
  if (!words)
    throw new Error(
      `With errors, each word that the codes stand for is sought in turn, and this pattern stands for more than the limit of ${MOST_WORDS}. Use fewer codes, or the exact race.`,
    );
  const remark = `A code costs no error on a base that it stands for. Each algorithm looks for all ${words.length} words that the pattern stands for, and its work and times are added up. `;
  return { words, remark };
}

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
    const { words, remark } = wordsToSeek(setup);
    const [table, note] = [raceTable(COLUMNS, "Results with errors"), h("p", { class: "muted" }, remark, NOTE)];
    const mapped = new Set();
    fill(outcome);
    for (const [at, id] of ids.entries()) {
      const title = titleOf(id);
      progress(`${title}…`, at / ids.length);
      const { hasGaps, places, wordAt, work, time } = await ask("searchWithErrors", { id, words, errors });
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
        // A lesson takes codes literally, so it gets a word that matches here.
        const word = words[wordAt[index]];
        location.assign(formatLink(id, { text, pattern: word, errors, "text.name": source, base: 1, step: "end" }));
      }
      const label = hasGaps
        ? `With edits: ${counted(places.length, "end")}`
        : `With mismatches: ${counted(places.length, "start")}`;
      outcome.append(genomeMap(label, genome.sequence.length, places, hasGaps ? "differ" : "equal", open));
    }
    note.append(table.saving);
  }
  const inputs = () => ({
    "the pattern": setup.pattern,
    "the number of errors": allowed.value.trim(),
    "how codes are read": setup.readsCodes,
  });
  const { start, restore, parts } = keptResult(setup, { name: "with-errors", inputs, task }, signal);
  const options = [
    h("label", { for: allowed.id }, "Errors allowed"),
    allowed,
    button("Race with errors", start, { class: "primary" }),
  ];
  return { restore, parts: [h("div", { class: "row" }, options), ...parts, outcome] };
}
