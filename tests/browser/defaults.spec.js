// A link spells out the defaults. They must come back as defaults, and what was typed as typed.
import { expect, test } from "./fixtures.js";

const PAIR = "a=HEAGAWGHEE&b=PAWHEAE";
/** As the release at commit 97e28a9 writes it. */
const released = (settings) => `nw?${PAIR}&${settings}&ties=diagonal%2Cup%2Cleft&step=0`;

async function expectWithBlosum(app, page, score) {
  await page.locator(".options > button").click();
  await page.getByRole("combobox", { name: "Named matrix" }).selectOption("BLOSUM62");
  await page.keyboard.press("Escape");
  await app.button("Last step").click();
  await expect(app.result).toContainText(`Best score ${score}`);
}

test("the gap follows a matrix after a reload, and after a change of variant", async ({ app, page }) => {
  await app.open(`nw?${PAIR}`);
  await expect(page).toHaveURL(/gap=1/);
  await page.reload();
  await expectWithBlosum(app, page, 27);
  await app.open(`nw-all?${PAIR}`);
  await page.getByRole("navigation", { name: "Variants" }).getByRole("link").first().click();
  await expect(page).toHaveURL(/#\/nw\?.*gap=1/);
  await expect(page.getByRole("navigation", { name: "Variants" }).getByRole("link").first()).toHaveAttribute(
    "aria-current",
  );
  await expectWithBlosum(app, page, 27);
});

test("a released link keeps its meaning, and its defaults still follow", async ({ app, page }) => {
  await app.open(released("mode=distance&match=0&mismatch=1&gap=1"));
  await expect(page.locator(".options > button")).toContainText("Distance 0, 1, gap 1");
  await expectWithBlosum(app, page, 27);
  await app.open(released("mode=distance&match=0&mismatch=1&gap=1&matrix=BLOSUM62"));
  await app.button("Last step").click();
  await expect(app.result).toContainText("Best score 40");

  await app.open(released("mode=similarity&match=5&mismatch=-1&gap=-1"));
  await expect(page.locator(".options > button")).toContainText("Similarity 5, −1, gap −1");
  await page.locator(".options > button").click();
  await page.getByRole("combobox", { name: "Goal" }).selectOption("distance");
  await expect(page.locator(".options > button")).toContainText("Distance 5, 1, gap 1");
});

test("a value that was typed stays, though it equals the default", async ({ app, page }) => {
  await app.open(`nw?${PAIR}`);
  await page.locator(".options > button").click();
  await app.field("Gap").fill("1");
  await expect(page).toHaveURL(/typed=gap/);
  await page.reload();
  await expectWithBlosum(app, page, 40);
});

for (const [link, spelt, field, value, followed] of [
  ["banded?a=ACGT&b=ACG", "band=1", "Sequence A", "ACGTACGT", "band=5"],
  ["kmer-index?text=ACGTACGT&pattern=ACGT", "k=3", "Pattern", "AC", "k=2"],
  ["myers?text=ACGTACGT&pattern=A", "errors=0", "Pattern", "ACG", "errors=1"],
])
  test(`in ${link}, ${spelt} follows the input after a reload`, async ({ app, page }) => {
    await app.open(link);
    await expect(page).toHaveURL(new RegExp(`&${spelt}&`));
    await page.reload();
    await app.field(field).fill(value);
    await expect(page).toHaveURL(new RegExp(`&${followed}&`));
    await expect(app.alert).toHaveCount(0);
  });

test("a reload while the input is refused makes no default a typed value", async ({ app, page }) => {
  await app.open("kmer-index?text=ACGTACGT&pattern=ACGT");
  await app.field("Pattern").fill("");
  await expect(page).toHaveURL(/pattern=&/);
  await page.reload();
  await app.field("Pattern").fill("AC");
  await expect(page).toHaveURL(/&k=2&/);
});
