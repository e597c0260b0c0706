import { button, h } from "../lib/dom.js";
import { menu } from "../lib/popups.js";
import { chapters } from "../state/course.js";
import { applyTheme, isDark, prefer } from "../state/preferences.js";

export function themeButton() {
  const label = () => (isDark() ? "Light theme" : "Dark theme");
  const element = button(label(), () => {
    prefer({ theme: isDark() ? "light" : "dark" });
    applyTheme();
    element.textContent = label();
  });
  return element;
}

/** @param {...(import("../lib/dom.js").Child | import("../lib/dom.js").Child[])} parts */
export const header = (...parts) =>
  h("header", { class: "top" }, h("a", { class: "brand", href: "#/" }, "seqstep"), ...parts);

/**
 * Where the reader is in the course, and a way to every other topic.
 * @param {{ topic: string, topicId: string, chapter: string }} lesson
 * @param {(topic: import("seqstep-built").Outline) => string} linkTo
 */
export function courseMenu(lesson, linkTo) {
  const course = () => [
    ...chapters().flatMap(({ title, topics }) => [
      h("p", { class: "menu-title" }, title),
      ...topics.map((one) =>
        h("a", { href: linkTo(one), "aria-current": one.topicId === lesson.topicId && "page" }, one.topic),
      ),
    ]),
    h("p", { class: "menu-title" }, "On real genomes"),
    h("a", { href: "#/lab" }, "Genome lab"),
  ];
  return [h("span", { class: "chapter" }, `${lesson.chapter} /`), menu(lesson.topic, course, "course")];
}

/** @param {...HTMLElement} choices Learn, Step and Practise. */
export const modes = (...choices) => h("nav", { class: "modes", "aria-label": "Ways to study" }, choices);
