import { h, svg } from "../lib/dom.js";
import { paintHeat } from "./heat.js";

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

/** @typedef {{ element: SVGElement, inner: SVGElement, set: Record<string, unknown>, children: Map<string, Painted> }} Painted */

/** Keeps an SVG element in step with a list of shapes, touching only what changed so that CSS can animate it. */
export class Painter {
  svg = svg("svg", { class: "picture", "aria-hidden": "true" });
  /** @type {Painted} */
  #root = { element: this.svg, inner: this.svg, set: {}, children: new Map() };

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
 * @param {Painted} parent
 * @param {Shape[]} shapes
 */
function paintChildren(parent, shapes) {
  const before = parent.children;
  let unnamed = 0;
  const keys = shapes.map(
    (shape) => `${shape.kind}${shape.kind === "group" && shape.clip ? "clip" : ""}:${shape.key ?? `#${unnamed++}`}`,
  );
  parent.children = new Map(shapes.map((shape, at) => [keys[at], before.get(keys[at]) ?? create(shape)]));
  for (const [key, { element }] of before) if (!parent.children.has(key)) element.remove();
  let next = parent.inner.firstChild;
  for (const [at, shape] of shapes.entries()) {
    const painted = /** @type {Painted} */ (parent.children.get(keys[at]));
    update(painted, shape);
    if (painted.element === next) next = next.nextSibling;
    else parent.inner.insertBefore(painted.element, next);
  }
}

/**
 * @param {Shape} shape
 * @returns {Painted}
 */
function create(shape) {
  const element = svg(shape.kind === "group" ? "g" : shape.kind === "heat" ? "foreignObject" : shape.kind);
  if (shape.kind === "heat") element.append(h("canvas"));
  // A nested svg clips without needing an id.
  const inner = shape.kind === "group" && shape.clip ? element.appendChild(svg("svg")) : element;
  return { element, inner, set: {}, children: new Map() };
}

/** @param {string | undefined} name */
const colour = (name) => (name ? `var(--${name})` : "none");

/**
 * @param {Painted} painted
 * @param {Shape} shape
 */
function update(painted, shape) {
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
    paintChildren(painted, shape.children);
    return;
  }
  if (shape.kind === "heat") {
    setAll(painted, element, { x: shape.x, y: shape.y, width: shape.w, height: shape.h });
    const style = getComputedStyle(document.documentElement);
    paintHeat(/** @type {HTMLCanvasElement} */ (element.firstChild), shape, (name) =>
      style.getPropertyValue(`--${name}`),
    );
    return;
  }
  setAll(painted, element, attributesOf(shape));
  setAll(painted, element, {
    ".fill": colour(shape.fill),
    ".stroke": shape.kind === "text" ? undefined : colour(shape.stroke),
  });
  if (shape.kind === "text" && set.text !== shape.text) set.text = element.textContent = shape.text;
}
