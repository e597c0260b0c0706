import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { expect, test } from "./fixtures.js";

test("pointing at a cell shows its arithmetic, the losers too", async ({ app }) => {
  await app.open("nw?a=AC&b=G&gap=7&step=end");
  await app.pointAt(app.drawn("8"));
  for (const sum of ["7 + 1 = 8", "1 + 7 = 8", "14 + 7 = 21"]) await expect(app.drawn(sum)).toBeVisible();
  await expect(app.narration).toContainText("both arrows stay");
});

test("the scoring form changes the result, and warns of pitfalls", async ({ app, page }) => {
  await app.open("nw?a=HEAGAWGHEE&b=PAWHEAE&step=end");
  await app.button("Distance 0, 1, gap 1").click();
  await page.getByRole("combobox", { name: "Named matrix" }).selectOption("BLOSUM50");
  await app.field("Gap").fill("8");
  await page.keyboard.press("Escape");
  await app.button("Make it −8").click();
  await expect(app.result).toContainText(/Best score 1(?![\d.])/);
  await expect(page).toHaveURL(/mode=similarity&gap=-8&ties=diagonal%2Cup%2Cleft&matrix=BLOSUM50/);
  await app.field("Sequence A").fill("HEU");
  await expect(app.alert).toContainText("U as symbol 3");
});

test("a long alignment wraps with positions, and is copied as text", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("nw?base=1");
  await app.example("Haemoglobin alpha against beta, BLOSUM62");
  await app.button("Last step").click();
  await app.button("Copy as text").click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/\nHaemoglobin alpha against beta.*\nMatrix: BLOSUM62\nBest score \d+\n/s);
  const lines = copied.slice(copied.indexOf("\n\n") + 2).split("\n");
  expect(lines[0]).toMatch(/^A {3}1 MV-LSPADK[A-Z-]{51}$/);
  expect(lines).toHaveLength(11);
});

test("a copied alignment has its names, its scoring and its score", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const input = { a: "GAT", "a.name": "cat gene", b: "GT", "b.name": "dog gene", mode: "similarity" };
  await app.open(`nw?${new URLSearchParams({ ...input, match: 3, mismatch: -4, gap: -2, step: "end" })}`);
  await app.button("Copy as text").click();
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).split("\n");
  const wanted = ["A: cat gene", "B: dog gene", "Match: 3", "Mismatch: −4", "Gap: −2", "Best score 4", "B 1 G-T"];
  expect(lines.filter((line) => wanted.includes(line))).toEqual(wanted);
});

test("alignments far beyond the limit can be paged through", async ({ app }) => {
  await app.open(`nw-all?a=${"A".repeat(100)}&b=${"A".repeat(50)}&limit=2&step=end`);
  await expect(app.result).toContainText("100891344545564193334812497256 alignments");
  const shown = new Set();
  await app.button("Later results").click();
  for (const number of ["41", "42"]) {
    await app.button(number).click();
    await expect(app.narration).toContainText(`alignment ${number}`);
    shown.add(await app.result.locator("pre").textContent());
  }
  expect(shown.size).toBe(2);
});

test("a large table is a heat map from afar and numbers from near", async ({ app }) => {
  await app.open(`nw?a=${randomDna(1500)}&b=${randomDna(1500, 2)}&step=end`);
  await expect(app.stage.locator("image")).toBeVisible();
  await app.button("Previous step").click();
  await expect(app.stage.locator("image")).toHaveCount(0);
  await app.slider.fill("1200000");
  await expect(app.drawn(/^M\[798\]\[\d+\] is the smallest of$/)).toBeVisible();
  await expect(app.drawn("798")).toBeInViewport();
  await app.button("Fit").click();
  await expect(app.stage.locator("image")).toBeVisible();
});

test("recursion 4,000 deep works in the page", async ({ app }) => {
  await app.open(`nw-recursive?a=${"A".repeat(2000)}&b=${"C".repeat(2000)}&mismatch=3`);
  await app.pseudocode.getByText("then return []").click();
  await expect(app.drawn("Call stack, 4001 deep")).toBeVisible();
});

test("choosing a repeat marks both copies", async ({ app }) => {
  await app.open("repeats-erase?text=ACGUUACGUUGUU&minLength=2&step=end");
  await app.button("GUU at 2 and 10").click();
  for (const bracket of ["at 2", "at 10"]) await expect(app.drawn(bracket)).toBeVisible();
});

test("a notice covers no part of the picture, and an arrow to the left runs below a minus sign", async ({ app }) => {
  await app.open("nw-all?a=A&b=CC&mode=similarity&step=999");
  await app.settle();
  const [stage, notice] = [await app.stage.boundingBox(), await app.alert.boundingBox()];
  expect(notice.y).toBeGreaterThanOrEqual(stage.y + stage.height - 1);
  await app.slider.fill("2");
  await app.settle();
  const number = await app.drawn("−1").boundingBox();
  const arrow = await app.stage.locator('path[style*="fill: var(--ink)"]').boundingBox();
  expect(arrow.y).toBeGreaterThan(number.y + 0.6 * number.height);
});
