import { setText, svg } from "../lib/dom.js";
import { heatImage } from "./heat.js";

/** @import { Shape } from "./shapes.js" */

/**
 * The SVG attributes of a simple shape, less its colours.
 * @param {Exclude<Shape, { kind: "group" | "heat" }>} shape
 * @returns {Record<string, string | number | undefined>}
 */
export function attributesOf(shape) {
  if (shape.kind === "text") {
    const { x, y, size, anchor, bold, prose } = shape;
    // An offset and not dominant-baseline, which slide programs ignore.
    return {
      x,
      y: y + 0.35 * size,
      "font-size": size,
      "text-anchor": anchor,
      "font-weight": bold ? 700 : undefined,
      class: prose ? "prose-type" : undefined,
    };
  }
  const stroke = {
    "stroke-width": shape.width,
    "stroke-dasharray": shape.dash ? `${shape.dash} ${0.6 * shape.dash}` : undefined,
  };
  return shape.kind === "path"
    ? { d: shape.d, ...stroke }
    : { x: shape.x, y: shape.y, width: shape.w, height: shape.h, rx: shape.r, ...stroke };
}

/**
 * @typedef {object} Painted
 * @property {SVGElement} element
 * @property {SVGElement} inner Where its children go.
 * @property {Shape} [shape] What it shows.
 * @property {Record<string, unknown>} set Its attributes, as last written.
 * @property {Painted[]} children
 */

/** Keeps an SVG element in step with a list of shapes, touching only what changed so that CSS can animate it. */
export class Painter {
  svg = svg("svg", { class: "picture", "aria-hidden": "true" });
  /** @type {Painted} */
  #root = { element: this.svg, inner: this.svg, set: {}, children: [] };

  /**
   * @param {Shape[]} shapes
   * @param {{ width: number, height: number }} size
   */
  paint(shapes, { width, height }) {
    setAll(this.#root, this.svg, { viewBox: `0 0 ${width} ${height}` });
    paintChildren(this.#root, shapes);
  }
}

/**
 * Names that start with a dot are style properties.
 * @param {Painted} painted
 * @param {SVGElement} element
 * @param {Record<string, string | number | undefined>} values
 */
function setAll({ set }, element, values) {
  for (const name in values) {
    const value = values[name];
    if (set[name] === value) continue;
    set[name] = value;
    if (name[0] === ".") element.style.setProperty(name.slice(1), String(value ?? ""));
    else if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

/**
 * Shapes of one sort can use the same element.
 * @param {Shape | undefined} shape
 */
const sortOf = (shape) => (shape?.kind === "group" && shape.clip ? "clip" : shape?.kind);

/**
 * @param {Painted} parent
 * @param {Shape[]} shapes
 */
function paintChildren(parent, shapes) {
  const isInPlace = (/** @type {Painted} */ { shape }, /** @type {number} */ at) =>
    shape?.key === shapes[at].key && sortOf(shape) === sortOf(shapes[at]);
  if (parent.children.length !== shapes.length || !parent.children.every(isInPlace)) regroup(parent, shapes);
  for (let at = 0; at < shapes.length; at++) update(parent.children[at], shapes[at]);
}

/**
 * Gives each shape an element: the one with its key, else one that is no longer needed, else a new one.
 * @param {Painted} parent
 * @param {Shape[]} shapes
 */
function regroup(parent, shapes) {
  const spare = new Set(parent.children);
  const byKey = new Map(parent.children.map((painted) => [painted.shape?.key, painted]));
  /** @type {(painted: Painted | undefined, shape: Shape) => Painted | undefined} */
  const take = (painted, shape) =>
    painted && sortOf(painted.shape) === sortOf(shape) && spare.delete(painted) ? painted : undefined;
  /** @param {Shape} shape */
  function recycle(shape) {
    // What is animated must start afresh, or it would fly in from another's place.
    if (shape.kind === "group" && shape.key !== undefined && (shape.glides || shape.along)) return undefined;
    for (const painted of spare) if (take(painted, shape)) return painted;
    return undefined;
  }
  const kept = shapes.map((shape) => (shape.key === undefined ? undefined : take(byKey.get(shape.key), shape)));
  /** @type {Set<Node | null>} */
  const movable = new Set([...spare].map(({ element }) => element));
  parent.children = shapes.map((shape, at) => kept[at] ?? recycle(shape) ?? create(shape));
  for (const { element } of spare) element.remove();
  let next = parent.inner.firstChild;
  for (const { element } of parent.children) {
    // Moving an element lays it out again, so those that are kept stay put and the recycled ones go round them.
    while (next && next !== element && movable.has(next)) next = next.nextSibling;
    if (element === next) next = next.nextSibling;
    else parent.inner.insertBefore(element, next);
  }
}

/**
 * Whether two shapes look alike, a group's children apart.
 * @param {Record<string, unknown> | undefined} old
 * @param {Record<string, unknown>} shape
 */
function isAlike(old, shape) {
  if (!old) return false;
  for (const name in shape) if (old[name] !== shape[name] && name !== "children") return false;
  for (const name in old) if (!(name in shape)) return false;
  return true;
}

/**
 * @param {Shape} shape
 * @returns {Painted}
 */
function create(shape) {
  const element = svg(shape.kind === "group" ? "g" : shape.kind === "heat" ? "image" : shape.kind);
  // A nested svg clips without needing an id.
  const inner = shape.kind === "group" && shape.clip ? element.appendChild(svg("svg")) : element;
  return { element, inner, set: {}, children: [] };
}

/** @param {string | undefined} name */
const colour = (name) => (name ? `var(--${name})` : "none");

/**
 * @param {Painted} painted
 * @param {Shape} shape
 */
function update(painted, shape) {
  if (!isAlike(painted.shape, shape)) restyle(painted, shape);
  painted.shape = shape;
  if (shape.kind === "group") paintChildren(painted, shape.children);
}

/**
 * @param {Painted} painted
 * @param {Shape} shape
 */
function restyle(painted, shape) {
  const { element, inner, set } = painted;
  if (shape.kind === "group") {
    const transform = `translate(${shape.x}px,${shape.y}px) scale(${shape.scale ?? 1})`;
    setAll(painted, element, {
      ".transform": transform,
      opacity: shape.opacity,
      class: shape.along ? "token" : shape.glides ? "glides" : undefined,
      ".offset-path": shape.along && `path("${shape.along}")`,
    });
    if (shape.clip) setAll(painted, inner, { width: Math.max(0, shape.clip[0]), height: Math.max(0, shape.clip[1]) });
    return;
  }
  if (shape.kind === "heat") {
    const style = getComputedStyle(document.documentElement);
    setAll(
      painted,
      element,
      heatImage(shape, (name) => style.getPropertyValue(`--${name}`)),
    );
    return;
  }
  setAll(painted, element, attributesOf(shape));
  setAll(painted, element, {
    ".fill": colour(shape.fill),
    ".stroke": shape.kind === "text" ? undefined : colour(shape.stroke),
  });
  if (shape.kind === "text" && set.text !== shape.text) {
    set.text = shape.text;
    setText(element, shape.text);
  }
}
