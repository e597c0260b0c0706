// A program's verdict on the page: from a clean Python, never given by the clock, and never older than what it judges.
import { readFileSync } from "node:fs";
import { violationsOn } from "./axe.js";
import { referenceOf, run, verdictOf } from "./code.js";
import { expect, test } from "./fixtures.js";

const COUNT = referenceOf("count");
/** One operation that never ends, and so takes no steps. */
const STUCK = "def count(text, symbol): return sum(range(10 ** 15))";

/** Runs the page's clock on, for as long as Python is stuck. Nothing but the backstop can bring the awaited. */
async function untilBackstop(page, awaited) {
  await expect(async () => {
    await page.clock.runFor(10_000);
    await expect(awaited).toBeVisible({ timeout: 100 });
  }).toPass();
}

test("each Run starts from a clean Python", async ({ app, page }) => {
  await app.open("count?view=code");
  const spoiler = `import builtins, collections, counting, harness, sys
open("left", "w").close()
collections.deque = counting.Counter = harness.Program = None
builtins.range = None
sys.setrecursionlimit(20)`;
  await run(page, spoiler, /^Not yet/);
  const checks = `import collections, os, sys
assert collections.deque and sys.getrecursionlimit() == 1000 and not os.path.exists("left")\n`;
  await run(page, checks + COUNT, /^Passed/);
});

test("the cubic construction over 256 symbols passes", async ({ app, page }) => {
  const styles = readFileSync("tests/python/automaton_search.py", "utf8").split(/^(?=# Style: )/m);
  await app.open("automaton-search?view=code");
  await run(
    page,
    styles.find((style) => style.includes("cubic")),
    /^Passed/,
  );
});

test("reading the keyboard gets advice, and under __main__ it does not happen", async ({ app, page }) => {
  await app.open("count?view=code");
  await run(page, `text = open(0).read()\n${COUNT}`, /^Not yet. Line 1 waits for typed input/);
  await run(page, `${COUNT}if __name__ == "__main__": open(0).read()`, /^Passed.*was not run/);
});

test("a run can be stopped", async ({ app, page }) => {
  await app.open("count?view=code");
  await run(page, COUNT, /^Passed/);
  await run(page, STUCK, /^Running/);
  await app.button("Stop").click();
  await expect(verdictOf(page)).toHaveText("You stopped it, so there is no verdict.");
  await run(page, COUNT, /^Passed/);
});

test("the clock's verdict does not call a program wrong", async ({ app, page }) => {
  await page.clock.install();
  await app.open("count?view=code");
  await app.field("Your program").fill(STUCK);
  // The clock is run on only once Python has started.
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(page.getByRole("progressbar")).toBeHidden();
  await run(page, "", /^Running/);
  await untilBackstop(
    page,
    page.getByText("Not yet. The clock stopped it, so this says nothing of whether it is right."),
  );
  await run(page, COUNT, /^Passed/);
});

test("a verdict goes when the program or the input is edited", async ({ app, page }) => {
  await app.open("bwt?view=code");
  await run(page, referenceOf("bwt"), /^Passed/);
  await app.field("Your program").press("#");
  await expect(verdictOf(page)).toBeEmpty();
  await page.getByText("Try an input of your own").click();
  await app.field("text").fill("to be or not");
  await app.button("Try this input").click();
  await expect(verdictOf(page)).toHaveText(/^It is right on this input.*to-be-or-not.*a space would sort before \$/);
  await app.field("text").press("x");
  await expect(verdictOf(page)).toBeEmpty();

  await run(page, "def bwt(text): return text", /^Not yet/);
  await app.field("Your program").press("#");
  await expect(verdictOf(page)).toBeEmpty();
  await expect(page.locator(".details")).toContainText(/has changed since its last run.*Input bwt.*Expected/);
  expect(await violationsOn(page)).toEqual([]);
  await run(page, "def bwt(text): return sum(range(10 ** 15))", /^Running/);
  await app.field("Your program").press("#");
  await expect(verdictOf(page)).toBeEmpty();
  await expect(app.button("Stop")).toBeHidden();
});

test("at grading, a program that brings Python down has no mark until the lecturer gives one", async ({
  app,
  page,
}) => {
  await app.open(`deck?view=homework&text=${encodeURIComponent("# Week 1\n\n## Count\n\n![](#/count?view=code)")}`);
  await app.field("Your name").fill("First");
  await app.field("Student id").fill("s1");
  await app.button("Start").click();
  await app.field("Your program").fill("def count(text, symbol): return 0");
  await app.button("Hand in this program").click();
  await expect(page.getByText("since it has not passed")).toBeVisible();
  await app.field("Your program").fill("import os\nos._exit(1)");
  await expect(page.getByText("since it has not passed")).toBeHidden();
  await app.button("Hand in this program").click();
  await expect(page.getByText("since it has no verdict")).toBeVisible();
  await app.button("Hand it in as it is").click();
  await page.reload();
  const receipt = await app.download(app.button("Save the receipt"));

  await app.open("grade");
  await app.upload(receipt, "s1.json");
  await app.button("Run").click();
  await expect(app.alert).toContainText("These programs were given no mark");
  await expect(page.getByRole("row", { name: /^s1 First not run/ })).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
  await app.button("Count as not passed").click();
  await expect(page.getByRole("row", { name: /^s1 First 0 0/ })).toBeVisible();
  await app.button("Count as passed").click();
  await expect(page.getByRole("row", { name: /^s1 First 100 100/ })).toBeVisible();
});
