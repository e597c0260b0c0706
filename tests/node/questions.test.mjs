// Every question's answers, worked out again by brute force from the input and from what the question names.
import assert from "node:assert/strict";
import { test } from "node:test";
import { judge, symbolsOf } from "../../www/answer/read.js";
import { afterTap } from "../../www/answer/tap.js";
import { machineOf, thompsonText } from "./automata.mjs";
import {
  border,
  cellsOf,
  commonPrefix,
  endsOf,
  factors,
  longest,
  prefixes,
  scorer,
  sigma,
  suffixes,
  upTo,
} from "./definitions.mjs";
import { INDEX_ORACLES } from "./index-oracles.mjs";
import { LATER_ORACLES } from "./later-oracles.mjs";
import { catalog, plain, questionsOf, randomInput, Trace } from "./library.mjs";

const yes = (holds) => (holds ? "yes" : "no");
const found = (text, symbol, absent) => (text.includes(symbol) ? text.indexOf(symbol) : absent);
const WAYS = { P: "↖", D: "↑", I: "←" };
const TABLES = { P: "M", D: "X", I: "Y" };

function goodSuffix(pattern, j) {
  const fits = (slide) =>
    upTo(pattern.length - 1, Math.max(j, slide)).every((k) => (pattern[k - slide] === pattern[k]) === k > j);
  return upTo(pattern.length, 1).find(fits);
}

function slide({ id, text, pattern }, at) {
  const m = pattern.length;
  if (id === "horspool") return m - 1 - pattern.slice(0, -1).lastIndexOf(text[at + m - 1]);
  const j = upTo(m - 1).findLast((k) => pattern[k] !== text[at + k]);
  return j === undefined
    ? m - border(pattern)
    : Math.max(goodSuffix(pattern, j), j - pattern.lastIndexOf(text[at + j]));
}

function hashOf({ text, pattern, radix, modulus }, word) {
  const alphabet = [...new Set(text + pattern)].sort();
  return [...word].reduce((number, c) => number * radix + alphabet.indexOf(c), 0) % modulus;
}

/** The words of a trie's states, in the order in which they are added. */
const trieOf = (patterns) => [...new Set([patterns].flat().join("\n").split("\n").flatMap(prefixes))];
const longestIn = (trie, words) => trie.indexOf(words.find((word) => trie.includes(word)));

/** The suffix automaton's states for a text, each as its longest word, in the order in which they are added. */
function classesOf(text) {
  const isLongest = (read, word) => [...read].every((c) => endsOf(read, c + word).length < endsOf(read, word).length);
  return [...new Set(prefixes(text).flatMap((read) => suffixes(read).filter((word) => isLongest(read, word))))];
}
const stateOf = (text, word) =>
  classesOf(text).findIndex((one) => String(endsOf(text, one)) === String(endsOf(text, word)));

const lcs = (u, v) => scorer(u, v, { match: 1, mismatch: 0, gap: 0, mode: "similarity" });
const bestTotal = (scores, cell) => scores.best(scores.endingAt(cell))[0].total;
const optimal = ({ scores, a, b }) => scores.best(scores.endingAt([a.length, b.length]));
const distance = (input, u, v) => bestTotal(scorer(input[u], input[v], input), [input[u].length, input[v].length]);
const endingIn = ({ scores }, name, cell) =>
  scores.best(scores.endingAt(cell).filter(({ columns }) => TABLES[columns.at(-1)] === name));

const machineIn = ({ automaton, language }) => machineOf(automaton ?? thompsonText(language));
const targets = (input, states, symbol) => machineIn(input).targets(states, symbol);
const closure = (input, states) => machineIn(input).closure(states);
const setOf = (names) => String(names).match(/\w+/g);
const named = (states) => states.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true })).join(", ") || "none";
const fanOuts = (input) => ["p", "q", "r"].flatMap((state) => [..."AC"].map((c) => targets(input, [state], c).length));

/** For each wording: the right answers. `at` gives a variable as it is after the step, and `asked` counts the like before. */
const ORACLES = [
  ...INDEX_ORACLES,
  ...LATER_ORACLES,
  [/search for . compare/, ({ text, symbol }) => found(text, symbol, text.length - 1) + 1],
  [/What is i when it stops/, ({ text, symbol }) => found(text, symbol, text.length)],
  [/count just before position (\d+)/, ({ text, symbol }, i) => text.slice(0, i).split(symbol).length - 1],
  [
    /first state that joins F/,
    ({ pattern }) =>
      upTo(pattern.length).find((q) => [...pattern].some((c) => (pattern.slice(0, q) + c).endsWith(pattern))),
  ],
  [/to count the/, ({ text }) => text.length],
  [
    /laid under position (\d+)/,
    ({ text, pattern }, i) => Math.min(pattern.length, commonPrefix(text.slice(i), pattern) + 1),
  ],
  [/^At (\d+), .* naive/, (_, i) => i + 1],
  [/longest border of (\w+)\?/, (_, word) => border(word)],
  [/border (\w+) cannot be extended/, (_, word) => border(word)],
  [/^(?:All of )?(\w+) has matched, and/, (_, word) => border(word)],
  [
    /strong\[(\d+)\]/,
    ({ pattern }, j) =>
      upTo(j - 1).findLast((k) => pattern.slice(0, j).endsWith(pattern.slice(0, k)) && pattern[k] !== pattern[j]) ?? -1,
  ],
  [/does (\w+) agree with/, ({ pattern }, word) => commonPrefix(word, pattern)],
  [/text's (.) differs from P\[(\d+)\]/, ({ pattern }, c, j) => j - pattern.slice(0, j).lastIndexOf(c)],
  [
    /= (\d+) is inside .*\[\d+, (\d+)\]/,
    // The box of z-jump is trusted only up to just before its last symbol.
    ({ id, pattern, text = pattern }, i, last) =>
      Math.min(last - i + (id === "z-jump" ? 0 : 1), commonPrefix(text.slice(i), pattern)),
  ],
  [/^(\w+) has the digits/, hashOf],
  [/what is the new hash/, (given) => hashOf(given, given.text.substr(given.at("i"), given.pattern.length))],
  [/has . at (\d+)\. What does shift/, ({ pattern }, k) => pattern.length - 1 - k],
  [/good\[(\d+)\]/, ({ pattern }, j) => goodSuffix(pattern, j)],
  [/(?:window|occurs) at (\d+).* slide/, slide],
  [
    /^(\w+) has just been read, ending at (\d+)/,
    ({ text }, word, last) => text.lastIndexOf(word, last + 1 - word.length),
  ],

  [/automaton deterministic/, (given) => yes(!given.automaton.includes("ε") && Math.max(...fanOuts(given)) < 2)],
  [/lack to be complete/, (given) => fanOuts(given).filter((count) => count === 0).length],
  [/edges on (.) lead from (.*)\?/, (given, c, from) => named(targets(given, setOf(from), c))],
  [/ε-closure of (.*)\?/, (given, from) => named(closure(given, setOf(from)))],
  [/word accepted/, (given) => yes(machineIn(given).accepts(given.word))],
  [/What will σ/, ({ text, pattern }) => sigma(pattern, text)],
  [/δ\((\d+), (.)\)\?/, ({ pattern }, q, c) => sigma(pattern, pattern.slice(0, q) + c)],
  [/and reads .\. Which state/, ({ text, pattern, at }) => sigma(pattern, text.slice(0, at("i") + 1))],
  [
    /state (\d+) join F/,
    ({ pattern }, q) => yes([...pattern].some((c) => (pattern.slice(0, q) + c).endsWith(pattern))),
  ],
  [
    /^(.) comes next/,
    ({ text, asked }, c) => {
      const read = text.slice(0, asked + 1);
      const stop = suffixes(read).find((suffix) => read.includes(suffix + c));
      return stop === undefined ? "none" : stateOf(read, stop);
    },
  ],
  [
    /words of q = (\d+) end at position (\d+)/,
    ({ text }, q, i) => yes(text.slice(0, i + 1).endsWith(classesOf(text)[q])),
  ],
  [
    /State (\d+) is terminal\. Which/,
    ({ text }, state) =>
      suffixes(classesOf(text)[state])
        .map((word) => stateOf(text, word))
        .find((other) => other !== state),
  ],
  [
    /pattern goes on with/,
    ({ text, pattern, asked }) =>
      text.includes(pattern.slice(0, asked + 1)) ? stateOf(text, pattern.slice(0, asked + 1)) : "none",
  ],
  [/a suffix of the text\?/, ({ text, pattern }) => yes(text.endsWith(pattern))],
  [
    /is inserted next/,
    ({ patterns, asked }) => {
      const list = [patterns].flat().join("\n").split("\n");
      return Math.max(...list.slice(0, asked + 1).map((earlier) => commonPrefix(earlier, list[asked + 1])));
    },
  ],
  [
    /text from position (\d+)/,
    ({ text, patterns }, i) => longestIn(trieOf(patterns), prefixes(text.slice(i)).reverse()),
  ],
  [/spells (\w+)\. What is fail/, ({ patterns }, word) => longestIn(trieOf(patterns), suffixes(word.slice(1)))],
  [/after any falls/, ({ text, patterns, at }) => longestIn(trieOf(patterns), suffixes(text.slice(0, at("i") + 1)))],
  [
    /patterns end at position (\d+)/,
    ({ text, patterns }, i) =>
      [patterns]
        .flat()
        .flatMap((lines) => lines.split("\n"))
        .filter((one) => text.slice(0, i + 1).endsWith(one)).length,
  ],

  [
    /written in row (\d+)/,
    ({ id, a, b }, i) => [...(id === "comparison-half" ? a.slice(i) : b)].filter((c) => c === a[i]).length,
  ],
  [/two sequences share/, ({ a, b }) => longest(factors(a).filter((word) => b.includes(word)))],
  [/occurs twice/, ({ a }) => longest(factors(a).filter((word) => endsOf(a, word).length > 1))],
  [/starts at M\[(\d+)\]\[(\d+)\]/, ({ text, pattern = text }, i, j) => commonPrefix(pattern.slice(i), text.slice(j))],
  [/M\[(\d+)\]\[(\d+)\] are equal/, ({ text }, i, j) => yes(text[i - 1] !== text[j - 1])],
  [/What is L\[(\d+)\]\[(\d+)\]/, ({ a, b }, i, j) => bestTotal(lcs(a, b), [i, j])],
  [
    /rule for L\[(\d+)\]\[(\d+)\]/,
    ({ a, b }, i, j) => {
      const keeps = (cell) => bestTotal(lcs(a, b), cell) === bestTotal(lcs(a, b), [i, j]);
      return a[i - 1] === b[j - 1]
        ? WAYS.P
        : [keeps([i - 1, j]) && WAYS.D, keeps([i, j - 1]) && WAYS.I].filter(Boolean);
    },
  ],

  [/What is d\((.), (.)\)/, distance],
  [/identity axiom/, (given) => yes(distance(given, "x", "x") === 0)],
  [/symmetry axiom/, (given) => yes(distance(given, "x", "y") === distance(given, "y", "x"))],
  [
    /triangle axiom/,
    (given) => yes(distance(given, "x", "z") <= distance(given, "x", "y") + distance(given, "y", "z")),
  ],
  [/What is M\[(\d+)\]\[(\d+)\]\? The/, ({ scores }, i, j) => bestTotal(scores, [i, j])],
  [
    /neighbour gave M\[(\d+)\]\[(\d+)\]/,
    ({ scores }, i, j) => scores.best(scores.endingAt([i, j])).map(({ columns }) => WAYS[columns.at(-1)]),
  ],
  [/How many paths/, (given) => optimal(given).length],
  [
    /path of alignment (\d+)/,
    (given, number) => {
      const backwards = optimal(given)
        .map(({ columns }) => [...columns].reverse().join("").replaceAll("P", "A"))
        .sort();
      const shared = backwards[number].slice(0, commonPrefix(backwards[number - 1], backwards[number]));
      const [rows, cols] = cellsOf(shared).at(-1);
      return `${given.a.length - rows}, ${given.b.length - cols}`;
    },
  ],
  [/does the total become/, ({ scores, moves, asked }) => scores.total(moves.slice(0, asked + 1))],
  [
    /should come next/,
    ({ scores, moves, a, b }) =>
      scores
        .best(scores.between(cellsOf(moves).at(-1), [a.length, b.length]))
        .map(({ columns }) => ({ P: "pair", D: "delete", I: "insert" })[columns[0]]),
  ],
  [
    /best local alignment end/,
    (given) => {
      const cells = upTo(given.a.length, 1).flatMap((i) => upTo(given.b.length, 1).map((j) => [i, j]));
      const totals = cells.map((cell) => endingIn(given, "M", cell)[0].total);
      return cells.filter((_, at) => totals[at] === Math.max(...totals)).map((cell) => cell.join(", "));
    },
  ],
  [
    /What is (.)\[(\d+)\]\[(\d+)\], the best/,
    (given, name, i, j) => {
      const startsWell = ({ columns, from }) =>
        TABLES[columns.at(-1)] === name && (columns[0] === "P" || String(from) === "0,0");
      return given.scores.best(given.scores.endingAt([i, j]).filter(startsWell))[0].total;
    },
  ],
  [/walk back start/, (given) => optimal(given).map(({ columns }) => TABLES[columns.at(-1)])],
  [
    /Where did (.)\[(\d+)\]\[(\d+)\]/,
    (given, name, i, j) => {
      const best = endingIn(given, name, [i, j]);
      return best.some(({ columns }) => columns === "P") ? "afresh" : best.map(({ columns }) => TABLES[columns.at(-2)]);
    },
  ],
  [/total for (\w+) against (\w+)\?/, (given, u, v) => distance({ ...given, u, v }, "u", "v")],
  [
    /cross row (\d+)/,
    ({ scores, scene }, mid) => {
      const { first, last } = scene.panels[0][0].table.notes.find(({ type }) => type === "outline");
      const paths = scores.best(scores.between(first, last)).map(({ columns }) => cellsOf(columns, first));
      return paths
        .flat()
        .filter(([i]) => i === mid)
        .map(([, j]) => j);
    },
  ],
];

/** Made-up inputs, cut down to what brute force can manage and with their scoring spelt out. */
function inputFor({ id, chapter }, seed) {
  const input = randomInput(id, seed, seed % 2);
  for (const name of ["a", "b", "x", "y", "z"])
    if (name in input && !id.startsWith("comparison")) input[name] = input[name].slice(0, 5);
  if (id === "rabin-karp") return { ...input, radix: 4, modulus: 7 + seed };
  if (id === "word-in-language") {
    const all = ["p A q", "p C p", "q A r", "r C q", "q C q", "r A p", "p A r", "q ε r", "p ε q"];
    const edges = all.filter((_, at) => at < 4 || ((seed * 11) >> (at - 4)) % 2);
    return { automaton: ["start: p", "terminal: r", ...edges].join("\n"), word: ["AA", "CACA", "AAA"][seed % 3] };
  }
  if (chapter !== "Alignment") return input;
  if (id === "distance-axioms") return { ...input, match: seed % 2, mismatch: 3, gap: 2 };
  if (id === "gotoh")
    return { ...input, mode: "similarity", match: 3, mismatch: -1, open: -2, extend: -1, local: seed % 2 > 0 };
  if (id === "nw-yourself") input.moves = "PDP".slice(0, seed % 4);
  const maximises = seed % 2 || ["smith-waterman", "semi-global"].includes(id);
  return {
    ...input,
    ...(maximises ? { mode: "similarity", match: 2, mismatch: -1, gap: -1 } : { match: 0, mismatch: 1, gap: 1 }),
  };
}

const texts = (answers) =>
  [
    ...new Set(
      answers.map((one) =>
        String(one)
          .replace("-", "−")
          .split(", ")
          .toSorted((a, b) => (/\d/.test(a) ? 0 : a.localeCompare(b)))
          .join(", "),
      ),
    ),
  ].sort();

for (const lesson of catalog()) {
  test(`the answers of ${lesson.id} are those of the definitions, and no slip is right`, () => {
    const { id } = lesson;
    let checked = 0;
    for (const seed of upTo(8, 1)) {
      const input = inputFor(lesson, seed);
      const scores = scorer(input.a ?? input.x, input.b ?? input.y, {
        local: id === "smith-waterman",
        freeEnds: id === "semi-global",
        ...input,
      });
      const [trace, counts] = [new Trace(id, input), new Map()];
      for (const question of questionsOf(id, input)) {
        const prompt = plain(question.prompt);
        const [wording, oracle] =
          ORACLES.find(([wording]) => wording.test(prompt)) ?? assert.fail(`Nothing checks: ${prompt}`);
        trace.seek(question.position + 1);
        const [scene, asked] = [trace.scene(), counts.get(wording) ?? 0];
        const at = (name) => scene.variables.find((one) => one.name === name).value;
        const mentioned = wording
          .exec(prompt)
          .slice(1)
          .map((one) => (/^\d+$/.test(one) ? Number(one) : one));
        const expected = [oracle({ ...input, id, scores, scene, at, asked }, ...mentioned)].flat();
        const where = `${JSON.stringify(input)}: ${prompt}`;
        assert.deepEqual(texts(question.answers.map(({ spellings }) => spellings[0])), texts(expected), where);
        for (const { answer, say } of question.slips) {
          const { kind, slip } = judge(question, answer.spellings[0], symbolsOf(lesson, input));
          assert.deepEqual([kind, slip?.say], ["wrong", say], where);
        }
        counts.set(wording, asked + 1);
        checked++;
      }
      trace.free();
    }
    assert.ok(checked >= 8);
  });
}

const ask = (id, input, wording, options) =>
  questionsOf(id, input, options).filter(({ prompt }) => wording.test(plain(prompt)));
const verdictOn = (question, typed) => judge(question, typed, { known: "", keepsCase: false }).kind;
const isRight = (question, typed) => verdictOn(question, typed) === "right";

test("the states 1 and 01 are different answers, and a set may come in any order", () => {
  const [one] = ask("word-in-language", { automaton: "start: 1\nterminal: 01\n1 A 01", word: "A" }, /edges on/);
  assert.deepEqual(
    ["01", "1"].map((typed) => isRight(one, typed)),
    [true, false],
  );
  const [both] = ask("word-in-language", { automaton: "start: p\nterminal: q\np A p\np A q", word: "A" }, /edges on/);
  assert.deepEqual(
    ["{q, p}", "p q", "p and q", "p"].map((typed) => isRight(both, typed)),
    [true, true, true, false],
  );
});

test("a number is no answer to a question that wants yes or no", () => {
  const [question] = ask("last-prefix-terminals", { text: "AAC", pattern: "AC" }, /join F/);
  assert.deepEqual(
    ["3", "Yes", " n "].map((typed) => verdictOn(question, typed) !== "unreadable"),
    [false, true, true],
  );
});

test("where a local alignment starts afresh, M is wrong, typed or chosen", () => {
  const last = ask("gotoh", { a: "TGAC", b: "GAG", local: true }, /come from/).at(-1);
  assert.deepEqual(
    ["Afresh", "M"].map((typed) => isRight(last, typed)),
    [true, false],
  );
  for (const { answer } of last.slips)
    assert.equal(verdictOn(last, afterTap(last, { cell: answer.cell, shown: "0" }, "")), "wrong");
});

test("an answer that is a position follows the way of counting, and a length does not", () => {
  const answers = (id, base) => ask(id, { text: "AAC", pattern: "AC" }, /^A has matched/, { base })[0].answers[0].text;
  assert.deepEqual(
    [0, 1].flatMap((base) => [answers("kmp", base), answers("kmp-two-index", base)]),
    ["0", "0", "0", "1"],
  );
});

test("a large table and a blank sheet ask, and listing all alignments repeats no question", () => {
  assert.ok(new Trace("nw", { a: "AC".repeat(400), b: "CA".repeat(400) }).nextQuestion());
  assert.ok(new Trace("nw-yourself", { a: "GAT", b: "AT" }).nextQuestion());
  const prompts = questionsOf("nw-all", { a: "AA", b: "A" }).map(({ prompt }) => plain(prompt));
  assert.deepEqual([...new Set(prompts)], prompts);
});
