// The judge is judged: a reference with one slip must fail, if the slip changes any answer on a small input.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { readExercises } from "../../scripts/site/exercises.mjs";
import { Trial } from "../../www/code/judge.js";
import * as library from "./library.mjs";

function started(script) {
  const env = { ...process.env, PYTHONPATH: "www/code/python", PYTHONHASHSEED: "0", PYTHONUTF8: "1" };
  const child = spawn("python3", ["-B", `tests/mutation/${script}`], { env, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  after(() => child.kill());
  return { input: child.stdin, next: async () => JSON.parse((await lines.next()).value) };
}

const exercises = readExercises(library.catalog());
const [oracle, worker] = [started("oracle.py"), started("worker.py")];
const runner = {
  run(request) {
    worker.input.write(`${JSON.stringify(request)}\n`);
    return worker.next();
  },
};

for (const exercise of exercises)
  test(`${exercise.id}: every mutant that differs from the reference fails`, async (context) => {
    oracle.input.write(`${JSON.stringify(exercise)}\n`);
    const { made, differing } = await oracle.next();
    const passes = async (program) => (await new Trial(library, runner, exercise, program).mark()).kind === "passed";
    assert.ok(await passes(exercise.reference));
    assert.ok(differing.length > made / 2);
    const missed = [];
    for (const mutant of differing) if (await passes(mutant.program)) missed.push(mutant);
    assert.deepEqual(missed, []);
    context.diagnostic(`${made} mutants, of which ${differing.length} differ`);
  });
