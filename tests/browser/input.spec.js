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

/** A real paste, over all that the box holds. */
async function paste(page, box, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await box.press("ControlOrMeta+a");
  await box.press("ControlOrMeta+v");
}

test("a pasted sequence loses its layout, says so, and can be kept as it was", async ({ app, page }) => {
  await app.open("kmp?text=A&pattern=GAATTC&step=end");
  for (const [text, removed] of [
    ["ACGTACGGAA TTCACGTACG", "removed 1 space"],
    ["acgtacggaa   10\nttcacgtacg   20\n", "removed the numbering"],
    ["ACGTACGGAA\nTTCACGTACG", "removed 1 line break"],
  ]) {
    await paste(page, app.field("Text"), text);
    await expect(page.getByText(removed)).toBeVisible();
    await expect(app.field("Text")).toHaveValue("ACGTACGGAATTCACGTACG");
    await expect(app.result.getByRole("listitem")).toHaveText(["7"]);
  }
  await app.button("Keep it as it was").click();
  await expect(app.field("Text")).toHaveValue("ACGTACGGAA↵TTCACGTACG");
  await expect(app.result).toContainText("No occurrence");
  await paste(page, app.field("Text"), "to be or not");
  await expect(page).toHaveURL(/text=to%20be%20or%20not/);
});

test("typing goes through the same reader, and the box is left alone", async ({ app, page }) => {
  await app.open("kmp?text=ACGTACGT&pattern=A&step=end");
  await app.field("Pattern").fill("");
  await app.field("Pattern").pressSequentially("5'-GTA CG-3'");
  await expect(page).toHaveURL(/pattern=GTACG&/);
  await expect(app.field("Pattern")).toHaveValue("5'-GTA CG-3'");
  await app.field("Pattern").fill("3'-GCATG-5'");
  await app.button("Turn it round").click();
  await expect(app.field("Pattern")).toHaveValue("GTACG");
});

test("every sequence field takes what Text takes", async ({ app, page }) => {
  await app.open("nw?a=A&b=ACGTACGT&step=end");
  await paste(page, app.field("Sequence A"), "ACGT\nACGT");
  await expect(app.result).toContainText("Best distance 0");
  await paste(page, app.field("Sequence A"), ">one\nAAC\n>none\n>two\nCA\n");
  await app.button("Use both: fill Sequence A and Sequence B").click();
  await expect(app.field("Sequence B")).toHaveValue("CA");
  await expect(page.getByText(/one, 3 symbols.*left out 1 record with no sequence/)).toBeVisible();

  await app.open("prefix-function?step=end");
  await paste(page, app.field("Pattern"), ">s\nACAC");
  await expect(app.field("Pattern")).toHaveValue("ACAC");
  await app.button("Last step").click();
  await expect(app.result).toContainText("0 0 1 2");
  await app.open("aho-corasick");
  await paste(page, app.field("Patterns"), ">a\nAC\n>b\nG\nT");
  await expect(app.field("Patterns")).toHaveValue("AC\nGT");
  await app.open("distance-axioms");
  await paste(page, app.field("Word y"), "AC\nGT");
  await expect(app.field("Word y")).toHaveValue("ACGT");
});

test("a paste that cannot be read is kept, with the reason", async ({ app, page }) => {
  await app.open("naive");
  await paste(page, app.field("Text"), ">s\nAC?T");
  await expect(page.getByText("Line 2 holds “?”")).toBeVisible();
  await expect(app.field("Text")).toHaveValue(">s↵AC?T");
});

test("a code in a pattern gets a hint", async ({ app, page }) => {
  await app.open("kmp?text=GAATC&pattern=GANTC");
  await expect(page.getByText("N is taken literally")).toBeVisible();
});

test("changing the goal keeps typed numbers, and a refusal offers its fix", async ({ app, page }) => {
  await app.open("nw?a=ACGT&b=ACGT&match=2&mismatch=-1&gap=2&step=end");
  await page.locator(".options > button").click();
  await page.getByRole("combobox", { name: "Goal" }).selectOption("similarity");
  await expect(app.field("Match")).toHaveValue("2");
  await app.open("gotoh?a=AC&b=A&open=5&step=end");
  await app.button("Make it −5").click();
  await expect(page).toHaveURL(/open=-5/);
});

test("a picture that is kept for refused input looks stale", async ({ app, page }) => {
  await app.open("word-in-language?word=CG&step=end");
  await expect(app.stage.getByText("Out of date")).toBeVisible();
  await expect(page.locator(".stage > svg")).toHaveCSS("opacity", "0.25");
  await app.field("Language").fill("CG");
  await expect(app.stage.getByText("Out of date")).toBeHidden();
});
