// The one reader of answers: what a person would accept is right, and what it cannot read is no miss.
import assert from "node:assert/strict";
import { test } from "node:test";
import { judge, symbolsOf } from "../../www/answer/read.js";
import { afterTap } from "../../www/answer/tap.js";
import { sheetOf } from "../../www/check/sheet.js";
import { inputsFrom } from "../../www/state/inputs.js";
import { catalog, plain, questionsOf, randomInput, Trace } from "./library.mjs";
import { spellingsOf } from "./spellings.mjs";

const NO_ANSWERS = ["?", "I don't know", "2 or 3", "not 1", "more than 2", "asdf qwer"];

for (const lesson of catalog())
  test(`every answer of ${lesson.id} is read however it is written, be it right or a slip`, () => {
    for (const seed of [1, 2, 3]) {
      const [{ values }, options] = [inputsFrom(lesson, randomInput(lesson.id, seed, seed % 3)), { base: seed % 2 }];
      const [trace, symbols] = [new Trace(lesson.id, values, options), symbolsOf(lesson, values)];
      const all = [...questionsOf(lesson.id, values, options), ...sheetOf(trace).items];
      trace.free();
      for (const posed of new Map(
        all.map((one) => [JSON.stringify([one.expects, one.answers, one.slips]), one]),
      ).values()) {
        const expect = (kind, typed) =>
          assert.equal(
            judge(posed, typed, symbols).kind,
            kind,
            `${posed.kind ?? posed.name} of ${JSON.stringify(values)}: “${typed}”`,
          );
        for (const answer of posed.answers)
          for (const typed of spellingsOf(posed.expects, answer)) expect("right", typed);
        for (const { answer } of posed.slips ?? [])
          for (const typed of spellingsOf(posed.expects, answer)) expect("wrong", typed);
        for (const typed of NO_ANSWERS) expect("unreadable", typed);
        expect("blank", "");
      }
    }
  });

/** The first question of a run that fits, with a function that judges an answer to it. */
function asked(id, input, wording = /./) {
  const lesson = catalog().find((one) => one.id === id);
  const question = questionsOf(id, input).find(({ prompt }) => wording.test(plain(prompt)));
  return [question, (typed) => judge(question, typed, symbolsOf(lesson, inputsFrom(lesson, input).values))];
}
const kinds = (verdictOn, ...all) => all.map((typed) => verdictOn(typed).kind).join(" ");

test("a decimal comma is read, and a near miss is still wrong", () => {
  const [, verdictOn] = asked("nw", { a: "G", b: "T", mismatch: "1,5", gap: "1" });
  assert.equal(
    kinds(verdictOn, "1,5", "3/2", "1.50", "15", "1", "-1,5", "1 5", "1,5x"),
    "right right right wrong wrong wrong unreadable unreadable",
  );
});

test("bits of the wrong number are asked again, and in the wrong order are wrong", () => {
  const [{ answers }, verdictOn] = asked("shift-and", { text: "ACC", pattern: "ACC" });
  assert.equal(answers[0].text, "100");
  assert.equal(kinds(verdictOn, "1,0,0", "001", "10", "1002"), "right wrong unreadable unreadable");
});

const FORK = (...names) => ({
  automaton: ["start: s", "terminal:", ...names.map((name) => `s A ${name}`)].join("\n"),
  word: "A",
});

test("names may run together, and their case is let pass with a word about it unless it tells two apart", () => {
  assert.equal(
    kinds(asked("word-in-language", FORK("p", "q", "r"), /edges/)[1], "pqr", "rqp", "pq", "pqx"),
    "right right wrong unreadable",
  );
  assert.match(asked("word-in-language", FORK("S0"), /edges/)[1]("s0").remark, /written S0.*case/);
  assert.equal(kinds(asked("word-in-language", FORK("S"), /edges/)[1], "S", "s"), "right wrong");
  assert.equal(
    kinds(asked("word-in-language", FORK("1", "2", "12"), /edges/)[1], "1 2 12", "12", "1 2"),
    "right wrong wrong",
  );
  assert.equal(
    kinds(asked("word-in-language", FORK("and", "{p,q}"), /edges/)[1], "and, {p,q}", "{p,q}"),
    "right wrong",
  );
});

test("case counts in a word only where the input has both", () => {
  const verdicts = ["ABA", "AbaB"].map((text) => {
    const [{ answers }, verdictOn] = asked("bwt", { text }, /symbol of the transform/);
    return verdictOn(answers[0].text.toLowerCase()).kind;
  });
  assert.deepEqual(verdicts, ["right", "wrong"]);
});

test("a tap adds a member to a set or takes it out, gives a row its number, and is no answer on a letter", () => {
  const [set] = asked("word-in-language", FORK("p", "q"), /edges/);
  const tap = (shown, typed) => afterTap(set, { cell: { id: 0, row: 0, col: 0 }, shown, isState: true }, typed);
  assert.deepEqual([tap("q", ""), tap("p", "q"), tap("q", "p, q")], ["q", "p, q", "p"]);
  const [lo] = asked("fm-search", { text: "banana", pattern: "nan" }, /new hi|new lo/);
  assert.equal(afterTap(lo, { cell: { ...lo.answers[0].cell, col: 5 }, shown: "4" }, ""), "5");
  const [count] = asked("count", { text: "ACA", symbol: "A" });
  assert.equal(afterTap(count, { cell: { id: 0, row: 0, col: 1 }, shown: "C" }, ""), undefined);
});

test("entries in brackets of the wrong size are asked again, and a verdict may be given in the question's words", () => {
  const seeds = { expects: { type: "numbers", width: 2 }, answers: [{ spellings: ["(1, 1), (3, 3)"] }] };
  assert.equal(
    kinds((typed) => judge(seeds, typed, { known: "" }), "(3,3) (1,1)", "(1,1,3),(3)", "(1,3),(1,3)"),
    "right unreadable wrong",
  );
  const [, verdictOn] = asked("word-in-language", FORK("p"), /accepted/);
  assert.equal(kinds(verdictOn, "rejected", "It is not accepted", "W is accepted"), "right right wrong");
});
