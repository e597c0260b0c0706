import { catalog, plain, questionsOf, randomInput } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";
import { isInstalled, pagesOf, runOn } from "./tools.js";

const linkFor = (id, input) =>
  `${id}?${new URLSearchParams(Object.entries(input).map(([name, value]) => [name, [value].flat().join("\n")]))}&view=practise`;

/** Runs in the page: answers every question, the first one wrongly at first. Returns what was on show each time. */
function sit([wrong, answers]) {
  const [field, form] = ["#answer", ".practice form"].map((selector) => document.querySelector(selector));
  const enter = (text) => {
    field.value = text;
    form.requestSubmit();
    return [
      document.querySelector('[aria-label="Step"]').valueAsNumber,
      document.querySelector(".feedback").textContent.slice(0, 5),
    ];
  };
  return answers.flatMap((answer, at) => {
    const shown = [...(at === 0 ? [enter(wrong)] : []), enter(answer)];
    enter("");
    return shown;
  });
}

for (const chapter of new Set(catalog().map((lesson) => lesson.chapter))) {
  test(`in ${chapter}, every lesson's exercise can be completed, and a wrong answer is refused`, async ({
    app,
    page,
  }) => {
    await app.open("");
    for (const { id, title } of catalog().filter((lesson) => lesson.chapter === chapter)) {
      const input = randomInput(id, 7, 1);
      const questions = questionsOf(id, input);
      expect(questions.length, id).toBeGreaterThan(0);
      await app.visit(linkFor(id, input), title);
      await expect(app.narration, id).toHaveText(plain(questions[0].prompt));
      for (const part of [app.result, app.slider]) await expect(part).toBeHidden();
      const wrong = { yes: "no", no: "yes" }[questions[0].answers[0].text] ?? "987";
      const shown = await page.evaluate(sit, [wrong, questions.map(({ answers }) => answers.at(-1).spellings.at(-1))]);
      expect(shown, id).toEqual([
        [questions[0].position, wrong === "987" ? "Not 9" : "Not r"],
        // A question that gives its own reason stays on show.
        ...questions.map(({ position, reason }) => [position + Number(!reason.length), "Right"]),
      ]);
      await expect(
        page.getByText(new RegExp(`^${questions.length - 1} of ${questions.length} answers? right`)),
      ).toBeVisible();
    }
  });
}

test("a question hides its answer, hints, explains, and is linked from the summary", async ({ app, page }) => {
  await app.open("nw?a=A&b=C&mismatch=5&gap=7&view=practise");
  await expect(app.narration).toHaveText("What is M[1][1]? The smallest total wins.");
  await expect(app.stage).not.toContainText("= 5");
  const lit = app.stage.locator("rect[stroke-dasharray]");
  await expect(lit).toHaveCount(0);
  await page.keyboard.type("no\n");
  await expect(page.getByText("That is not the kind of answer asked for.")).toBeVisible();
  await app.field("Your answer").fill("14");
  await page.keyboard.press("Enter");
  await expect(lit).toHaveCount(3);
  await expect(page.getByText("Not 14. That is what ↑ gives, but ↖ gives a smaller total.")).toBeVisible();
  await expect(app.stage).not.toContainText("= 5");
  await expect(app.drawn("5")).toHaveCount(1);
  await app.button("Show me").click();
  await expect(app.drawn("0 + 5 = 5")).toBeVisible();
  await page.keyboard.press("Enter");
  await app.field("Your answer").fill("diagonal");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await expect(page.getByText("1 of 2 answers right at the first try.")).toBeVisible();
  await page.getByRole("list", { name: "Missed" }).getByRole("link").click();
  await expect(app.narration).toContainText("making 5");
  await expect(app.slider).toHaveValue("4");
});

test("on a phone, either of two tied arrows can be tapped", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open("nw?a=A&b=C&mismatch=9&deletion=3&insertion=4&view=practise");
  await app.button("Skip this phase").click();
  await app.pointAt(app.drawn("3").first());
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.getByText(/Right.*the algorithm takes ↑/)).toBeVisible();
});

test("a new exercise has a link that reproduces it", async ({ app, page }) => {
  await app.open("kmp");
  await app.button("Practise").click();
  await page.getByRole("combobox", { name: "Level" }).selectOption("Hard");
  await app.button("New exercise").click();
  await expect(page).not.toHaveURL(/text=ACACAT&/);
  const [text, prompt] = [await app.field("Text").inputValue(), await app.narration.textContent()];
  await page.reload();
  await expect(app.field("Text")).toHaveValue(text);
  await expect(app.narration).toHaveText(prompt);
});

test("a student aligns by hand, and learns where it was lost", async ({ app, page }) => {
  await app.open("nw?a=GAT&b=AT");
  await page.getByRole("link", { name: "Align it yourself" }).click();
  await app.button("Pair G with A").click();
  await app.pointAt(app.stage.locator("rect[stroke-dasharray]").last());
  await page.mouse.down();
  await page.mouse.up();
  await app.button("Gap under T").click();
  await expect(app.narration).toContainText("You have 3, and the optimum is 1. You first lost in column 1");
  await expect(app.narration).toContainText("better to delete G");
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

test("every lesson makes a worksheet", async ({ app, page }) => {
  test.slow();
  await app.open("");
  for (const { id, title } of catalog()) {
    await app.visit(id, title);
    await app.button("More").click();
    await app.button("Worksheets").click();
    await app.button("Print").click();
    await expect(page.locator(".paper article:has(svg.picture)"), id).toHaveCount(4);
  }
});

test("a worksheet can set the lesson's questions", async ({ app, page }) => {
  await app.open("nw?a=GAT&b=AT");
  await app.button("More").click();
  await app.button("Worksheets").click();
  await page.getByRole("combobox", { name: "New exercises" }).selectOption("0");
  await page.getByRole("combobox", { name: "Kind of exercise" }).selectOption("Answer questions");
  await app.button("Print").click();
  const [exercise, key] = [0, 1].map((at) => page.locator(".paper article").nth(at).locator("li"));
  await expect(exercise).toContainText(["What is M[2][1]", "Which neighbour gave M[2][1] = 1?"]);
  await expect(key).toHaveText(["1", "↖ (diagonal)"]);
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
  await expect(page.locator(".paper article").first()).toContainText("count a pair that is tested twice running once");
});

test("practice goes on from the step on show, or starts again where nothing is left to ask", async ({ app }) => {
  const questions = questionsOf("kmp", { text: "ACACAT", pattern: "ACAT" });
  for (const [step, asked] of [
    [20, questions.find(({ position }) => position >= 20)],
    [questions.at(-1).position + 1, questions[0]],
  ]) {
    await app.open(`kmp?text=ACACAT&pattern=ACAT&step=${step}`);
    await app.button("Practise").click();
    await expect(app.narration).toHaveText(plain(asked.prompt));
  }
});
