// A student on a phone who knows every answer, but writes it in their own way, taps where they should not, and reloads.
import { randomFrom } from "../../www/lib/random.js";
import { hashOf } from "../../www/lib/text.js";
import { catalog, plain, questionsOf } from "../node/library.mjs";
import { spellingsOf } from "../node/spellings.mjs";
import { expect, test } from "./fixtures.js";

test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

/** By default one lesson of each chapter. SEQSTEP_EVERY_LESSON=1 takes them all, which is slow. */
const all = catalog();
const lessons = process.env.SEQSTEP_EVERY_LESSON ? all : new Map(all.map((one) => [one.chapterId, one])).values();

for (const { id, examples } of lessons)
  test(`a careless student who is right in ${id} has no miss, and loses nothing`, async ({ app, page }) => {
    const [random, questions, box] = [
      randomFrom(hashOf(id)),
      questionsOf(id, examples[0].input),
      app.field("Your answer"),
    ];
    const pick = (among) => among[random(among.length)];
    await app.open(`${id}?view=practise`);
    for (const [at, { prompt, expects, answers }] of questions.entries()) {
      await expect(app.narration).toHaveText(plain(prompt));
      if (at % 3 === 0) await pick(await app.stage.locator("svg text", { hasText: /\S/ }).all()).tap({ force: true });
      if (at % 4 === 0) {
        await box.fill("hmm?");
        await app.button("Check").tap();
        await expect(page.getByText("Nothing has been counted.")).toBeVisible();
      }
      const answer = pick(answers);
      if (expects.type === "choice" && random(2)) await app.button(answer.text).tap();
      else await box.fill(pick(spellingsOf(expects, answer)));
      if (at % 5 === 0) {
        const typed = await box.inputValue();
        await page.reload();
        await expect(box).toHaveValue(typed);
      }
      await app.button("Check").tap();
      await expect(page.locator("#feedback")).toContainText("Right.");
      await (at % 7 === 1 ? page.reload() : app.button("Go on").tap());
    }
    await expect(
      page.getByText(new RegExp(`^${questions.length} of ${questions.length} answers? right`)),
    ).toBeVisible();
    await app.open("");
    await expect(page.locator(".practised")).toHaveText(
      `✓ Practised: ${questions.length} of ${questions.length} right at the first try`,
    );
  });
