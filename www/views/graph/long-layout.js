// A long line of states, of which only a stretch is ever laid out. Near edges are arcs. A far one would leave the
// screen, so it is written under its state instead, as "A → 812".
import { bundlesOf, merged, START_ARROW } from "./geometry.js";
import { arc, LEVEL } from "./line-layout.js";

/** @import { GraphWindow } from "seqstep" */
/** @import { Bundle, Drawing } from "./geometry.js" */

export const PITCH = 104;
export const NEAR = 2;
export const STUBS = 5;
const RADIUS = 24;
const ARCS = RADIUS + 32 + NEAR * LEVEL;
export const STUB = { top: ARCS + 2, height: 19 };

/** @param {number} size */
export const longBounds = (size) => ({
  x: -RADIUS - START_ARROW - 4,
  y: -ARCS + LEVEL,
  w: size * PITCH + START_ARROW,
  h: 2 * ARCS - LEVEL + STUBS * STUB.height,
});

/**
 * @param {GraphWindow} stretch
 * @param {number} origin The rank at x = 0.
 * @returns {Drawing & { far: Map<string, string> }} `far` names the target of each edge that has no route.
 */
export function longLayout({ states, edges }, origin) {
  const ranks = new Map(
    [...edges.map(({ to, toRank }) => [to, toRank]), ...states.map(({ id, rank }) => [id, rank])].map(([id, rank]) => [
      id,
      rank,
    ]),
  );
  const names = new Map(edges.map(({ to, toName }) => [to, toName]));
  const x = (/** @type {number} */ id) => ((ranks.get(id) ?? 0) - origin) * PITCH;
  const [routes, far] = [new Map(), new Map()];
  for (const bundle of bundlesOf(edges)) {
    const span = (x(bundle.to) - x(bundle.from)) / PITCH;
    // Each span has a level to itself, so short labels cannot meet.
    if (Math.abs(span) > NEAR || merged(bundle.labels).length > 4) far.set(bundle.key, names.get(bundle.to));
    else
      routes.set(
        bundle.key,
        arc(bundle, [x(bundle.from), x(bundle.to)], RADIUS, span === 0 ? -1 : span === 1 ? 0 : -span),
      );
  }
  return {
    radius: RADIUS,
    centres: new Map(states.map(({ id }) => [id, [x(id), 0]])),
    routes,
    far,
    bounds: longBounds(0),
  };
}
