import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { lab, run } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";

const GENOME = `${randomDna(20_000)}GAATTC${randomDna(10_000, 2)}`;
const part = (page, name) => page.getByRole("region", { name, exact: true });

async function openGenome(app, page, sequence) {
  await app.open("lab");
  await expect(page.getByText(/48,502 symbols/)).toBeVisible();
  await app.upload(gzipSync(`>made up\n${sequence}\n`), "genome.bin");
  await expect(page.getByText(`made up, ${sequence.length.toLocaleString("en")} symbols`)).toBeVisible();
}

test("a gzipped genome is raced, and an occurrence opens in its lesson", async ({ app, page }) => {
  await openGenome(app, page, GENOME);
  await page.getByLabel("Search the reverse strand too").check();
  await app.button("Race").click();
  const count = GENOME.split("GAATTC").length - 1;
  await expect(part(page, "Race").locator("tbody td:nth-child(2)")).toHaveText(
    lab(0, 0).searches.map(() => String(count)),
  );
  await expect(page.getByText(/each site lies on both strands, and is counted once/)).toBeVisible();
  await app.button("20001").first().click();
  await expect(app.narration).toContainText("GAATTC occurs at 20001");
  await page.goBack();
  await expect(page.getByText(/made up, 30,006/)).toBeVisible();
});

test("the three experiments follow their theory, and save", async ({ app, page }) => {
  test.slow();
  await openGenome(app, page, GENOME);
  const experiments = part(page, "Experiments");
  for (const { title, points, theories } of lab(0, 0).experiments) {
    await app.button(title).click();
    await expect(experiments.locator("svg").getByText(title)).toBeVisible();
    await expect(experiments.getByRole("button", { name: "Cancel" })).toBeHidden({ timeout: 90_000 });
    const rows = (await app.download(experiments.getByRole("button", { name: "Save CSV" })))
      .toString()
      .trim()
      .split("\r\n")
      .slice(1);
    expect(rows).toHaveLength(points.length * theories.length);
    for (const row of rows) {
      const [comparisons, hashed, preprocessing, theory, time] = row.split(",").slice(-5).map(Number);
      // Within chance for small counts, and within what "about" allows for the rest.
      expect(Math.abs(comparisons + hashed + preprocessing - theory), `${title}: ${row}`).toBeLessThan(
        0.4 * theory + 400,
      );
      expect(time).toBeGreaterThan(0);
    }
  }
  await page.getByRole("combobox", { name: "Measure" }).selectOption("Time");
  await page.getByRole("combobox", { name: "Scale" }).selectOption("Log scale");
  await experiments.getByRole("button", { name: "Share" }).click();
  const link = await app.field("Link to this plot").inputValue();
  // The link alone brings the plot back, and it is a figure like any other.
  await page.goto("about:blank");
  await page.goto(link);
  await app.button("Add to deck").click();
  await app.button("Export").click();
  const svg = (await app.download(app.button("SVG"))).toString();
  expect(svg).toContain("median time in milliseconds");
  expect(svg).not.toContain("NaN");
  await app.open("deck");
  await expect(page.getByRole("figure")).toContainText("median time in milliseconds");
  await app.open(link.split("#/")[1].slice(0, -9));
  await expect(app.alert).toContainText("cut short");
});

test("a long run can be cancelled, and the page answers meanwhile", async ({ app, page }) => {
  await openGenome(app, page, "A".repeat(3_000_000));
  await app.field("Pattern").fill(`${"A".repeat(9000)}C`);
  await app.button("Race").click();
  await app.button("Zoom in").click();
  await expect(part(page, "Dot plot")).toContainText("750,001");
  await part(page, "Race").getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await app.field("Pattern").fill("C");
  await app.button("Race").click();
  await expect(page.getByText("Forward strand: 0 occurrences")).toBeVisible();
});

test("the dot plot shows an inversion, opens a region as a matrix, and is shared and exported", async ({
  app,
  page,
}) => {
  await openGenome(app, page, GENOME);
  const inverted = [...GENOME.slice(10_000, 20_000)]
    .reverse()
    .map((base) => "TGCA"["ACGT".indexOf(base)])
    .join("");
  const buffer = Buffer.from(GENOME.slice(0, 10_000) + inverted + GENOME.slice(20_000));
  await part(page, "Dot plot")
    .locator("input[type=file]")
    .setInputFiles({ name: "second.txt", mimeType: "text/plain", buffer });
  const dotPlot = part(page, "Dot plot");
  await expect(dotPlot.getByText("Across: second.txt")).toBeVisible();
  await app.field("Word size").fill("20");
  await expect(dotPlot.getByText("Dot plot, word size 20")).toBeVisible();
  /** The corners of the reverse strand's dots, as shares of the forward strand's diagonal. */
  const inversionIn = (scope) =>
    scope.locator(".picture").evaluate((svg) => {
      const [forward, reverse] = ["read", "differ"].map((colour) =>
        [...svg.querySelectorAll("path")].find(({ style }) => style.fill === `var(--${colour})`).getBBox(),
      );
      const { x, y, width, height } = reverse;
      return [x, y, x + width, y + height].map((at) => (at / forward.width).toFixed(1));
    });
  const middleThird = ["0.3", "0.3", "0.7", "0.7"];
  expect(await inversionIn(dotPlot)).toEqual(middleThird);
  await dotPlot.getByRole("button", { name: "Share" }).click();
  const link = await app.field("Link to this plot").inputValue();
  await page.keyboard.press("Escape");
  for (let times = 0; times < 12; times++) await app.button("Zoom in").click();
  await app.button("Open this region as a matrix").click();
  await expect(app.field("Sequence A")).toHaveValue(GENOME.slice(14_997, 15_009));
  await page.goBack();
  await expect(dotPlot).toContainText("Down: the genome, 14,998 to 15,009.");
  await expect(app.field("Word size")).toHaveValue("20");

  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByText("Across: second.txt")).toBeVisible();
  expect(await inversionIn(page.locator(".plot"))).toEqual(middleThird);
  await app.button("Add to deck").click();
  await app.button("Export").click();
  for (const kind of ["SVG", "LaTeX (TikZ)"])
    expect((await app.download(app.button(kind))).toString()).toContain("reverse complement");
  await app.open("deck");
  await expect(page.getByRole("figure")).toContainText("Down: made up");
  await app.open(link.split("#/")[1].replace("pixels%22%3A%22", "$&A"));
  await expect(app.alert).toContainText("damaged");
});

test("a bad file leaves the genome as it was", async ({ app, page }) => {
  await app.open("lab");
  await expect(page.getByText(/48,502 symbols/)).toBeVisible();
  await app.upload(gzipSync(readFileSync("www/data/lambda.fa")).subarray(0, 999));
  await expect(app.alert).toContainText("gzip file is broken");
  await expect(page.getByText(/48,502 symbols/)).toBeVisible();
});

test("a pattern may be in lower case and have codes, on both strands, and hashing is counted", async ({
  app,
  page,
}) => {
  await openGenome(app, page, GENOME);
  await page.getByLabel("Search the reverse strand too").check();
  const count = (site) => GENOME.match(new RegExp(`(?=${site})`, "g")).length;
  for (const [pattern, forward, reverse] of [
    ["aacgt", "AACGT", "ACGTT"],
    ["GRNCCA", "G[AG].CCA", "TGG.[CT]C"],
  ]) {
    await app.field("Pattern").fill(pattern);
    await app.button("Race").click();
    await expect(page.getByText(`Forward strand: ${count(forward)} occurrences`)).toBeVisible();
    await expect(page.getByText(new RegExp(`Reverse strand.*: ${count(reverse)} occurrences`))).toBeVisible();
    await expect(page.getByRole("row", { name: "Rabin–Karp" }).getByRole("cell").nth(2)).toHaveText("60,012");
  }
});

test("the approximate searches race, and agree among their kind", async ({ app, page }) => {
  await openGenome(app, page, GENOME);
  await page.getByLabel("Errors allowed").fill("6");
  await app.button("Race with errors").click();
  await expect(part(page, "With errors").getByRole("alert")).toContainText("from 0 to 5");
  await page.getByLabel("Errors allowed").fill("1");
  await app.button("Race with errors").click();
  const input = { text: GENOME, pattern: "GAATTC", errors: 1 };
  const [starts, ends] = [run("hamming-search", input).positions, run("myers", input).matches];
  await expect(part(page, "With errors").locator("tbody td:nth-child(3)")).toHaveText(
    [starts, starts, ends, ends, ends].map(({ length }) => length.toLocaleString("en")),
  );
  await part(page, "With errors")
    .getByRole("button", { name: String(starts[0] + 1), exact: true })
    .first()
    .click();
  await expect(app.result).toContainText("occurrence");
});

for (const shortOne of ["Across", "Down"])
  test(`the dot plot of a gene and a far longer genome shows what they share: ${shortOne}`, async ({ app, page }) => {
    const genome = randomDna(200_000);
    const gene = genome.slice(150_000, 150_100) + randomDna(100, 2);
    const [first, second] = shortOne === "Across" ? [genome, gene] : [gene, genome];
    await openGenome(app, page, first);
    const dotPlot = part(page, "Dot plot");
    await dotPlot
      .locator("input[type=file]")
      .setInputFiles({ name: "b.txt", mimeType: "", buffer: Buffer.from(second) });
    await expect(dotPlot.getByText(`${shortOne}, stretched: `)).toBeVisible();
    await app.field("Word size").fill("20");
    await expect(dotPlot.getByText("Dot plot, word size 20")).toBeVisible();
    /** Where the shared words lie, as shares of the gene and then of the genome, and the gene's share of the square. */
    const sharedIn = (scope) =>
      scope.locator(".picture").evaluate((svg, isAcross) => {
        const [frame, dots] = [
          [...svg.querySelectorAll("rect")].find(({ style }) => style.stroke === "var(--edge)"),
          [...svg.querySelectorAll("path")].find(({ style }) => style.fill === "var(--read)"),
        ].map((shape) => shape.getBoundingClientRect());
        const across = [dots.left, dots.right].map((x) => (x - frame.left) / frame.width);
        const down = [dots.top, dots.bottom].map((y) => (y - frame.top) / frame.height);
        const shares = isAcross
          ? [...across, ...down, frame.width / frame.height]
          : [...down, ...across, frame.height / frame.width];
        return shares.map((share) => Math.round(20 * share) / 20 + 0);
      }, shortOne === "Across");
    const expected = [0, 0.4, 0.75, 0.75, 0.5];
    expect(await sharedIn(dotPlot)).toEqual(expected);
    await dotPlot.getByRole("button", { name: "Share" }).click();
    await app.open((await app.field("Link to this plot").inputValue()).split("#/")[1]);
    await expect(page.getByText("Dot plot, word size 20")).toBeVisible();
    expect(await sharedIn(page)).toEqual(expected);
  });
test("a code means the same in both races and in the index", async ({ app, page }) => {
  await openGenome(app, page, GENOME);
  await app.field("Pattern").fill("GANTC");
  await page.getByLabel("Errors allowed").fill("0");
  for (const name of ["Race", "Race with errors", "Build the index"]) await app.button(name).click();
  const count = GENOME.match(/(?=GA.TC)/g).length;
  const matches = part(page, "With errors").locator("tbody td:nth-child(3)");
  await expect(page.getByText(`Forward strand: ${count} occurrences`)).toBeVisible();
  await expect(page.getByText(`${count} occurrences on this strand.`)).toBeVisible();
  await expect(matches).toHaveText(Array(5).fill(String(count)));

  await page.getByLabel("Errors allowed").fill("1");
  await app.button("Race with errors").click();
  const near = GENOME.match(/(?=.A.TC|G..TC|GA..C|GA.T.)/g).length;
  await expect(matches.first()).toHaveText(near.toLocaleString("en"));

  await page.getByLabel("as IUPAC codes").uncheck();
  await expect(page.getByText("0 occurrences on this strand. Here N matches only itself.")).toBeVisible();
  await app.button("Race with errors").click();
  await expect(part(page, "With errors")).toContainText("elsewhere costs an error");

  await page.getByLabel("as IUPAC codes").check();
  await app.field("Pattern").fill("GCCNNNNNGGC");
  await app.button("Race with errors").click();
  await expect(part(page, "With errors").getByRole("alert")).toContainText("the limit of 256");
});
