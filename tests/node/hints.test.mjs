import assert from "node:assert/strict";
import { test } from "node:test";
import { ambiguityHint, spellingHint } from "../../www/form/hints.js";

const fields = (kind) => [
  { name: "a", kind: "sequence" },
  { name: "b", kind },
];
const fix = (kind, a, b) => spellingHint(fields(kind), { a, b })?.values;

test("the hint offers the smallest fix that helps", () => {
  assert.deepEqual(fix("pattern", "acgu", "GU"), { a: "ACGU", b: "GU" });
  assert.deepEqual(fix("pattern", "ACGU", "GT"), { a: "ACGT", b: "GT" });
  assert.deepEqual(fix("pattern", "acgu", "GT"), { a: "ACGT", b: "GT" });
  assert.deepEqual(fix("sequence", "gattaca", "GCAT"), { a: "GATTACA", b: "GCAT" });
});

test("there is no hint when the spelling is not the cause", () => {
  assert.equal(fix("pattern", "acgt", "GG"), undefined);
  assert.equal(fix("pattern", "abab", "ab"), undefined);
  assert.equal(fix("pattern", "BUS STOP", "BT"), undefined);
  assert.equal(fix("sequence", "ACGT", "ACGT"), undefined);
});

test("a link's stray spaces can be removed, and a code for several bases gets a remark", () => {
  assert.deepEqual(fix("pattern", "ACGGAA TTCAC", "GAATTC"), { a: "ACGGAATTCAC", b: "GAATTC" });
  assert.deepEqual(fix("sequence", "AC-GT", "ACGT"), { a: "ACGT", b: "ACGT" });
  assert.match(ambiguityHint(fields("pattern"), { a: "GAATC", b: "GANTC" }), /N is taken literally/);
  assert.equal(ambiguityHint(fields("pattern"), { a: "BANANA", b: "NA" }), undefined);
});
