import { Trace } from "seqstep";
import { h } from "../lib/dom.js";
import { compose } from "../views/compose.js";
import { loadLayouts } from "../views/graph/arrange.js";
import { Painter } from "../views/painter.js";

const SIZE = { width: 640, height: 360 };

/**
 * A lesson's first example in mid-run, drawn by the lesson's own views once it scrolls into sight.
 * @param {import("seqstep").Lesson} lesson
 */
export function thumbnail(lesson) {
  const element = h("div", { class: "thumbnail" });
  const watcher = new IntersectionObserver(async (entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    const trace = new Trace(lesson.id, lesson.examples[0].input);
    trace.seek(Math.ceil(trace.length * 0.55));
    await loadLayouts(trace.scene());
    const painter = new Painter();
    painter.paint(compose(trace.scene(), { trace, ...SIZE }).shapes, SIZE);
    element.append(painter.svg);
    trace.free();
  });
  watcher.observe(element);
  return element;
}
