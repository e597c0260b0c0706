// "Check my table": what is pasted, and how a slip is told from the cells that only follow from it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readNumber } from "../../www/answer/numbers.js";
import { explainFirst, marksOf as marksWith } from "../../www/check/marking.js";
import { blockIn, placeBlock, symbolsIn } from "../../www/check/paste.js";
import { itemsOf, sheetOf } from "../../www/check/sheet.js";
import { spread } from "../../www/check/spread.js";
import { upTo } from "./definitions.mjs";
import { catalog, plain, randomInput, Trace } from "./library.mjs";

/** Every cell of a lesson's tables, with what `typed` gives for it or else its right value. */
function entriesOf(trace, typed = () => undefined) {
  return sheetOf(trace, { onlyTables: true }).parts.flatMap((part) =>
    itemsOf([part]).map((item) => {
      const [{ row, col }, truth] = [item.cell, item.answers[0].text];
      return { ...item, row, col, truth, label: part.label, typed: String(typed(part.label, row, col) ?? truth) };
    }),
  );
}

const SYMBOLS = { known: "ACGT", keepsCase: false };
const marksOf = (trace, entries) => marksWith(trace, entries, SYMBOLS);
function numberIn(typed) {
  const { values, problem } = readNumber(typed);
  return problem ? NaN : Number(values[0]);
}

/** A letter for each cell: . right, s slip, c carried. */
function marked(id, input, tables, options) {
  const trace = new Trace(id, input, options);
  const marks = marksOf(
    trace,
    entriesOf(trace, (label, row, col) => tables[label]?.[row]?.[col]),
  );
  return marks.map((mark) => (mark === "right" ? "." : mark[0])).join("");
}

test("every table of dynamic programming, π, Z and δ can be checked, and the right one passes", () => {
  const labels = new Map();
  for (const { id } of catalog())
    for (const base of [0, 1]) {
      const trace = new Trace(id, randomInput(id, 3), { base });
      const entries = entriesOf(trace);
      assert.ok(
        marksOf(trace, entries).every((mark) => mark === "right"),
        id,
      );
      labels.set(id, [...new Set(entries.map(({ label }) => label))].join(" "));
    }
  const expected = {
    π: "prefix-function kmp kmp-two-index",
    Z: "z-function",
    δ: "motif-automaton motif-automaton-fast automaton-search",
    L: "lcs lcs-length lcs-arrows",
    M: "nw nw-recursive nw-all smith-waterman semi-global distance-axioms",
    "M X Y": "gotoh",
    "fwd back sum": "hirschberg",
  };
  for (const [label, ids] of Object.entries(expected))
    for (const id of ids.split(" ")) assert.equal(labels.get(id), label, id);
});

const NUMBERS = ["77", "-3", "0.5", "1000000000000", "-inf", "999999"];

test("one wrong cell among right ones is a slip, is the one explained, and harms nothing", () => {
  for (const { id } of catalog()) {
    const trace = new Trace(id, randomInput(id, 5, 0));
    const entries = entriesOf(trace);
    for (const [at, entry] of entries.entries())
      for (const typed of (entry.expects.type === "number"
        ? NUMBERS
        : entries.filter((one) => one.label === entry.label).map(({ truth }) => truth)
      ).filter((one) => one !== entry.truth && numberIn(one) !== numberIn(entry.truth))) {
        const marks = marksOf(trace, entries.with(at, { ...entry, typed }));
        assert.deepEqual(
          marks,
          entries.map((one) => (one === entry ? "slip" : "right")),
          `${id}: ${typed} at ${at}`,
        );
      }
    assert.deepEqual(entriesOf(trace), entries);
    if (entries.length) assert.match(plain(explainFirst(trace, entries.slice(-1), SYMBOLS).say), /\.$/, id);
  }
});

test("a slip in an alignment's table is told from all that it spoils, on random inputs", () => {
  for (const seed of upTo(20, 1)) {
    const { a, b } = randomInput("nw", seed);
    const [row, col, M] = [1 + (seed % a.length), 1 + (seed % b.length), []];
    for (const i of upTo(a.length)) {
      M.push([]);
      for (const j of upTo(b.length)) {
        const value =
          i && j ? Math.min(M[i - 1][j - 1] + (a[i - 1] !== b[j - 1]), M[i - 1][j] + 1, M[i][j - 1] + 1) : i + j;
        M[i].push(value - (i === row && j === col ? 3 : 0));
      }
    }
    const marks = marked("nw", { a, b }, { M });
    assert.deepEqual([marks.indexOf("s"), marks.lastIndexOf("s")], Array(2).fill(row * (b.length + 1) + col));
    assert.ok(marks.includes("c") || (row === a.length && col === b.length));
  }
});

test("so is one in π, Z, δ, L, Gotoh's tables, Hirschberg's rows and the rolling hash", () => {
  assert.equal(marked("prefix-function", { pattern: "AAAA" }, { π: [[0, 0, 1, 2]] }), ".scc");
  assert.equal(marked("prefix-function", { pattern: "AAAA" }, { π: [[0, 0, 1, 0]] }, { base: 1 }), ".scs");
  assert.equal(marked("z-function", { pattern: "AACAAC" }, { Z: [[6, 2, 0, 3, 2, 0]] }), ".s..c.");
  assert.equal(
    marked(
      "motif-automaton-fast",
      { pattern: "AC" },
      {
        δ: [
          [0, 0],
          [0, 2],
          [0, 0],
        ],
      },
    ),
    "s.c.c.",
  );
  assert.equal(marked("lcs", { a: "A", b: "AC" }, { L: [[], [0, 0, 0]] }), "....sc");
  assert.equal(marked("gotoh", { a: "AA", b: "" }, { X: [[], [-1], [-2]] }), "....sc...");
  assert.equal(marked("hirschberg", { a: "AC", b: "C" }, { fwd: [[1, 0]], sum: [[1, 1]] }), ".s...c");
  assert.equal(
    marked("rabin-karp", { text: "1234", pattern: "12", radix: 10, modulus: 7 }, { hash: [[6, 5, 1]] }),
    "scc",
  );
});

test("the first slip is the one that the algorithm meets first, and is named if it is a usual one", () => {
  const trace = new Trace("nw", { a: "AC", b: "A" });
  const entries = entriesOf(trace, (_, row, col) => ({ "2 1": 2, "1 1": 1 })[`${row} ${col}`]);
  const { entry, slip, cards } = explainFirst(
    trace,
    entries.filter(({ typed, truth }) => typed !== truth).reverse(),
    SYMBOLS,
  );
  assert.deepEqual([entry.row, entry.col, cards.cards.length], [1, 1, 3]);
  assert.equal(plain(slip), "That takes ↖ for a mismatch, but both symbols are A.");
});

test("a cell may be written as on paper", () => {
  const typed = ["3", " −2 ", "–1", "0,5", "↖ 4", "+1", "-inf", "−∞", "", "x", "1.2.3"];
  assert.deepEqual(typed.map(numberIn), [3, -2, -1, 0.5, 4, 1, -Infinity, -Infinity, NaN, NaN, NaN]);
});

const paste = (text, rows, cols, at = { row: 0, col: 0 }) => placeBlock(blockIn(text), { rows, cols }, at);

test("a table is pasted from a spreadsheet, a program or a page, with or without its headings", () => {
  const whole = { row: 0, col: 0, block: ["012", "101"].map((row) => [...row]) };
  for (const text of [
    "0\t1\t2\r\n1\t0\t1\r\n",
    "\tε\tA\tC\nε\t0\t1\t2\nA\t1\t0\t1\n",
    "\t\tA\tC\n\t0\t1\t2\nA\t1\t0\t1",
    "\t\t0\t1\t2\n\t\t-\tA\tC\n0\t-\t0\t1\t2\n1\tA\t1\t0\t1",
    ",,A,C\n,0,1,2\nA,1,0,1",
    "0;1;2\n1;0;1",
    "    A C\n  0 1 2\nA 1 0 1",
    "[[0, 1, 2], [1, 0, 1]]",
    "[[0 1 2]\n [1 0 1]]",
    "| | ε | A | C |\n|---|---|---|---|\n| ε | 0 | 1 | 2 |\n| A | 1 | 0 | 1 |",
  ])
    assert.deepEqual(paste(text, 2, 3), whole, text);
  assert.deepEqual(paste("0\t1\t2\n1\t0\t1", 2, 3, { row: 1, col: 1 }), whole);
  for (const text of ["0\n0\n1", "0 0 1", "0,0,1", "A\tC\tA\nπ\t0\t0\t1", "0\t1\t2\nA\tC\tA\n0\t0\t1"])
    assert.deepEqual(paste(text, 1, 3).block, [["0", "0", "1"]], text);
  assert.deepEqual(blockIn("0,5 1,5"), [["0,5", "1,5"]]);
  assert.deepEqual(paste("1\t0", 2, 3, { row: 1, col: 1 }), { row: 1, col: 1, block: [["1", "0"]] });
});

test("a row keeps its first value, whatever name or brackets it is pasted with", () => {
  for (const text of [
    "π = [0, 1, 0, 1]",
    "pi=[0,1,0,1]",
    "π: 0 1 0 1",
    "π[q] = 0 1 0 1",
    "(0, 1, 0, 1)",
    "fail = {0, 1, 0, 1}",
    "array([0, 1, 0, 1])",
    "π 0 1 0 1",
  ])
    assert.deepEqual(paste(text, 1, 4).block, [["0", "1", "0", "1"]], text);
  assert.deepEqual(paste("M = [[0, 1],\n     [1, 0]]", 2, 2).block.flat(), ["0", "1", "1", "0"]);
  for (const text of ["ab$", "L = ab$", "a b $", "['a', 'b', '$']", '"ab$"', "a\tb\t$\n"])
    assert.deepEqual(symbolsIn(text), [..."ab$"], text);
});

test("a paste fills the boxes that it is meant for, or is refused", () => {
  const pasted = (id, name, text) =>
    spread(sheetOf(new Trace(id, catalog().find((one) => one.id === id).examples[0].input)).parts, name, text)
      ?.map(([item, value]) => `${item.name}=${value}`)
      .join(" ");
  assert.equal(pasted("thompson", "states:0:0", "{0}\n{1, 2}"), "states:0:0={0} states:1:0={1, 2}");
  assert.equal(pasted("thompson", "states:0:0", "1, 2, 3"), undefined);
  assert.match(
    pasted("fm-search", "Occ[a][0][0]", "0 1 1 1 1 1 2 3\n0 0 0 0 1 1 1 1\n0 0 1 2 2 2 2 2"),
    /Occ\[a\]\[0\]\[7\]=3.*Occ\[n\]\[0\]\[7\]=2$/,
  );
  assert.equal(pasted("kmp", "π[0][0]", "0010"), "π[0][0]=0 π[0][1]=0 π[0][2]=1 π[0][3]=0");
  for (const masks of [
    "1010\n0001\n0100",
    "B[A] 1 0 1 0\nB[T] 0 1 0 0\nB[G] 0 0 0 1",
    "B[T] = 0100\nB[A] = 1010\nB[G] = 0001",
  ])
    assert.equal(
      pasted("shift-and", "bits[1][0]", masks)
        .match(/(?<==)\d/g)
        .join(""),
      "101000010100",
      masks,
    );
  assert.match(
    pasted("suffix-tree-ukkonen", "rounds:0:0", "0 0 0 1 2 3 0"),
    /^rounds:0:0=0 .*rounds:5:0=3 rounds:6:0=0$/,
  );
  assert.equal(pasted("smith-waterman", "result:upper:0", "AC\nA-\n"), "result:upper:0=AC result:lower:0=A-");
  assert.match(pasted("pigeonhole", "count[0][1]", "2 1"), /^count\[0\]\[1\]=2 count\[0\]\[5\]=1$/);
  assert.match(pasted("kmp", "π[0][0]", "- 0 1 0"), /^π\[0\]\[0\]= π\[0\]\[1\]=0 /);
  assert.match(pasted("suffix-tree-ukkonen", "rounds:0:1", "\n\n\na\nan\n"), /rounds:2:1= rounds:3:1=a rounds:4:1=an$/);
  assert.equal(pasted("smith-waterman", "result:upper:0", "A C\n| |\nA C"), "result:upper:0=A C result:lower:0=A C");
  assert.throws(() => pasted("thompson", "states:2:0", "0\n1\n2"), /1 value for which there is no box/);
  assert.throws(() => pasted("kmp", "π[0][0]", "0 0 1 0\n0 1 2 0"), /2 × 4 cells/);
});

test("a block that does not fit is refused, with its size", () => {
  assert.throws(() => paste("0 1\n1 0\n2 1", 2, 3), /3 × 2 cells.*swapped/);
  assert.throws(() => paste("0 0 1 2", 1, 3), /1 × 4 cells, but from this cell the table has 1 × 3/);
  assert.throws(() => paste("A C", 1, 3), /no numbers/);
});
