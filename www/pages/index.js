import { isSingleFile } from "../lib/assets.js";
import { h } from "../lib/dom.js";
import { chapters, variantsOf } from "../state/course.js";
import { linkTo } from "../state/inputs.js";
import { offlineStatus } from "../state/offline.js";
import { header, themeButton } from "./header.js";
import { thumbnail } from "./thumbnail.js";

/** @param {import("seqstep-built").Outline} lesson */
function card(lesson) {
  const variants = variantsOf(lesson);
  return h(
    "li",
    { class: "card topic" },
    thumbnail(lesson.topic),
    h("h3", {}, h("a", { href: linkTo(lesson) }, lesson.topic)),
    h("p", {}, lesson.summary),
    variants.length > 1 &&
      h(
        "div",
        { class: "variants" },
        variants.map((one) => h("a", { href: linkTo(one) }, one.variant)),
      ),
  );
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
      "Pick a lesson, type your own input, and step through it. Every step says why it happens.",
    ),
    offlineStatus(),
    chapters().map(({ title, topics }, index) =>
      h("section", {}, h("h2", {}, `${index + 1}. ${title}`), h("ul", {}, topics.map(card))),
    ),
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
          h("h3", {}, h("a", { href: "#/lab" }, "The genome lab")),
          h(
            "p",
            {},
            "Race the searches on a genome, measure how their cost grows, and compare two genomes in a dot plot.",
          ),
        ),
      ),
    ),
    h(
      "p",
      { class: "small-print" },
      h("a", { href: "#/licences" }, "Licences and credits"),
      !isSingleFile() && [" · ", h("a", { href: "seqstep.html", download: true }, "Download the course as one file")],
    ),
  );
  return {
    title: "",
    element: h(
      "div",
      {},
      header(h("div", { class: "actions" }, h("a", { href: "#/lab" }, "Genome lab"), themeButton())),
      main,
    ),
  };
}
