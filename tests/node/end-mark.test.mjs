// A sequence with its end mark, as exercise sites and books give it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { adviceOn, catalog, readSequences, readText, run } from "./library.mjs";

const ENDED = { hasEndMark: true };
const opened = (text, options) => readSequences(new TextEncoder().encode(text), options)[0].sequence;
const endedLessons = catalog().filter(({ fields }) => fields[0].hasEndMark);

test("the end mark is part of a sequence, in a paste and in a file", () => {
  for (const [text, sequence] of [
    ["GATTACAGAT\nTACAGGCA$", "GATTACAGATTACAGGCA$"],
    ["GATTACAGAT\r\nTACAGGCA\r\n$\r\n", "GATTACAGATTACAGGCA$"],
    ["1 gattacagat 11 tacaggca$", "GATTACAGATTACAGGCA$"],
    [">Rosalind_1\nGATTACAGAT\nTACAGGCA$\n", "GATTACAGATTACAGGCA$"],
    ["Sample Dataset\nGATTACAGATTACAGGCA$\n", "GATTACAGATTACAGGCA$"],
    ["GATTACAGAT\nTACAGGCA#", "GATTACAGATTACAGGCA#"],
    ["ACTTCGGAAA$TTAA\n", "ACTTCGGAAA$TTAA"],
    ["ACTTCGGAAA\n$TTAA \n", "ACTTCGGAAA$TTAA"],
    ["MKVL$PEDKT\nNVKEEW", "MKVL$PEDKTNVKEEW"],
  ]) {
    assert.equal(readText(text, ENDED).records[0]?.sequence, sequence, text);
    assert.equal(opened(text, ENDED), sequence, text);
  }
  assert.equal(readText("annb$aa \n", ENDED).records[0].sequence, "annb$aa");
  assert.equal(run("bwt-inverse", { bwt: opened("ACTTCGGAAA$TTAA\n", ENDED) }).text, "GATTACAGATTACA");
});

test("elsewhere a pasted sign stays with its whole sequence, and a file with one is refused", () => {
  for (const sign of "$@?")
    assert.equal(readText(`GATTACAGAT\nTACAGGCA${sign}`).records[0].sequence, `GATTACAGATTACAGGCA${sign}`);
  assert.throws(() => opened(">one\nGATTACA\nGAT$"), /Line 3 holds “\$”/);
  assert.deepEqual(readText("it costs $ five").records, []);
});

test("just the lessons that reserve $ say that they have an end mark", () => {
  const reserves = ({ id, examples, fields }) => {
    try {
      run(id, { ...examples[0].input, [fields[0].name]: "A$C$A" });
      return false;
    } catch ({ message }) {
      return /\$.*end of/.test(message);
    }
  };
  assert.deepEqual(endedLessons, catalog().filter(reserves));
});

test("another end mark is a symbol, with an offer to take it as the end", () => {
  assert.equal(run("bwt", { text: "banana#" }).bwt, "#annb$aa");
  for (const { id, examples } of endedLessons.filter(({ fields }) => fields[0].name === "text"))
    for (const mark of "#@␃") {
      const [{ offers, fixed }] = adviceOn(id, { ...examples[0].input, text: `banana${mark}` });
      assert.deepEqual([offers[0].label, fixed.text], [`Take ${mark} as the end mark`, "banana$"], id);
    }
  assert.deepEqual(adviceOn("fm-search", { text: "banana#", pattern: "na#" })[0].fixed, {
    text: "banana$",
    pattern: "na$",
  });
  for (const text of ["banana", "banana$", "a#b#", "banana#$", "hello!"])
    assert.deepEqual(adviceOn("bwt", { text }), []);
  assert.throws(() => run("bwt-inverse", { bwt: "annb#aa" }), { fix: ["Take # as the end mark", "annb$aa"] });
});
