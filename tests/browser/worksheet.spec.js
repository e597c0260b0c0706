import { catalog } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";
import { isInstalled, pagesOf, runOn } from "./tools.js";

const worksheetOf = (links, more = "") =>
  `deck?view=worksheet${more}&text=${encodeURIComponent(`# Sheet\n\n${links.map((link) => `## Task\n\n![](#/${link})`).join("\n\n")}`)}`;

for (const chapter of new Set(catalog().map((lesson) => lesson.chapter)))
  test(`in ${chapter}, the screen has the paper's boxes, and the key gets full marks in them`, async ({
    app,
    page,
  }) => {
    const lessons = catalog().filter((lesson) => lesson.chapter === chapter);
    const links = lessons.map(({ id }, at) => `${id}?view=check&base=${at % 2}`);
    await app.open(worksheetOf(links));
    const articles = page.locator(".paper article");
    await expect(articles).toHaveCount(2 * links.length);
    const boxesOf = (all) =>
      all.map((one) => [...one.querySelectorAll("[data-item]")].map((box) => [box.dataset.item, box.textContent]));
    const paper = await articles.evaluateAll(boxesOf);
    for (const [at, { id, title }] of lessons.entries()) {
      const key = paper[links.length + at];
      expect(paper[at], id).toEqual(key.map(([name]) => [name, ""]));
      await app.visit(links[at], title);
      await expect(app.stage.getByRole("textbox"), id).toHaveCount(key.length);
      await app.stage.evaluate((stage, key) => {
        for (const [name, text] of key) stage.querySelector(`[data-item="${CSS.escape(name)}"]`).value = text;
      }, key);
      await app.button("Check").click();
      await expect(page.getByRole("status", { name: "Verdict" }), id).toHaveText(
        /^Right\. [^.]* with the algorithm\.$/,
      );
    }
  });

test("every task that a sheet states has its boxes, in the sheet's way of counting", async ({ app, page }) => {
  const tasks = {
    "shift-and": /D after each symbol.*Where the occurrences start/,
    "suffix-array-doubling": /rank by 1 symbol.*rank by 2 symbols/,
    "radix-sort": /by column 1.*word no/,
    "rabin-karp": /Hash of P/,
    "fm-search": /L.*kept.*lo.*hi/,
  };
  await app.open(
    worksheetOf(
      [...Object.keys(tasks), "suffix-array"]
        .map((id) => `${id}?view=check`)
        .concat("prefix-function?pattern=ABA&base=1&view=check"),
    ),
  );
  const articles = page.locator(".paper article");
  for (const [at, boxes] of Object.values(tasks).entries())
    await expect(articles.nth(at).locator(".parts")).toContainText(boxes);
  await expect(articles.nth(5)).not.toContainText("comparisons");
  await expect(articles.nth(6)).toContainText("next starts with 0");
  await expect(articles.last().locator('[data-item^="next"]')).toHaveText(["0", "1", "1"]);
});

test("a sheet's pictures give what is needed, and no word that the run finds", async ({ app, page }) => {
  await app.open(
    worksheetOf(
      ["equivalence?view=check", "sa-is?text=mmiissiissiippii&view=check", "seed-extend?view=check"],
      "&key=0",
    ),
  );
  const pictures = page.locator(".paper article svg");
  await expect(pictures).toContainText(["target", "text T", "matrix"]);
  await expect(pictures.nth(0)).not.toContainText("word W");
  await expect(pictures.nth(1)).not.toContainText(/seeds|X/);
});

test("other inputs can be drawn for a resit, and their link keeps them", async ({ app, page }) => {
  await app.open(worksheetOf(["nw?view=check"], "&vary=2&key=0"));
  const given = page.locator(".paper .given");
  const first = await given.textContent();
  await app.button("Draw other inputs").click();
  await expect(given).not.toHaveText(first);
  const second = await given.textContent();
  await page.reload();
  await expect(given).toHaveText(second);
});

test("every printed page names its version, and a key reads as one", async ({ app, page }, info) => {
  test.skip(!isInstalled("pdftotext"), "pdftotext is not installed");
  await app.open(
    worksheetOf(["kmp?view=check", "gotoh?view=check", "myers?view=practise", "trie?view=check"], "&vary=1&versions=2"),
  );
  await expect(page.locator(".paper article")).toHaveCount(16);
  await expect(page.locator(".paper article").nth(8).locator(".result")).toHaveText(/^Where the occurrences start\d/);
  const pages = pagesOf(info, "versions.pdf", await page.pdf({ format: "A4" })).filter((text) => text.trim());
  expect(pages.length).toBeGreaterThan(4);
  expect(pages.map((text) => /version ([AB])/.exec(text)?.[1] ?? "?").join("")).toMatch(/^A+B+A+B+$/);
});

for (const format of ["A4", "Letter"]) {
  test(`worksheets print on ${format}, with the key on pages of its own`, async ({ app, page }, info) => {
    test.skip(!isInstalled("pdftotext"), "pdftotext is not installed");
    await app.open("nw?a=GATTACA&b=GCATGCT&gap=37");
    await app.button("More").click();
    await app.button("Worksheets").click();
    await page.getByRole("combobox", { name: "New exercises" }).selectOption("3");
    await app.button("Print").click();
    await expect(page.locator(".paper article")).toHaveCount(8);
    const pages = pagesOf(info, "sheet.pdf", await page.pdf({ format, preferCSSPageSize: false }));
    const key = pages.findIndex((text) => text.includes("Answer key"));
    const [before, after] = [pages.slice(0, key).join(), pages.slice(key).join()];
    expect([before.match(/Exercise \d/g).length, after.match(/Answer \d/g).length]).toEqual([4, 4]);
    expect([/Answer|259/.test(before), /Exercise/.test(after), after.includes("259")]).toEqual([false, false, true]);
    expect(runOn(info, "sheet.pdf", undefined, "pdfinfo", "sheet.pdf").toLowerCase()).toContain(format.toLowerCase());
  });
}

test("a worksheet can set the lesson's questions", async ({ app, page }) => {
  await app.open("nw?a=GAT&b=AT");
  await app.button("More").click();
  await app.button("Worksheets").click();
  await page.getByRole("combobox", { name: "New exercises" }).selectOption("0");
  await page.getByRole("combobox", { name: "Kind of exercise" }).selectOption("Answer questions");
  await app.button("Print").click();
  const [exercise, key] = [0, 1].map((at) => page.locator(".paper article").nth(at).locator("li"));
  await expect(exercise).toContainText([/A: GAT.*What is M\[2\]\[1\]/, /Which neighbour gave.*Write one of these/]);
  // Its picture would show the first answer, if it were of the same input.
  await expect(exercise.last()).not.toContainText("A: GAT B: AT");
  await expect(key.locator("> b")).toHaveText(["1", /[↖↑←]/]);
});

test("a new exercise, a worksheet and an iframe keep what was set", async ({ app, page }) => {
  await app.open("nw?a=GA&b=A&mode=similarity&match=7&view=practise");
  await app.button("New exercise").click();
  await expect(page).toHaveURL(/a=\w{3,}.*mode=similarity&match=7/);
  await app.more("Share");
  await expect(app.field("For a course page")).toHaveValue(/view=practise/);
  await app.button("Close").click();
  await app.button("More").click();
  await app.button("Worksheets").click();
  await app.button("Print").click();
  await expect(page.locator(".paper .given")).toHaveText(Array(4).fill(/Match: 7/));
});

test("a worksheet states how comparisons are counted", async ({ app, page }) => {
  await app.open("kmp");
  await app.button("More").click();
  await app.button("Worksheets").click();
  await app.button("Print").click();
  await expect(page.locator(".paper article").first()).toContainText("compared twice in a row, that counts as one");
});
