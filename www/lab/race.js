import { csv, save } from "../export/save.js";
import { button, fill, h, select } from "../lib/dom.js";
import { counted, grouped } from "../lib/text.js";
import { findLesson } from "../state/course.js";
import { writeInputs } from "../state/inputs.js";
import { formatLink } from "../state/link.js";
import { Bench } from "./bench.js";
import { genomeMap } from "./genome-map.js";

/** @import { Setup } from "./page.js" */
/** @import { Measured } from "./worker.js" */

const [BASES, PARTNERS] = ["ACGTURYKMBVDH", "TGCAAYRMKVBHD"];

/** @param {string} motif */
const reverseComplement = (motif) =>
  [...motif]
    .reverse()
    .map((base) => PARTNERS[BASES.indexOf(base)] ?? base)
    .join("");

/** The most that a lesson can step through, and what to cut from a genome that is longer. */
const [WHOLE, AROUND] = [1_000_000, 500];

/**
 * A link to a lesson, at the step that reports one occurrence.
 * @param {string} id
 * @param {import("seqstep").SequenceRecord} genome
 * @param {string} pattern
 * @param {Int32Array} positions
 * @param {number} index
 */
function linkToOccurrence(id, { name, sequence }, pattern, positions, index) {
  const isWhole = sequence.length <= WHOLE;
  const from = isWhole ? 0 : Math.max(0, positions[index] - AROUND);
  const text = isWhole ? sequence : sequence.slice(from, positions[index] + pattern.length + AROUND);
  const source = isWhole
    ? name.slice(0, 120)
    : `${name.slice(0, 60)}, from base ${grouped(from + 1)}, which is position 1 here`;
  const { params } = writeInputs({ values: { text, pattern }, names: { text: source } });
  return formatLink(id, { ...params, base: 1, find: index - positions.findIndex((position) => position >= from) });
}

const COLUMNS = ["Algorithm", "Occurrences", "Comparisons", "Preprocessing", "Time (ms)"];

/**
 * @param {Setup} setup
 * @param {AbortSignal} signal
 */
export function race(setup, signal) {
  const bench = new Bench(signal);
  const bothStrands = h("input", { type: "checkbox" });
  const outcome = h("div", { class: "outcome" });

  const start = () =>
    bench.run({ a: setup.genome?.sequence ?? "" }, async (ask, progress) => {
      const { genome, motif, ids } = setup.checked();
      const strands = bothStrands.checked ? [motif, reverseComplement(motif)] : [motif];
      const body = h("tbody");
      const table = h(
        "table",
        {},
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            COLUMNS.map((column) => h("th", { scope: "col" }, column)),
          ),
        ),
        body,
      );
      const note = h(
        "p",
        { class: "muted" },
        `An automaton's transitions count as comparisons. Times are medians${strands[1] ? ", and both strands are added up" : ""}.`,
      );
      fill(
        outcome,
        h("h3", {}, `${motif.slice(0, 30)} in `, h("bdi", {}, genome.name.slice(0, 80))),
        h("div", { class: "wide", tabindex: 0, role: "group", "aria-label": "Race results" }, table),
        note,
      );
      /** @type {(string | number)[][]} */
      const rows = [];
      for (const [at, id] of ids.entries()) {
        const title = findLesson(id)?.title ?? id;
        progress(`${title}…`, at / ids.length);
        const found = await ask("search", { id, patterns: strands, n: genome.sequence.length, locate: true });
        const total = (/** @type {(one: Measured) => number} */ part) => found.reduce((sum, one) => sum + part(one), 0);
        const figures = [
          total((one) => one.positions.length),
          total((one) => one.comparisons),
          total((one) => one.preprocessing),
          Number(total((one) => one.time).toPrecision(3)),
        ];
        rows.push([title, ...figures]);
        body.append(
          h(
            "tr",
            {},
            h("th", { scope: "row" }, title),
            figures.map((figure) => h("td", {}, grouped(figure))),
          ),
        );
        if (at > 0) continue;
        const lesson = select(
          "Lesson to open",
          ids.map((one) => [one, findLesson(one)?.title ?? one]),
          id,
          () => {},
        );
        const maps = found.map(({ positions }, strand) => {
          const where = strand ? `Reverse strand (${strands[1].slice(0, 30)} on the forward one)` : "Forward strand";
          const open = (/** @type {number} */ index) =>
            location.assign(linkToOccurrence(lesson.value, genome, strands[strand], positions, index));
          return genomeMap(
            `${where}: ${counted(positions.length, "occurrence")}`,
            genome.sequence.length,
            positions,
            strand ? "differ" : "equal",
            open,
          );
        });
        const twice =
          strands[0] === strands[1] && " The motif is its own reverse complement, so both strands show the same sites.";
        outcome.append(...maps, h("p", {}, twice, " Positions count from 1. Choose one to open it in ", lesson));
      }
      note.append(
        " ",
        button("Save CSV", () => save("race.csv", csv([COLUMNS, ...rows]))),
      );
    });

  const options = h(
    "div",
    { class: "row" },
    button("Race", start, { class: "primary" }),
    h("label", {}, bothStrands, "Search the reverse strand too"),
  );
  return [options, bench.element, outcome];
}
