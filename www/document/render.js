// A parsed document as elements. An image whose address is a lesson's link is a live figure.
import { h } from "../lib/dom.js";
import { liveFigure } from "./figure.js";
import { textOf } from "./tree.js";

/** @import { Tree } from "./tree.js" */

/** In a table, only such a word may be broken. */
const LONG_WORD = /\S{17}/;

/**
 * @param {Tree[]} trees
 * @param {{ signal: AbortSignal, isEager: boolean }} figures The signal frees them. Unless eager, each waits to be seen.
 * @returns {(Node | string)[]}
 */
export function render(trees, figures) {
  return trees.flatMap((tree) => {
    if (typeof tree === "string") return [tree];
    const { tag, href = "", start, align, children } = tree;
    const inner = render(children, figures);
    // No image is ever fetched, and a link of any other sort is only its words.
    if (tag === "img") return href.startsWith("#/") ? [liveFigure(href, inner, figures)] : inner;
    if (tag === "a") return /^(https?:\/\/|#\/)/i.test(href) ? [h("a", { href, rel: "noreferrer" }, inner)] : inner;
    if (tag === "table") return [h("div", { class: "prose-table" }, h("table", {}, inner))];
    if (tag === "th" || tag === "td")
      return [h(tag, { "data-align": align, class: LONG_WORD.test(textOf(tree)) && "long-word" }, inner)];
    const holdsFigure = inner.some((node) => node instanceof HTMLElement && node.matches("figure"));
    return [h(tag === "p" && holdsFigure ? "div" : /** @type {"p"} */ (tag), { start }, inner)];
  });
}

/** @param {Tree[]} trees With no figure in them, as a slide's text has none. */
export const renderText = (trees) => render(trees, { signal: AbortSignal.abort(), isEager: false });
