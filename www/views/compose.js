// Turns a scene into shapes: measures its panels, lays them out, and lets each view draw its own.
import { alignmentView } from "./alignment.js";
import { cardsView } from "./cards.js";
import { suffixTreeView } from "./graph/suffix-view.js";
import { graphView } from "./graph/view.js";
import { extent, layOut, NARROW } from "./layout.js";
import { rowsView } from "./rows.js";
import { group } from "./shapes.js";
import { tableView } from "./table.js";
import { gutterFor, tapesView } from "./tapes.js";

/** @import { Cell, Grid, Panel, Scene, Trace } from "seqstep" */
/** @import { Box, Need } from "./layout.js" */
/** @import { Shape } from "./shapes.js" */

/**
 * Where a panel is looking. The stage keeps it from step to step.
 * @typedef {object} Camera
 * @property {number} x
 * @property {number} y
 * @property {number} [zoom] Set once the reader has zoomed.
 * @property {number} [origin] Where a long graph's coordinates start.
 * @property {boolean} [held] The reader has moved it since the last step, so it does not follow.
 */

/**
 * @typedef {object} Context
 * @property {Trace} trace
 * @property {Scene} scene
 * @property {Camera} camera
 * @property {boolean} compact The stage is narrow.
 * @property {boolean} [animated] This drawing will glide in from the last.
 * @property {number} gutter The width for the labels of tapes.
 * @property {Record<string, boolean>} toggles The switches that the reader has touched, by label.
 * @property {<Value>(key: string, make: () => Value) => Value} remember Keeps what holds for a whole trace.
 * @property {Cell} [cursor] The cell that the keyboard is on.
 */

/**
 * A panel as drawn. Its points are at scale 1, from its own corner.
 * @typedef {object} Drawn
 * @property {Shape[]} shapes
 * @property {Grid[]} grids Those with cells to choose.
 * @property {(x: number, y: number) => Cell | undefined} cellAt
 * @property {(dx: number, dy: number) => void} [pan] Present if there is more than fits.
 * @property {(factor: number, x: number, y: number) => void} [zoom]
 * @property {(x: number, y: number) => boolean} [press] Handles a press or drag on something other than a cell.
 * @typedef {{ label: string, on: boolean }} Toggle
 * @typedef {{ toggles: Toggle[], zoom: boolean }} Tools
 * @typedef {{ need: Need, toggle?: Toggle, draw: (w: number, h: number, scale: number) => Drawn }} View
 * @typedef {Drawn & { box: Box, scale: number, camera: Camera }} Placed
 */

/**
 * @param {Panel} panel
 * @param {Context} context
 * @returns {View}
 */
function viewOf(panel, context) {
  switch (panel.type) {
    case "tapes":
      return tapesView(panel.tapes, context);
    case "table":
      return tableView(panel.table, context);
    case "graph":
      return (panel.layout === "suffixes" ? suffixTreeView : graphView)(panel, context);
    case "rows":
      return rowsView(panel, context);
    case "alignment":
      return alignmentView(panel, context);
    case "cards":
      return cardsView(panel);
  }
}

/** @type {WeakMap<Trace, Map<string, unknown>>} */
const memories = new WeakMap();

/**
 * @param {Trace} trace
 * @returns {Context["remember"]}
 */
function memoryOf(trace) {
  const memory = memories.get(trace) ?? new Map();
  memories.set(trace, memory);
  return (key, make) => (memory.has(key) ? memory : memory.set(key, make())).get(key);
}

/** The height in pixels that the stage's buttons take, when it has any. */
const TOOLS = 28;
const MARGIN = 14;

/**
 * @typedef {object} Setting
 * @property {Trace} trace
 * @property {number} width
 * @property {number} height
 * @property {Map<string, Camera>} [cameras]
 * @property {Record<string, boolean>} [toggles]
 * @property {Cell} [cursor]
 * @property {boolean} [animated]
 * @property {boolean} [compact] Short labels, even on a wide stage.
 * @property {boolean} [atTop] The picture starts at the top, and is not centred.
 * @property {boolean} [interactive] Leave room for the tools.
 * @property {number} [largest] The largest scale, if not what suits the stage.
 * @property {number} [smallest] What does not fit at this scale is cut, and not shrunk.
 */

/**
 * @param {Scene} scene
 * @param {Omit<Setting, "width" | "height">} setting
 * @param {boolean} compact
 */
function viewsOf(scene, { trace, cameras = new Map(), toggles = {}, cursor, animated, smallest }, compact) {
  const gutter = gutterFor(
    scene.panels.flat().flatMap((panel) => (panel.type === "tapes" ? panel.tapes : [])),
    compact,
  );
  const shared = { trace, scene, compact, gutter, toggles, cursor, animated, remember: memoryOf(trace) };
  // Cards keep their room while empty, so that nothing jumps. At the end no more will come, and at the start a
  // phone has no room to spare.
  const isSpent = (/** @type {Panel} */ panel) =>
    (scene.position === trace.length || (compact && scene.position === 0)) &&
    panel.type === "cards" &&
    !panel.cards.length;
  return scene.panels
    .map((row) => row.filter((panel) => !isSpent(panel)))
    .filter((row) => row.length)
    .map((row, at) =>
      row.map((panel, col) => {
        const key = `${scene.phase}.${at}.${col}`;
        const camera = cameras.get(key) ?? { x: 0, y: 0, zoom: smallest && 1 };
        cameras.set(key, camera);
        return { key, camera, ...viewOf(panel, { ...shared, camera }) };
      }),
    );
}

/**
 * The size at which a scene's whole picture fits at scale 1.
 * @param {Scene} scene
 * @param {Omit<Setting, "width" | "height">} setting
 */
export function naturalSize(scene, setting) {
  const { w, h } = extent(viewsOf(scene, setting, false).map((row) => row.map(({ need }) => need)));
  return { width: Math.max(NARROW, Math.ceil(w) + 2 * MARGIN), height: Math.ceil(h) + MARGIN };
}

/**
 * @param {Scene} scene
 * @param {Setting} setting
 * @returns {{ shapes: Shape[], panels: Placed[], tools: Tools, isWhole: boolean, usefulHeight: () => number }} A taller
 *   stage than `usefulHeight` would only be emptier.
 */
export function compose(scene, setting) {
  const { width, height, interactive } = setting;
  const compact = setting.compact || width < NARROW;
  const rows = viewsOf(scene, setting, compact);
  const views = rows.flat();
  const margin = compact ? 6 : MARGIN;
  /** @param {number} top */
  const fit = (top, bottom = height) =>
    layOut(
      rows.map((row) => row.map(({ need }) => need)),
      { x: margin, y: top, w: Math.max(50, width - 2 * margin), h: Math.max(50, bottom - top - margin / 2) },
      setting,
    );
  const roomy = fit(margin / 2);
  const switches = views.flatMap(({ toggle }) => toggle ?? []);
  const isCut = views.some(
    ({ need }, at) =>
      need.zooms && Math.min(roomy.boxes[at].w / need.w, roomy.boxes[at].h / need.h) < 0.9 * roomy.scale,
  );
  const { scale, boxes } = interactive && (switches.length > 0 || isCut) ? fit(TOOLS + 4) : roomy;
  const panels = views.map(({ draw, camera }, at) => ({
    ...draw(boxes[at].w / scale, boxes[at].h / scale, scale),
    box: boxes[at],
    scale,
    camera,
  }));
  const shapes = panels.map(({ box, shapes }, at) => group({ key: views[at].key, x: box.x, y: box.y, scale }, shapes));
  const tools = { toggles: switches, zoom: panels.some(({ zoom }) => zoom) };
  const usefulHeight = () => fit(0, 1e4).height + 2 * MARGIN + (switches.length > 0 || tools.zoom ? TOOLS : 0);
  const isWhole = views.every(({ need }, at) => boxes[at].w + 1 >= need.w * scale && boxes[at].h + 1 >= need.h * scale);
  return { panels, shapes, tools, isWhole, usefulHeight };
}
