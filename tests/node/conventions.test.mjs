// A table that is right by another book's convention is named as such, and a wrong one never is.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readTopics } from "../../scripts/site/texts.mjs";
import { conventionsIn, RULE_NAMES } from "../../www/check/conventions.js";
import { itemsOf, sheetOf } from "../../www/check/sheet.js";
import { catalog, randomInput, Trace } from "./library.mjs";

const topics = readTopics(catalog());
const conventionsOf = (id) => topics.find(({ ids }) => ids.includes(id)).conventions;
const sheetsOf = (id, input) => [0, 1].map((base) => sheetOf(new Trace(id, input, { base })));
const SYMBOLS = { known: "", keepsCase: false };

/** What is said of these values, typed into a table from its first box on. */
function named(id, input, table, values) {
  const sheets = sheetsOf(id, input);
  const items = itemsOf(sheets[0].parts.filter(({ name }) => name === table));
  const typed = Object.fromEntries(values.split(" ").map((value, at) => [items[at].name, value]));
  return conventionsIn(sheets, conventionsOf(id), typed, SYMBOLS)
    .map(({ say, isOtherBase }) => say + (isOtherBase ? " (from 1)" : ""))
    .join();
}

const [BANANA, ABABACA] = [{ text: "banana" }, { text: "a", pattern: "ababaca" }];
for (const [id, input, table, values, expected] of [
  ["suffix-array", BANANA, "SA", "5 3 1 0 4 2", /no \$.*first\.$/],
  ["suffix-array", BANANA, "SA", "7 6 4 2 1 5 3", /^ \(from 1\)$/],
  ["sa-is", BANANA, "SA", "6 4 2 1 5 3", /no \$.*from 1/],
  ["suffix-array-doubling", BANANA, "SA", "4 3 6 2 5 1 0", /^$/],
  ["prefix-function", { pattern: "ACAT" }, "π", "0 1 0 2", /Knuth/],
  ["fm-search", { text: "banana", pattern: "ana" }, "C", "0 3 4", /no \$/],
  ["suffix-array-doubling", BANANA, "rank[1]", "3 2 4 2 4 2 1", /ranks from 1/],
  ["lcp", BANANA, "LCP", "0 1 3 0 0 2 0", /next one/],
  ["lcp", BANANA, "LCP", "1 3 0 0 2 0", /no \$, and/],
  ["kmp", ABABACA, "π", "-1 0 0 1 2 3 0", /called next/],
  ["kmp", ABABACA, "π", "0 1 1 2 3 4 1", /next, with positions counted from 1/],
  ["kmp-two-index", ABABACA, "π", "-1 -1 0 1 2 -1 0", /border ends/],
  ["z-function", { pattern: "aab" }, "Z", "0 1 0", /first entry to 0/],
  ["nw", { a: "AC", b: "CC" }, "M", "0 -1 -2 -1 -1 -2 -2 -1 -1", /signs/],
  ["nw", { a: "AC", b: "CC" }, "M", "0 1 2 1 1 1 2 2 1", /sides swapped/],
  ["fm-search", { text: "banana", pattern: "ana" }, "Occ[a]", "1 1 1 1 1 2 3", /row itself/],
  ["fm-search", { text: "banana", pattern: "ana" }, "ranges", "1 3 5 6 2 3", /last row/],
  ["shift-and", { text: "AAC", pattern: "AAC" }, "D", "001 011 100", /machine word/],
  ["shift-and", { text: "AAC", pattern: "AAC" }, "bits", "0 0 1 1 1 0", /Shift-Or/],
  ["suffix-array", BANANA, "SA", "6 5 3 1 0 2 4", /^$/],
  ["suffix-array", BANANA, "SA", "5 3 1", /^$/],
])
  test(`${values} for ${table} of ${id}`, () => assert.match(named(id, input, table, values), expected));

test("each convention has known rules and a table of its lesson, and none excuses a slip in the middle", () => {
  for (const { id, examples } of catalog()) {
    const names = sheetsOf(id, examples[0].input)[0].parts.map(({ name }) => name.replace(/\[.*/, ""));
    for (const { table, rules } of conventionsOf(id))
      assert.ok(
        names.includes(table) && rules.every((rule) => RULE_NAMES.includes(rule.split("=")[0])),
        `${id}: ${table}`,
      );
    const sheets = sheetsOf(id, randomInput(id, 1, 1));
    const typed = Object.fromEntries(sheets[0].items.map(({ name, answers }) => [name, answers[0].text]));
    for (const { name, answers, cell } of sheets[0].items.filter(
      ({ cell, expects }) => cell?.col > 0 && expects.type === "number",
    )) {
      const slip = { ...typed, [name]: String(Number(answers[0].text) + 1) };
      assert.deepEqual(
        conventionsIn(sheets, conventionsOf(id), slip, SYMBOLS).map(({ say }) => say),
        [],
        `${id}: ${name} ${cell.row}`,
      );
    }
  }
});
