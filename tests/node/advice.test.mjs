// What the form says about an input that is allowed, but probably not what was meant.
import assert from "node:assert/strict";
import { test } from "node:test";
import { adviceOn, catalog, randomInput, run } from "./library.mjs";

test("another book's expression is read our way, and its rewrite is offered", () => {
  for (const [language, reading, meant] of [
    ["(a+b)*", "once or more", "(a|b)*"],
    ["a∪b", "∪ was read as a symbol", "a|b"],
    ["a|λ", "empty word", "a|ε"],
    ["ϵ+a", "empty word", "ε|a"],
    ["a|∅", "empty language", "a|{}"],
    ["[AT]G", "class", "(A|T)G"],
    ["[a-c]*", "class", "(a|b|c)*"],
    ["A{3}", "repeats", "AAA"],
    ["(AC){1,2}G", "repeats", "(AC)(AC)?G"],
    ["0^2 1²", "repeats", "0011"],
    ["a·b∗", "followed by", "ab*"],
    ["Σ*1", "any symbol", "(0|1)*1"],
    ["L = (0 U 1)*", "were read as symbols", "(0|1)*"],
    ["Σ*ab", "any symbol", "(a|b)*ab"],
  ]) {
    const [{ say, fixed }] = adviceOn("word-in-language", { language, word: "" });
    assert.ok(say.includes(reading), `${language}: ${say}`);
    assert.equal(fixed.language, meant);
  }
  assert.throws(() => run("word-in-language", { language: "A{2,}", word: "" }), { fix: ["Read it as AAA*", "AAA*"] });
  for (const language of ["(A|C)+G", "A+", "{0}{1}*", "{0,1}*1{0,1}", "{A*, CTT, CA*}"])
    assert.doesNotMatch(adviceOn("word-in-language", { language, word: "" })[0].say, /was read/, language);
});

test("λ on an edge is a symbol, and an ε-move is offered", () => {
  const [{ fixed }] = adviceOn("word-in-language", { automaton: "start: p\nterminal: q\np λ q", word: "" });
  assert.equal(run("word-in-language", fixed).accepted, true);
});

test("a set of targets is one name, and other ways to write a transition are offered as a fix", () => {
  const automaton = (lines) => ({ automaton: `start: p\nterminal: r\n${lines}\nq 1 r`, word: "01" });
  assert.equal(run("word-in-language", adviceOn("word-in-language", automaton("p 0 {p,q}"))[0].fixed).accepted, true);
  for (const line of ["δ(p, 0) = q", "p, 0 -> q", "p 0, 1 q"])
    assert.throws(
      () => run("word-in-language", automaton(line)),
      ({ fix }) => run("word-in-language", { automaton: fix[1], word: "01" }).accepted,
      line,
    );
});

test("a scoring for the other goal is mended in one click", () => {
  const words = { a: "ACGT", b: "ACGT" };
  for (const [scoring, score] of [
    [{ match: 2, mismatch: -1, gap: 2 }, 8],
    [{ mode: "similarity", match: 0, mismatch: 1, gap: 1 }, 0],
    [{ matrix: "A C G T/A 0/C 2 0/G 1 2 0/T 2 1 2 0" }, 0],
    [{ mode: "similarity", deletion: 3 }, 4],
  ]) {
    const [{ fixed }] = adviceOn("nw", { ...words, ...scoring });
    assert.deepEqual(run("nw", fixed), { score, alignment: ["ACGT", "ACGT"] });
    assert.deepEqual(adviceOn("nw", fixed), []);
  }
  assert.match(adviceOn("nw", { ...words, matrix: "BLOSUM80" })[0].say, /half bits/);
});

test("patterns with commas between are offered a line each", () => {
  assert.equal(adviceOn("aho-corasick", { text: "", patterns: "{he, she}" })[0].fixed.patterns, "he\nshe");
});

test("a new exercise keeps the settings, even a matrix that knows no DNA", () => {
  for (const like of [
    { a: "A", b: "C", mode: "similarity", match: 5, gap: -2, ties: "up,left,diagonal" },
    { a: "XY", b: "YZ", matrix: "X Y Z/X 2/Y 0 2/Z 0 0 2", gap: -1 },
  ]) {
    const made = randomInput("nw", 1, 1, like);
    assert.deepEqual({ ...made, a: like.a, b: like.b }, like);
    assert.ok(run("nw", made).alignment[0].length > 3);
  }
});

test("every example that claims so fails every axiom", () => {
  const { input } = catalog()
    .find(({ id }) => id === "distance-axioms")
    .examples.find(({ title }) => title.includes("every axiom fails"));
  assert.deepEqual(Object.values(run("distance-axioms", input)), [false, false, false, false]);
});
