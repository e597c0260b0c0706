// #/learn/ID: a topic's introduction.
import { render } from "../document/render.js";
import { linkTerms } from "../document/terms.js";
import { loadTopic } from "../document/topic.js";
import { button, h } from "../lib/dom.js";
import { linkTo } from "../state/carried.js";
import { codeLessonOf, introduced, introducerOf, variantsOf } from "../state/course.js";
import { formatLink } from "../state/link.js";
import { courseMenu, header, modes, themeButton } from "./header.js";
import { learnLink, needsLine } from "./needs.js";

/**
 * @param {import("seqstep-built").Outline} lesson
 * @returns {Promise<import("../router.js").Page>}
 */
export async function learnPage(lesson) {
  const [{ names, needs, introduction, deck }, closing] = [await loadTopic(lesson), new AbortController()];
  const [own, coded] = [introducerOf(lesson), codeLessonOf(lesson)];
  const next = introduced[introduced.indexOf(own) + 1];
  const methods = variantsOf(lesson).filter(({ isIntroduced }) => isIntroduced);
  const text = h("div", { class: "text" }, render(introduction, { signal: closing.signal, isEager: true }));
  for (const part of text.querySelectorAll("p, li, figcaption")) linkTerms(part, lesson.id);
  // Every use of a term can be tapped, but Tab stops only at the first.
  const seen = new Set();
  for (const link of text.querySelectorAll("a")) {
    if (seen.has(link.dataset.term)) link.tabIndex = -1;
    if (link.dataset.term) seen.add(link.dataset.term);
  }
  const [step, practise] = [linkTo(lesson), linkTo(lesson, { view: "practise" })];
  const onward = h(
    "nav",
    { class: "onward", "aria-label": "What next" },
    h("a", { href: step, class: "primary" }, "Step through it"),
    h("a", { href: practise }, "Practise"),
    coded && h("a", { href: formatLink(coded.id, { view: "code" }) }, "Write it in Python"),
    button("Print", () => print()),
    h("a", { href: formatLink("deck", { text: deck }) }, "Open as a deck"),
    next && h("p", { class: "next" }, next.topicId === own.topicId ? "Next method: " : "Next topic: ", learnLink(next)),
  );
  const article = h(
    "article",
    {},
    h("h1", {}, lesson.topic),
    methods.length > 1 &&
      h(
        "nav",
        { class: "variants", "aria-label": "Methods" },
        methods.map((one) => h("a", { href: `#/learn/${one.id}`, "aria-current": one === own && "page" }, one.variant)),
      ),
    h("p", { class: "muted" }, `Also called: ${names.join(", ")}.`),
    needsLine(needs, lesson.topicId),
    h("p", { class: "muted screen-only" }, "Tap a dotted word for its meaning. Positions count from 0."),
    text,
    onward,
  );
  const top = header(
    courseMenu(lesson, (one) => `#/learn/${one.id}`),
    h(
      "div",
      { class: "tabs" },
      modes(
        h("a", { href: location.hash, "aria-current": "page" }, "Learn"),
        h("a", { href: step }, "Step"),
        h("a", { href: practise }, "Practise"),
      ),
    ),
    h("div", { class: "actions" }, themeButton()),
  );
  return {
    title: `${lesson.topic}: introduction`,
    element: h("div", {}, top, h("main", { class: "reading", tabindex: -1 }, article)),
    close: () => closing.abort(),
  };
}
