import { loadTopic } from "../document/topic.js";
import { h } from "../lib/dom.js";

/**
 * The task and its conventions, folded away.
 * @param {import("seqstep").Lesson} lesson
 */
export function cellsMeaning(lesson) {
  const element = h("details", { hidden: true }, h("summary", {}, "What the cells mean"));
  loadTopic(lesson).then(
    ({ onPaper }) => {
      element.append(
        h("p", {}, `On paper the task is as follows. Here, enter only what has boxes. ${onPaper[lesson.id]}`),
      );
      element.hidden = false;
    },
    // The pseudocode says it too.
    () => {},
  );
  return element;
}
