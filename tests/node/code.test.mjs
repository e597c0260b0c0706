import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { caseOf, inPython } from "../../www/code/calls.js";
import { casesOf, sizeOf } from "../../www/code/cases.js";
import { Replay } from "../../www/code/replay.js";
import { compose } from "../../www/views/compose.js";
import * as library from "./library.mjs";
import { exerciseOf, exercises, judged, search, trialOf } from "./python.mjs";

const renamed = (from, to) => `${exerciseOf(from).reference}\n${exerciseOf(to).name} = ${exerciseOf(from).name}\n`;

async function replayOf(id, program, values) {
  const one = caseOf(library, exerciseOf(id), values);
  const { kind, outcome } = await trialOf(id, program).verdictOn(one, true);
  return new Replay(library, exerciseOf(id), one, outcome, kind !== "passed");
}

test("at least 20 topics have an exercise, and so does every chapter", () => {
  const coded = library.catalog().filter(({ id }) => exerciseOf(id));
  const distinct = (lessons, key) => new Set(lessons.map((lesson) => lesson[key]));
  assert.ok(distinct(coded, "topic").size >= 20);
  assert.deepEqual(distinct(coded, "chapter"), distinct(library.catalog(), "chapter"));
});

for (const exercise of exercises) {
  const { id, name, reference, bug, starter, cases, large } = exercise;

  test(`${id}: the reference agrees with run, and the starter does not`, async () => {
    assert.equal(casesOf(library, exercise, [...cases, ...large]).length, cases.length + large.length);
    const { kind, says, tried } = await judged(id, reference);
    assert.equal(kind, "passed", says);
    assert.ok(tried.small > 250, `only ${tried.small} inputs`);
    assert.match((await judged(id, starter)).says, /ends without returning/);
  });

  test(`${id}: the bug fails on a small input, and every step of that run can be drawn`, async () => {
    const verdict = await judged(id, bug.program);
    assert.equal(verdict.kind, "wrong");
    assert.ok(sizeOf(verdict.case) <= (exercise.inputs[0].kind === "automaton" ? 40 : 10), verdict.facts[0][1]);
    const replay = await replayOf(id, bug.program, verdict.case.values);
    assert.ok(replay.difference.step in replay.steps);
    assert.equal(Boolean(replay.table), Boolean(exercise.table));
    for (const step of replay.steps.slice(0, 80).keys()) {
      const { scene, trace } = replay.picture(step);
      const shapes = scene.panels.length ? compose(scene, { trace, width: 340, height: 300 }).shapes : [];
      assert.doesNotMatch(JSON.stringify(shapes) + replay.sentence(step), /NaN|undefined/);
    }
  });

  test(`${id}: right programs in other styles pass`, async () => {
    const programs = readFileSync(`tests/python/${name}.py`, "utf8").split(/^(?=# Style: )/m);
    assert.ok(programs.length >= 3);
    for (const program of programs) {
      const { kind, says, facts } = await judged(id, program);
      assert.equal(kind, "passed", `${program.split("\n")[0]}: ${says} ${facts}`);
    }
  });
}

test("naive search is no KMP, however it is spelt, and its comparisons are counted", async () => {
  // 361 shifts of 40 comparisons.
  const counted = /makes 14,440 comparisons of symbols, and the bound is 2n = 800/;
  assert.match((await judged("kmp", renamed("naive", "kmp"))).says, counted);
  for (const test of [
    "text[i:i + m] == pattern",
    "text.startswith(pattern, i)",
    "text[:i + m].endswith(pattern)",
    "list(text)[i:i + m] == list(pattern)",
    "text[i:i + m] in {pattern}",
    "list(map(ord, text[i:i + m])) == list(map(ord, pattern))",
    "all(ord(text[i + j]) == ord(pattern[j]) for j in range(m))",
    "all(x == y for x, y in zip(text[i:], pattern))",
  ])
    assert.match((await judged("kmp", search("kmp", `return [i for i in range(n - m + 1) if ${test}]`))).says, counted);
  const byBytes =
    "t, p = text.encode(), pattern.encode(); return [i for i in range(n - m + 1) if all(t[i + j] == p[j] for j in range(m))]";
  assert.equal((await judged("kmp", search("kmp", byBytes))).kind, "steps");
});

test("another right algorithm does not pass for a faster one", async () => {
  for (const [from, to] of [
    ["horspool", "kmp"],
    ["rabin-karp", "kmp"],
    ["kmp", "horspool"],
    ["kmp", "rabin-karp"],
    ["kmp", "shift-and"],
    ["naive", "automaton-search"],
  ])
    assert.equal((await judged(to, renamed(from, to))).kind, "comparisons", `${from} as ${to}`);
});

test("the definition does not pass for a linear algorithm", async () => {
  const common = "def common(x, y):\n    return next((k for k, c in enumerate(y) if x[k] != c), len(y))\n";
  for (const [id, program] of [
    ["z-function", "def z_function(p): return [common(p, p[k:]) for k in range(len(p))]"],
    ["lcp", "def lcp(t, sa): return [0] + [common(t[i:], t[j:]) for i, j in zip(sa, sa[1:])]"],
  ])
    assert.equal((await judged(id, common + program)).kind, "comparisons");
});

test("a search by Python's own library is named, with its line", async () => {
  for (const [body, named] of [
    ["return [i for i in range(n) if text.find(pattern, i) == i]", "str.find"],
    ["return [i for i in range(n) if str.find(text, pattern, i) == i]", "str.find"],
    ["return [i for i in range(n) if getattr(text, 'find')(pattern, i) == i]", "str.find"],
    ["return [i for i in range(n) if text.encode().find(pattern.encode(), i) == i]", "bytes.find"],
    ["return [i for i in range(n) if pattern in text[i:i + m]]", "the operator “in”"],
    ["import re; return [x.start() for x in re.finditer(f'(?={pattern})', text)]", "the module re"],
  ])
    assert.ok((await judged("naive", search("naive", body))).says.startsWith(`Line 3 uses ${named}, which`), body);
  assert.match((await judged("count", "def count(t, x): return t.count(x)")).says, /uses str.count/);
  assert.match((await judged("find-for", "def find_for(t, x): return x in t")).says, /the operator/);
  assert.equal((await judged("find-for", "def find_for(t, x): return x in set(t)")).kind, "no loop");
});

test("a slow way of preparing the pattern is not held against KMP", async () => {
  const table = "pi = [max(k for k in range(q + 1) if pattern[:k] == pattern[q + 1 - k:q + 1]) for q in range(m)]";
  const program = exerciseOf("kmp").reference.replace(/pi = \[0\].*?(?=\n {4}positions)/s, table);
  assert.equal((await judged("kmp", program)).kind, "passed");
});

test("what goes wrong is said in plain words, with its line", async () => {
  for (const [program, words] of [
    ["def naive(text, pattern)\n    return []", /^Line 1 is not Python as it stands/],
    ["def search(text, pattern):\n    return []", /must define the function naive\(text, pattern\)/],
    ["def naive(text):\n    return []", /must take just these inputs/],
    [search("naive", "return [text[n]]"), /^Line 3 uses an index past the end/],
    [search("naive", "print([])"), /prints, but returns nothing/],
    [search("naive", "return 0"), /must return a list/],
    [search("naive", "while True: pass"), /stopped at line 3/],
    [search("naive", "return naive(text, pattern)"), /nest too deep/],
    [search("naive", "exit()"), /^Line 3 ends the program/],
    [search("naive", "return iter(int, 1)"), /must return a list/],
    ["text = input()", /^Line 1 waits for typed input/],
    ["import numpy", /^Line 1 imports a module that is not here/],
    ["while True: print('again')", /stopped at line 1/],
    [
      exerciseOf("naive").reference.replace(") ->", ", positions=[]) ->").replace("positions = []", ""),
      /keeps something/,
    ],
  ])
    assert.match((await judged("naive", program)).says, words);
  assert.throws(() => trialOf("naive", "#".repeat(20_001)), /20,001 characters, and the limit is 20,000/);
});

test("a failure is shrunk, even one that only a large input shows", async () => {
  const program = exerciseOf("naive").reference.replace("return positions", "return positions if n < 50 else [-1]");
  const { values } = (await judged("naive", program)).case;
  assert.deepEqual([values.text.length, values.pattern.length], [50, 1]);
});

test("the first difference is the step that writes the first wrong cell, or a wrong position", async () => {
  const nw = await replayOf("nw", exerciseOf("nw").bug.program, { a: "AC", b: "G", mismatch: "1", gap: "2" });
  assert.deepEqual([nw.difference.cell, nw.steps[nw.difference.step].line], [[1, 0], 7]);
  // It writes 0 over 0.
  const rows = await replayOf("motif-automaton", exerciseOf("motif-automaton").bug.program, {
    pattern: "AC",
    alphabet: "AC",
  });
  assert.deepEqual([rows.difference.cell, rows.steps[rows.difference.step].line], [[1, 0], 10]);
  const short = exerciseOf("kmp").reference.replace("range(1, m)", "range(1, m - 1)");
  assert.deepEqual((await replayOf("kmp", short, { text: "AAA", pattern: "AA" })).difference.cell, [0, 1]);
  const eager = exerciseOf("naive").reference.replace("if j == m", "if j >= m - 1");
  const naive = await replayOf("naive", eager, { text: "ACAA", pattern: "AC" });
  assert.match(naive.difference.says, /reports 2, but there is no further/);
  assert.equal(naive.steps[naive.difference.step].line, 9);
});

test("the recorded comparisons are those that run counts, at their places", async () => {
  const values = { text: "ACACAT", pattern: "ACAT" };
  const pairs = (await replayOf("naive", exerciseOf("naive").reference, values)).steps.flatMap((step) => step.pairs);
  assert.equal(pairs.length, library.run("naive", values).comparisons);
  for (const { symbol, place } of pairs.flat()) assert.equal(values[place[0]][place[1]], symbol);
});

test("an input is shown as Python would take it", () => {
  assert.equal(inPython([`C${"A".repeat(39)}GT`, true, { "": [] }]), '["C" + "A" * 39 + "GT", True, {"": []}]');
  assert.equal(inPython("🐱".repeat(20)), '"🐱" * 20');
});
