import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";

test("phage lambda has its five EcoRI sites, and survives a reload", async ({ app, page }) => {
  await app.open("kmp?base=1");
  await app.upload(readFileSync("www/data/lambda.fa"));
  await expect(page.getByText(/phage lambda.*48,502 symbols.*Too long for a link/)).toBeVisible();
  await app.field("Pattern").fill("GAATTC");
  await app.button("Next step").click();
  const first = await app.narration.textContent();
  await app.button("Next step").click();
  await app.button("Previous step").click();
  await expect(app.narration).toHaveText(first);
  await app.button("Last step").click();
  await page.reload();
  await expect(app.result.getByRole("listitem")).toHaveText(["21226", "26104", "31747", "39168", "44972"]);
  await expect(app.drawn("44972")).toBeInViewport();
});

test("lambda is an example that loads on demand", async ({ app, page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await app.open("z-jump");
  expect(requests.join()).not.toContain("lambda");
  await app.example("EcoRI sites in phage lambda");
  await expect(page.getByText(/48,502 symbols/)).toBeVisible();
  await app.button("Last step").click();
  await expect(app.result).toContainText("5 occurrences");
});

test("a file can be pasted or dropped", async ({ app, page }) => {
  await app.open("naive");
  await app.field("Text").evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", ">pasted\nac gt\n");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await expect(app.field("Text")).toHaveValue("ACGT");
  await expect(page.getByText(/pasted, 4 symbols.*made 4 letters upper case, removed 1 space/)).toBeVisible();
  await app.stage.evaluate((stage) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([">one\nAA\n>two\nCCC\n"], "two.fa"));
    stage.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await page.getByRole("button", { name: /two.*3 symbols/ }).click();
  await expect(app.field("Text")).toHaveValue("CCC");
});

test("bad input keeps what was typed and the last good picture", async ({ app }) => {
  await app.open("kmp?text=ABABA&pattern=ABA&step=end");
  await app.upload("%PDF-1.4");
  await expect(app.alert).toContainText("PDF");
  await app.upload("A".repeat(1_000_001));
  await expect(app.alert).toContainText("1,000,001 symbols; the limit is 1,000,000");
  await expect(app.field("Text")).toHaveValue("ABABA");
  await app.field("Pattern").fill("");
  await expect(app.alert).toContainText("The pattern is empty");
  await expect(app.result).toContainText("2 occurrences");
  await app.field("Pattern").fill("B");
  await expect(app.alert).toHaveCount(0);
});

test("typed text is literal, and a hint mends its spelling", async ({ app }) => {
  await app.open("naive?text=ac%20gu&pattern=GU&step=end");
  await expect(app.drawn("␣")).toBeVisible();
  await expect(app.result).toContainText("No occurrence");
  await app.button("Make both upper case").click();
  await expect(app.result).toContainText("1 occurrence");
});
