// A program that is right in another book's convention is told so, and no other program is.
import assert from "node:assert/strict";
import test from "node:test";
import { exerciseOf, exercises, judged } from "./python.mjs";

/** The reference under the name `right`, and a function whose body may call it as `RIGHT`. */
function around(id, body) {
  const { name, parameters, reference } = exerciseOf(id);
  const all = parameters.join(", ");
  return `${reference}\nright = ${name}\ndef ${name}(${all}):\n    ${body.replaceAll("RIGHT", `right(${all})`)}\n`;
}
const edited = (id, from, to) => exerciseOf(id).reference.replace(from, to);

const DIFFERENCES = [
  ["kmp", "return right(pattern, text) if text else []", /text and pattern in the other order/],
  ["nw", "return right(a, b, gap, mismatch)", /mismatch and gap in the other order/],
  ["horspool", "return set(RIGHT)", /returns a set/],
  ["naive", "return RIGHT[::-1]", /another order/],
  ["naive", "return RIGHT, len(text)", /only the first of them/],
  ["naive", "return [i + 1 for i in RIGHT]", /counts positions from 1/],
  ["naive", "return {i + 1 for i in RIGHT}", /returns a set.*from 1/],
  ["shift-and", "return [i + len(pattern) - 1 for i in RIGHT]", /at which each occurrence ends/],
  ["naive", "return (RIGHT + [-1])[0]", /only the first occurrence/],
  ["naive", "return RIGHT or -1", /When it finds nothing/],
  ["naive", "return ' '.join(map(str, RIGHT))", /written out in a string/],
  ["rabin-karp", "for i in RIGHT: print('Found', pattern, 'at index', i)", /prints its answer/],
  ["kmp", "print(*[i + 1 for i in RIGHT])", /prints its answer.*from 1/],
  ["bwt", "print('BWT:', RIGHT)", /prints its answer/],
  ["nw", "return RIGHT, (a, b)", /only the first of them/],
  ["smith-waterman", "return a, b, RIGHT", /only the third of them/],
  ["nw", "return -right(a, b, -mismatch, -gap)", /mismatch and gap with the opposite sign.*negative score/],
  ["smith-waterman", "return right(a, b, match, mismatch, -gap)", /expects gap with the opposite sign/],
  ["lcs-length", "return 'A' * RIGHT", /only its length/],
  ["find-for", "return text.index(symbol) if RIGHT else -1", /Return True or False/],
  ["find-for", "return RIGHT or None", /Return False then/],
  ["bwt", "return list(RIGHT)", /list of letters/],
  ["bwt", "return right(text + '$')", /adds a \$ of its own/],
  ["bwt-inverse", "return RIGHT + '$'", /keeps the \$/],
  ["suffix-array", "return RIGHT[1:]", /leaves out the suffix/],
  ["lcp", "return RIGHT[1:] + [0]", /with the next one/],
  ["z-function", "return [0] + RIGHT[1:]", /Z\[0\] = 0/],
  ["prefix-function", "return [-1] + RIGHT[:-1]", /call next/],
  ["approximate-search", "return [(j + 1, e) for j, e in RIGHT]", /one too high/],
  ["repeats-diagonal", "return [(i + 1, j + 1, k) for i, j, k in RIGHT]", /from 1/],
  ["comparison-matrix", "return list(zip(*RIGHT))", /row for each symbol of b/],
  ["motif-automaton", "return [dict(zip(alphabet, row)) for row in RIGHT]", /in dictionaries/],
  ["motif-automaton", "return right(pattern, 'ACGT')", /only for the alphabet A, C, G, T/],
  ["automaton-search", "['ACGT'.index(c) for c in text + pattern]; return RIGHT", /only for the alphabet/],
  ["bwt-inverse", "['$ACGT'.index(c) for c in bwt]; return RIGHT", /only for the alphabet/],
];
for (const [id, body, words] of DIFFERENCES)
  test(`${id}: named when it does “${body}”`, async () => {
    const { kind, says } = await judged(id, around(id, body));
    assert.equal(kind, "wrong");
    assert.match(says, words);
  });

test("a whole table is named, with the cell that holds the score", async () => {
  assert.match((await judged("nw", edited("nw", "return table[n][m]", "return table"))).says, /its last cell/);
  const local = edited("smith-waterman", /return max\(max.*/, "return table");
  assert.match((await judged("smith-waterman", local)).says, /its largest value/);
});

test("a convention that explains only some of the answers is not named", async () => {
  for (const [id, body] of [
    ["naive", "return [i + 1 for i in RIGHT][:3]"],
    ["z-function", "return [0] + [min(z, 6) for z in RIGHT[1:]]"],
    ["bwt-inverse", "return RIGHT + '$' * (len(bwt) < 8)"],
    ["kmp", "return RIGHT[:-1] if len(pattern) > 7 else RIGHT"],
  ]) {
    const { kind, conventions } = await judged(id, around(id, body));
    assert.deepEqual([kind, conventions], ["wrong", undefined], body);
  }
});

test("no exercise's bug is taken for a convention", async () => {
  for (const { id, bug } of exercises) assert.equal((await judged(id, bug.program)).conventions, undefined, id);
});
