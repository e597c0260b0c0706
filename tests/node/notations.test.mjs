// An automaton as books write it is never changed unasked, and its rewrite has the book's language.
import assert from "node:assert/strict";
import { test } from "node:test";
import { adviceOn, catalog, randomInput, rewriteAutomaton, run } from "./library.mjs";

const LESSONS = ["word-in-language", "subset-construction", "minimise", "equivalence"];
const inputFor = (id, automaton) => ({
  automaton,
  ...(id === "equivalence" ? { language: "a" } : id === "minimise" ? {} : { word: "" }),
});

/** What one click gives, whether the text was read in our way or refused. */
function rewritten(automaton, id = LESSONS[0]) {
  try {
    const offers = adviceOn(id, inputFor(id, automaton)).flatMap(({ offers }) => offers);
    return offers.find(({ label }) => label === "Rewrite it")?.input[0][1];
  } catch (error) {
    return error.fix?.[1];
  }
}

const wordsUpTo = (length, symbols) =>
  length ? ["", ...wordsUpTo(length - 1, symbols).flatMap((word) => [...symbols].map((c) => word + c))] : [""];

function assertRewrites(text, language, symbols = "ab") {
  const automaton = rewritten(text);
  assert.ok(automaton, `no rewrite of\n${text}`);
  for (const word of wordsUpTo(4, symbols))
    assert.equal(
      run(LESSONS[0], { automaton, word }).accepted,
      language.test(word),
      `${word} in\n${text}\n${automaton}`,
    );
  assert.equal(rewriteAutomaton(automaton), null, `a further remark on\n${automaton}`);
}

const HEADINGS = "start: p\nterminal: r\n";

test("signs between the words of a transition get a rewrite", () => {
  for (const form of [
    ...["P, S, Q", "P,S,Q", "P , S , Q", "(P, S, Q)", "(P,S,Q),", "P; S; Q", "P S Q;", "P S Q,", "P S Q.", "P, S Q"],
    ...[
      "P,S = Q",
      "P,S → Q",
      "(P,S) -> Q",
      "δ(P,S) = {Q}",
      "P -S-> Q",
      "P --S--> Q",
      "P-S->Q",
      "P Q S",
      "P -> Q S",
      "P S → Q",
      "P|S|Q",
      "| P | S | Q |",
      "(P S Q)",
      "[P, S, Q]",
    ],
  ]) {
    const lines = ["pap", "pbp", "paq", "qbr"].map((edge) =>
      form.replace(/[PSQ]/g, (part) => edge["PSQ".indexOf(part)]),
    );
    assertRewrites(HEADINGS + lines.join("\n"), /ab$/);
  }
  for (const line of [
    "p a p,q",
    "p a p|q",
    "p a p, q",
    "p a { p, q }",
    "p, a, p, q",
    "p, a, {p,q}",
    "δ(p, a) = {p, q}",
  ])
    assertRewrites(`${HEADINGS}${line}\np b p\nq b r`, /ab$/);
  assertRewrites(`${HEADINGS}p, a, b, p\np a q\nq b r`, /ab$/);
  assertRewrites(`${HEADINGS}from,symbol,to\np,a,q\nq,b,r`, /^ab$/);
  assertRewrites(`${HEADINGS}p q p\nq q r`, /^b*a+b$/);
  assertRewrites(`${HEADINGS}p a q\np,q b r`, /^a?b$/);
  assertRewrites("Q = {p, q}\nStart state: p\nF = {q}\np a q", /^a$/);
});

test("a link keeps its meaning, and every lesson offers the rewrite", () => {
  const automaton = "start: p\nterminal: q\np a p,q";
  assert.equal(run(LESSONS[0], { automaton, word: "a" }).accepted, false);
  assert.match(adviceOn(LESSONS[0], { automaton, word: "a" })[0].say, /p,q was read as the name of one state/);
  for (const id of LESSONS) assert.equal(rewritten(automaton, id), "start: p\nterminal: q\np a p\np a q\n");
});

test("a transition table gets a rewrite, however it is printed", () => {
  for (const table of [
    "   a b\n→p q p\nq q r\n*r q p",
    "δ a b\n-> p q p\n   q q r\n * r q p\n",
    "State | a | b\n------+---+---\n→ p | q | p\nq | q | r\n* r | q | p",
    "| | a | b |\n|---|---|---|\n| →p | q | p |\n| q | q | r |\n| r* | q | p |",
    "    || a | b\n=========\n>p || q | p\nq || q | r\n*r || q | p",
    "δ | a b\n→p | q p\nq | q r\n←r | q p",
    "\t\ta\tb\r\n→\tp\tq\tp\r\n\tq\tq\tr\r\n*\tr\tq\tp\r\n",
    "state,a,b\n->p,q,p\nq,q,r\n*r,q,p",
    ';a;b\n->p;"p,q";p\nq;;r\n*r;;',
    "Present state\tNext state\n\tInput a\tInput b\n→p\tq\tp\nq\tq\tr\n*r\tq\tp",
    " & a & b \\\\ \\hline\n$\\to p$ & q & p \\\\\nq & q & r \\\\\n$*r$ & q & p",
    "a b\n→p q p\nq q r\n(r) q p",
    "```\nsep=,\nstate,a,b\n->p,q,p\nq,q,r\n*r,q,p\n```",
    "a b\n-p q p\nq q r\n+r q p",
    "a b\n→p {p, q} {p}\nq ∅ {r}\n*r ∅ ∅",
    "a b\n→p p,q p\nq – r\n*r - -",
    "a b ε\n→p p p s\ns q ∅ ∅\nq ∅ r ∅\n*r ∅ ∅ ∅",
    "a b\n→{p} {p,q} {p}\n{p, q} {p,q} {p,r}\n*{p,r} {p,q} {p}",
    "b a\n*r p q\nq r q\n→p p q",
    "→p q p\nq q r\n*r q p",
    "→p: q p\nq: q r\n*r: q p",
    `${HEADINGS}a b\np q p\nq q r\nr q p`,
    `${HEADINGS}δ a b\np q p\nq q r\nr q p`,
    `${HEADINGS}p q p\nq q r\nr q p`,
    `${HEADINGS}alphabet: b a\np p q\nq r q\nr p q`,
    "start: 0\nterminal: 2\n0 1 0\n1 1 2\n2 1 0",
  ])
    assertRewrites(table, /ab$/);
  assertRewrites("0 1\n→*0 0 1\n1 1 0", /^0*(10*10*)*$/, "01");
  assertRewrites("δ 0 1\n→*0 0 1\n1 1 0", /^0*(10*10*)*$/, "01");
  assertRewrites("A C G T\n→q0 q1 - - -\n*q1 - q1 - q1", /^A[CT]*$/, "ACGT");
  assertRewrites("a\n→p q\n*q p", /^a(aa)*$/);
  assertRewrites("a b\n→p r -\n→q - r\n*r - -", /^[ab]$/);
});

test("what a table leaves open is said, and a row that does not fit is named", () => {
  assert.match(rewriteAutomaton("p q p\nq q p")[0], /calls them a, b.*starts in p.*no state is terminal/);
  assert.equal(rewritten("b,a,state\np,q,->p\nr,q,q\np,q,*r"), undefined);
  assert.throws(
    () => run("minimise", { automaton: "a b\n→p q p\nq r\n*r q p" }),
    ({ message, fix }) => message.includes("the row of q has 1 cell for 2 symbols") && !fix,
  );
});

test("our own notation gets no rewrite", () => {
  const examples = catalog().flatMap(({ examples }) => examples.map(({ input }) => input.automaton));
  const madeUp = LESSONS.flatMap((id) => Array.from({ length: 30 }, (_, seed) => randomInput(id, seed).automaton));
  for (const text of [
    ...[...examples, ...madeUp].filter(Boolean),
    `${HEADINGS}p a,b r\nr , p\nr = r\nr ( p\np - p`,
    "start: {p}\nterminal: {p,q}\n{p} a {p,q}\n{p,q} a {p,q}",
    "start: (p,q)\nterminal: (r,s)\n(p,q) a (r,s)",
    "start: 0\nterminal: 2\n0 0 1\n1 1 2",
    "start: 0\nterminal: 1\n0 0 0\n0 1 1\n1 0 1\n1 1 0",
    "start: q\nterminal: p\nq a p\np b q\n# at p 1 2",
  ])
    assert.equal(rewriteAutomaton(text), null, text);
});

test("no text breaks the reader of other notations", () => {
  const pieces = [...'pq0a→*|,;{}()-=δ∅#:"\t\n\n   ', "->", "start:", "state", "é"];
  let seed = 1;
  const next = () => {
    seed = (seed * 48271) % 2147483647;
    return pieces[seed % pieces.length];
  };
  for (let turn = 0; turn < 20_000; turn++) {
    const text = Array.from({ length: turn % 30 }, next).join("");
    assert.notEqual(rewriteAutomaton(text)?.[0], "", text);
  }
});

test("every lesson that takes an automaton asks about a misspelt state", () => {
  assert.deepEqual(
    catalog().flatMap(({ id, fields }) => (fields.some(({ holdsAutomaton }) => holdsAutomaton) ? [id] : [])),
    LESSONS,
  );
  const right = "start: q0\nterminal: q1\nq0 a q1";
  for (const id of LESSONS) {
    for (const [automaton, say, meant] of [
      ["start: q0\nterminal: Q1\nq0 a q1", /terminal state Q1. Is it misspelt/, right],
      ["start: Q0\nterminal: q1\nq0 a q1", /start state Q0. Is it misspelt/, right],
      ["start: p\nterminal: a\np A A\na a a", /A and a are two states/, "start: p\nterminal: a\np A a\na a a"],
    ]) {
      const [advice] = adviceOn(id, inputFor(id, automaton));
      assert.match(advice.say, say);
      assert.equal(advice.fixed.automaton, meant);
    }
    for (const { say } of adviceOn(id, inputFor(id, right))) assert.doesNotMatch(say, /misspelt/);
  }
});
