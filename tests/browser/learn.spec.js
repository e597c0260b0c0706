// The way in for a newcomer: the index, the introductions, the first screen and the terms.
import { resolve } from "node:path";
import { readTopics } from "../../scripts/site/texts.mjs";
import { parseLink } from "../../www/state/link.js";
import { catalog } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";
import { isInstalled, pagesOf } from "./tools.js";

const lessons = catalog();
const lessonOf = (id) => lessons.find((lesson) => lesson.id === id);
const imagesIn = (trees) => trees.flatMap((tree) => (tree.tag === "img" ? [tree] : imagesIn(tree.children ?? [])));
const said = (figure) => figure.getByRole("status", { name: "Narration" });

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 667 } });
  for (const chapter of new Set(lessons.map((lesson) => lesson.chapter))) {
    test(`every figure of ${chapter} is drawn and can be stepped`, async ({ app, page }) => {
      test.slow();
      await app.open("");
      for (const { id, introduction } of readTopics(lessons).filter(({ id }) => lessonOf(id).chapter === chapter)) {
        await app.visit(`learn/${id}`, `${lessonOf(id).topic}: introduction`);
        const figures = page.getByRole("article").getByRole("figure");
        const links = imagesIn(introduction).map(({ href }) => parseLink(href).params);
        await expect(figures).toHaveCount(links.length);
        for (const [at, figure] of (await figures.all()).entries()) {
          await expect(figure.locator("svg text").first(), id).toBeVisible();
          // A still ends where it starts.
          if (links[at].get("to") === (links[at].get("at") ?? links[at].get("step"))) {
            await expect(figure.getByRole("button", { name: "Next step" })).toBeHidden();
            continue;
          }
          const before = await said(figure).textContent();
          await figure.locator(".figure-controls button:not(.spent)").last().click();
          await expect(said(figure)).not.toHaveText(before);
        }
        await expect(app.alert).toHaveCount(0);
        await app.settle();
        expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(375);
      }
    });
  }

  test("a lesson opened by a link shows a solved case, and its three modes are in reach", async ({ app, page }) => {
    await app.open("hirschberg");
    await expect(page.getByRole("region", { name: "The problem" }).locator("svg text").first()).toBeInViewport();
    for (const mode of [page.getByRole("link", { name: "Learn" }), app.button("Step"), app.button("Practise")])
      await expect(mode).toBeInViewport({ ratio: 1 });
    await page.getByRole("link", { name: "Read the introduction" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Hirschberg");
  });
});

test("a figure keeps to its steps, by keyboard too, and opens in the player where it stands", async ({ app, page }) => {
  await app.open("learn/kmp-two-index");
  const figure = page.getByRole("figure").nth(1);
  await figure.getByRole("button", { name: "Previous step" }).press("Enter");
  await expect(figure).toContainText("1 of 9");
  for (let presses = 0; presses < 12; presses++) await page.keyboard.press("ArrowRight");
  await expect(said(figure)).toContainText("ACAT occurs at 2");
  await figure.getByRole("link", { name: "Open in the player" }).press("Enter");
  await expect(app.field("Text")).toHaveValue("ACACAT");
  await expect(app.narration).toContainText("ACAT occurs at 2");
  await page.goBack();
  await expect(figure).toContainText("9 of 9");
  await expect(figure.getByRole("link", { name: "Open in the player" })).toBeInViewport();
});

test("the first screen follows the input, and gives way at the first step", async ({ app, page }) => {
  await app.open("nw?a=<b>G&b=GG&gap=2");
  const problem = page.getByRole("region", { name: "The problem" });
  await expect(problem).toContainText(/<b>G.*Gap:\s2/);
  await app.button("Next step").click();
  await expect(problem).toBeHidden();
});

test("a term has the same definition in a sentence, a question, the pseudocode and an introduction", async ({
  app,
  page,
}) => {
  for (const link of ["kmp?at=pi-first:1", "prefix-function?view=practise", "learn/kmp"]) {
    await app.open(link);
    // Practice loads a moment later, and takes the focus.
    if (link.includes("practise")) await expect(app.field("Your answer")).toBeFocused();
    const address = () => page.url().split("?")[0];
    const before = address();
    await page.getByRole("link", { name: "border", exact: true }).first().press("Enter");
    await expect(page.getByRole("dialog", { name: "border" })).toContainText(
      /also its end.*Also called: prefix-suffix/,
    );
    expect(address()).toBe(before);
  }
  await app.open("nw");
  await app.pseudocode.getByRole("link", { name: "pair" }).click();
  await page.getByRole("dialog").getByRole("link", { name: "mismatch" }).click();
  await expect(page.getByRole("dialog")).toHaveAccessibleName("mismatch");
});

test("the index gives the order and what is needed, finds other names, and leads to the introduction", async ({
  app,
  page,
}) => {
  await app.open("");
  const cards = page.locator(".topic:has(.needs):visible");
  for (const [query, topic] of [
    ["levenshtein", "Edit distance"],
    ["DAWG dir", "Suffix automaton"],
    ["moore boyer bad", "Boyer–Moore"],
    ["lps", "4. Prefix function"],
  ]) {
    await page.getByRole("searchbox").fill(query);
    await expect(cards.getByRole("heading")).toHaveText([new RegExp(topic)]);
  }
  await expect(cards).toContainText("Needs first: Naive search");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/learn\/prefix-function$/);
});

test("the index remembers practice, and leaves alone what a later release has stored", async ({ app, page }) => {
  async function answer(text) {
    await app.open(`count?text=${text}&symbol=A&view=practise`);
    await app.field("Your answer").fill("1");
    await app.button("Check").click();
    await app.open("");
  }
  await answer("GATA");
  await expect(page.locator(".practised")).toHaveText(["Begun: 1 of 1 right at the first try"]);
  await app.button("Forget what I have practised").click();
  await expect(page.locator(".practised")).toHaveCount(0);
  await page.evaluate(() => localStorage.setItem("seqstep@/ practised.count", '{"version":3}'));
  await answer("CATA");
  expect(await page.evaluate(() => localStorage.getItem("seqstep@/ practised.count"))).toBe('{"version":3}');
});

test("the page writes at beside step, at wins, and show is kept", async ({ app, page }) => {
  await app.open("nw?a=GAAT&b=GAC&step=1&at=cell:5&show=cards");
  await expect(app.narration).toContainText("For GA and GA");
  await expect(app.drawn("length")).toHaveCount(0);
  await app.button("Next step").click();
  await expect(page).toHaveURL(/step=14&at=cell:6&show=cards$/);
  await app.more("Show all panels");
  await expect(app.drawn("length")).toBeVisible();
});

test("an alignment's result has its length, identity and gaps, and is copied whole", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(`nw?a=${"ACGT".repeat(20)}&b=${"ACGT".repeat(19)}A&step=end`);
  await expect(app.result).toContainText("Length 80 · Identity 77/80 (96.3%) · Gaps 3/80 (3.8%)");
  await app.button("Copy as text").click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const lower = copied.match(/(?<=^B +\d+ ).*/gm).join("");
  expect([copied.match(/^Identity.*/m)[0], lower.length, lower.replaceAll("-", "").length]).toEqual([
    "Identity 77/80 (96.3%)",
    80,
    77,
  ]);
});

test("an introduction prints in black on white, with its figures at their last steps", async ({ app, page }, info) => {
  test.skip(!isInstalled("pdftotext"));
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open("learn/kmp");
  await expect(page.getByRole("figure").nth(1)).toContainText("1 of 9");
  const printed = pagesOf(info, "kmp.pdf", await page.pdf()).join("");
  expect(printed).toContain("The whole pattern matches");
  expect(printed).not.toMatch(/Open in the player|Dark theme|Light theme/);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("body")).toHaveCSS("color", "rgb(28, 35, 48)");
});

test("introductions, terms and checking work in the single file", async ({ app, page }) => {
  await page.goto(`file://${resolve("dist/seqstep.html")}#/learn/gotoh`);
  await expect(page.getByRole("figure").last().locator("svg text").first()).toBeVisible();
  await page.getByRole("link", { name: "affine" }).first().click();
  await expect(page.getByRole("dialog")).toContainText("Also called");
  await app.button("Close").click();
  await page.getByRole("link", { name: "Check your tables" }).click();
  await app.field("Row 0, column 0").fill("0");
  await app.button("Check").click();
  await expect(page.getByRole("status", { name: "Verdict" })).toContainText("Right so far");
});
