import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { expect, test } from "./fixtures.js";

const centre = async (text) => {
  const { x, y, width, height } = await text.boundingBox();
  return [x + width / 2, y + height / 2];
};
const tree = (app) => app.stage.locator("svg svg", { hasText: "tree" });

test.describe("with nothing in motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("a leaf and a row each light the same suffix", async ({ app, page }) => {
    await app.open("suffix-tree?text=banana&step=end");
    await app.settle();
    await page.mouse.click(...(await centre(tree(app).getByText("4", { exact: true }))));
    await expect(app.narration).toContainText("na$ is the path to leaf 4, the suffix in row 5");
    const [x] = await centre(app.drawn("SA"));
    const [, y] = await centre(tree(app).getByText("3", { exact: true }));
    await page.mouse.click(x, y);
    await expect(app.narration).toContainText("ana$ is the path to leaf 3, the suffix in row 2");
  });

  test("a leaf appears in the row that it keeps, and its edge can bear positions", async ({ app, page }) => {
    await app.open("suffix-tree-ukkonen?text=banana&at=leaf:2");
    const leaf = tree(app).getByText("1", { exact: true });
    await app.settle();
    const [, early] = await centre(leaf);
    await page.evaluate(() => location.assign("#/suffix-tree-ukkonen?text=banana&at=leaf:7"));
    await expect(app.narration).toContainText("leaf 6");
    await app.settle();
    expect((await centre(leaf))[1]).toBe(early);
    await page.getByLabel("Positions for labels").check();
    await expect(app.drawn("[0, ∞)")).toBeVisible();
  });

  test("a tree as deep as its text is drawn", async ({ app }) => {
    await app.open("suffix-tree-ukkonen?text=A&pattern=AA");
    await app.upload(`>run\n${"A".repeat(100_000)}\n`);
    await expect.poll(async () => Number(await app.slider.getAttribute("max"))).toBeGreaterThan(100_000);
    await app.button("Last step").click();
    await expect(app.narration).toContainText("99,999 occurrences");
    await expect(app.alert).toHaveCount(0);
  });
});

test("a suffix travels to its row", async ({ app }) => {
  await app.open("suffix-array?text=banana&at=take:1");
  const row = await app.stage.locator("g.glides", { hasText: /^1anana\$$/ }).elementHandle();
  await app.settle();
  const before = await row.boundingBox();
  await app.button("Next step").click();
  await app.button("Next step").click();
  await expect.poll(async () => (await row.boundingBox()).y).toBeLessThan(before.y - 10);
});

test("a pasted transform keeps its $, and one of no text is refused", async ({ app, page }) => {
  await app.open("bwt-inverse");
  await app.field("Transform").fill("");
  await page.keyboard.insertText("ACGTGAA$A");
  await expect(app.field("Transform")).toHaveValue("ACGTGAA$A");
  await app.field("Transform").fill("ba$");
  await expect(app.alert).toContainText("the transform of no text");
});

test("a transform is checked symbol by symbol, and a wrong suffix array is told why", async ({ app, page }) => {
  await app.open("bwt?text=TACATAC&view=check");
  for (const [at, symbol] of [..."CTTCAAA$"].entries()) await app.field(`Row 0, column ${at}`).fill(symbol);
  await app.button("Check").click();
  const verdict = page.getByRole("status", { name: "Verdict" });
  await expect(verdict).toContainText("All 8 cells agree");
  await app.field("Row 0, column 1").fill("A");
  await app.button("Check").click();
  await expect(verdict).toContainText("It should be T, and you have A");
  await app.open("suffix-array?text=TACATAC&view=check");
  await app.field("Row 0, column 1").fill("2");
  await app.button("Check").click();
  await expect(verdict).toContainText("Suffix 5 is AC$");
});

test.describe("the lab's index", () => {
  const GENOME = randomDna(60_000);
  const index = (page) => page.getByRole("region", { name: "Index", exact: true });
  async function openGenome(app, page, genome) {
    await app.open("lab");
    await expect(page.getByText(/48,502 symbols/)).toBeVisible();
    await app.upload(`>made up\n${genome}\n`);
    await expect(page.getByText(/made up, /)).toBeVisible();
  }

  test("answers as the pattern is typed, and says when it has paid", async ({ app, page }) => {
    await openGenome(app, page, GENOME);
    await app.button("Build the index").click();
    for (const pattern of ["GAATTC", "GAT", "GATTA"]) {
      await app.field("Search the index for").fill(pattern.toLowerCase());
      const count = GENOME.match(new RegExp(`(?=${pattern})`, "g")).length;
      await expect(index(page).getByText(`${count.toLocaleString("en")} occurrences on this strand.`)).toBeVisible();
    }
    await app.button("When does it pay?").click();
    await expect(index(page).getByText(/has paid for itself after/)).toBeVisible();
  });

  test("shows its progress, can be cancelled, and is then built again", async ({ app, page }) => {
    test.slow();
    const genome = randomDna(8_000_000);
    await openGenome(app, page, genome);
    await app.button("Build the index").click();
    await page.waitForFunction(() => [...document.querySelectorAll("progress")].some(({ value }) => value > 0));
    await index(page).getByRole("button", { name: "Cancel" }).dispatchEvent("click");
    await expect(index(page).getByText("Cancelled.")).toBeVisible();
    await app.button("Build the index").click();
    const count = (genome.split("GAATTC").length - 1).toLocaleString("en");
    await expect(index(page).getByText(`${count} occurrences on this strand.`)).toBeVisible({ timeout: 120_000 });
  });

  test("places reads on both strands, within the mismatches allowed", async ({ app, page }) => {
    await openGenome(app, page, GENOME);
    const other = (base) => "TGCA"["ACGT".indexOf(base)];
    const read = (start, ...wrong) =>
      [...GENOME.slice(start, start + 60)].map((base, at) => (wrong.includes(at) ? other(base) : base));
    const reads = [read(100), read(2000, 5).map(other).reverse(), read(30_000, 0, 59), read(500, 1, 25, 50)];
    const fastq = reads.map((bases, at) => `@r${at}\n${bases.join("")}\n+\n${"I".repeat(60)}\n`).join("");
    await index(page)
      .locator("input[type=file]")
      .setInputFiles({ name: "reads.fq", mimeType: "text/plain", buffer: Buffer.from(fastq) });
    await expect(index(page).getByText("3 of 4 reads placed")).toBeVisible();
    const table = await app.download(index(page).getByRole("button", { name: "Save CSV" }));
    expect(table.toString().trim().split("\r\n").slice(1)).toEqual([
      "r0,101,forward,0,no",
      "r1,2001,reverse,1,no",
      "r2,30001,forward,2,no",
      "r3,,,,",
    ]);
    await page.getByRole("combobox", { name: "Mismatches" }).selectOption("Exactly");
    await expect(index(page).getByText("1 of 4 reads placed")).toBeVisible();
  });

  test("finds simulated reads of lambda where they came from", async ({ app, page }) => {
    await app.open("lab");
    await expect(page.getByText(/48,502 symbols/)).toBeVisible();
    await app.button("Simulate reads").click();
    await expect(index(page).locator("svg").getByText("Coverage")).toBeVisible();
    const table = await app.download(index(page).getByRole("button", { name: "Save CSV" }));
    const rows = table.toString().trim().split("\r\n").slice(1);
    const placed = rows.map((row) => row.split(",")).filter(([, position]) => position);
    expect(placed.length).toBeGreaterThan(0.9 * rows.length);
    const origin = ([name, position, strand]) => name.endsWith(`_${position}${strand === "forward" ? "+" : "-"}`);
    expect(placed.filter((row) => !origin(row))).toEqual([]);
  });
});
