import { h } from "../lib/dom.js";
import { isFramed } from "../lib/frame.js";
import { isStacked } from "../lib/screen.js";
import { compose } from "../views/compose.js";
import { loadLayouts } from "../views/graph/arrange.js";
import { NARROW } from "../views/layout.js";
import { Painter } from "../views/painter.js";
import { notesOf } from "../views/shapes.js";
import { cellCursors } from "./cell-cursor.js";
import { dataDrawer } from "./data-drawer.js";
import { listenForGestures } from "./gestures.js";
import { stageTools } from "./stage-tools.js";

/** @import { Cell } from "seqstep" */
/** @import { Camera, Placed } from "../views/compose.js" */

/** At this scale the pictures of two short searches fit a phone's screen together, and can still be read. */
const SHARED_SCALE = 0.66;

/** The picture: it draws the player's scene at the size it is given, and lets the reader point into it. */
export class Stage {
  #painter = new Painter();
  #cursors = cellCursors(this);
  #tools = stageTools(this);
  element = h(
    "section",
    { class: "stage", "aria-label": "Stage" },
    this.#painter.svg,
    this.#tools.element,
    this.#cursors.element,
  );
  /** @type {Map<string, Camera>} */
  cameras = new Map();
  /** @type {Record<string, boolean>} */
  toggles = {};
  /** @type {Placed[]} */
  panels = [];
  /** @type {Cell | undefined} */
  cursor;
  /** Kept by the observer, so that drawing a step never forces a layout. */
  size = { width: 0, height: 0 };
  #usefulHeight = 0;
  /** A stage beside this one. Both are drawn at the smaller of their scales. @type {Stage | undefined} */
  partner;
  /** The scale that it would take alone. */
  #ownScale = Infinity;

  /**
   * @param {import("./player.js").Player} player
   * @param {AbortSignal} signal
   * @param {{ isFigure?: boolean, isHalf?: boolean }} options A figure is one of several in a text, and no larger than
   *   it need be. A half stands beside another.
   */
  constructor(player, signal, { isFigure = false, isHalf = false } = {}) {
    this.player = player;
    this.isFigure = isFigure;
    this.isHalf = isHalf;
    if (isFigure) this.element.role = "group";
    this.drawer = this.element.appendChild(dataDrawer(player));
    let [position, drawnAt] = [0, 0];
    player.listen((change) => {
      if (change === "play") return;
      if (change === "input") {
        this.cameras.clear();
        this.#usefulHeight = 0;
      }
      if (change === "step") for (const camera of this.cameras.values()) camera.held = false;
      // Only a single step at reading pace is worth animating.
      const animate =
        change === "step" && Math.abs(player.scene.position - position) === 1 && performance.now() - drawnAt > 150;
      [position, drawnAt] = [player.scene.position, performance.now()];
      this.draw(animate);
    });
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== this.size.width) this.#usefulHeight = 0;
      this.size = { width: contentRect.width, height: contentRect.height };
      this.draw();
    });
    observer.observe(this.element);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      // Late events, such as a blur, must not reach the freed trace.
      this.size = { width: 0, height: 0 };
      this.panels = [];
    });
    addEventListener("themechange", () => this.draw(), { signal });
    listenForGestures(this, this.#painter.svg);
  }

  draw(animate = false) {
    if (!this.size.width) return;
    const { scene, trace } = this.player;
    if (loadLayouts(scene)?.then(() => this.draw())) return;
    const { cameras, toggles, cursor } = this;
    const sharesPhone = this.isHalf && isStacked.matches && this.size.width < NARROW;
    const setting = {
      trace,
      ...this.size,
      cameras,
      toggles,
      cursor,
      animated: animate,
      interactive: true,
      compact: this.isHalf,
      // So that the two texts stand level.
      atTop: this.isHalf,
      largest: this.isFigure ? 1 : sharesPhone ? SHARED_SCALE : undefined,
    };
    const { shapes, panels, tools, usefulHeight } = this.#composeWithPartner(scene, setting);
    this.#tools.update(tools);
    this.element.classList.toggle("roams", tools.zoom && !isFramed && !this.isFigure);
    this.panels = panels;
    this.element.classList.toggle("animated", animate);
    this.#painter.paint(shapes, this.size);
    this.#cursors.update();
    if (isStacked.matches || this.isFigure) this.#askFor(Math.ceil(usefulHeight()));
  }

  /**
   * @param {import("seqstep").Scene} scene
   * @param {import("../views/compose.js").Setting} setting
   */
  #composeWithPartner(scene, setting) {
    const [alone, before, { partner }] = [compose(scene, setting), this.#ownScale, this];
    if (!partner) return alone;
    this.#ownScale = alone.panels[0]?.scale ?? Infinity;
    // Later, when the partner has taken the same step.
    if (this.#ownScale !== before) requestAnimationFrame(() => partner.draw());
    return partner.#ownScale < this.#ownScale ? compose(scene, { ...setting, largest: partner.#ownScale }) : alone;
  }

  /**
   * Tells a stacked page how tall to make the stage. Within a run it only grows, so that the sentence stands still.
   * @param {number} height
   */
  #askFor(height) {
    if (height <= this.#usefulHeight) return;
    this.#usefulHeight = height;
    // Not at once: changing a size from within its observer is reported as an error.
    requestAnimationFrame(() => this.element.style.setProperty("--useful", `${height}px`));
  }

  /** @param {Cell} cell */
  gridOf(cell) {
    return this.panels.flatMap(({ grids }) => grids).find(({ id }) => id === cell.id);
  }

  /** @param {Cell} cell */
  valueOf(cell) {
    return this.gridOf(cell) ? (this.player.trace.window({ ...cell, rows: 1, cols: 1 }).cells[0] ?? "") : "";
  }

  /** @param {Cell} cell */
  #explains(cell) {
    const graph = this.player.scene.panels.flat().find((panel) => panel.type === "graph");
    return graph?.id === cell.id ? graph.explains : Boolean(this.gridOf(cell)?.explains && this.valueOf(cell));
  }

  /** @param {Cell | undefined} cell */
  point(cell) {
    if (this.size.width) this.player.explain(cell && this.#explains(cell) ? cell : undefined);
  }

  /** @param {Cell} cell */
  choose(cell) {
    const { player } = this;
    const offer = notesOf(this.gridOf(cell) ?? { notes: [] }, "offer").find(
      ({ row, col }) => row === cell.row && col === cell.col,
    );
    if (player.picker) player.picker(cell);
    else if (offer) player.change({ [offer.field]: offer.value }, Infinity);
    // No step has filled these, and a finger cannot hover.
    else if (this.gridOf(cell)?.input ?? true) this.point(cell);
    else if (this.valueOf(cell)) player.go(player.trace.stepThatFilled(cell));
  }
}
