import { cards } from "seqstep-index";
import { isSingleFile } from "../lib/assets.js";
import { button, h } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { linkTo } from "../state/carried.js";
import { chapters, topics, variantsOf } from "../state/course.js";
import { offlineStatus } from "../state/offline.js";
import { forgetProgress, progressIn, TICK_RULE } from "../state/progress.js";
import { workLink } from "../work/shelf.js";
import { undoLine } from "../work/undo.js";
import { header, themeButton } from "./header.js";
import { learnLink, needsLine } from "./needs.js";
import { isFound } from "./search.js";
import { thumbnail } from "./thumbnail.js";

/** @import { Outline } from "seqstep-built" */

/** @param {Outline} lesson */
function practised(lesson) {
  const { asked, right, tables, isEarned } = progressIn(lesson);
  const parts = [
    asked > 0 && `${right} of ${asked} right at the first try`,
    tables > 0 && `${counted(tables, "table")} right`,
  ];
  return (
    asked + tables > 0 &&
    h(
      "p",
      { class: isEarned ? "practised earned" : "practised" },
      `${isEarned ? "✓ Practised" : "Begun"}: ${parts.filter(Boolean).join(", ")}`,
    )
  );
}

/** @param {Outline} lesson */
function card(lesson) {
  const [{ summary, needs, names }, variants] = [cards[lesson.id], variantsOf(lesson)];
  return h(
    "li",
    { class: "card topic" },
    thumbnail(lesson.topicId),
    h("h3", {}, h("span", { class: "muted" }, `${topics.indexOf(lesson) + 1}. `), learnLink(lesson)),
    h("p", {}, summary),
    h("p", { class: "names" }, `Also called: ${names.join(", ")}.`),
    needsLine(needs),
    practised(lesson),
    h(
      "div",
      { class: "variants" },
      variants.map((one) => h("a", { href: linkTo(one) }, one.variant || "Step through it")),
    ),
  );
}

/** The chapters, under a box that finds a topic by any of its names. */
function searchableCourse() {
  const cardOf = new Map(topics.map((lesson) => [lesson, card(lesson)]));
  const sections = chapters().map(({ title, topics }) =>
    h(
      "section",
      {},
      h("h2", {}, title),
      h(
        "ul",
        {},
        topics.map((lesson) => cardOf.get(lesson)),
      ),
    ),
  );
  const count = h("p", { class: "muted", role: "status" });
  const box = h("input", {
    type: "search",
    "aria-label": "Search the course",
    placeholder: "Search: KMP, Levenshtein…",
  });
  box.addEventListener("input", () => {
    for (const [lesson, element] of cardOf) {
      const titles = variantsOf(lesson).flatMap(({ id, title }) => [id, title]);
      element.hidden = !isFound(box.value, [...titles, ...cards[lesson.id].names, lesson.chapter]);
    }
    for (const section of sections) section.hidden = !section.querySelector("li:not([hidden])");
    const found = [...cardOf.values()].filter(({ hidden }) => !hidden).length;
    count.textContent = !box.value ? "" : found ? `${counted(found, "topic")} found.` : "No topic has that name.";
  });
  box.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && box.value)
      [...cardOf.values()]
        .find(({ hidden }) => !hidden)
        ?.querySelector("a")
        ?.click();
  });
  return [h("div", { class: "search", role: "search" }, box, count), ...sections];
}

/** Present only if there is something to forget. */
function forgetButton() {
  const control = button("Forget what I have practised", forget);
  const line = h("p", { class: "small-print" }, `${TICK_RULE} `, control);
  function forget() {
    const putBack = forgetProgress();
    const lines = [...document.querySelectorAll(".practised")].map((one) => [one, new Comment()]);
    for (const [one, place] of lines) one.replaceWith(place);
    function undo() {
      putBack();
      for (const [one, place] of lines) place.replaceWith(one);
      line.append(control);
    }
    control.replaceWith(undoLine("Forgotten.", undo));
  }
  return topics.some(practised) && line;
}

/** @returns {import("../router.js").Page} */
export function indexPage() {
  const main = h(
    "main",
    { class: "course-index", tabindex: -1 },
    h("h1", {}, "Sequence algorithms, one step at a time"),
    h(
      "p",
      { class: "lead" },
      "The topics stand in the order of the course. Read a short introduction, step through your own input, then practise.",
    ),
    offlineStatus(),
    searchableCourse(),
    h(
      "section",
      {},
      h("h2", {}, "On real genomes"),
      h(
        "ul",
        {},
        h(
          "li",
          { class: "card topic" },
          h("h3", {}, h("a", { href: "#/lab" }, "Genome lab")),
          h(
            "p",
            {},
            "Race the searches on a genome, measure how their cost grows, and compare two genomes in a dot plot.",
          ),
        ),
      ),
    ),
    forgetButton(),
    h(
      "p",
      { class: "small-print" },
      workLink(),
      " · ",
      h("a", { href: "#/glossary" }, "Terms"),
      " · ",
      h("a", { href: "#/deck" }, "For lecturers: decks and homework"),
      " · ",
      h("a", { href: "#/licences" }, "Licences and credits"),
      !isSingleFile() && [
        " · ",
        h("a", { href: "seqstep.html", download: true }, "Save the course as one file"),
        " (needs the network)",
      ],
    ),
  );
  return {
    title: "",
    element: h(
      "div",
      {},
      header(
        h(
          "div",
          { class: "actions" },
          h("a", { href: "#/deck" }, "Deck"),
          h("a", { href: "#/lab" }, "Genome lab"),
          themeButton(),
        ),
      ),
      main,
    ),
  };
}
