// The index's pictures: each topic's first example in mid-run, drawn by the lessons' own views. They are made here
// so that the index needs no wasm.
import { compose } from "../../www/views/compose.js";
import { loadLayouts } from "../../www/views/graph/arrange.js";
import { THUMBNAIL } from "../../www/views/shapes.js";

/** @param {{ catalog: Function, Trace: Function }} library */
export async function thumbnails({ catalog, Trace }) {
  const pictures = {};
  for (const { id, topicId, examples } of catalog()) {
    if (pictures[topicId]) continue;
    const trace = new Trace(id, examples[0].input);
    trace.seek(Math.ceil(trace.length * 0.72));
    await loadLayouts(trace.scene());
    pictures[topicId] = compose(trace.scene(), { trace, ...THUMBNAIL }).shapes;
  }
  const brief = (key, value) =>
    key === "key" || key === "glides" ? undefined : typeof value === "number" ? Math.round(value * 100) / 100 : value;
  return JSON.stringify(pictures, brief);
}
