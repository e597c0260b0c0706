// #/work: a reader's work goes to another device, or another copy of the site, and nothing is lost on the way.
import { serve } from "../../scripts/lib/static-server.mjs";
import { violationsOn } from "./axe.js";
import { expect, partsOf, test } from "./fixtures.js";

const kept = (page) => page.getByRole("list", { name: "What is kept" }).locator("li > :first-child");
const versions = (page) => page.getByRole("list", { name: "Other versions" }).getByRole("listitem");
const deck = (title, saved) => JSON.stringify({ version: 1, text: `# ${title}\n`, changed: saved, saved });
const fileWith = (records) => JSON.stringify({ seqstep: "work", version: 1, records, inputs: {}, large: {} });
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function openWith(app, page, records) {
  await app.open("work");
  await page.evaluate((all) => {
    for (const [name, text] of Object.entries(all)) localStorage.setItem(`seqstep@/ ${name}`, text);
  }, records);
  await page.reload();
}
const saved = async (app) => JSON.parse(await app.download(app.button("Save to a file")));

test("a deck with a long input, a drawing and the lab's genome go on on another device", async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.open("kmp");
  await app.upload(`>long\n${"ACGT".repeat(2000)}`);
  await expect(page).toHaveURL(/text\.stored/);
  await app.more("Add to deck");
  await expect(app.alert).toContainText("Added");
  await app.open("equivalence");
  await app.field("Your automaton").fill("start: mine\nterminal: mine");
  await app.open("lab");
  await page.getByText(/48,502 symbols/).waitFor();
  await app.upload(`>my genome\n${"GATTACA".repeat(100)}`);
  await page.getByText("kept for your next visit").waitFor();
  await app.visit("naive", "Naive");
  await app.more("Your work");
  const all = ["1 deck", "1 lesson with your automata", "1 lesson with your inputs", "1 set-up of the genome lab"];
  await expect(kept(page)).toHaveText(all);
  await expect(page.getByText("A browser forgets it when its data is cleared")).toBeVisible();
  const file = await app.download(app.button("Save to a file"));

  const device = await browser.newPage();
  const there = partsOf(device, site);
  await there.open("lab");
  await device.getByText(/48,502 symbols/).waitFor();
  await there.visit("work", "Your work");
  await there.upload(file, "work.json");
  await expect(device.getByText("work.json was opened. It added 1 deck, 1 lesson")).toBeVisible();
  await device.goBack();
  await expect(device.getByText("my genome, 700 symbols")).toBeVisible();
  await there.open("deck");
  await expect(device.getByRole("figure").locator("svg text").first()).toBeVisible();
  await there.open("learn/equivalence");
  await device.getByRole("link", { name: "Step", exact: true }).click();
  await expect(there.field("Your automaton")).toHaveValue(/start: mine/);
  await device.close();
});

test("the later of two versions is used, the other is offered, and all of it can be undone", async ({ app, page }) => {
  await openWith(app, page, {
    "deck.a": deck("A here", 5000),
    "deck.b": deck("B here", 9000),
    "deck.c": deck("C", 5000),
  });
  await expect(kept(page)).toHaveText(["3 decks"]);
  const before = await stored(page);
  const file = fileWith({
    "deck.a": deck("A there", 7000),
    "deck.b": deck("B there", 7000),
    "deck.c": deck("C", 5000),
    "quiz.x": "<b>",
  });
  await app.upload(file, "work.json");
  await expect(page.getByRole("status").filter({ hasText: "opened" })).toContainText(
    /added 1 piece of the kind “quiz”.*later version of 1 deck, which is now.*of 1 deck, which stays.*already had 1 deck/,
  );
  expect(await violationsOn(page)).toEqual([]);
  await app.button("Undo").click();
  expect(await stored(page)).toEqual(before);

  for (const _ of [1, 2]) {
    await app.upload(file, "work.json");
    await expect(versions(page)).toHaveCount(2);
    await page.reload();
  }
  await versions(page).filter({ hasText: "A here" }).getByRole("button", { name: "Use this version" }).click();
  await expect(versions(page).filter({ hasText: /A there|B there/ })).toHaveCount(2);
  expect((await saved(app)).records["quiz.x"]).toBe("<b>");
  await app.button("Delete 3 decks").click();
  await expect(kept(page)).not.toContainText(["3 decks"]);
  await app.button("Undo").click();
  await app.open("deck");
  await expect(page.locator(".decks li a")).toHaveText(["B here", /A here|C/, /A here|C/]);
});

test("an undo keeps what another tab has done since", async ({ app, page }) => {
  await openWith(app, page, { "deck.a": deck("First", 5000) });
  await app.upload(fileWith({ "deck.a": deck("Second", 7000) }), "work.json");
  await expect(versions(page)).toHaveCount(1);
  await page.evaluate((text) => localStorage.setItem("seqstep@/ deck.a", text), deck("Third", 9000));
  await app.button("Undo").click();
  await expect(versions(page)).toHaveText([/First/]);
  expect((await saved(app)).records["deck.a"]).toContain("Third");
});

test("with no room for a copy of this browser's version, that version stays", async ({ app, page }) => {
  await openWith(app, page, { "deck.a": deck("Mine ".repeat(600_000), 5000) });
  await app.upload(fileWith({ "deck.a": deck("Theirs", 7000) }), "work.json");
  await expect(page.getByText("There was no room for its later version of 1 deck")).toBeVisible();
  expect((await stored(page))["seqstep@/ deck.a"].slice(0, 40)).toContain("Mine");
});

test("a bad file changes nothing", async ({ app, page }) => {
  await app.open("work");
  await app.button("Save to a file").click();
  await expect(app.alert).toHaveText("There is no work to save yet.");
  await app.upload(fileWith({ "deck.a": deck("A", 1) }).slice(0, -9), "work.json");
  await expect(app.alert.last()).toContainText("work.json is damaged, perhaps cut short");
  expect(await stored(page)).toEqual({});
});

test("on a shared computer the file takes only the homework of the id that is typed", async ({ app, page }) => {
  const [own, others] = [
    ["damaged.homework.B.s.1", "homework.A.s.1"],
    ["damaged.homework.B.s2", "homework.A.s2", "other.x.homework.A.s2"],
  ];
  await openWith(app, page, Object.fromEntries([...own, ...others, "lab"].map((name) => [name, "{}"])));
  const names = async () => Object.keys((await saved(app)).records).sort();
  expect(await names()).toEqual(["lab"]);
  await expect(page.getByText("It has no homework, since you typed no id.")).toBeVisible();
  await app.field("Student id").fill("s3");
  await app.button("Save to a file").click();
  await expect(app.alert).toContainText("no homework of the id “s3”");
  await app.field("Student id").fill(" S.1");
  expect(await names()).toEqual([...own, "lab"]);
});

test.describe("two sites on one origin", () => {
  let server;
  test.beforeAll(async () => {
    server = await serve("dist");
  });
  test.afterAll(() => server.close());
  // Both folders are the one build.
  test.beforeEach(({ page }) =>
    page.route(/\/(old|new)\//, async (route) =>
      route.fulfill({
        response: await route.fetch({
          url: route
            .request()
            .url()
            .replace(/\/(old|new)\//, "/"),
        }),
      }),
    ),
  );
  const sitesIn = (page) => ["old", "new"].map((folder) => partsOf(page, `${server.url}${folder}/`));

  test("do not share decks, until one is asked to bring in the other's", async ({ page }) => {
    const [old, moved] = sitesIn(page);
    await old.open("kmp");
    await old.more("Add to deck");
    await expect(old.alert).toContainText("Added");
    await moved.open("deck");
    await expect(page.getByText("Your decks (0)")).toBeVisible();
    await moved.open("work");
    await expect(page.getByText("/old/ has 1 deck.")).toBeVisible();
    await moved.button("Bring it here from /old/").click();
    await expect(kept(page)).toHaveText(["1 deck"]);
    for (const site of [moved, old]) {
      await site.open("deck");
      await expect(page.getByRole("figure")).toHaveCount(1);
    }
  });

  test("do not share programs", async ({ page }) => {
    const [old, moved] = sitesIn(page);
    await old.open("naive?view=code");
    await old.field("Your program").fill("# mine");
    await expect.poll(async () => JSON.stringify(await stored(page))).toContain("# mine");
    await moved.open("naive?view=code");
    await expect(moved.field("Your program")).toContainText("def ");
    await old.open("naive?view=code");
    await expect(old.field("Your program")).toHaveText("# mine");
  });
});
