// A verdict is true, and does not depend on the device.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { caseOf, keepingPromise } from "../../www/code/calls.js";
import { Trial } from "../../www/code/judge.js";
import { inWords, remarkOnMain } from "../../www/code/words.js";
import * as library from "./library.mjs";
import { exerciseOf, exercises, judged, runner, search, trialOf } from "./python.mjs";

const referenceOf = (id) => exerciseOf(id).reference;

/** A rolling hash, whose `hit` decides what is reported. */
const rolling = ({ radix = 256, modulus = 101, code = "ord(c)", hit = "w == h" }) => `
def rabin_karp(text, pattern):
    m, radix, found = len(pattern), ${radix}, []
    cut = lambda x: ${modulus ? `x % (${modulus})` : "x"}
    code = lambda c: ${code}
    h = w = 0
    lead = cut(radix ** m)
    for c in pattern:
        h = cut(h * radix + code(c))
    for end, c in enumerate(text):
        w = cut(w * radix + code(c) - (lead * code(text[end - m]) if end >= m else 0))
        i = end - m + 1
        if i >= 0 and ${hit}:
            found.append(i)
    return found
`;

test("a table that falls back by one fails, in a search and by itself", async () => {
  for (const id of ["kmp", "prefix-function"]) {
    const { kind, conventions } = await judged(id, referenceOf(id).replace("k = pi[k - 1]", "k -= 1"));
    assert.deepEqual([kind, conventions], ["wrong", undefined]);
  }
  const { case: one } = await judged("kmp", referenceOf("kmp").replace("k = pi[k - 1]", "k -= 1"));
  assert.ok(one.values.text.length <= 12, one.values.text);
});

const HASHES = [
  { radix: 256, modulus: 101 },
  { radix: 256, modulus: 997 },
  { radix: 4, modulus: 1009, code: '"ACGT".find(c) % 5 + ord(c) * (c not in "ACGT")' },
  { radix: 31, modulus: "10 ** 9 + 9", code: 'ord(c) - ord("a") + 1' },
  { radix: 256, modulus: "10 ** 9 + 7" },
  { radix: 257, modulus: "2 ** 31 - 1" },
  { radix: 31, modulus: "2 ** 32" },
  { radix: 131, modulus: "2 ** 64" },
  { radix: 911382323, modulus: "2 ** 61 - 1" },
  { radix: '__import__("random").randrange(300, 10 ** 6)', modulus: 998244353 },
  { radix: 26, modulus: 0 },
];
for (const hash of HASHES)
  test(`a hash alone does not pass for a search: ${Object.values(hash).join(", ")}`, async () => {
    const { kind, case: one, outcome } = await judged("rabin-karp", rolling(hash));
    assert.ok(["wrong", "collides"].includes(kind), kind);
    assert.ok(outcome.value.some((at) => !one.values.text.startsWith(one.values.pattern, at)));
    const checked = await judged("rabin-karp", rolling({ ...hash, hit: "w == h and text[i:i + m] == pattern" }));
    assert.equal(checked.kind, "passed", checked.says);
    assert.match(checked.notes.at(-1), /same hash in your program. It told them apart/);
  });

test("a hit that is checked only in part fails", async () => {
  for (const check of ["text[i] == pattern[0] and text[end] == pattern[-1]", "text[i:end] == pattern[:-1]"]) {
    const modulus = check.includes("and") ? "10 ** 9 + 7" : 23;
    assert.notEqual((await judged("rabin-karp", rolling({ modulus, hit: `w == h and ${check}` }))).kind, "passed");
  }
});

test("where no collision is found, the verdict says that the check was not tested", async () => {
  const second = "w == h and hash_of(text[i:i + m]) == hash_of(pattern)";
  const hashOf = "def hash_of(word): return int.from_bytes(word.encode(), 'big') % (2 ** 89 - 1)\n";
  for (const hash of [{ modulus: 0 }, { modulus: "2 ** 127 - 1" }, { modulus: "10 ** 9 + 7", hit: second }]) {
    const { kind, notes } = await judged("rabin-karp", hashOf + rolling({ radix: 257, ...hash }));
    assert.equal(kind, "passed");
    assert.match(notes.at(-1), /whether it checks a hit was not tested/);
  }
});

test("hashing each window afresh is over the bound, whoever does the reading", async () => {
  for (const hash of [
    "sum(ord(c) * 256 ** k for k, c in enumerate(WORD)) % 101",
    "sum(map(ord, WORD)) % 101",
    "sum(WORD.encode())",
    "hash(WORD)",
    "int.from_bytes(WORD.encode(), 'big') % 101",
    "int(WORD, 36) % 101",
    "zlib.crc32(bytes(WORD, 'ascii'))",
    "cached(WORD)",
  ]) {
    const opening = "import zlib, functools\n@functools.cache\ndef cached(word):\n    return sum(map(ord, word))\n";
    const [own, sought] = ["text[i:i + m]", "pattern"].map((word) => hash.replace("WORD", word));
    const body = `h = ${sought}; return [i for i in range(n - m + 1) if ${own} == h and text[i:i + m] == pattern]`;
    const { kind, says } = await judged("rabin-karp", opening + search("rabin_karp", body));
    assert.ok(["steps", "reads", "comparisons"].includes(kind), `${hash}: ${says}`);
  }
});

test("naive search cannot hide in a chain of comparisons, or in Python's library", async () => {
  for (const [test, kind] of [
    ['text[i:i + m] == pattern != ""', "comparisons"],
    ["pattern <= text[i:i + m] <= pattern", "comparisons"],
    ["None is not text[i:i + m] == pattern", "comparisons"],
    ["(text[i:i + m], 1) == (pattern, 1)", "reads"],
    ["text[i:i + m].__eq__(pattern)", "reads"],
    ["__import__('operator').eq(text[i:i + m], pattern)", "reads"],
    ["{pattern: 1}.get(text[i:i + m])", "reads"],
    ["{text[i:i + m]} & {pattern}", "reads"],
  ]) {
    const body = `return [i for i in range(n - m + 1) if ${test}]`;
    assert.equal((await judged("kmp", search("kmp", body))).kind, kind, test);
    assert.equal((await judged("naive", search("naive", body))).kind, "passed", test);
  }
});

test("a chain still works out each operand once, and stops at the first false link", async () => {
  const checks = "seen = []\nassert not 1 < (seen.append(0) or 0) < seen.append(1)\nassert seen == [0]\n";
  assert.equal((await judged("naive", checks + referenceOf("naive"))).kind, "passed");
});

test("a block under __main__ does not run, and reading at the top level gets advice", async () => {
  for (const [line, words] of [
    ["input('Text? ')", /^Line 2 waits for typed input.*move it under/],
    ["sys.stdin.read()", /^Line 2 waits for typed input/],
    ["sys.stdin.buffer.readline()", /^Line 2 waits for typed input/],
    ["list(sys.stdin)", /^Line 2 waits for typed input/],
    ["open('rosalind.txt').read()", /^Line 2 opens a file.*parameters of count\(text, symbol\)/],
  ]) {
    const guarded = `import sys\n${referenceOf("count")}\nif __name__ == "__main__":\n    ${line}\n`;
    assert.equal((await judged("count", guarded)).kind, "passed");
    assert.match(remarkOnMain(guarded), /was not run/);
    assert.match((await judged("count", `import sys\n${line}\n${referenceOf("count")}`)).says, words);
  }
});

/** Python is ended at the last call of the request with this number. */
function endedAt(number, type) {
  let requests = 0;
  async function run(request) {
    const outcomes = await runner.run(request);
    return requests++ === number ? [...outcomes.slice(0, -1), { error: { type, message: "", line: null } }] : outcomes;
  }
  return { run, isReached: () => requests > number };
}

test("wherever the clock or a crash ends Python, a right program is not called wrong, nor passed", async () => {
  const cubic = readFileSync("tests/python/automaton_search.py", "utf8")
    .split(/^(?=# Style: )/m)
    .at(-1);
  const exercise = { ...exerciseOf("automaton-search"), every: [], overlapsUpTo: 0 };
  // Its requests are two of small inputs, and then a large input and its short text, twice.
  for (const number of [0, 2, 3]) {
    const verdict = await new Trial(library, endedAt(number, "OutOfTime"), exercise, cubic).verdict();
    assert.equal(verdict.kind, "undecided");
    assert.match(inWords(exercise, verdict).says, /^The clock stopped it, so this says nothing/);
  }
  for (let number = 0, isReached = true; isReached; number++) {
    const ending = endedAt(number, "Crash");
    const own = { ...exerciseOf("rabin-karp"), every: [] };
    const { kind } = await new Trial(library, ending, own, own.reference).verdict();
    isReached = ending.isReached();
    assert.equal(kind, isReached ? "undecided" : "passed");
  }
});

test("a wrong program stays wrong if Python is ended while its input is shrunk", async () => {
  const exercise = exerciseOf("naive");
  assert.equal(
    (await new Trial(library, endedAt(2, "OutOfTime"), exercise, exercise.bug.program).verdict()).kind,
    "wrong",
  );
});

test("a long call gives signs of life, and a pause takes no time", async () => {
  const program = "import time\ndef f():\n    time.sleep(3600)\n    for _ in range(25_000): pass";
  const request = { program, name: "f", isWatched: false, cases: [{ arguments: [], budget: 30_000 }] };
  const pulses = [];
  const [, outcome] = await runner.run(request, () => pulses.push(1));
  assert.deepEqual([outcome.steps, pulses.length], [25_001, 2]);
});

test("a pass says what was tried", async () => {
  const { says, notes } = await judged("kmp", referenceOf("kmp"));
  assert.match(says, /^It is right on the 2,\d\d\d inputs that were tried, which is no proof/);
  assert.deepEqual(notes, [
    "Every input over A and C with up to 6 letters in text and up to 3 letters in pattern.",
    "Every pattern of up to 7 letters A and C, in a text made of its own overlaps.",
    "Edge cases, the lesson's examples and random inputs, with no symbols but ACGTabc.",
    "3 large inputs, where its work was within the bound.",
  ]);
});

test("a right program is right on a student's own input, whatever its symbols", async () => {
  const words = ["to be or not", 'a!b "#a', "x-y-x", "Straße 🐱a🐱", "aAaA"];
  for (const exercise of exercises.filter(({ inputs }) => inputs[0].kind === "sequence"))
    for (const word of words) {
      const [first, second] = exercise.inputs;
      const typed = { ...exercise.cases[0], [first.name]: word };
      if (first.madeBy)
        typed[first.name] = library.run(first.madeBy, { text: word.replace(/[!"#]/g, " ") })[first.name];
      if (second?.kind === "sequence")
        typed[second.name] = second.choices ? [...new Set(word)].join("") : [...word].slice(1, 4).join("");
      const { values, remark } = keepingPromise(exercise, typed);
      assert.equal(Boolean(remark), Boolean(exercise.sortsFirst) && word.includes(" "));
      let one;
      try {
        one = caseOf(library, exercise, values);
      } catch (error) {
        // A lesson may refuse the sign of a gap.
        assert.ok(word.includes("-"), `${exercise.id} on ${word}: ${error.message}`);
        continue;
      }
      const { kind } = await trialOf(exercise.id, exercise.reference).verdictOn(one, false);
      assert.equal(kind, "passed", `${exercise.id} on ${word}`);
    }
});
