// The lists on the page of work: what is kept, and the other versions of it.
import { button, h } from "../lib/dom.js";
import { byKind, fieldsOf, kindOf, OTHER, rivalOf, titleOf } from "./kinds.js";
import { savedAt } from "./merge.js";

/** @typedef {(names: string[], done: string) => void} Remove */

const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const LONGEST_EXCERPT = 2000;
const MOST_LISTED = 100;
/** @type {Record<string, string>} */
const PAGES = { deck: "#/deck", lab: "#/lab" };

/** @param {string} text */
function dateOf(text) {
  const date = new Date(savedAt(text));
  return date.getTime() > 0 ? `on ${when.format(date)}` : "at an unknown time";
}

/**
 * @param {Record<string, string>} records
 * @param {Remove} remove
 */
export function keptList(records, remove) {
  const rows = byKind(Object.keys(records)).map(({ kind, names, words }) =>
    h(
      "li",
      {},
      Object.hasOwn(PAGES, kind) ? h("a", { href: PAGES[kind] }, words) : h("span", {}, words),
      // Homework may be another student's, and its first answers count.
      kind !== "homework" &&
        button("Delete", () => remove(names, `You have deleted ${words}.`), { "aria-label": `Delete ${words}` }),
    ),
  );
  return rows.length ? h("ul", { "aria-label": "What is kept" }, rows) : h("p", {}, "Nothing is kept here yet.");
}

/**
 * @param {Record<string, string>} records
 * @param {(name: string) => void} use
 * @param {Remove} remove
 */
export function otherVersions(records, use, remove) {
  const names = Object.keys(records).filter((name) => kindOf(name) === OTHER);
  /** @param {string} name */
  function row(name) {
    const [text, inUse] = [records[name], records[rivalOf(name)]];
    const [title, { program, text: markdown }] = [titleOf(rivalOf(name), text), fieldsOf(text)];
    const excerpt = String(program ?? markdown ?? "").slice(0, LONGEST_EXCERPT);
    const times = `This version was saved ${dateOf(text)}${inUse ? `, and the one in use ${dateOf(inUse)}` : ""}.`;
    return h(
      "li",
      {},
      h(
        "div",
        {},
        h("b", {}, title),
        h("p", { class: "muted" }, times),
        excerpt && h("details", {}, h("summary", {}, "What it holds"), h("pre", {}, excerpt)),
      ),
      h(
        "div",
        { class: "row" },
        button("Use this version", () => use(name)),
        button("Delete", () => remove([name], "That version was deleted.")),
      ),
    );
  }
  const about =
    "Two places had these pieces, and they differed. If you use one of them, the one in use takes its place here.";
  const more = names.length > MOST_LISTED && h("p", {}, `These are the first ${MOST_LISTED} of ${names.length}.`);
  const list = h("ul", { "aria-label": "Other versions" }, names.slice(0, MOST_LISTED).sort().map(row));
  return names.length ? [h("h2", {}, "Other versions"), h("p", {}, about), list, more] : [];
}
