import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { catalog, Trace, wasm } from "./library.mjs";

test("a trace works with for…of", () => {
  const trace = new Trace("kmp", { text: "ABABA", pattern: "ABA" });
  const steps = [...trace];
  assert.equal(steps.length, trace.length);
  assert.match(steps.at(-1).say, /2 occurrences/);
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
