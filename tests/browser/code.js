// What the tests of the coding exercises share.
import { readExercises } from "../../scripts/site/exercises.mjs";
import { catalog } from "../node/library.mjs";
import { expect } from "./fixtures.js";

export const exercises = readExercises(catalog());
export const referenceOf = (id) => exercises.find((one) => one.id === id).reference;
export const verdictOf = (page) => page.getByRole("status", { name: "Verdict" });

export async function run(page, program, expected) {
  if (program) await page.getByRole("textbox", { name: "Your program" }).fill(program);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(verdictOf(page)).toHaveText(expected);
}
