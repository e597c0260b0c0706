// A program to write and an automaton to draw are no steps of a lesson, so their slides must say what is asked.
import { loadExercise, taskTree } from "../code/exercise.js";
import { messageOf } from "../lib/dom.js";
import { parseLink } from "../state/link.js";
import { aroundFigure } from "./slides.js";

/** @import { Slide } from "./slides.js" */

/** @type {(tag: string, text: string) => import("../document/tree.js").Tree} */
const block = (tag, text) => ({ tag, children: [text] });

/** @type {(slide: Slide) => Promise<Slide>} */
export async function withTask(slide) {
  const [{ id, params }, { title }, [before, after]] = [parseLink(slide.href ?? ""), slide, aroundFigure(slide)];
  if (params.get("view") === "draw" && params.get("language")) {
    const target = block("p", `Target language: ${params.get("language")}`);
    return { ...slide, text: [...before, target, ...after], lead: before.length };
  }
  if (params.get("view") !== "code") return slide;
  try {
    const [exercise, isBug] = [await loadExercise(id), params.get("task") === "bug"];
    const program = params.get("code") ?? (isBug ? exercise.bug.program : "");
    const asked = [taskTree(exercise, isBug), ...(isBug ? [block("p", "Where is its mistake?")] : [])];
    return { title, text: [...before, ...asked, ...(program ? [block("pre", program)] : []), ...after] };
  } catch (error) {
    return { title, text: [...before, block("p", `This exercise cannot be shown. ${messageOf(error)}`), ...after] };
  }
}
