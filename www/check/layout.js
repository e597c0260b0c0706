// A part of a sheet as a table, whose boxes may be for typing, for a pen, or for the key.
import { h } from "../lib/dom.js";
import { inked } from "../lib/text.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Heading, Item, Part } from "./sheet.js" */

/** @type {(scope: string, heading: Heading) => HTMLElement} */
const heading = (scope, [small, large]) => h("th", { scope }, h("small", {}, small), inked(large ?? ""));

/** In characters. It is the same for all of a part's boxes, so that no box's size tells its answer. @param {Part} part */
export function widthOf({ rows, role }) {
  const items = rows.flatMap((row) => row.items.filter((one) => !!one));
  const least = { numbers: 12, word: 6, set: 8, gapped: 14, choice: 4 };
  const room = (/** @type {Item} */ { expects, answers }) =>
    Math.max(
      answers[0].text.replace("∞", "inf").length,
      role === "working" || role === "result" ? (Reflect.get(least, expects.type) ?? 0) : 0,
    );
  return Math.min(30, Math.max(role === "result" ? 8 : 2, ...items.map(room)));
}

/**
 * @param {Part} part
 * @param {(item: Item | undefined) => Child | Child[]} boxFor
 */
export function partElement(part, boxFor) {
  const { label, role, top, rows } = part;
  const isGrid = role === "table" || role === "further";
  const isOneRow = isGrid && rows.length === 1 && rows[0].heading[1] === label;
  const head = h(
    "tr",
    {},
    h("td", {}, isGrid && !isOneRow && label),
    top.map((one) => heading("col", one)),
  );
  const body = rows.map((row) =>
    h(
      "tr",
      {},
      heading("row", row.heading),
      row.items.map((item) => h("td", {}, boxFor(item))),
    ),
  );
  const table = h(
    "table",
    { "aria-label": label },
    role === "working" && h("caption", {}, label),
    top.length > 0 && h("thead", {}, head),
    h("tbody", {}, body),
  );
  table.style.setProperty("--digits", String(widthOf(part)));
  table.style.setProperty("--columns", String(rows[0].items.length));
  return h("div", { class: `part ${isGrid ? "grid" : role}${isOneRow ? " one-row" : ""}` }, table);
}
