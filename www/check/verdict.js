// What a student is told about a table that they have filled in.
import { linkTerms } from "../document/terms.js";
import { h } from "../lib/dom.js";
import { counted, grouped } from "../lib/text.js";
import { coloured } from "../player/narration.js";
import { numberIn } from "./cells.js";
import { explainFirst, isBackwards } from "./marking.js";

/** @import { Player } from "../player/player.js" */
/** @import { Box } from "./grid.js" */
/** @import { Mark } from "./marking.js" */

const HOW = "Type your table, or paste it from a spreadsheet into its first cell. Cells may be left empty.";

/** No keyboard has the sign. @param {Box[]} boxes */
export const infinityHint = (boxes) =>
  boxes.some(({ truth }) => numberIn(truth) === -Infinity) ? " For −∞, type -inf." : "";

/** @param {Box[]} boxes */
export const howToFill = (boxes) => HOW + infinityHint(boxes);

/** @type {Partial<Record<Mark, string>>} */
const MEANINGS = { slip: "Wrong", carried: "Wrong only through an earlier slip", unreadable: "Not a number" };

/** @type {(box: HTMLInputElement, mark?: Mark) => void} */
export function showMark(box, mark) {
  const meaning = mark && MEANINGS[mark];
  box.dataset.mark = mark ?? "";
  box.title = meaning ?? "";
  box.ariaInvalid = meaning ? "true" : null;
}

/**
 * @param {Player} player
 * @param {Box[]} boxes
 * @param {Mark[]} marks
 * @param {(step: number) => string} linkTo
 * @returns {import("../lib/dom.js").Child[]}
 */
export function verdictOn({ trace, lesson }, boxes, marks, linkTo, opening = "Not yet: ") {
  const marked = (/** @type {Mark} */ mark) => boxes.filter((_, at) => marks[at] === mark);
  const [right, blank, unreadable, slips, carried] = /** @type {const} */ ([
    "right",
    "blank",
    "unreadable",
    "slip",
    "carried",
  ]).map(marked);
  if (blank.length === boxes.length) return [`Nothing is filled in yet. ${howToFill(boxes)}`];
  if (right.length === boxes.length)
    return [
      h("b", { class: "tone-equal" }, "Right. "),
      `All ${counted(boxes.length, "cell")} agree with the algorithm.`,
    ];
  const left = blank.length > 0 && `Still empty: ${counted(blank.length, "cell")}. `;
  const wrong = boxes.length - right.length - blank.length;
  if (!wrong) return [h("b", { class: "tone-equal" }, "Right so far. "), left];
  const counts = h(
    "p",
    {},
    h("b", { class: "tone-differ" }, `${opening}${counted(wrong, "cell")} ${wrong === 1 ? "is" : "are"} wrong. `),
    carried.length > 0 &&
      `${grouped(carried.length)} of them, dashed, only ${carried.length === 1 ? "follows" : "follow"} from an earlier slip: the rule was used rightly there. `,
    unreadable.length > 0 &&
      `“${unreadable[0].typed.slice(0, 20)}” in ${unreadable[0].name} is not a number.${infinityHint(boxes)} `,
    left,
  );
  if (!slips.length && !carried.length) return [counts];
  const { entry, step, slip, say, cards } = explainFirst(trace, slips.length ? slips : carried);
  entry.box.dataset.mark = "first";
  const working =
    cards?.cards.map(({ left, right, tone }) => h("li", { class: `tone-${tone}` }, `${left}: ${right}`)) ?? [];
  const first = h(
    "p",
    {},
    `Of the wrong cells, the algorithm first fills ${entry.name}. It should be ${entry.truth}, and you have ${entry.typed.trim()}. `,
    isBackwards(boxes.filter(({ id }) => id === entry.id)) && "Your row is right, but written backwards. ",
    coloured(slip),
    h("br"),
    coloured(say),
    " ",
    h("a", { href: linkTo(step) }, "See this step"),
  );
  return [
    counts,
    linkTerms(first, lesson.id),
    working.length > 0 && h("ul", { "aria-label": cards?.heading }, working),
  ];
}
