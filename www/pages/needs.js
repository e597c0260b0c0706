import { h } from "../lib/dom.js";
import { findLesson, introducerOf, variantsOf } from "../state/course.js";

/** @param {import("seqstep-built").Outline} lesson */
export const learnLink = (lesson) =>
  h(
    "a",
    { href: `#/learn/${lesson.id}` },
    introducerOf(lesson) === variantsOf(lesson)[0] ? lesson.topic : lesson.title,
  );

/**
 * @param {string[]} ids Of what should be learnt first.
 * @param {string} [topic] Of the page. Another of its methods goes by that method's name.
 */
export function needsLine(ids, topic) {
  const link = (/** @type {import("seqstep-built").Outline} */ lesson) =>
    lesson.topicId === topic ? h("a", { href: `#/learn/${lesson.id}` }, lesson.title) : learnLink(lesson);
  const links = ids.flatMap((id) => findLesson(id) ?? []).flatMap((lesson) => [", ", link(lesson)]);
  return h("p", { class: "needs" }, links.length ? ["Needs first: ", ...links.slice(1)] : "Needs nothing first.");
}
