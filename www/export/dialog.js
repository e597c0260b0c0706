import { button, h, messageOf, showAlert } from "../lib/dom.js";
import { frameWarning } from "../lib/frame.js";
import { openDialog } from "../lib/popups.js";
import { grouped } from "../lib/text.js";
import { sentenceOf } from "../player/narration.js";
import { compose, naturalSize } from "../views/compose.js";
import { graphsOf, tableRows, tablesOf, toDot } from "./data.js";
import { lightPalette } from "./palette.js";
import { csv, save } from "./save.js";
import { toPng, toSvg } from "./svg.js";
import { toBeamer, toTikz } from "./tikz.js";

/** @import { Stage } from "../player/stage.js" */

/** In pixels, each way. A larger figure is exported as the stage shows it. */
const LARGEST = 2000;
const SLIDE = { width: 1000, height: 410 };
const MOST_FRAMES = 200;

/**
 * The step on show: all of its picture if that is feasible, else the part that the stage shows.
 * @param {Stage} stage
 */
function figureOf({ player: { scene, trace, lesson }, toggles, cameras, size }) {
  const natural = naturalSize(scene, { trace, toggles });
  const isWhole = Math.max(natural.width, natural.height) <= LARGEST;
  const [width, height] = (isWhole ? [natural.width, natural.height] : [size.width, size.height]).map(Math.round);
  const { shapes } = compose(scene, {
    trace,
    width,
    height,
    toggles,
    cameras: isWhole ? undefined : structuredClone(cameras),
  });
  return { shapes, width, height, isWhole, title: `${lesson.title}, step ${scene.position}` };
}

/**
 * @param {Stage} stage
 * @param {number} from
 * @param {number} to
 */
function framesOf({ player: { trace, lesson }, toggles }, from, to) {
  if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= trace.length)) {
    throw new Error(`The steps must be whole numbers in order, from 0 to ${grouped(trace.length)}.`);
  }
  if (to - from >= MOST_FRAMES)
    throw new Error(`That is too large to export: ${grouped(to - from + 1)} frames, and the limit is ${MOST_FRAMES}.`);
  const [back, cameras] = [trace.position, new Map()];
  const frames = Array.from({ length: to - from + 1 }, (_, at) => {
    trace.seek(from + at);
    const scene = trace.scene();
    const { shapes } = compose(scene, { trace, ...SLIDE, toggles, cameras });
    return {
      figure: { shapes, ...SLIDE, title: `${lesson.title}, step ${from + at}` },
      sentence: sentenceOf({ scene, lesson }),
    };
  });
  trace.seek(back);
  return frames;
}

/** @param {Stage} stage */
export function showExport(stage) {
  stage.player.pause();
  const { scene, trace, lesson } = stage.player;
  const [figure, palette] = [figureOf(stage), lightPalette()];
  const alert = h("p", { class: "error", role: "alert", hidden: true });

  /** @type {(label: string, ending: string, make: () => string | Promise<Blob>) => HTMLElement} */
  const offer = (label, ending, make) =>
    button(label, async () => {
      try {
        save(`${lesson.id}-${ending}`, await make());
        alert.hidden = true;
      } catch (error) {
        showAlert(alert, messageOf(error));
      }
    });
  const step = `step-${scene.position}`;
  const first = trace.length < MOST_FRAMES ? 1 : scene.position;
  const [from, to] = [first, Math.min(trace.length, first + (trace.length < MOST_FRAMES ? MOST_FRAMES : 19))].map(
    (value) => h("input", { type: "text", inputmode: "numeric", size: 8, value }),
  );
  const data = [
    ...tablesOf(scene).map((table) =>
      offer(`CSV of ${table.label}`, `${step}-${table.name}.csv`, () => csv(tableRows(trace, table))),
    ),
    ...graphsOf(scene).map((graph) => offer("Graphviz DOT", `${step}.dot`, () => toDot(trace, graph))),
  ];
  openDialog(
    "Export",
    frameWarning("downloads"),
    h("h3", {}, "This step's picture"),
    !figure.isWhole && h("p", {}, "The whole figure is too large to export, so you get the part that is on show."),
    h(
      "div",
      { class: "row" },
      offer("SVG", `${step}.svg`, () => toSvg(figure, palette)),
      offer("PNG", `${step}.png`, () => toPng(figure, palette)),
      offer("LaTeX (TikZ)", `${step}.tex`, () => toTikz(figure, palette)),
    ),
    data.length > 0 && [h("h3", {}, "Its data"), h("div", { class: "row" }, data)],
    h("h3", {}, "Slides, one frame a step"),
    h(
      "div",
      { class: "row" },
      h("label", {}, "From step", from),
      h("label", {}, "to step", to),
      offer("Beamer", "slides.tex", () => toBeamer(framesOf(stage, Number(from.value), Number(to.value)), palette)),
    ),
    alert,
  );
}
