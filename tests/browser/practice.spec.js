import { catalog, plain, questionsOf, randomInput } from "../node/library.mjs";
import { expect, partsOf, test } from "./fixtures.js";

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
      document.querySelector(".feedback").textContent.slice(0, 4),
    ];
  };
  return answers.flatMap((answer, at) => {
    const shown = [...(at === 0 ? [enter(wrong)] : []), enter(answer)];
    [...form.querySelectorAll("button")].find(({ textContent }) => textContent === "Go on").click();
    return shown;
  });
}

/** An answer of the right type that is not right. */
function wrongAnswerTo({ expects, answers, slips }) {
  const other = expects.options?.find(({ text }) => answers.every((right) => right.text !== text));
  if (expects.type === "bits") return answers[0].text.replace(/./, (bit) => 1 - bit);
  return (slips[0]?.answer ?? other)?.spellings[0] ?? "987";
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
      const wrong = wrongAnswerTo(questions[0]);
      const shown = await page.evaluate(sit, [wrong, questions.map(({ answers }) => answers.at(-1).spellings.at(-1))]);
      expect(shown, id).toEqual([
        [questions[0].position, "Not "],
        // A question that gives its own reason stays on show.
        ...questions.map(({ position, reason }) => [position + Number(!reason.length), "Righ"]),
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
  await expect(page.getByText("That is not a number. Nothing has been counted.")).toBeVisible();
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
  await app.button("Check").click();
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

test("practice goes on from the step on show, or starts again where nothing is left to ask", async ({ app }) => {
  const questions = questionsOf("kmp", { text: "ACACAT", pattern: "ACAT" });
  for (const [step, asked] of [
    [questions.at(-1).position + 1, questions[0]],
    [20, questions.find(({ position }) => position >= 20)],
  ]) {
    await app.open(`kmp?text=ACACAT&pattern=ACAT&step=${step}`);
    await app.button("Practise").click();
    await expect(app.narration).toHaveText(plain(asked.prompt));
  }
});

const NW = "nw?a=A&b=C&mismatch=5&gap=7&view=practise";
async function answer(app, text) {
  await app.field("Your answer").fill(text);
  await app.button("Check").click();
}

test("a choice is made with buttons, a set by its members, and neither counts before Check", async ({ app, page }) => {
  await app.open("suffix-tree-ukkonen?text=AC&view=practise");
  await app.button("a split first").click();
  await app.button("only a leaf").click();
  await expect(app.button("only a leaf")).toHaveAttribute("aria-pressed", "true");
  await app.button("Check").click();
  await expect(page.getByText("Right.")).toBeVisible();

  await app.open(
    `word-in-language?automaton=${encodeURIComponent("start: p\nterminal: q\np A p\np A q")}&word=A&view=practise`,
  );
  await app.button("Skip this phase").click();
  await app.pointAt(app.drawn("q").first());
  await page.mouse.down();
  await page.mouse.up();
  await app.button("p").click();
  await expect(app.field("Your answer")).toHaveValue("p, q");
  await app.button("Check").click();
  await app.open("");
  await expect(page.locator(".practised")).toHaveText([/1 of 1 right/, /1 of 1 right/]);
});

test("a reload, Back from the summary and a second tab all find practice where it was", async ({
  app,
  page,
  context,
}) => {
  await app.open(NW);
  await answer(app, "14");
  await app.field("Your answer").fill("5");
  await page.reload();
  await expect(app.field("Your answer")).toHaveValue("5");
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(partsOf(other).field("Your answer")).toHaveValue("5");
  await app.button("Check").click();
  await expect(partsOf(other).narration).toContainText("Which neighbour");
  await other.close();
  await page.reload();
  await answer(app, "diagonal");
  await app.button("Go on").click();
  await page.getByRole("list", { name: "Missed" }).getByRole("link").click();
  await expect(app.slider).toBeVisible();
  await page.goBack();
  await expect(page.getByText("1 of 2 answers right at the first try.")).toBeVisible();
  // The answers have been seen, so a second round adds nothing.
  await app.button("Start again").click();
  await answer(app, "5");
  await app.open("");
  await expect(page.locator(".practised")).toHaveText("Begun: 1 of 2 right at the first try");
});

test("a miss outlasts a skip, and a double tap on Check leaves the explanation on show", async ({ app, page }) => {
  await app.open(NW);
  await answer(app, "14");
  await app.button("Skip this phase").click();
  await app.field("Your answer").fill("diagonal");
  await app.button("Check").dblclick();
  await expect(page.getByText("Right.")).toBeVisible();
  await app.button("Go on").click();
  await expect(page.getByText("1 of 2 answers right at the first try.")).toBeVisible();
});

test("a tick is earned, and forgetting it can be undone", async ({ app, page }) => {
  await app.open(NW);
  for (const text of ["5", "diagonal"]) {
    await answer(app, text);
    await app.button("Go on").click();
  }
  await app.open("");
  await app.button("Forget what I have practised").click();
  await expect(page.locator(".practised")).toHaveCount(0);
  await app.button("Undo").click();
  await page.reload();
  await expect(page.locator(".practised")).toHaveText("✓ Practised: 2 of 2 right at the first try");
});

test("Back from a new exercise returns to the one before, with its work", async ({ app, page }) => {
  await app.open(NW);
  await app.field("Your answer").fill("5");
  await app.button("New exercise").click();
  await expect(page).not.toHaveURL(/a=A&/);
  await page.goBack();
  await expect(app.field("Your answer")).toHaveValue("5");
});
