// More → Export, in a lesson.
import { h, select } from "../lib/dom.js";
import { onlyPanels } from "../views/panels.js";
import { csv } from "./csv.js";
import { graphsOf, tableRows, tablesOf, toDot } from "./data.js";
import { figureOf, framesOf, PART_ONLY } from "./frames.js";
import { Offers } from "./offers.js";
import { stepRange } from "./step-range.js";

const PANELS = {
  tapes: "the sequences and arrays",
  rows: "the table of rows",
  graph: "the graph",
  cards: "the working",
  alignment: "the alignment",
};

/**
 * The names by which `show=` knows a scene's panels and rows of values, each with its label.
 * @param {import("seqstep").Scene} scene
 * @returns {[string, string][]}
 */
const panelChoices = (scene) => [
  ...new Map([
    ...scene.panels
      .flat()
      .flatMap(({ type }) => (type === "table" ? [] : [/** @type {const} */ ([type, PANELS[type]])])),
    ...tablesOf({ ...scene, panels: [scene.panels.flat().filter(({ type }) => type !== "rows")] }).map(
      ({ name, label }) => /** @type {const} */ ([name, label]),
    ),
  ]),
];

/** @param {import("../player/stage.js").Stage} stage */
export function showExport(stage) {
  stage.player.pause();
  const { scene, trace, lesson, panelNames } = stage.player;
  const [offers, step] = [new Offers(lesson.id), `-step-${scene.position}`];
  const choices = panelChoices(scene).map(([name, label]) => /** @type {[string, string]} */ ([name, `Only ${label}`]));
  const panel = select("Panel", [["", "All panels"], ...choices], "", () => {});
  /** @param {import("seqstep").Scene} whole */
  const chosen = (whole) => onlyPanels(whole, panel.value ? [panel.value] : panelNames) ?? whole;

  const range = stepRange(offers, trace);
  const data = [
    ...tablesOf(scene).map((table) =>
      offers.file(`CSV of ${table.label}`, `${step}-${table.name}.csv`, () => csv(tableRows(trace, table))),
    ),
    ...graphsOf(scene).map((graph) => offers.file("Graphviz DOT", `${step}.dot`, () => toDot(trace, graph))),
  ];
  /** @param {HTMLElement[]} items */
  const row = (items) => h("div", { class: "row" }, items);
  offers.show(
    "Export",
    choices.length > 1 && row([panel]),
    h("h3", {}, "This step's picture"),
    !figureOf(stage, scene).isWhole && h("p", {}, PART_ONLY),
    row(offers.pictures((widest) => figureOf(stage, chosen(scene), widest), step)),
    data.length > 0 && [h("h3", {}, "Its data"), row(data)],
    h("h3", {}, "Slides, one for each step"),
    range.element,
    row(offers.slides(() => framesOf(stage, range.steps(), chosen))),
  );
}
