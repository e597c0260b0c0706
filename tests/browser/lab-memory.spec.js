// The lab keeps what was opened, set and waited for, and never passes an old result for a new one.
import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { lab } from "../node/library.mjs";
import { expect, partsOf, test } from "./fixtures.js";

const GENOME = `${randomDna(3000)}GGATCC${randomDna(2000, 2)}`;
const part = (page, name) => page.getByRole("region", { name, exact: true });
const isIdle = (page) => expect(page.getByRole("button", { name: "Cancel" })).toHaveCount(0);
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function openOwn(app, page, name = "mine", sequence = GENOME) {
  await app.open("lab");
  await part(page, "Input")
    .getByText(/ symbols\./)
    .waitFor();
  await app.upload(`>${name}\n${sequence}\n`);
  await expect(page.getByText(`${name}, ${sequence.length.toLocaleString("en")} symbols`)).toBeVisible();
}
const isKept = (page, name = "Input") => expect(part(page, name)).toContainText("kept for your next visit");

test("Back and a reload keep the genomes, the settings and every result", async ({ app, page }) => {
  test.slow();
  await openOwn(app, page);
  await isKept(page);
  await part(page, "Dot plot")
    .locator("[type=file]")
    .setInputFiles(file("b.fa", `>other\n${GENOME.slice(2000)}`));
  await isKept(page, "Dot plot");
  await app.field("Word size").fill("9");
  await expect(page.getByText("Dot plot, word size 9")).toBeVisible();
  await app.field("Pattern").fill("ggatcc");
  await page.getByLabel("Search the reverse strand too").check();
  await page.getByRole("group", { name: "Algorithms" }).getByRole("checkbox").nth(1).uncheck();
  await page.getByLabel("Errors allowed").fill("0");
  for (const name of [
    "Race",
    "Race with errors",
    lab(0, 0).experiments[1].title,
    "Build the index",
    "When does it pay?",
  ]) {
    await app.button(name).click();
    await isIdle(page);
  }
  await app.field("Search the index for").fill(GENOME.slice(100, 120));
  await expect(part(page, "Index")).toContainText("1 occurrence on this strand");
  await part(page, "Index")
    .locator("[type=file]")
    .setInputFiles(file("reads.fa", `>r\n${GENOME.slice(50, 150)}`));
  await expect(part(page, "Index")).toContainText("1 of 1 read placed");
  await isIdle(page);

  const results = () => page.locator(".lab :is(td, .map, .outcome > p:not(:has(select)))").allTextContents();
  const withoutBuildTime = async () => (await results()).filter((text) => !text.startsWith("Built in"));
  const before = await results();
  await part(page, "Race").getByRole("button", { name: "3001" }).click();
  await expect(app.narration).toContainText("GGATCC occurs at 3001");
  await page.goBack();
  await expect.poll(results).toEqual(before);

  const measured = await withoutBuildTime();
  await page.reload();
  await expect.poll(withoutBuildTime).toEqual(measured);
  await expect(page.getByText("mine, 5,006 symbols")).toBeVisible();
  await expect(page.getByText("Across: other")).toBeVisible();
  await expect(app.field("Word size")).toHaveValue("9");
  await expect(app.field("Pattern")).toHaveValue("ggatcc");
  await expect(page.getByText("Out of date")).toHaveCount(0);
});

test("a result says which of its inputs has changed, and a replaced genome can be brought back", async ({
  app,
  page,
}) => {
  await openOwn(app, page);
  for (const name of ["Race", "Race with errors"]) await app.button(name).click();
  await isIdle(page);
  const notes = page.getByText("Out of date");
  await app.field("Pattern").fill("GGATCC");
  await expect(notes).toHaveText([/changed the pattern since/, /changed the pattern since/]);
  await app.field("Pattern").fill("GAATTC");
  await expect(notes).toHaveCount(0);
  await page.getByLabel("Errors allowed").fill("2");
  await expect(notes).toHaveText([/the number of errors/]);
  await app.button("Use the example").click();
  await expect(notes).toHaveText([/the genome since/, /the genome and the number of errors/]);
  await app.button("Undo").click();
  await expect(notes).toHaveText([/changed the number of errors since/]);
  await isKept(page);
  await page.reload();
  await expect(page.getByRole("group", { name: "Race results" })).toBeVisible();
  await expect(page.getByRole("group", { name: "Results with errors" })).toHaveCount(0);
});

test("each tab keeps its own genome through a reload", async ({ app, page, context, site }) => {
  await openOwn(app, page);
  await isKept(page);
  const tab = await context.newPage();
  await openOwn(partsOf(tab, site), tab, "second", GENOME.slice(6));
  await isKept(tab);
  await page.reload();
  await expect(page.getByText("mine, 5,006 symbols")).toBeVisible();
});

for (const forbidden of [["indexedDB"], ["indexedDB", "localStorage", "sessionStorage"]])
  test(`without ${forbidden.join(", ")}, the genome's loss is said before and after a reload`, async ({
    app,
    page,
  }) => {
    await page.addInitScript((names) => {
      const get = () => {
        throw new DOMException("denied", "SecurityError");
      };
      for (const name of names) Object.defineProperty(window, name, { get });
    }, forbidden);
    await openOwn(app, page);
    await expect(app.alert).toContainText("will not keep this genome");
    await page.reload();
    await expect(app.alert).toContainText("has not kept your genome, “mine”");
    await expect(part(page, "Input")).toContainText("None yet.");
    await app.button("Use the example").click();
    await expect(page.getByText(/48,502 symbols/)).toBeVisible();
  });
