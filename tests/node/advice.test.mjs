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

test("a score may have an exponent, as spreadsheets and NumPy write it", () => {
  const scoreBy = (value) => run("nw", { a: "A", b: "A", gap: -99, matrix: `A C\nA ${value} 0\nC 0 1` }).score;
  for (const [value, score] of [
    ["2E+00", 2],
    ["-1.50e+01", -15],
    ["2,5E−01", 0.25],
    ["1e2", 100],
    ["0.00E+00", 0],
    ["2.999999999999999889e-01", 0.3],
    ["1.000000000000000056e-01", 0.1],
  ])
    assert.equal(scoreBy(value), score, value);
  for (const value of ["1e-3", "1e4", "2e", "e2", "1e99999999999", "1.0000000000000é1e0"])
    assert.throws(() => scoreBy(value), /is not a number/, value);
  assert.equal(run("nw", { a: "A", b: "A", mode: "similarity", match: "5E+00" }).score, 5);
});

test("bases under a matrix for proteins get a hint, and the matrix for bases", () => {
  const bases = { a: "GATTACA", b: "gattgca" };
  const hintOn = (id, input) => adviceOn(id, input).find(({ say }) => say.includes("as amino acids"));
  for (const [id, input] of [
    ["seed-extend", bases],
    ...["nw", "smith-waterman", "gotoh", "hirschberg"].map((id) => [id, { ...bases, matrix: "PAM250" }]),
  ]) {
    const { fixed } = hintOn(id, input);
    assert.equal(fixed.matrix, "EDNAFULL");
    assert.equal(hintOn(id, fixed), undefined);
  }
  assert.equal(hintOn("seed-extend", { a: "HEAGAWGHEE", b: "PAWHEAE" }), undefined);
  assert.throws(() => run("seed-extend", { a: "GAUUACA", b: "GAUU" }), /matrix for bases is EDNAFULL/);
});

test("an unknown name is ignored, and a trace's remarks name it", () => {
  const input = { a: "GA", b: "G" };
  assert.deepEqual(run("nw", { ...input, gapp: 5 }), run("nw", input));
  assert.match(adviceOn("nw", { ...input, gapp: 5 })[0].say, /no input “gapp”.*The inputs are a, b, .*gap/);
  assert.deepEqual(adviceOn("nw", { ...input, gapp: undefined }), []);
});
