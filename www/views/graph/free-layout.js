// Lays out a graph of any shape with dagre. It is loaded on demand, as few lessons need it.
import { graphlib, layout } from "@dagrejs/dagre";
import { boundsOf, LABEL_HEIGHT, labelWidth, loopAt, pointAt, radiusFor, routed, START_ARROW } from "./geometry.js";

/** @import { Bundle, Drawing } from "./geometry.js" */
/** @import { Point } from "../shapes.js" */

/** @type {(from: Point, to: Point, distance: number) => Point} */
function toward([x, y], [toX, toY], distance) {
  const length = Math.hypot(toX - x, toY - y) || 1;
  return [x + ((toX - x) * distance) / length, y + ((toY - y) * distance) / length];
}

/**
 * A Catmull–Rom curve through the points, as cubic pieces.
 * @param {Point[]} through
 * @returns {Point[]}
 */
function smooth(through) {
  const at = (/** @type {number} */ index) => through[Math.max(0, Math.min(through.length - 1, index))];
  /** @type {(index: number, way: number) => Point} */
  const control = (index, way) => [
    at(index)[0] + (way * (at(index + 1)[0] - at(index - 1)[0])) / 5,
    at(index)[1] + (way * (at(index + 1)[1] - at(index - 1)[1])) / 5,
  ];
  return [
    through[0],
    ...through.slice(1).flatMap((point, index) => [control(index, 1), control(index + 1, -1), point]),
  ];
}

/**
 * @param {import("seqstep").GraphWindow["states"]} states
 * @param {Bundle[]} bundles
 * @param {number} spread Above 1, everything stands further apart.
 * @returns {Drawing}
 */
export function freeLayout(states, bundles, spread) {
  const radius = radiusFor(states);
  const graph = new graphlib.Graph().setGraph({
    rankdir: "LR",
    nodesep: 14 * spread,
    edgesep: 12 * spread,
    ranksep: 44 * spread,
  });
  // dagre draws loops badly, so they are ours, and it is told that their states are tall.
  const loops = new Map(bundles.filter(({ from, to }) => from === to).map((loop) => [loop.from, loop]));
  for (const { id } of states) {
    const loop = loops.get(id);
    const width = Math.max(2 * radius + (id === 0 ? START_ARROW : 0), loop ? labelWidth(loop) : 0);
    graph.setNode(String(id), { width, height: 2 * radius + (loop ? 76 : 0) });
  }
  // Links only hang on the shape that the edges give.
  const shaping = bundles.filter(({ from, to, link }) => from !== to && !link);
  for (const bundle of shaping)
    graph.setEdge(String(bundle.from), String(bundle.to), {
      width: labelWidth(bundle),
      height: LABEL_HEIGHT,
      labelpos: "c",
    });
  layout(graph);

  const place = (/** @type {{ x?: number, y?: number }} */ { x = 0, y = 0 }) => /** @type {Point} */ ([x, y]);
  const centres = new Map(states.map(({ id }) => [id, place(graph.node(String(id)))]));
  const centre = (/** @type {number} */ id) => centres.get(id) ?? [0, 0];
  /** @type {(bundle: Bundle, inner: Point[]) => Point[]} */
  const rimToRim = ({ from, to }, inner) =>
    smooth([toward(centre(from), inner[0], radius), ...inner, toward(centre(to), inner[inner.length - 1], radius)]);
  const routes = shaping.map((bundle) => {
    const edge = graph.edge(String(bundle.from), String(bundle.to));
    return routed(bundle, rimToRim(bundle, edge.points.slice(1, -1).map(place)), place(edge));
  });
  for (const loop of loops.values()) {
    const points = loopAt(centre(loop.from), radius, -1);
    routes.push(routed(loop, points, pointAt(points, 0.5)));
  }
  return {
    radius,
    centres,
    routes: new Map(routes.map((route) => [route.key, route])),
    bounds: boundsOf(centres.values(), routes, radius),
  };
}
