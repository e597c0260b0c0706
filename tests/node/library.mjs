import { readFileSync } from "node:fs";
import { initSync, Trace } from "../../dist/seqstep.js";

export const wasm = initSync({ module: readFileSync("dist/seqstep_bg.wasm") });
export * from "../../dist/seqstep.js";

export const plain = (spans) => spans.map(({ text }) => text).join("");

/** Every question of a run, with the position at which it is asked. */
export function questionsOf(id, input, options) {
  const [trace, questions] = [new Trace(id, input, options), []];
  for (let asked = trace.nextQuestion(); asked; asked = trace.nextQuestion()) {
    questions.push({ ...asked, position: trace.position });
    trace.next();
  }
  trace.free();
  return questions;
}

/** What the form says about an input: each remark, its offers, and the input after the first of those. */
export const adviceOn = (id, input) =>
  new Trace(id, input).remarks.advice.map(({ say, offers }) => ({
    say: plain(say),
    offers,
    fixed: { ...input, ...Object.fromEntries(offers[0]?.input ?? []) },
  }));
