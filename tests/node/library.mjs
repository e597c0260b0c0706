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
