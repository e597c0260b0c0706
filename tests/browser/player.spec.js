import { expect, test } from "./fixtures.js";

const ABABA = "kmp?text=ABABA&pattern=ABA";

test("buttons, keys and the slider all step", async ({ app, page }) => {
  await app.open(`${ABABA}&step=7`);
  const length = await app.slider.getAttribute("max");
  const keys = [
    ["ArrowRight", "8"],
    ["PageDown", "9"],
    ["ArrowLeft", "8"],
    ["PageUp", "7"],
    ["End", length],
    ["Home", "0"],
  ];
  for (const [key, position] of keys) {
    await page.keyboard.press(key);
    await expect(app.slider).toHaveValue(position);
  }
  await app.button("Next step").click();
  await page.keyboard.press(" ");
  await app.button("Pause").click();
  await app.slider.fill("5");
  await app.button("Previous step").click();
  await expect(page).toHaveURL(/step=4/);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("64");
  await app.button("Play").click();
  await expect(app.slider).toHaveValue(length);
  await expect(app.button("Play")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("PageDown");
});

test("a phase can be skipped, and a line run to", async ({ app }) => {
  await app.open("kmp?text=GACACACATTACACATG&pattern=ACACAT");
  await app.button("Search").click();
  await expect(app.line).toHaveText("q ← 0");
  await app.pseudocode.getByText("report i − m + 1").click();
  await expect(app.narration).toContainText("occurs at 3");
  await app.pseudocode.getByText("report i − m + 1").click();
  await expect(app.narration).toContainText("occurs at 10");
  await app.result.getByRole("button", { name: "3" }).click();
  await expect(app.narration).toContainText("occurs at 3");
});

test("a cell shows its chain of borders, and leads to the step that filled it", async ({ app, page }) => {
  await app.open("kmp?text=C&pattern=AAAAAAAA&step=end");
  await app.pointAt(app.drawn("3").first());
  await expect(app.narration).toContainText("AAA (3), AA (2), A (1), ε (0)");
  await page.mouse.down();
  await page.mouse.up();
  await expect(app.narration).toContainText("so π[3] = 3");
  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await expect(app.narration).toContainText("so π[2] = 2");
});

test("the link follows the page, and the page the link", async ({ app, page }) => {
  await app.open("kmp");
  await expect(page).toHaveURL(/text=ACACAT&pattern=ACAT&step=0/);
  const entries = await page.evaluate(() => history.length);
  await app.field("Text").fill("a b&c");
  for (let step = 0; step < 5; step++) await app.button("Next step").click();
  await expect(page).toHaveURL(/text=a%20b%26c&pattern=ACAT&step=5/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.evaluate((link) => location.assign(link), `#/${ABABA}&step=end`);
  await expect(app.result).toContainText("2 occurrences");
  await expect(app.field("Text")).toHaveValue("ABABA");
});

test("counting from 1 changes picture, sentence, result and pseudocode together", async ({ app, page }) => {
  await app.open(`${ABABA}&step=end`);
  await expect(app.result.getByRole("listitem")).toHaveText(["0", "2"]);
  await page.getByRole("combobox", { name: "Counting" }).selectOption("1");
  await expect(app.result.getByRole("listitem")).toHaveText(["1", "3"]);
  await app.result.getByRole("button", { name: "3" }).click();
  await expect(app.narration).toContainText("ending at 5, so ABA occurs at 3");
  await expect(app.drawn("i = 5")).toBeVisible();
  await expect(app.pseudocode).toContainText("for i from 1 to n");
  await expect(page).toHaveURL(/base=1/);
});

test("input carries over, and the theme is remembered", async ({ app, page }) => {
  await app.open("naive");
  await app.field("Text").fill("CATCAT");
  await page.getByRole("link", { name: "seqstep" }).click();
  await app.button("Dark theme").click();
  await page.getByRole("link", { name: "Two indices" }).click();
  await expect(app.field("Text")).toHaveValue("CATCAT");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("on a phone the picture, the sentence and the controls are all in view", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open("kmp?step=36");
  for (const part of [app.stage, app.narration, app.button("Next step")])
    await expect(part).toBeInViewport({ ratio: 1 });
  await app.settle();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("a held key leaves the address at the last step, without writing each one", async ({ app, page }) => {
  await app.open("kmp");
  await page.evaluate(() => {
    window.writes = 0;
    const write = history.replaceState.bind(history);
    history.replaceState = (...given) => write(...given) ?? window.writes++;
  });
  // Without a key up in between, each further key down is a repeat.
  for (let step = 0; step < 30; step++) await page.keyboard.down("ArrowRight");
  await expect(page).toHaveURL(/step=30/);
  expect(await page.evaluate(() => window.writes)).toBeLessThan(30);
});
