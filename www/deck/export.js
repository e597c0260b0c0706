// A deck as slides, or as a handout.
import { openRun } from "../document/run.js";
import { pictureOf } from "../export/frames.js";
import { Offers } from "../export/offers.js";
import { h, messageOf } from "../lib/dom.js";
import { grouped } from "../lib/text.js";
import { plotPicture } from "../plot/figure.js";
import { parseLink } from "../state/link.js";
import { loadFreeLayout } from "../views/graph/arrange.js";
import { aroundFigure, beatsOf, slidesOf } from "./slides.js";
import { withTask } from "./task-slides.js";

const MOST_FRAMES = 1000;

/**
 * @param {import("./slides.js").Slide[]} slides
 * @param {boolean} isBrief Only the last step of each figure.
 * @returns {AsyncGenerator<import("../export/frames.js").Frame>}
 */
async function* framesOf(slides, isBrief) {
  await loadFreeLayout();
  let count = 0;
  for (const slide of await Promise.all(slides.map(withTask))) {
    const [{ title, href }, [text, after]] = [slide, aroundFigure(slide)];
    if (!href) {
      yield { title, text, pictures: [] };
      continue;
    }
    const [link, closing] = [parseLink(href), new AbortController()];
    try {
      const opened = await openRun(link, closing.signal)
        .then((run) => ({ run, beats: beatsOf(run, link.params) }))
        .catch(messageOf);
      if (typeof opened === "string") {
        yield {
          title,
          text: [...text, { tag: "p", children: [`This figure cannot be shown. ${opened}`] }, ...after],
          pictures: [],
        };
        continue;
      }
      const { run, beats } = opened;
      const first = isBrief && !beats.asks ? beats.count - 1 : 0;
      count += beats.count - first;
      if (count > MOST_FRAMES)
        throw new Error(
          `By “${title}” this deck has ${grouped(count)} slides, and the limit is ${grouped(MOST_FRAMES)}. Export only the last step of each figure.`,
        );
      for (let beat = first; beat < beats.count; beat++) {
        const answer = beats.show(beat) ?? [];
        const pictures = run.players.map((player) => pictureOf(player, { isNamed: player.lesson.title !== title }));
        if (answer.length) pictures[0].sentence = answer.length > 1 ? answer : [...answer, ...pictures[0].sentence];
        yield {
          title,
          text,
          pictures: run.plot ? [plotPicture(run.plot)] : pictures,
          after,
          isLast: beat === beats.count - 1,
        };
      }
    } finally {
      closing.abort();
    }
  }
}

/** @param {string[]} parts */
export function showExport(parts) {
  const [offers, brief] = [new Offers("deck"), h("input", { type: "checkbox" })];
  const slides = parts.flatMap(slidesOf);
  if (!slides.length) throw new Error("This deck is empty, so there is nothing to export.");
  offers.show(
    "Export",
    h(
      "p",
      {},
      "Each click of the lecture becomes a slide. A long text gets slides of its own, before or after its figure.",
    ),
    h("div", { class: "row" }, h("label", {}, brief, "Only the last step of each figure")),
    h(
      "div",
      { class: "row" },
      offers.slides(() => framesOf(slides, brief.checked)),
    ),
  );
}
