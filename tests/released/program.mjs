// A program written against the release at commit 24d29d4. It may be added to, but what it has must keep working,
// and keep its types.
import { catalog, randomInput, readSequences, run, Trace } from "../../dist/seqstep.js";

/** @import { Aligned, Example, Field, GraphPanel, Grid, InputError, Lesson, Scene, Search, SequenceRecord, TraceEvent } from "../../dist/seqstep.js" */

/** @param {Scene} scene */
function graphOf({ panels }) {
  /** @type {GraphPanel | undefined} */
  const graph = panels.flat().find((panel) => panel.type === "graph");
  return graph?.window.edges.map(({ from, label, toName }) => `${from}${label}${toName}`);
}

function refusal() {
  try {
    return run("kmp", { text: "A", pattern: "" });
  } catch (error) {
    return /** @type {InputError} */ (error).field;
  }
}

export function program() {
  /** @type {Lesson} */
  const kmp = catalog().filter(({ id }) => id === "kmp")[0];
  /** @type {[Example, Field]} */
  const [example, field] = [kmp.examples[0], kmp.fields[1]];
  /** @type {[Search, Aligned]} */
  const results = [run("kmp", { text: "ABABA", pattern: "ABA" }), run("nw", { a: "GAT", b: "AT", gap: 0.5 })];
  /** @type {SequenceRecord[]} */
  const records = readSequences(new TextEncoder().encode(">one\nAC\nGT\n"));

  /** @type {number[] | undefined} */
  const path = run("automaton-search", { text: "AB", pattern: "A" }).path;

  const table = new Trace("nw", { a: "GA", b: "A" }, { base: 1 });
  /** @type {TraceEvent[]} */
  const events = [...table].flatMap((step) => step.events);
  /** @type {Grid} */
  const grid = table
    .scene()
    .panels.flat()
    .flatMap((panel) => (panel.type === "table" ? [panel.table] : []))[0];
  const automaton = new Trace("motif-automaton-fast", { pattern: "A" });
  automaton.seek(automaton.length);
  const seen = {
    lesson: [
      kmp.chapter,
      kmp.variant,
      Object.keys(kmp.about),
      Object.keys(example.input),
      field.name,
      field.kind,
      kmp.samples[0].field,
    ],
    madeUp: Object.keys(randomInput("kmp", 1, 1)).sort(),
    results,
    path,
    records,
    fill: events.findLast(({ type }) => type === "fill"),
    phases: table.phases.map(({ name }) => name),
    cells: table.window({ id: grid.id, row: 0, col: 0, rows: grid.rows, cols: grid.cols }).cells,
    alignment: table.scene().alignment?.script,
    edges: graphOf(automaton.scene()),
    refusal: refusal(),
  };
  table.free();
  automaton.free();
  return seen;
}
