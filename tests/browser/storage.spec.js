// A full or forbidden storage: whatever will be lost is said, and it lasts for the visit.
import { expect, test } from "./fixtures.js";

/** Runs in the page: the real quota, used up to its last few characters. */
function fillStorage() {
  for (let [at, size] = [0, 1 << 22]; size >= 1; at++) {
    try {
      localStorage.setItem(`other ${at}`, "x".repeat(size));
    } catch {
      size >>= 1;
    }
  }
}

function forbidStorage() {
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("denied", "SecurityError");
    },
  });
}

for (const [state, spoil] of Object.entries({ full: fillStorage, forbidden: forbidStorage })) {
  test.describe(`with storage ${state}`, () => {
    test.beforeEach(({ page }) => page.addInitScript(spoil));

    test("practice and settings warn once, and last for the visit", async ({ app, page }) => {
      await app.open("nw?a=A&b=C&mismatch=5&gap=7&view=practise");
      await app.field("Your answer").fill("5");
      await page.keyboard.press("Enter");
      const warning = page.getByText("will not keep your work");
      await warning.getByRole("button", { name: "OK" }).click();
      await app.visit("", "seqstep");
      await expect(page.getByText("Begun: 1 of 1")).toBeVisible();
      await app.button("Forget what I have practised").click();
      await app.visit("kmp", "Knuth");
      await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
      await app.visit("naive", "Naive");
      await expect(page.getByRole("combobox", { name: "Speed" })).toHaveValue("4");
      await expect(page.getByText("will not keep your settings")).toBeVisible();
      await expect(warning).toHaveCount(0);
    });

    test("a long input, a deck and a program each say so, and last for the visit", async ({ app, page }) => {
      await app.open("kmp");
      await app.upload(`>long\n${"ACGT".repeat(2000)}`);
      await expect(page.getByText("a reload will lose it")).toBeVisible();
      await app.more("Add to deck");
      await expect(app.alert).toContainText("will not keep the deck");
      await page.evaluate(() => location.assign("#/naive?view=code"));
      await app.field("Your program").fill("# mine");
      await expect(app.alert).toContainText("will not keep your program");
      await page.evaluate(() => location.assign("#/deck"));
      await expect(page.getByRole("figure")).toContainText("Find the pattern");
      await page.goBack();
      await expect(app.field("Your program")).toHaveText("# mine");
    });
  });
}

test("an input that finds no room does not cost the ones that were kept", async ({ app, page }) => {
  await app.open("kmp");
  await app.upload(`>first\n${"ACGT".repeat(2000)}`);
  await expect(page).toHaveURL(/text\.stored/);
  const link = page.url().split("#/")[1];
  await page.evaluate(fillStorage);
  await app.upload(`>second\n${"ACGT".repeat(9000)}`);
  await expect(page.getByText("a reload will lose it")).toBeVisible();
  await app.open(link);
  await expect(page.getByText(/8,000 symbols/)).toBeVisible();
});
