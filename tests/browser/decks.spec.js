// The list of decks: none is lost to another, to a link or to another tab.
import { expect, partsOf, test } from "./fixtures.js";

const linked = (title) => `deck?text=${encodeURIComponent(`# ${title}\n\n## One\n\n## Two`)}`;
const stops = (page) => page.getByRole("article").getByRole("heading", { level: 2 });
const title = (page) => page.getByRole("article").getByRole("heading", { level: 1 });
const listed = (page) => page.locator(".decks li a");

async function makeOwn(app, name) {
  await app.open(linked(name));
  await app.button("Move down").first().click();
}

test("editing decks from links costs no other deck", async ({ app, page }) => {
  await app.open("kmp?step=3");
  await app.more("Add to deck");
  await expect(app.alert).toContainText("Added as stop 1 of “My lecture”.");
  for (const name of ["A", "B", "C"]) await makeOwn(app, name);
  await app.open(linked("Only read"));
  await expect(listed(page)).toHaveText(["C", "B", "A", "My lecture"]);
  await listed(page).last().click();
  await expect(stops(page)).toHaveText([/^Knuth/]);
  await listed(page).nth(1).click();
  await expect(stops(page)).toHaveText(["Two", "One"]);
  await app.visit("naive", "Naive");
  await app.more("Add to deck");
  await expect(app.alert).toContainText("Added as stop 3 of “B”.");
  await page.goBack();
  await expect(stops(page)).toHaveCount(3);
  await page.goBack();
  await expect(title(page)).toHaveText("My lecture");
});

test("a new deck has a title of its own, and what is deleted can be brought back", async ({ app, page }) => {
  await makeOwn(app, "My lecture");
  await app.button("Remove").first().click();
  await expect(stops(page)).toHaveText(["One"]);
  await app.button("Undo the removal").click();
  await expect(page.getByText(/Each deck is kept in this browser only. A browser forgets it when/)).toBeVisible();
  await page.getByText("Your decks (1)").click();
  await app.button("Start a new deck").click();
  await expect(title(page)).toHaveText("My lecture 2");
  await app.button("Delete “My lecture 2”").click();
  await expect(title(page)).toHaveText("My lecture");
  const address = page.url().split("#/")[1];
  await app.button("Delete “My lecture”").click();
  await expect(listed(page)).toHaveCount(0);
  await app.button("Undo").last().click();
  await page.reload();
  await expect(stops(page)).toHaveText(["Two", "One"]);
  await expect(listed(page)).toHaveText(["My lecture"]);
  for (const view of ["", "&view=present"]) {
    await app.open(`${address}x${view}`);
    await expect(app.alert).toContainText("does not have the deck");
  }
});

test("two tabs follow each other, and one that has missed a change makes a copy", async ({
  app,
  page,
  context,
  site,
}) => {
  await makeOwn(app, "Shared");
  const tab = await context.newPage();
  const other = partsOf(tab, site);
  await other.open("deck");
  await other.button("Add a stop with text only").click();
  await expect(stops(page)).toHaveText(["Two", "One", "A new stop"]);
  await app.button("Remove").first().click();
  await expect(stops(tab)).toHaveText(["One", "A new stop"]);

  await tab.addInitScript(() => {
    for (const type of ["storage", "visibilitychange"])
      addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true });
  });
  await tab.reload();
  await expect(stops(tab)).toHaveCount(2);
  await app.button("Remove").first().click();
  await expect.poll(() => tab.evaluate(() => JSON.stringify(localStorage))).not.toContain("## One");
  await other.button("Move down").first().click();
  await expect(other.alert).toContainText("goes on as a deck of its own");
  await expect(listed(page)).toHaveText(["Shared", "Shared"]);
  await expect(stops(page)).toHaveText(["A new stop"]);
  await expect(stops(tab)).toHaveText(["A new stop", "One"]);
});

test("an offer to change the last stop does not undo what another tab did since", async ({
  app,
  page,
  context,
  site,
}) => {
  await app.open("kmp?step=3");
  await app.more("Add to deck");
  await app.button("Next step").click();
  await app.more("Add to deck");
  const other = partsOf(await context.newPage(), site);
  await other.open("deck");
  await other.button("Add a stop with text only").click();
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("A new stop");
  await app.button("Run the last stop up to here instead").click();
  await expect(app.alert).toContainText("left as it is");
  await app.open("deck");
  await expect(stops(page)).toHaveCount(3);
});

test("the released draft and the one before it both become decks", async ({ app, page }) => {
  await app.open("");
  const record = JSON.stringify({ version: 1, text: "# Draft\n\n## Now\n", earlier: "# Earlier\n\n## Then\n" });
  await page.evaluate((text) => localStorage.setItem("seqstep.deck", text), record);
  await app.open("deck?view=present");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Draft");
  await app.open("deck");
  await expect(stops(page)).toHaveText(["Now"]);
  await expect(listed(page)).toHaveText(["Draft", "Earlier"]);
  await listed(page).last().click();
  await expect(stops(page)).toHaveText(["Then"]);
  await app.button("Delete “Draft”").click();
  await page.reload();
  await expect(listed(page)).toHaveText(["Earlier"]);
  // Another site of this origin may still need it.
  expect(await page.evaluate(() => localStorage["seqstep.deck"])).toBe(record);
});

test("a long input that a deck shows is not dropped for later ones", async ({ app, page }) => {
  await app.open("kmp");
  for (let at = 0; at < 11; at++) {
    await app.upload(`>number ${at}\n${"ACGT".repeat(2000 + at)}`);
    await expect(page).toHaveURL(new RegExp(`number%20${at}`));
    if (at > 0) continue;
    await app.more("Add to deck");
    await expect(app.alert).toContainText("Added");
  }
  await app.open("deck");
  await expect(page.getByRole("figure").locator("svg text").first()).toBeVisible();
});
