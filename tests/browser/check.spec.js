import { catalog, Trace } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";

const verdict = (page) => page.getByRole("status", { name: "Verdict" });
const paste = (box, text) =>
  box.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test.use({ viewport: { width: 375, height: 667 } });

test("a pasted table is marked, its first slip explained, and what follows from that told apart", async ({
  app,
  page,
}) => {
  await app.open("nw?a=AC&b=AC&view=check");
  await expect(app.stage.getByRole("table", { name: "M" }).getByRole("textbox")).toHaveCount(9);
  await expect(app.result).toBeHidden();
  await paste(app.field("Row 0, column 0"), "\tε\tA\tC\r\nε\t0\t1\t2\r\nA\t1\t1\t2\r\nC\t2\t2\t1\r\n");
  await app.button("Check").click();
  await expect(app.stage.locator('[aria-invalid="true"]')).toHaveCount(4);
  await expect(verdict(page)).toContainText(
    /4 cells are wrong\. 3 of them.*row 1, column 1 of M\. It should be 0, and you have 1\. That takes ↖ for a mismatch/,
  );
  await expect(app.field("Row 1, column 1")).toHaveAccessibleDescription("Wrong");
  await expect(app.field("Row 2, column 2")).toHaveAccessibleDescription("Wrong only through an earlier slip");

  await page.getByRole("link", { name: "See this step" }).click();
  await expect(app.narration).toContainText("For A and A");
  await page.goBack();
  await expect(app.field("Row 2, column 2")).toHaveValue("1");
});

test("a row is typed and checked by keyboard, and a right one is remembered", async ({ app, page }) => {
  await app.open("prefix-function?pattern=AABA&view=check");
  await app.field("Row 0, column 0").focus();
  await page.keyboard.type("0\n1\nx\n");
  await app.button("Check").press("Enter");
  await expect(verdict(page)).toContainText("“x” in π[2] cannot be read. That is not a number. Still empty:");
  await app.field("Row 0, column 2").fill("0");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("1");
  await app.button("Check").press("Enter");
  await expect(verdict(page)).toContainText("Right. All 4 cells");
  await app.open("");
  await expect(page.locator(".practised")).toHaveText(["Begun: 1 table right"]);
});

test("what is typed stays with its input, through a reload, a variant and the other way of counting", async ({
  app,
  page,
}) => {
  await app.open("kmp?text=AAC&pattern=AAC&view=check");
  await app.field("Row 0, column 1").fill("1");
  await page.reload();
  await page.getByRole("navigation", { name: "Variants" }).getByRole("link").last().click();
  await expect(page).toHaveTitle(/Two/i);
  await expect(app.field("Row 0, column 1")).toHaveValue("1");
  await app.open("kmp?text=AAC&pattern=AAC&view=check&base=1");
  await expect(app.field("Row 0, column 2")).toHaveValue("1");
  await app.field("Pattern").fill("ACA");
  await expect(app.field("Row 0, column 2")).toHaveValue("");
  await app.button("Copy it here").click();
  await paste(app.field("Row 0, column 3"), "1\t2\n3\t4");
  await expect(verdict(page)).toContainText("2 × 2 cells");
  await app.button("Clear").click();
  await app.button("Undo").click();
  await expect(app.field("Row 0, column 2")).toHaveValue("1");
});

test("a verdict goes when a cell changes, and a table that was given away earns nothing", async ({ app, page }) => {
  await app.open("kmp?text=AAC&pattern=AAC&view=check");
  await paste(app.field("Row 0, column 0"), "π = [0, 1, 1]");
  await app.button("Check").click();
  await expect(verdict(page)).toContainText("It should be 0");
  await app.field("Row 0, column 2").fill("0");
  await app.button("Check").click();
  await expect(verdict(page)).toContainText("Right. All 3 cells agree");
  await app.field("Row 0, column 1").fill("7");
  await expect(verdict(page)).not.toContainText("Right");
  await app.open("");
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expect(page.locator(".practised")).toHaveCount(0);
});

test("Check my table takes the focus, and a row written backwards is told so", async ({ app, page }) => {
  await app.open("hirschberg?a=GTAC&b=GAC&view=practise");
  await app.button("Check my table").press("Enter");
  await expect(app.field("Row 0, column 0")).toBeFocused();
  await paste(app.field("back, row 0, column 0"), "2 1 0 1");
  await app.button("Check").click();
  await expect(verdict(page)).toContainText(
    "Of the wrong cells, the algorithm first fills back[0]. It should be 1, and you have 2. Your row is right, but written backwards.",
  );
});

test("a lesson with no table asks for its results, and a large table is refused with the limit", async ({ app }) => {
  await app.open("naive?view=check");
  await expect(app.stage).toContainText("Where the occurrences start");
  await app.open(`nw?a=${"A".repeat(50)}&b=${"A".repeat(50)}&view=check`);
  await expect(app.stage).toContainText("2,601 cells. The limit for checking is 2,500");
});

test("the input stands above the table, and only rows with something to fill are shown", async ({ app }) => {
  await app.open("shift-and?text=AATA&pattern=AT&view=check");
  await expect(app.stage.getByText("Text: AATA Pattern: AT")).toBeInViewport();
  await expect(app.stage.getByRole("table", { name: "bits" }).getByRole("rowheader")).toHaveText(["B[A]", "B[T]"]);
});

test("on a laptop a small table grows, and none that fitted is made to scroll", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("bwt?view=check");
  await app.stage.getByRole("table").first().waitFor();
  await app.settle();
  expect((await app.stage.getByRole("table").first().boundingBox()).width).toBeGreaterThan(400);
  const isGrownTooFar = (sheet) =>
    getComputedStyle(sheet.querySelector("table")).fontSize !== "16px" &&
    (sheet.scrollWidth > sheet.clientWidth || sheet.scrollHeight > sheet.clientHeight);
  for (const { id, title, examples } of catalog()) {
    if (!new Trace(id, examples[0].input).handTables().length) continue;
    await app.visit(`${id}?view=check`, title);
    await app.stage.getByText("What the cells mean").waitFor();
    expect(await page.locator(".check").evaluate(isGrownTooFar), id).toBe(false);
  }
});

test("it says how to type −∞, and brings the wrong cell, and then its step, into view", async ({ app, page }) => {
  await app.open("gotoh?view=check");
  await expect(verdict(page)).toContainText("For −∞, type -inf.");
  await app.field("Y, row 5, column 3").fill("5");
  await app.field("Row 0, column 1").fill("-inf");
  expect(await app.field("Row 0, column 1").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await app.button("Check").click();
  await expect(app.field("Y, row 5, column 3")).toBeInViewport();
  await page.getByRole("link", { name: "See this step" }).click();
  await expect(app.stage).toBeInViewport({ ratio: 1 });
});

test("on a laptop Gotoh's three tables stand side by side", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("gotoh?view=check");
  for (const name of ["M", "X", "Y"])
    await expect(app.stage.getByRole("table", { name, exact: true })).toBeInViewport({ ratio: 1 });
});

test("another convention is named, and the page offers to switch", async ({ app, page }) => {
  const check = async (link, values) => {
    await app.open(`${link}&view=check`);
    await paste(app.field("Row 0, column 0"), values);
    await app.button("Check").click();
    await expect(app.stage.locator("[aria-invalid]")).toHaveCount(0);
  };
  await check("suffix-array?text=banana", "7 6 4 2 1 5 3");
  await app.button("Count from 1").click();
  await expect(verdict(page)).toContainText("Right. All 7 cells");
  await expect(page.getByRole("combobox", { name: "Counting" })).toHaveValue("1");

  await check("lcp?text=banana", "0 1 3 0 0 2 0");
  await expect(verdict(page)).toContainText(/right by another convention. You compare each row with the next/);
  await app.button("Rewrite it this page's way").click();
  await app.button("Check").click();
  await expect(verdict(page)).toContainText("Right. All 7 cells");

  await check("nw?a=AC&b=A", "0 -1\n-1 1\n-2 0");
  await app.button("Switch to that").click();
  await expect(verdict(page)).toContainText("Right. All 6 cells");
  await expect(page).toHaveURL(/mode=similarity/);

  await app.open("nw?a=GC&b=G&view=check");
  await paste(app.field("Row 0, column 0"), "0 1 2\n1 0 1");
  await expect(verdict(page)).toContainText("has been turned over");
  await expect(app.field("Row 2, column 0")).toHaveValue("2");
});
