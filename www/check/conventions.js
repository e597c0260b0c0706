// Finds the other book's convention in which a student's boxes are right. It touches no element.
import { judge } from "../answer/read.js";
import { itemsOf } from "./sheet.js";

/** @import { Symbols } from "../answer/read.js" */
/** @import { Item, Part, Sheet } from "./sheet.js" */

/**
 * @typedef {{ table: string, rules: string[], say: string }} Convention As a lesson.md lists it.
 * @typedef {Record<string, string>} Typed By the items' names.
 * @typedef {string[][]} Values A part's, row by row.
 */

/** Fewer values may fit a convention by chance. */
const LEAST = 3;

/** They may hold in any lesson. @type {Omit<Convention, "table">[]} */
const GENERAL = [
  {
    rules: ["negate"],
    say: "Your signs are the other way round: costs in place of scores, or scores in place of costs.",
  },
  { rules: ["transpose"], say: "Your table has its sides swapped: its rows are this page's columns." },
];

/** @type {(value: string, change: (number: number) => number) => string} */
function reckoned(value, change) {
  const number = Number(value.replace("−", "-").replace("∞", "Infinity"));
  return value && !Number.isNaN(number) ? String(change(number) + 0).replace("Infinity", "∞") : value;
}

/** @type {(values: Values, change: (value: string, col: number) => string) => Values} */
const each = (values, change) => values.map((row) => row.map(change));

/** What another book does to a table. @type {Record<string, (values: Values, argument: string, sheet: Sheet) => Values>} */
const RULES = {
  plus: (values, by) => each(values, (value) => reckoned(value, (number) => number + Number(by))),
  "last-column-plus": (values, by) =>
    each(values, (value, col) =>
      col === values[0].length - 1 ? reckoned(value, (number) => number + Number(by)) : value,
    ),
  negate: (values) => each(values, (value) => reckoned(value, (number) => 0 - number)),
  transpose: (values) =>
    values.length === values[0].length ? values.map((_, col) => values.map((row) => row[col])) : values,
  "drop-first": (values) => values.map((row) => row.slice(1)),
  "drop-last": (values) => values.map((row) => row.slice(0, -1)),
  prepend: (values, value) => values.map((row) => [value, ...row]),
  append: (values, value) => values.map((row) => [...row, value]),
  mirror: (values) => values.map((row) => row.toReversed()),
  "mirror-bits": (values) => each(values, (bits) => [...bits].reverse().join("")),
  complement: (values) => each(values, (bits) => bits.replace(/[01]/g, (bit) => String(1 - Number(bit)))),
  like: (values, name, { parts }) => {
    const other = parts.find((part) => part.name === name);
    return other ? valuesOf(other) : values;
  },
};

export const RULE_NAMES = Object.keys(RULES);

/** @param {Part} part */
const valuesOf = ({ rows }) => rows.map(({ items }) => items.map((item) => item?.answers[0].spellings[0] ?? ""));

/** @type {(item: Item, typed: string, value: string, symbols: Symbols) => boolean} */
const means = ({ expects }, typed, value, symbols) =>
  judge({ expects, answers: [{ text: value, spellings: [value], cell: null }] }, typed, symbols).kind === "right";

/** @type {(items: Item[], typed: Typed) => Item[]} */
const filled = (items, typed) => items.filter(({ name }) => typed[name]?.trim());

/**
 * Whether all that is typed would be right on another sheet.
 * @type {(own: Sheet, other: Sheet, typed: Typed, symbols: Symbols) => boolean}
 */
export function isRightOn(own, other, typed, symbols) {
  const byName = new Map(other.items.map((item) => [item.name, item]));
  return filled(own.items, typed).every(({ name }) => {
    const item = byName.get(name);
    return item && judge(item, typed[name], symbols).kind === "right";
  });
}

/**
 * Each part that has a wrong box and is wholly right by some convention.
 * @param {[own: Sheet, inOtherBase: Sheet]} sheets
 * @param {Convention[]} conventions The lesson's.
 * @param {Typed} typed
 * @param {Symbols} symbols
 * @returns {{ part: Part, say: string, isOtherBase: boolean }[]} `say` is empty where only the counting differs.
 */
export function conventionsIn(sheets, conventions, typed, symbols) {
  return sheets[0].parts.flatMap((part, at) => {
    const boxes = filled(itemsOf([part]), typed);
    const isWrong = boxes.some((item) => judge(item, typed[item.name], symbols).kind === "wrong");
    if (!isWrong || part.role === "result") return [];
    const own = conventions.filter(({ table }) => table === part.name.replace(/\[.*/, ""));
    for (const { rules, say } of [{ rules: [], say: "" }, ...own, ...GENERAL])
      for (const sheet of sheets) {
        const after = rules.reduce((values, rule) => {
          const [name, argument] = rule.split("=");
          return RULES[name](values, argument, sheet);
        }, valuesOf(sheet.parts[at]));
        // In order, wherever the empty boxes were left.
        const values = after.flat().filter(Boolean);
        const fits =
          values.length === boxes.length &&
          boxes.every((item, at) => means(item, typed[item.name], values[at], symbols));
        if (fits && values.length >= LEAST) return { part, say, isOtherBase: sheet !== sheets[0] };
      }
    return [];
  });
}
