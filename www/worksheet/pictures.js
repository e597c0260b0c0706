// The pictures that go with a sheet's boxes: what is given, and for the key what is drawn and not written in a box.
import { compose, naturalSize } from "../views/compose.js";
import { loadLayouts } from "../views/graph/arrange.js";
import { Painter } from "../views/painter.js";

/** @import { Grid, Panel, Scene, Trace } from "seqstep" */

/** In the picture's units. Anything larger would be too small to read on paper. */
const LARGEST = { width: 1500, height: 1700 };
export const TOO_LARGE = "This input is too large to fill in on paper. Use a shorter one.";

const BARE = { notes: [], focus: null };

/** @param {Grid} grid */
const plain = (grid) => ({ ...grid, ...BARE, offset: null, lanes: /** @type {[0, 0]} */ ([0, 0]) });

/**
 * Without any step's colours.
 * @param {Panel} panel
 * @param {(grid: Grid) => boolean} isKept Of tapes and arrays.
 * @returns {Panel}
 */
function bare(panel, isKept) {
  const some = (/** @type {Grid[]} */ grids) => grids.filter(isKept).map(plain);
  if (panel.type === "graph") return { ...panel, ...BARE, hides: "" };
  if (panel.type === "table") return { ...panel, table: { ...panel.table, ...BARE } };
  if (panel.type === "tapes") return { ...panel, tapes: some(panel.tapes) };
  if (panel.type !== "rows") return panel;
  const { order, before, words, after } = panel;
  return { ...panel, order: plain(order), before: some(before), words: words && plain(words), after: some(after) };
}

/**
 * The panels at the end of each phase, up to a step, where it leaves the trace.
 * @param {Trace} trace
 * @param {number} last
 */
const panelsUpTo = (trace, last) =>
  [...trace.phases.slice(1).map(({ start }) => Math.min(start, last)), last].flatMap((end) => {
    trace.seek(end);
    return trace.scene().panels.flat();
  });

/**
 * What no step changes, less all that the student is to write. It leaves the trace at its end.
 * @param {Trace} trace
 * @param {Record<string, string>} values
 * @param {import("../check/sheet.js").Sheet} sheet
 */
export function givenPanels(trace, values, { items }) {
  const [all, asked] = [panelsUpTo(trace, trace.length), new Set(items.map(({ cell }) => cell?.id))];
  const isInput = (/** @type {Grid} */ { input, copy }) => input && !copy;
  const plainly = (/** @type {string} */ word) => word.replace(/[\s␣$]/g, "");
  // A tape may also hold a word that the run has found.
  const isTyped = (/** @type {Grid} */ { id, cols }) =>
    Object.values(values)
      .map(plainly)
      .includes(plainly(trace.window({ id, row: 0, col: 0, rows: 1, cols }).cells.join("")));
  const typed = new Set(
    all.flatMap((panel) => (panel.type === "tapes" ? panel.tapes.filter(isInput).filter(isTyped) : [])),
  );
  /** @type {(panel: Panel) => [key: string, panel: Panel][]} */
  function given(panel) {
    if (panel.type === "tapes")
      return panel.tapes.filter((tape) => typed.has(tape)).map((tape) => [tape.name, { ...panel, tapes: [tape] }]);
    if (panel.type === "table") return panel.table.input ? [[panel.table.name, panel]] : [];
    if (panel.type === "graph") return isWhole(panel) ? [[`graph ${panel.id}`, panel]] : [];
    const isGiven =
      panel.type === "rows" &&
      panel.words &&
      isInput(panel.order) &&
      !panel.after.some(({ id, input }) => input && asked.has(id));
    return isGiven ? [["rows", panel]] : [];
  }
  /** @param {{ id: number, size: number }} graph */
  function isWhole({ id, size }) {
    const { states, edges } = trace.graph({ id, from: 0, to: size });
    return states.length === size && edges.length > 0 && [...states, ...edges].every(({ live }) => live);
  }
  trace.seek(0);
  const panels = new Map(all.flatMap(given).toReversed());
  trace.seek(trace.length);
  return [...panels.values()].reverse().map((panel) => bare(panel, isInput));
}

/**
 * A finished trace without the underlines and marks of what was found.
 * @param {Trace} trace
 */
export function unmarked(trace) {
  /** @type {Pick<Trace, "scene" | "window" | "graph" | "overview">} */
  const seen = {
    scene: () => trace.scene(),
    window: (area) => ({ ...trace.window(area), spans: [], flags: [] }),
    graph: (area) => trace.graph(area),
    overview: ({ bins }) => new Uint8Array(bins),
  };
  return /** @type {Trace} */ (seen);
}

/**
 * Each graph, each list of sorted words and each table of arrows, once. It leaves the trace at the last step.
 * @param {Trace} trace
 * @param {number} last
 * @param {Panel[]} given
 */
export function drawnPanels(trace, last, given) {
  /** @type {Map<string, Panel>} */
  const panels = new Map();
  const isGiven = (/** @type {Panel} */ panel) =>
    given.some((one) =>
      one.type === "graph" && panel.type === "graph" ? one.id === panel.id : one.type === panel.type,
    );
  for (const panel of panelsUpTo(trace, last).filter((one) => !isGiven(one))) {
    const keep = (/** @type {string} */ key) =>
      panels.set(
        key,
        bare(panel, ({ window }) => window.cells.some(Boolean)),
      );
    // The tree of the three views only repeats what is there.
    if (panel.type === "graph" && !(panel.layout === "suffixes" && panel.explains))
      keep(["free", "placed"].includes(panel.layout) ? `graph ${panel.id}` : "graph");
    if (panel.type === "rows" && panel.words && !panel.order.copy) keep("rows");
    if (panel.type === "table" && panel.table.arrows) keep(panel.table.name);
  }
  return [...panels.values()];
}

/**
 * @param {Scene} scene
 * @param {Trace} trace
 */
export function figure(scene, trace) {
  const size = naturalSize(scene, { trace });
  const isCut = scene.panels
    .flat()
    .some(
      (panel) => (panel.type === "tapes" && panel.tapes[0].cols > 26) || (panel.type === "graph" && panel.size > 40),
    );
  if (isCut || size.width > LARGEST.width || size.height > LARGEST.height) throw new Error(TOO_LARGE);
  const painter = new Painter();
  painter.paint(compose(scene, { trace, ...size }).shapes, size);
  painter.svg.style.width = `calc(${size.width} * var(--unit, 0.2mm))`;
  return painter.svg;
}

/**
 * The panels one under another, if there are any.
 * @param {Panel[]} panels
 * @param {Trace} trace
 */
export async function figureOf(panels, trace) {
  const scene = { ...trace.scene(), panels: panels.map((panel) => [panel]) };
  await loadLayouts(scene);
  return panels.length > 0 && figure(scene, trace);
}
