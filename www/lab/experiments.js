import { lab } from "seqstep";
import { csvButton } from "../export/csv.js";
import { button, fill, h, select } from "../lib/dom.js";
import { clamp, grouped, sum } from "../lib/text.js";
import { drawPlot } from "../plot/plot.js";
import { plotTools } from "../plot/tools.js";
import { Painter } from "../views/painter.js";
import { titleOf } from "./lessons.js";
import { keptResult } from "./results.js";

/** @import { Experiment } from "seqstep" */
/** @import { Measured } from "./worker.js" */
/** @typedef {{ experiment: Experiment, runs: Map<string, Measured[]> }} Findings */

/** @type {(findings: Findings, timed: boolean) => import("../plot/curves.js").Series[]} */
const seriesOf = ({ experiment: { points, theories }, runs }, timed) =>
  theories.flatMap(({ id, formula, work }, style) => {
    const values = (runs.get(id) ?? []).map((one) =>
      timed ? one.time : one.comparisons + one.hashed + one.preprocessing,
    );
    // The theory counts comparisons, so for times only its shape is given, and it is scaled to fit.
    const scale = timed ? sum(values) / (sum(work.slice(0, values.length)) || 1) : 1;
    /** @type {(y: number, at: number) => [number, number]} */
    const point = (y, at) => [points[at].x, y];
    const [measured, theory] = [values.map(point), work.map((y, at) => point(y * scale, at))];
    return values.length
      ? [
          {
            name: titleOf(id),
            formula: timed ? `${formula}, scaled` : formula,
            style,
            measured,
            theory,
          },
        ]
      : [];
  });

/** @type {(findings: Findings) => (string | number)[][]} */
const rowsOf = ({ experiment: { axis, points, theories }, runs }) => [
  ["algorithm", axis, "comparisons", "symbols hashed", "preprocessing", "theory", "time (ms)"],
  ...theories.flatMap(({ id, work }) =>
    (runs.get(id) ?? []).map((one, at) => [
      titleOf(id),
      points[at].x,
      one.comparisons,
      one.hashed,
      one.preprocessing,
      Math.round(work[at]),
      Number(one.time.toPrecision(3)),
    ]),
  ),
];

/**
 * @param {import("./setup.js").Setup} setup
 * @param {AbortSignal} signal
 */
export function experiments(setup, signal) {
  const [painter, about, numbers] = [new Painter(), h("p"), h("table")];
  const measure = select(
    "Measure",
    [
      ["work", "Comparisons"],
      ["time", "Time"],
    ],
    "work",
    draw,
  );
  const scale = select(
    "Scale",
    [
      ["linear", "Linear scale"],
      ["log", "Log scale"],
    ],
    "linear",
    draw,
  );
  setup.memory.control("measure", measure);
  setup.memory.control("scale", scale);
  let chosen = Number(setup.memory.get("experiment")) || 0;
  /** @type {Findings} */
  let findings;

  function plot() {
    const timed = measure.value === "time";
    const yLabel = timed ? "median time in milliseconds" : "comparisons, with hashing and preprocessing";
    return {
      title: findings.experiment.title,
      xLabel: findings.experiment.axis,
      yLabel,
      log: scale.value === "log",
      series: seriesOf(findings, timed),
    };
  }
  function draw() {
    const drawn = drawPlot(plot(), clamp(outcome.clientWidth || innerWidth, 340, 1000));
    painter.paint(drawn.shapes, drawn);
    const cell = (/** @type {string | number} */ value, /** @type {number} */ row) =>
      h(row ? "td" : "th", {}, typeof value === "number" ? grouped(value) : value);
    fill(
      numbers,
      rowsOf(findings).map((row, at) =>
        h(
          "tr",
          {},
          row.map((value) => cell(value, at)),
        ),
      ),
    );
  }
  const saves = h(
    "div",
    { class: "row" },
    csvButton("experiment.csv", () => rowsOf(findings)),
    plotTools(plot),
  );
  const table = h(
    "details",
    {},
    h("summary", {}, "The numbers"),
    h("div", { class: "wide", tabindex: 0, role: "group", "aria-label": "Measurements" }, numbers),
  );
  const outcome = h(
    "div",
    { class: "outcome", hidden: true },
    about,
    h("div", { class: "row" }, measure, scale, saves),
    painter.svg,
    table,
  );

  /** @type {import("./results.js").Task} */
  async function task(ask, progress) {
    const { genome, pattern, ids } = setup.checked();
    const experiment = lab(genome.sequence.length, [...pattern].length).experiments[chosen];
    const { points, allA } = experiment;
    findings = { experiment, runs: new Map(ids.map((id) => [id, []])) };
    [outcome.hidden, about.textContent] = [
      false,
      allA ? experiment.about : `${experiment.about} Measured on ${genome.name.slice(0, 80)}.`,
    ];
    // Half an experiment would pass for a whole one in a link or a file.
    saves.hidden = true;
    for (const [at, { n, run }] of points.entries()) {
      for (const [turn, id] of ids.entries()) {
        progress(`Point ${at + 1} of ${points.length}…`, (at + turn / ids.length) / points.length);
        findings.runs
          .get(id)
          ?.push(...(await ask("search", { id, n, allA, patterns: [run ? "A".repeat(run) : pattern] })));
        draw();
      }
    }
    saves.hidden = false;
  }
  const inputs = () => ({ ...setup.searchInputs(), "the experiment": chosen });
  const { start, restore, parts } = keptResult(setup, { name: "growth", inputs, task }, signal);
  /** @param {number} index */
  function choose(index) {
    chosen = index;
    setup.memory.set("experiment", index);
    start();
  }
  const choices = lab(0, 0).experiments.map(({ title }, index) => button(title, () => choose(index)));
  return { restore, parts: [h("div", { class: "row" }, choices), ...parts, outcome] };
}
