// Books that want an edge on every symbol keep a dead state.
import assert from "node:assert/strict";
import { test } from "node:test";
import { adviceOn, catalog, plain, run, Trace } from "./library.mjs";

function lastSentence(id, input) {
  const trace = new Trace(id, input);
  trace.seek(trace.length);
  return plain(trace.scene().say);
}
const completeOffer = (id, input) =>
  adviceOn(id, input)
    .flatMap(({ offers }) => offers)
    .find(({ label }) => label === "Add a dead state");

test("both counts are given, and the complete automaton has the larger one and the same language", () => {
  for (const [id, input, ours] of [
    ["minimise", { language: "ab" }, 3],
    ["minimise", { language: "a{}" }, 0],
    ["minimise", { language: "a*", automaton: "start: p\nterminal: p\np a p\np b d\nd a,b d" }, 1],
    ["subset-construction", { language: "ab", word: "ab" }, 3],
    ["subset-construction", { language: "ab", word: "b" }, 3],
  ]) {
    assert.equal(run(id, input).states, ours);
    assert.match(lastSentence(id, input), new RegExp(`dead state,? counts ${ours + 1}\\.`));
    assert.doesNotMatch(lastSentence(id, input), /has fewer/);
    const offer = completeOffer(id, input);
    const given = Object.fromEntries(offer.input);
    const { states, complete, deterministic } = run(offer.lesson, given);
    assert.deepEqual([states, complete, deterministic], [ours + 1, true, true]);
    assert.ok(run("equivalence", { language: input.language, automaton: given.automaton }).equal);
  }
});

test("an automaton that is complete already has one count", () => {
  for (const [id, input] of [
    ["minimise", { language: "(a|b)*abb" }],
    ["subset-construction", { language: "(a|b)*abb", word: "" }],
  ]) {
    assert.doesNotMatch(lastSentence(id, input), /dead/);
    assert.equal(completeOffer(id, input), undefined);
  }
});

test("keeping the dead state is not listed as a mistake", () => {
  assert.doesNotMatch(JSON.stringify(catalog().find(({ id }) => id === "minimise")), /Keeping a dead state/);
});
