// Back and a reload return to where the reader was.
import { expect, test } from "./fixtures.js";

test.use({ viewport: { width: 390, height: 844 } });

const topOf = (part) => part.evaluate((element) => Math.round(element.getBoundingClientRect().top));
const scrolled = (page) => page.evaluate(() => scrollY);

async function scrollToRead(app, part) {
  await app.settle();
  await part.evaluate((element) => element.scrollIntoView({ block: "center" }));
  return topOf(part);
}

test("Back and a reload return to the same card of the index, and a followed link opens at the top", async ({
  app,
  page,
}) => {
  await app.open("");
  const card = page.getByRole("heading", { level: 3 }).getByRole("link", { name: "Suffix tree" });
  const top = await scrollToRead(app, card);
  await card.click();
  await expect(page).toHaveTitle(/introduction/);
  expect(await scrolled(page)).toBe(0);
  await page.goBack();
  await expect.poll(() => topOf(card)).toBe(top);
  await page.reload();
  await expect.poll(() => topOf(card)).toBe(top);
  await app.visit("glossary", "Terms");
  await page.getByRole("link", { name: "seqstep" }).click();
  await expect(card).toBeAttached();
  expect(await scrolled(page)).toBe(0);
});

test("the index keeps what was searched for", async ({ app, page }) => {
  await app.open("");
  await page.getByRole("searchbox").fill("levenshtein");
  const found = await page.getByRole("status").textContent();
  await page.keyboard.press("Enter");
  await expect(page).toHaveTitle(/introduction/);
  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    await expect(page.getByRole("searchbox")).toHaveValue("levenshtein");
    await expect(page.getByRole("status")).toHaveText(found);
  }
});

test.describe("an introduction whose figures come late", () => {
  const lastFigure = (page) => page.getByRole("figure").last();
  const drawn = (page) => lastFigure(page).locator("svg text").first().waitFor();

  /** @returns The part that was being read, where it stood, and what lets the figures come. */
  async function reloadWithoutFigures(app, page) {
    await app.open("learn/nw");
    await drawn(page);
    const part = lastFigure(page).locator("figcaption");
    const top = await scrollToRead(app, part);
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await page.route(/\.wasm/, (route) => released.then(() => route.continue()));
    await page.reload();
    await part.waitFor();
    return { part, top, release };
  }

  test("is where it was once they have", async ({ app, page }) => {
    const { part, top, release } = await reloadWithoutFigures(app, page);
    release();
    await drawn(page);
    await app.settle();
    expect(Math.abs((await topOf(part)) - top)).toBeLessThanOrEqual(1);
    await app.visit("glossary", "Terms");
    await page.goBack();
    await drawn(page);
    await app.settle();
    expect(Math.abs((await topOf(part)) - top)).toBeLessThanOrEqual(1);
  });

  test("does not pull back a reader who has moved on", async ({ app, page }) => {
    const { release } = await reloadWithoutFigures(app, page);
    await page.keyboard.press("Home");
    await expect.poll(() => scrolled(page)).toBe(0);
    release();
    await drawn(page);
    await app.settle();
    expect(await scrolled(page)).toBe(0);
  });
});
