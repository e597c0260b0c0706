// Turns a scene into shapes: measures its panels, lays them out, and lets each view draw its own.
import { layOut } from "./layout.js";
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
 * @property {boolean} [held] The reader has moved it since the last step, so it does not follow.
 */

/**
 * @typedef {object} Context
 * @property {Trace} trace
 * @property {Camera} camera
 * @property {boolean} compact The stage is narrow.
 * @property {number} gutter The width for the labels of tapes.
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
 * @typedef {{ need: Need, draw: (w: number, h: number, scale: number) => Drawn }} View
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
  }
}

/**
 * @param {Scene} scene
 * @param {{ trace: Trace, width: number, height: number, cameras?: Map<string, Camera>, cursor?: Cell }} stage
 * @returns {{ shapes: Shape[], panels: Placed[] }}
 */
export function compose(scene, { trace, width, height, cameras = new Map(), cursor }) {
  const compact = width < 560;
  const gutter = gutterFor(
    scene.panels.flat().flatMap((panel) => (panel.type === "tapes" ? panel.tapes : [])),
    compact,
  );
  const rows = scene.panels.map((row, at) =>
    row.map((panel, col) => {
      const key = `${scene.phase}.${at}.${col}`;
      const camera = cameras.get(key) ?? { x: 0, y: 0 };
      cameras.set(key, camera);
      return { key, camera, ...viewOf(panel, { trace, camera, compact, gutter, cursor }) };
    }),
  );
  const margin = compact ? 6 : 14;
  const inside = { x: margin, y: margin / 2, w: Math.max(50, width - 2 * margin), h: Math.max(50, height - margin) };
  const { scale, boxes } = layOut(
    rows.map((row) => row.map(({ need }) => need)),
    inside,
  );
  const views = rows.flat();
  const panels = views.map(({ draw, camera }, at) => ({
    ...draw(boxes[at].w / scale, boxes[at].h / scale, scale),
    box: boxes[at],
    scale,
    camera,
  }));
  return {
    panels,
    shapes: panels.map(({ box, shapes }, at) => group({ key: views[at].key, x: box.x, y: box.y, scale }, shapes)),
  };
}
