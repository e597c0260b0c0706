import { h } from "../lib/dom.js";
import { counted } from "../lib/text.js";

/**
 * @param {import("./kept-run.js").Attempt[]} attempts
 * @param {(step: number) => string} linkTo
 */
export function summary(attempts, linkTo) {
  const missed = attempts.filter(({ right }) => !right);
  const kinds = [...new Set(missed.map(({ kind }) => kind))].map((kind) => {
    const links = missed
      .filter((one) => one.kind === kind)
      .flatMap(({ step }) => [" ", h("a", { href: linkTo(step) }, `step ${step}`)]);
    return h("li", {}, `${kind}:`, links);
  });
  if (!attempts.length) return [h("b", {}, "No question was answered. Try a new exercise.")];
  return [
    h("b", {}, `${attempts.length - missed.length} of ${counted(attempts.length, "answer")} right at the first try.`),
    kinds.length > 0 && " These were missed, and each link shows the step:",
    kinds.length > 0 && h("ul", { "aria-label": "Missed" }, kinds),
  ];
}
