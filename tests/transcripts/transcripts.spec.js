// Each example's steps, kept as text. A change of wording is then a diff that can be read, and a refactoring has none.
// To accept a change: npx playwright test transcripts --update-snapshots
import { expect, test } from "@playwright/test";
import { catalog, plain, questionsOf, Trace } from "../node/library.mjs";

/** Of a longer run, only this many steps at each end are kept. */
const ENDS = 60;

/** A question, above the step that answers it. */
const asked = ({ prompt, answers, slips, hint, reason }) => [
  ` ?  ${plain(prompt)} → ${answers.map(({ text }) => text).join(" or ")}`,
  ...slips.map(({ answer, say }) => `      not ${answer.text}: ${plain(say)}`),
  `      hint: ${plain(hint)}`,
  ...(reason.length ? [`      why: ${plain(reason)}`] : []),
];

function transcript(id, { title, input }, base, questions = []) {
  const trace = new Trace(id, input, { base });
  const lines = [`# ${title}, counting from ${base}`];
  while (trace.position < trace.length) {
    if (trace.position === ENDS && trace.length > 3 * ENDS) {
      trace.seek(trace.length - ENDS);
      lines.push("…");
    }
    lines.push(...questions.filter(({ position }) => position === trace.position).flatMap(asked));
    const { line, say } = trace.next().value;
    lines.push(`${String(line + 1).padStart(2)}  ${say}`);
  }
  return [...lines, `=   ${plain(trace.scene().result)}`, ""];
}

for (const { id, examples } of catalog()) {
  test(`${id} says what its transcript does`, () => {
    const code = (base) => [
      ...new Trace(id, examples[0].input, { base }).pseudocode.map(
        (text, at) => `${String(at + 1).padStart(2)}  ${text}`,
      ),
      "",
    ];
    const lines = [
      code(0),
      examples.map((example) => transcript(id, example, 0)),
      code(1),
      transcript(id, examples[0], 1, questionsOf(id, examples[0].input, { base: 1 })),
    ];
    expect(lines.flat(2).join("\n")).toMatchSnapshot(`${id}.txt`);
  });
}
