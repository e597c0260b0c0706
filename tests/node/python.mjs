// The page's Python harness, in Node: the same files, with no worker around them.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadPyodide } from "pyodide";
import { readExercises } from "../../scripts/site/exercises.mjs";
import { Trial } from "../../www/code/judge.js";
import { inWords } from "../../www/code/words.js";
import * as library from "./library.mjs";

const shipped = readdirSync("dist/python").find((name) => name.startsWith("library"));
const python = await loadPyodide({ stdLibURL: resolve("dist/python", shipped), env: { PYTHONHASHSEED: "0" } });
for (const file of readdirSync("www/code/python").filter((name) => name.endsWith(".py")))
  python.FS.writeFile(file, readFileSync(`www/code/python/${file}`));
const harness = python.pyimport("harness");

export const runner = {
  async run(request, pulse) {
    const outcomes = [];
    harness.run(JSON.stringify(request), (reply) => (reply ? outcomes.push(JSON.parse(reply)) : pulse?.()));
    return outcomes;
  },
};

export const exercises = readExercises(library.catalog());
export const exerciseOf = (id) => exercises.find((one) => one.id === id);
export const search = (name, body) => `def ${name}(text, pattern):\n    n, m = len(text), len(pattern)\n    ${body}\n`;
export const trialOf = (id, program) => new Trial(library, runner, exerciseOf(id), program);

export async function judged(id, program) {
  const verdict = await trialOf(id, program).verdict();
  return { ...verdict, ...inWords(exerciseOf(id), verdict) };
}
