// What a sheet's key says beyond the lesson's own tables, worked out again from the definitions or from the plain run.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sheetOf } from "../../www/check/sheet.js";
import { taskOf } from "../../www/homework/task.js";
import { inputOf, ownRun, questionsApart } from "../../www/worksheet/runs.js";
import * as library from "./library.mjs";

const { catalog, randomInput, run, Trace } = library;
const range = (length) => Array.from({ length }, (_, at) => at);
const listed = (entries) => entries.join(", ") || "none";
const startsOf = (text, word) => range(text.length - word.length + 1).filter((at) => text.startsWith(word, at));
const yes = (holds) => (holds ? "yes" : "no");
const bits = (length, holds) =>
  range(length)
    .map((at) => Number(holds(at)))
    .join("");
const arrayOf = (text) => range(text.length + 1).sort((a, b) => (`${text}$`.slice(a) < `${text}$`.slice(b) ? -1 : 1));
const rowsBefore = (text, word) => arrayOf(text).filter((at) => `${text}$`.slice(at) < word).length;

/** The columns of the table of a search with edits. */
function editColumns(text, pattern) {
  const columns = [range(pattern.length + 1)];
  for (const symbol of text) {
    const [old, now] = [columns.at(-1), [0]];
    for (const [i, own] of [...pattern].entries())
      now.push(Math.min(old[i] + (own !== symbol), old[i + 1] + 1, now[i] + 1));
    columns.push(now);
  }
  return columns;
}

/** The states of an automaton's text after a word. */
function statesAfter(automaton, word) {
  const { names, edges } = library.readAutomaton(automaton);
  const next = (states, symbol) =>
    edges.filter(([from, read]) => states.has(from) && read === symbol).map((edge) => edge[2]);
  const closed = (states) => names.reduce((all) => new Set([...all, ...next(all, "ε")]), states);
  const live = [...word].reduce((states, symbol) => closed(new Set(next(states, symbol))), closed(new Set([0])));
  return listed(names.filter((_, state) => live.has(state)));
}

function binarySearch({ text, pattern }, isFirst, round, col) {
  let [lo, hi] = [0, text.length + 1];
  if (!isFirst) lo = rowsBefore(text, pattern);
  const end = rowsBefore(text, isFirst ? pattern : `${pattern}~`);
  for (let turn = 1; turn < round; turn++)
    [lo, hi] = (lo + hi) >> 1 < end ? [((lo + hi) >> 1) + 1, hi] : [lo, (lo + hi) >> 1];
  return [lo, (lo + hi) >> 1, hi][col];
}

/** Each is a pattern of a lesson's id and an item's name, and what belongs in that box. */
const ORACLES = [
  [
    /result:starts/,
    ({ text, pattern, result }, id) => listed(/hamming|pigeon/.test(id) ? result.positions : startsOf(text, pattern)),
  ],
  [/result:comparisons/, ({ result, compared }) => result.comparisons ?? compared],
  [/result:certain/, ({ result }) => yes(result.certain)],
  [/result:agree/, ({ result }) => yes(result.equal)],
  [/result:ones/, ({ result }) => result.matrix.flat().filter(Boolean).length],
  [
    /result:(?:subsequence|overlap|blocks|nodes)/,
    ({ result }) => result.subsequence ?? result.value ?? result.states ?? result.nodes,
  ],
  [/result:states/, ({ result }) => result.delta?.length ?? result.states ?? result.nodes],
  [/result:transitions/, ({ result }) => result.delta?.flat().length ?? result.transitions],
  [/result:terminals/, ({ result }) => result.terminals],
  [/result:repeats/, ({ result }) => listed(result.repeats.map((one) => `(${one.join(", ")})`))],
  [
    /result:pattern-hash/,
    ({ text, pattern, radix, modulus }) =>
      [...pattern].reduce((hash, c) => (hash * radix + [...new Set(text + pattern)].sort().indexOf(c)) % modulus, 0),
  ],
  [/ axioms:(\d)/, ({ result }, _, at) => yes(result[["identity", "symmetry", "triangle", "separation"][at]])],
  [/ d\[(\d)\]\[(\d)/, ({ x, y, z }, _, a, b) => run("nw", { a: [x, y, z][a], b: [x, y, z][b] }).score],
  [/ paths\[(\d+)\]\[(\d+)/, ({ a, b }, _, i, j) => run("nw-all", { a: a.slice(0, i), b: b.slice(0, j) }).count],
  [/ fail\[0\]\[(\d+)/, ({ result }, _, at) => result.failure[at]],
  [/ next\[0\]\[(\d+)/, ({ result }, _, at) => result.next[at]],
  [/ strong\[0\]\[(\d+)/, ({ result }, _, at) => result.strong[at]],
  [
    / pieces:(\d+):(\d)/,
    ({ text, pattern, errors }, _, p, col) => {
      const piece = pattern.slice(...[p, p + 1].map((at) => Math.floor((at * pattern.length) / (errors + 1))));
      return [piece, listed(startsOf(text, piece))][col];
    },
  ],
  [/ second:(\d+):(\d)/, (input, _, round, col) => binarySearch(input, false, round, col)],
  [/^find.* result:first/, ({ text, symbol }) => listed(startsOf(text, symbol).slice(0, 1))],
  [/^last.* result:first/, ({ text, pattern }) => listed(startsOf(text, pattern.slice(0, -1)).slice(0, 1))],
  [/result:count/, ({ text, symbol }) => startsOf(text, symbol).length],
  [/result:total/, ({ result }) => result.best ?? result.score],
  [/result:upper/, ({ result }) => result.alignment[0] || "ε"],
  [/result:lower/, ({ result }) => result.alignment[1] || "ε"],
  [
    /result:ends/,
    ({ text, pattern, errors }) =>
      listed(range(text.length).filter((at) => editColumns(text, pattern)[at + 1].at(-1) <= errors)),
  ],
  [/result:candidates/, ({ text, pattern, k }) => listed(startsOf(text, pattern.slice(0, k)))],
  [/result:occurs/, ({ text, pattern }) => yes(text.includes(pattern))],
  [/result:suffix/, ({ text, pattern }) => yes(text.endsWith(pattern))],
  [/result:accepted/, ({ result }) => yes(result.accepted)],
  [/result:seeds/, ({ result }) => listed(result.seeds.map((seed) => `(${seed.join(", ")})`))],
  [
    /result:hits/,
    ({ result }) => listed(result.hits.map(({ start, length, score }) => `(${[...start, length, score].join(", ")})`)),
  ],
  [/search result:first/, ({ text, pattern }) => rowsBefore(text, pattern)],
  [/search result:second/, ({ text, pattern }) => rowsBefore(text, `${pattern}~`)],
  [/ first:(\d+):(\d)/, (input, _, round, col) => binarySearch(input, true, round, col)],
  [/ ranges:(\d+):(\d)/, ({ text, pattern }, _, j, col) => rowsBefore(text, pattern.slice(j) + ["", "~"][col])],
  [/ starts:(\d+)/, ({ text, patterns }, _, at) => listed(startsOf(text, [...new Set(patterns)][at]))],
  [/^word-in-language states:(\d+)/, ({ automaton, word }, _, read) => statesAfter(automaton, word.slice(0, read))],
  [
    / D:(\d+)/,
    ({ text, pattern }, _, i) => bits(pattern.length, (j) => text.slice(0, i + 1).endsWith(pattern.slice(0, j + 1))),
  ],
  [
    / vectors:(\d+):(\d)/,
    ({ text, pattern }, _, j, col) => {
      const [old, now] = editColumns(text, pattern).slice(j);
      const rules = [
        (i) => pattern[i] === text[j],
        (i) => now[i + 1] === old[i],
        (i) => now[i + 1] === old[i + 1] + 1,
        (i) => now[i + 1] === old[i + 1] - 1,
        (i) => now[i + 1] === now[i] + 1,
        (i) => now[i + 1] === now[i] - 1,
      ];
      return bits(pattern.length, rules[col]);
    },
  ],
  [
    / rounds:(\d+):(\d)/,
    ({ text }, _, i, col) => {
      const read = `${text}$`.slice(0, i + 1);
      const repeated = range(i + 2)
        .map((at) => read.slice(at))
        .find((end) => read.slice(0, -1).includes(end));
      return [repeated.length, repeated || "ε"][col];
    },
  ],
  [
    / rank\[(\d+)\]\[0\]\[(\d+)/,
    ({ text }, _, length, i) => {
      const words = range(text.length + 1).map((at) => `${text}$`.slice(at, at + length));
      return [...new Set(words)].sort().indexOf(words[i]);
    },
  ],
  [
    / order\[(\d+)\]\[0\]\[(\d+)/,
    ({ words }, _, col, row) =>
      range(words.length).sort(
        (a, b) => (words[a].slice(col) > words[b].slice(col)) - (words[a].slice(col) < words[b].slice(col)),
      )[row],
  ],
  [/^fm-search L\[0\]\[(\d+)/, ({ text }, _, row) => `${text}$`.at(arrayOf(text)[row] - 1)],
  [/ (?:SA|kept)\[0\]\[(\d+)/, ({ text }, _, row) => arrayOf(text)[row]],
  [/ row\[0\]\[(\d+)/, ({ text }, _, i) => arrayOf(text).indexOf(i)],
  [
    / type\[0\]\[(\d+)/,
    ({ text }, _, i) => (i === text.length || `${text}$`.slice(i) < `${text}$`.slice(i + 1) ? "S" : "L"),
  ],
  [
    / state\[0\]\[(\d+)/,
    ({ text, pattern }, _, i) =>
      range(pattern.length + 1).findLast((k) => text.slice(0, i + 1).endsWith(pattern.slice(0, k))),
  ],
];

/** These name states as the lesson numbers them, and repeat what its own tests hold its picture to. */
const AS_DRAWN = /^(link\[|name\[|pairs:|sets:|walk:|states:)/;

const FORKED = "start: p\nterminal: r\np A p\np A q\nq C r\nr ε p";

for (const { id } of catalog())
  test(`the key of ${id} is that of the definitions`, () => {
    for (const seed of [1, 2, 3, 4]) {
      const input =
        id === "word-in-language"
          ? { automaton: FORKED, word: ["AAC", "ACAC", "CA", "ACC"][seed - 1] }
          : randomInput(id, seed, seed % 3);
      const [trace, result] = [new Trace(id, input), run(id, input)];
      const { items, parts } = sheetOf(trace);
      assert.ok(items.length > 0);
      assert.equal(new Set(items.map(({ name }) => name)).size, items.length);
      assert.equal(new Set(items.map(({ label }) => label)).size, items.length);
      const settled = { ...Object.fromEntries(trace.remarks.settings), ...input, result };
      settled.compared = [...new Trace(id, input)]
        .flatMap(({ events }) => events)
        .filter(({ type }) => type === "compare").length;
      for (const { name, answers } of parts.flatMap(({ role, rows }) =>
        role === "table" ? [] : rows.flatMap((row) => row.items.filter(Boolean)),
      )) {
        const [pattern, oracle] = ORACLES.find(([pattern]) => pattern.test(`${id} ${name}`)) ?? [];
        assert.ok(oracle || AS_DRAWN.test(name), `Nothing checks ${name}.`);
        if (!oracle) continue;
        const expected = oracle(settled, id, ...pattern.exec(`${id} ${name}`).slice(1).map(Number));
        assert.equal(answers[0].text.replace("−", "-"), String(expected), `${name} of ${JSON.stringify(input)}`);
      }
      trace.free();
    }
  });

test("the key of an alignment by hand has the best total, and an alignment that reaches it", () => {
  const { items, models } = sheetOf(new Trace("nw-yourself", { a: "TGAC", b: "GAT" }));
  assert.deepEqual([items.map(({ answers }) => answers[0].text), models[0].lines], [["2"], ["TGAC", "-GAT"]]);
});

test("on paper each question has an input of its own, and so has each version", () => {
  for (const { id } of catalog()) {
    const href = `#/${id}?view=practise&questions=each`;
    const whole = taskOf(library, href);
    const apart = questionsApart(whole, { level: 0, seed: id });
    assert.deepEqual(
      apart.map(({ items }) => items[0].kindId),
      whole.items.map(({ kindId }) => kindId),
      id,
    );
    assert.equal(new Set(apart.map(inputOf)).size, apart.length, id);
    const taken = new Set();
    for (const seed of "ABCD") taken.add(inputOf(ownRun(library, `#/${id}?view=check`, { level: 0, seed }, taken)));
    assert.equal(taken.size, 4, id);
  }
});
