import assert from "node:assert/strict";
import { test } from "node:test";
import { randomInput, run, Trace } from "./library.mjs";

const inputs = (id) =>
  [0, 1, 2].flatMap((level) => Array.from({ length: 30 }, (_, seed) => randomInput(id, seed, level)));

test("every KMP exercise falls back twice on one symbol", () => {
  for (const input of inputs("kmp")) {
    const moves = [...new Trace("kmp", input)].flatMap(({ events }) => events.filter(({ type }) => type === "move"));
    assert.match(moves.map(({ pointer, from, to }) => (pointer === "q" && to < from ? "f" : ".")).join(""), /ff/);
  }
});

test("every suffix automaton exercise has a clone", () => {
  for (const input of inputs("suffix-automaton"))
    assert.ok(run("suffix-automaton", input).states > input.text.length + 1);
});

test("every alignment exercise has a gap and a tie", () => {
  for (const input of inputs("nw")) {
    const { count, alignments } = run("nw-all", input);
    assert.ok(count > 1 && alignments[0].join().includes("-"));
  }
});

test("harder is longer, and a seed repeats", () => {
  const size = (level) =>
    inputs("kmp")
      .slice(30 * level, 30 * level + 30)
      .map(({ text }) => text)
      .join("").length;
  assert.ok(size(0) < size(1) && size(1) < size(2));
  assert.deepEqual(randomInput("nw", 5), randomInput("nw", 5));
});
