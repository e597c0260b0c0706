// More → Export, in a comparison.
import { figureOf, PART_ONLY, pictureOf } from "../export/frames.js";
import { Offers } from "../export/offers.js";
import { stepRange } from "../export/step-range.js";
import { h } from "../lib/dom.js";
import { sum } from "../lib/text.js";
import { group, text, textWidth } from "../views/shapes.js";

/** @import { Stage } from "../player/stage.js" */

const CAPTION = { size: 15, height: 30, margin: 14 };

/**
 * One search above the other, each under its name and its counts.
 * @param {Stage[]} stages
 * @param {string} title
 * @param {number} [widest]
 */
function bothFigures(stages, title, widest) {
  const { size, height, margin } = CAPTION;
  const figures = stages.map((stage) => ({
    ...figureOf(stage, stage.player.scene, widest),
    caption: pictureOf(stage.player, { isNamed: true }).facts,
  }));
  const topOf = (/** @type {number} */ side) => sum(figures.slice(0, side).map((figure) => height + figure.height));
  const shapes = figures.map(({ caption, shapes }, side) =>
    group({ y: topOf(side) }, [
      text(margin, height / 2, caption, { size, anchor: "start", prose: true }),
      group({ y: height }, shapes),
    ]),
  );
  const widths = figures.flatMap(({ width, caption }) => [width, textWidth(caption, size, true) + 2 * margin]);
  const isWhole = figures.every((figure) => figure.isWhole);
  return { shapes, width: Math.ceil(Math.max(...widths)), height: topOf(figures.length), title, isWhole };
}

/**
 * @param {import("../player/playback.js").Playback} pair
 * @param {Stage[]} stages
 * @param {string} title
 */
export function showExport(pair, stages, title) {
  pair.pause();
  const { position } = pair.trace;
  const offers = new Offers(stages.map(({ player }) => player.lesson.id).join("-and-"));
  const range = stepRange(offers, pair.trace);
  const figure = (/** @type {number | undefined} */ widest) =>
    bothFigures(stages, `${title}, step ${position}`, widest);
  function* frames() {
    const steps = range.steps();
    try {
      for (const step of steps) {
        pair.trace.seek(step);
        const pictures = stages.map(({ player, toggles }) => pictureOf(player, { toggles, isNamed: true }));
        yield { title: `${title}, step ${step}`, text: [], pictures };
      }
    } finally {
      if (!pair.isClosed) pair.trace.seek(position);
    }
  }
  offers.show(
    "Export",
    h("h3", {}, "This step's picture"),
    !figure(undefined).isWhole && h("p", {}, PART_ONLY),
    h("div", { class: "row" }, offers.pictures(figure, `-step-${position}`)),
    h("h3", {}, "Slides, one for each step"),
    range.element,
    h("div", { class: "row" }, offers.slides(frames)),
  );
}
