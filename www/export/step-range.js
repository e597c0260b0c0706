// "From step … to step …", for the slides of a run.
import { h } from "../lib/dom.js";
import { counted, grouped } from "../lib/text.js";

const MOST_FRAMES = 200;
/** How many steps of a longer run are offered at first. */
const SOME = 20;

/**
 * @param {import("./offers.js").Offers} offers
 * @param {{ position: number, length: number }} run
 * @returns {{ element: HTMLElement, steps: () => number[] }} `steps` throws if what is typed will not do.
 */
export function stepRange(offers, { position, length }) {
  const offered = length < MOST_FRAMES ? [1, length] : [position, Math.min(length, position + SOME - 1)];
  const [from, to] = offered.map((value) => h("input", { type: "text", inputmode: "numeric", size: 8, value }));
  function steps() {
    const [first, last] = [Number(from.value), Number(to.value)];
    if (!(Number.isInteger(first) && Number.isInteger(last) && first >= 0 && first <= last && last <= length))
      throw new Error(`The steps must be whole numbers in order, from 0 to ${grouped(length)}.`);
    const count = last - first + 1;
    if (count > MOST_FRAMES)
      throw new Error(`That is too large to export: ${counted(count, "step")}, and the limit is ${MOST_FRAMES}.`);
    return Array.from({ length: count }, (_, at) => first + at);
  }
  const onlyThis = offers.action("Only this step", () => {
    from.value = to.value = String(position);
  });
  const element = h(
    "div",
    { class: "row" },
    h("label", {}, "From step", from),
    h("label", {}, "to step", to),
    onlyThis,
  );
  return { element, steps };
}
