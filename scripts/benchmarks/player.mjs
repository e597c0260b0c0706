import { addStopwatch, openSequence, randomDna, timeStepping } from "./harness.mjs";

/** @type {import("./harness.mjs").Suite} */
export async function player(page, url, report) {
  await addStopwatch(page);
  await page.goto(`${url}#/kmp?text=A&pattern=GAATTC`);
  await openSequence(page, randomDna(1_000_000));
  await timeStepping(page, "KMP, 1,000,000 bases", report);
}
