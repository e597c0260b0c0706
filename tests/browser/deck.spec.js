import { deflateSync } from "node:zlib";
import { violationsOn } from "./axe.js";
import { expect, test } from "./fixtures.js";

const INPUT = "text=ACACAT&pattern=ACAT";
const deck = (text, more = "") => `deck?text=${encodeURIComponent(text)}${more}`;
const title = (page) => page.getByRole("heading", { level: 1 });
const stops = (page) => page.getByRole("article").getByRole("heading", { level: 2 });

test("a lecture on three algorithms is built in under 40 actions, and given by a clicker with no network", async ({
  app,
  page,
  context,
}) => {
  await page.addInitScript(() => {
    const count = ({ isTrusted }) =>
      isTrusted && sessionStorage.setItem("actions", Number(sessionStorage.getItem("actions")) + 1);
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, count, { capture: true });
  });
  await app.open("naive");
  for (const [at, topic] of ["Naive search", "Knuth–Morris–Pratt", "Automaton search"].entries()) {
    if (at) {
      await page.locator(".course > button").click();
      await page.getByRole("link", { name: topic, exact: true }).click();
      await expect(page).toHaveTitle(new RegExp(`^${topic}`));
    }
    await app.button("Search").click();
    await app.more("Add to deck");
    await app.button("Last step").click();
    await app.more("Add to deck");
    if (at < 2) await app.button("Run the last stop up to here instead").click();
  }
  await page.getByRole("link", { name: "Open the deck" }).click();
  await expect(stops(page)).toHaveCount(4);
  await app.button("Present").click();
  // The editor has the same title, and stays until all that the slides need has loaded.
  await expect(page.getByText("1 / 5")).toBeVisible();
  await expect(title(page)).toHaveText("My lecture");
  expect(await page.evaluate(() => Number(sessionStorage.getItem("actions")))).toBeLessThan(40);

  await context.setOffline(true);
  const onShow = () => page.getByRole("main").innerText();
  const seen = [await onShow()];
  // 14 steps of naive search, 18 of KMP's search, and two single steps.
  for (let click = 0; click < 34; click++) {
    await page.keyboard.press("PageDown");
    await expect.poll(onShow).not.toBe(seen.at(-1));
    await expect(app.stage.locator("svg text").first()).toBeVisible();
    seen.push(await onShow());
  }
  expect(seen[14]).toMatch(/^Naive search.*comparisons 9.*that took 9 comparisons/s);
  expect(seen[32]).toMatch(/^Knuth.*that took 7 comparisons/s);
  expect(seen[34]).toMatch(/^Automaton search.*exactly 5 transitions/s);
  for (let click = 0; click < 20; click++) await page.keyboard.press("PageUp");
  await expect(app.narration).toContainText("that took 9 comparisons");
});

test("a question waits for the next click, and the hall sees the scoring", async ({ app, page }) => {
  await app.open(
    deck("## Your turn\n\n![](#/nw?a=A&b=C&mismatch=5&gap=7&step=0&view=practise)\n\n## Done", "&view=present"),
  );
  await expect(app.narration).toContainText("What is M[1][1]?");
  await expect(page.getByRole("main")).toContainText(/Mismatch:\s5/);
  await expect(page.getByRole("main")).not.toContainText("The answer");
  await page.keyboard.press("PageDown");
  await expect(page.getByText("The answer is 5.")).toBeVisible();
  await expect(page).toHaveURL(/slide=1&click=1$/);
  await page.reload();
  await expect(page.getByText("The answer is 5.")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(title(page)).toHaveText("Done");
});

test("stops are moved, edited and removed, and the deck survives a reload, its link and its file", async ({
  app,
  page,
}) => {
  await app.open(deck(`# Mine\n\n## One\n\n![](#/kmp?${INPUT}&step=3)\n\n## Two\n\n## Three`));
  const fromFile = (name) =>
    app
      .button("File")
      .click()
      .then(() => app.button(name));
  await app.button("Move down").first().click();
  await app.button("Remove").last().click();
  await page.getByText("Edit", { exact: true }).first().click();
  await app.field("This stop's Markdown").first().fill("## Zwölf");
  const expected = ["Zwölf", "One"];
  await expect(stops(page)).toHaveText(expected);
  await page.reload();
  await expect(stops(page)).toHaveText(expected);
  const file = await app.download(await fromFile("Save as a file"));
  await app.button("Share").click();
  const link = await app.field("Link to this deck").inputValue();
  await app.button("Close").click();
  await fromFile("New deck").then((one) => one.click());
  await expect(stops(page)).toHaveCount(0);
  await page.locator(".decks summary").click();
  await page.getByRole("link", { name: "Mine" }).click();
  await expect(stops(page)).toHaveText(expected);
  await fromFile("New deck").then((one) => one.click());
  await page.goto(link);
  await expect(stops(page)).toHaveText(expected);
  await app.open("deck");
  await app.upload(file, "deck.md");
  await expect(stops(page)).toHaveText(expected);
  await app.upload('{"seqstep":"receipt"}', "receipt.json");
  await expect(app.alert).toContainText("receipt.json is not a deck");
  await expect(stops(page)).toHaveText(expected);
});

test("a stranger's deck runs nothing and fetches nothing, and a bad figure is named", async ({ app, page, site }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const text = `## <b>A</b>\n\n<img src=stray.png> [run](javascript:alert(1)) ![far](${site}stray.png) [near](#/kmp)\n\n![](#/nope)\n\n## B\n\n![](#/kmp?${INPUT}&step=end)`;
  await app.open(deck(text));
  await expect(stops(page).first()).toHaveText("<b>A</b>");
  await expect(page.locator("article a:not(.term)")).toHaveText(["near", "Open in the player"]);
  await expect(app.alert).toHaveText("This figure cannot be shown. No lesson has the id “nope”.");
  await app.open(deck(text, "&view=present"));
  await expect(app.alert).toContainText("“nope”");
  await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("1 occurrence");
  expect(requests.filter((url) => url.includes("stray.png") && !url.includes("#"))).toEqual([]);
});

test("a packed link that is cut short, or unpacks past the limit, is refused", async ({ app }) => {
  const packed = (text) => `deck?packed=1.${deflateSync(text).toString("base64url")}`;
  await app.open(packed("## A stop with some words").slice(0, -8));
  await expect(app.alert).toContainText("cut short");
  await app.open(packed("a".repeat(20_000_000)));
  await expect(app.alert).toContainText("over the limit of 200,000 characters");
});

test("an introduction opens as a deck", async ({ app, page }) => {
  await app.open("learn/kmp");
  await page.getByRole("link", { name: "Open as a deck" }).click();
  await expect(stops(page).first()).toHaveText("The problem");
  await expect(page.getByRole("figure").last().locator("svg text").first()).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
  await app.button("Present").click();
  const [place, sizes] = [page.locator(".deck-hall .place"), []];
  for (let slide = 1; slide <= 8; slide++) {
    await expect(place).toHaveText(new RegExp(`^${slide} /`));
    sizes.push(
      await page.locator(".deck-hall .text").evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize)),
    );
    await page.keyboard.press("n");
  }
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(22);
});

test("two searches go comparison by comparison, on a page and as a stop", async ({ app, page }) => {
  const counts = page.locator(".counters > span", { hasText: "comparisons" });
  await app.open(`kmp?${INPUT}`);
  await app.more("Compare with another search");
  await expect(app.slider).toHaveAttribute("max", "10");
  for (let click = 0; click < 5; click++) await page.keyboard.press("PageDown");
  await expect(counts).toHaveText(["comparisons 5", "comparisons 5"]);
  await expect(app.narration).toHaveText([/^C ≠ A/, /^C = C/]);
  // The second has a table to fit in as well, and would be drawn smaller.
  const scales = (tapes) => new Set(tapes.map((one) => one.getScreenCTM().a.toFixed(3))).size;
  await expect.poll(() => page.locator(".picture > g").evaluateAll(scales)).toBe(1);
  await expect(page).toHaveURL(/left=naive&right=kmp&text=ACACAT&pattern=ACAT&step=5$/);
  await app.more("Share");
  await expect(app.field("Link to this step")).toHaveValue(page.url());
  await app.button("Close").click();
  await app.more("Add to deck");
  await app.field("Text").fill("AAAAAAAA");
  await app.button("Last step").click();
  await expect(counts).toHaveText(["comparisons 10", "comparisons 15"]);
  await app.open("compare?left=nw");
  await expect(app.alert).toContainText("“nw” is not a search");
  await page.evaluate(() => location.assign("#/deck?view=present&slide=2"));
  await expect(counts).toHaveText(["comparisons 5", "comparisons 5"]);
  for (let click = 0; click < 5; click++) await page.keyboard.press("PageDown");
  await expect(counts).toHaveText(["comparisons 9", "comparisons 7"]);
});

test("compared texts stand level on a laptop, and are both in sight on a phone", async ({ app, page }) => {
  const labels = page.locator(".picture text.prose-type").getByText("P", { exact: true });
  await app.open(`compare?${INPUT}&step=3`);
  await expect.poll(async () => (await labels.nth(0).boundingBox()).y - (await labels.nth(1).boundingBox()).y).toBe(0);
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open(`compare?${INPUT}`);
  await app.button("Next step").click();
  for (const side of [0, 1]) await expect(labels.nth(side)).toBeInViewport();
  const said = await app.narration.last().textContent();
  await app.button("More").click();
  await page.getByRole("link", { name: /^Open “Knuth/ }).click();
  await expect(app.narration).toHaveText([said]);
});

test("the deck's page shows what a question stop asks", async ({ app, page }) => {
  await app.open(`deck?text=${encodeURIComponent("# T\n\n## Ask\n\n![](#/nw?a=A&b=C&step=0&view=practise)")}`);
  await expect(page.getByRole("figure")).toContainText("The question: What is M[1][1]?");
});

test("a stop is added even if its lesson is left at once", async ({ app, page }) => {
  const held = [];
  await page.route(/part-add-/, (route) => held.push(route));
  await app.open(`kmp?${INPUT}&step=3`);
  await app.more("Add to deck");
  await app.visit("naive", "Naive");
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("#/kmp?");
});

test("a comparison whose input is refused says so, in the hall too, and comes back to life", async ({ app, page }) => {
  await app.open("compare?text=AAAA&pattern=&view=present");
  await expect(app.alert).toContainText(/pattern/i);
  await expect(page.getByText("Out of date").filter({ visible: true })).toHaveCount(2);
  await expect(app.button("Play")).toBeVisible();
  await page.keyboard.press("Escape");
  await app.field("Pattern").fill("AA");
  await expect(page.getByText("Out of date").filter({ visible: true })).toHaveCount(0);
  await expect(app.slider).toHaveAttribute("max", "7");
});

test("a comparison's stop can be made to end early", async ({ app, page }) => {
  await app.open(`compare?${INPUT}&step=4`);
  await app.more("Add to deck");
  await app.button("Next step").click();
  await app.more("Add to deck");
  await app.button("Run the last stop up to here instead").click();
  await page.getByRole("link", { name: "Open the deck" }).click();
  await expect(page.getByRole("figure")).toContainText("1 of 2");
});

test("in the hall, a table to check is asked for and then shown", async ({ app, page }) => {
  await app.open(`deck?view=present&text=${encodeURIComponent(`## Try\n\n![](#/kmp?${INPUT}&view=check)`)}`);
  await expect(page.getByText("Fill in π.")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Compare yours with π")).toBeVisible();
});
