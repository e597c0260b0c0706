import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { catalog, run, Trace, wasm } from "./library.mjs";

test("a trace works with for…of", () => {
  const trace = new Trace("kmp", { text: "ABABA", pattern: "ABA" });
  const steps = [...trace];
  assert.equal(steps.length, trace.length);
  assert.match(steps.at(-1).say, /2 occurrences/);
});

test("automaton search visits the right states, in an ASCII text and in any other", () => {
  for (const letters of ["AB", "Aé"])
    for (let length = 13; length <= 18; length++) {
      const pattern = `${letters[0].repeat(length - 2)}${letters[1]}${letters[0]}`;
      const text = `${pattern}${pattern.slice(1)}~${pattern.slice(0, -2)}${pattern}`;
      const prefixes = Array.from({ length: length + 1 }, (_, q) => pattern.slice(0, q));
      const path = Array.from({ length: text.length + 1 }, (_, read) =>
        prefixes.findLastIndex((prefix) => text.slice(0, read).endsWith(prefix)),
      );
      assert.deepEqual(run("automaton-search", { text, pattern }).path, path);
    }
});

test("the declared types have no any, and cover every lesson's result", () => {
  const types = readFileSync("dist/seqstep.d.ts", "utf8").replace(/\/\*.*?\*\//gs, "");
  assert.doesNotMatch(types, /\bany\b/);
  const results = /interface Results \{.*?\n\}/s.exec(types)[0];
  for (const { id } of catalog()) assert.match(results, new RegExp(`\\n +"?${id}"?:`));
});

test("memory follows the scene, not the steps", () => {
  const walk = (pattern) => {
    const trace = new Trace("naive", { text: "A".repeat(20_000), pattern });
    trace.seek(trace.length);
    for (let step = 0; step < 300; step++) trace.seek(trace.position - 1);
    trace.free();
    return wasm.memory.buffer.byteLength;
  };
  const afterShortRun = walk("C");
  // Six million steps: one byte each would show.
  assert.ok(walk(`${"A".repeat(300)}C`) - afterShortRun < 1 << 20);
});
