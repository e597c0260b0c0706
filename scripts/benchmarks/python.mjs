import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { readExercises } from "../site/exercises.mjs";
import { quantile } from "./harness.mjs";

/** In milliseconds. */
const TYPING = 1000;

/** Runs in the page: from the press of Run to the verdict. */
function timeToVerdict() {
  const [verdict, start] = [document.querySelector('[aria-label="Verdict"]'), performance.now()];
  return new Promise((resolve) => {
    const check = () => /^(Passed|Not yet)/.test(verdict.textContent) && resolve(performance.now() - start);
    new MutationObserver(check).observe(verdict, { childList: true });
    document.querySelector(".testing .primary").click();
  });
}

/** @type {import("./harness.mjs").Suite} */
export async function python(page, url, report) {
  const library = await import(pathToFileURL("dist/seqstep.js").href);
  library.initSync({ module: readFileSync("dist/seqstep_bg.wasm") });
  const times = { reference: [], "buggy program": [] };
  const starts = [];
  for (const { id, reference, bug } of readExercises(library.catalog())) {
    await page.goto("about:blank");
    await page.goto(`${url}#/${id}?view=code`);
    const editor = page.getByRole("textbox", { name: "Your program" });
    await editor.waitFor();
    starts.push(await page.evaluate(timeToVerdict));
    for (const [kind, program] of Object.entries({ reference, "buggy program": bug.program })) {
      await editor.fill(program);
      // The next Python starts while the student types.
      await page.waitForTimeout(TYPING);
      times[kind].push(await page.evaluate(timeToVerdict));
    }
  }
  for (const [kind, all] of Object.entries(times))
    report(`Slowest verdict on a ${kind}, of ${all.length}`, Math.max(...all), { against: "target", limit: 2000 });
  const bar = { against: "a later verdict", limit: quantile(times.reference), most: Infinity };
  report("The first verdict, which starts Python, median", quantile(starts), bar);
}
