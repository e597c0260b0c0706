// Nothing that is typed in a coding exercise is lost.
import { referenceOf, run, verdictOf } from "./code.js";
import { expect, partsOf, test } from "./fixtures.js";

test("a second tab follows the first, and what it replaces can be brought back", async ({ app, page, site }) => {
  const other = partsOf(await page.context().newPage(), site);
  for (const tab of [app, other]) await tab.open("naive?view=code");
  await app.field("Your program").fill("# first");
  await expect(other.field("Your program")).toHaveText("# first");
  await other.field("Your program").press("Control+End");
  await other.field("Your program").press("!");
  await expect(app.field("Your program")).toHaveText("# first!");
  await other.field("Your program").fill("# second");
  await expect(app.field("Your program")).toHaveText("# second");
  await app.button("Undo").click();
  await expect(other.field("Your program")).toHaveText("# first");
});

test("a tab that has not heard of another's program offers it back", async ({ app, page }) => {
  await app.open("naive?view=code");
  await app.field("Your program").fill("# here");
  // A tab is not told of its own writes.
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((key) => key.endsWith("code.naive.own"));
    localStorage.setItem(key, JSON.stringify({ version: 1, program: "# elsewhere" }));
  });
  await page.keyboard.press("!");
  await app.button("Undo").click();
  await expect(app.field("Your program")).toHaveText("# elsewhere");
});

test("Start again has an undo, and the student's input survives a reload", async ({ app, page }) => {
  await app.open("naive?view=code");
  await expect(page.getByText("Your program is kept in this browser only. A browser forgets it when")).toBeVisible();
  await app.field("Your program").fill("# mine");
  await page.getByText("Try an input of your own").click();
  await app.field("pattern").fill("GAT");
  await app.more("Start again");
  await expect(app.field("Your program")).toContainText("def naive");
  await app.button("Undo").click();
  await page.reload();
  await expect(app.field("Your program")).toHaveText("# mine");
  await expect(app.field("pattern")).toHaveValue("GAT");
});

test("Find the bug remembers how far it has got, and is mended only while the program is", async ({ app, page }) => {
  const guide = page.locator(".guide");
  await app.open("count?view=code&task=bug");
  await app.field("text").fill("CU");
  await page.reload();
  await expect(guide).toContainText("First find an input");
  await app.button("Try this input").click();
  await expect(verdictOf(page)).toHaveText(/^Not yet/);
  await page.reload();
  await expect(guide).toContainText("You have broken it");
  await run(page, referenceOf("count"), /^Passed/);
  await page.reload();
  await expect(guide).toContainText("Mended.");
  await app.field("Your program").fill("def count(text, symbol): return 0");
  await expect(guide).toContainText("Now mend it");
});

test("programs that the first release kept still open", async ({ app, page }) => {
  await app.open("");
  await page.evaluate(() => {
    for (const slot of ["own", "bug"])
      localStorage.setItem(`seqstep.code.kmp.${slot}`, JSON.stringify({ version: 1, program: `# ${slot}` }));
  });
  await app.open("kmp?view=code");
  await expect(app.field("Your program")).toHaveText("# own");
  await page.getByRole("link", { name: "Find the bug" }).click();
  await expect(app.field("Your program")).toHaveText("# bug");
  await expect(app.button("Run")).toBeVisible();
});
