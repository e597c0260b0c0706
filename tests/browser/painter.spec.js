// The painter reuses elements from step to step, and must leave no trace of what they showed before.
import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { expect, test } from "./fixtures.js";

/** Runs in the page. The picture as nested lists, whatever the order in which its attributes were set. */
function outline() {
  const describe = (element) => [
    element.tagName,
    [...element.attributes].flatMap(({ name, value }) => (name === "style" ? [] : `${name}=${value}`)).sort(),
    [...element.style].map((name) => `${name}:${element.style.getPropertyValue(name)}`).sort(),
    element.children.length ? [...element.children].map(describe) : element.textContent,
  ];
  return describe(document.querySelector(".picture"));
}

for (const id of ["kmp", "boyer-moore", "suffix-automaton", "aho-corasick", "repeats-erase", "nw-all", "hirschberg"]) {
  test(`${id} looks the same after other steps as when it is opened there`, async ({ app, page }) => {
    await app.open(id);
    const length = Number(await app.slider.getAttribute("max"));
    const stops = [0.9, 0.2, 0.7, 1, 0.5].map((share) => Math.round(share * length));
    const reached = [];
    for (const step of stops) {
      await app.slider.fill(String(step));
      reached.push(await page.evaluate(outline));
    }
    for (const [at, step] of stops.entries()) {
      await app.open(`${id}?step=${step}`);
      await expect.poll(() => page.evaluate(outline)).toEqual(reached[at]);
    }
  });
}

test("sentences of different lengths do not resize the picture", async ({ app, page }) => {
  await app.open(`nw?a=${randomDna(60)}&b=${randomDna(60, 2)}&step=3000`);
  await app.settle();
  const heights = await page.evaluate(() =>
    Array.from({ length: 60 }, () => {
      document.querySelector('[aria-label="Next step"]').click();
      return document.querySelector(".stage").getBoundingClientRect().height;
    }),
  );
  expect(new Set(heights).size).toBe(1);
});
