// A deck's slides say what the deck says, in its order, in every form.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MATHS, NAMED } from "../../www/export/tex-glyphs.js";
import { expect, test } from "./fixtures.js";
import { readSlides, within } from "./pptx.js";
import { isInstalled, pagesOf, runOn } from "./tools.js";

const FIGURE = "#/naive?text=AAB&pattern=AB&step=2";
const TABLE = "| name | time |\n|---|--:|\n| a\\|b & c | `n` |\n| | 50% |";
const ORDERED = `## Short\n\nAlfa\n\n![Bravo](${FIGURE})\nCharlie\n\n## Long\n\n3. Delta\n4. ![Echo](${FIGURE}&to=3)\n5. Foxtrot\n\n${TABLE}\n\nGolf`;
/** A figure is known by its counter. */
const ORDER = /Alfa|Bravo|Charlie|Delta|Echo|Foxtrot|Golf|50%|comparisons \d/g;
const [ONE, TWO] = ["comparisons 1", "comparisons 2"];
const IN_ORDER = [
  "Alfa",
  "Bravo",
  ONE,
  "Charlie",
  "Delta",
  "Echo",
  ONE,
  "Delta",
  "Echo",
  TWO,
  "Foxtrot",
  "50%",
  "Golf",
];

async function openExport(app, text) {
  await app.open(`deck?${new URLSearchParams({ text })}`);
  await app.button("Export").click();
}

async function powerPointOf(app, page, text) {
  await openExport(app, text);
  return readSlides(page, await app.download(app.button("PowerPoint")));
}

/** The text of each page. */
async function beamerOf(app, info, text) {
  test.skip(!isInstalled("pdflatex", "pdftotext"), "pdflatex is not installed");
  await openExport(app, text);
  const source = await app.download(app.button("Beamer"));
  runOn(info, "deck.tex", source, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "deck");
  const log = readFileSync(join(info.outputDir, "deck.log"), "latin1");
  expect(log.match(/(Overfull|Missing character).*/g)).toBeNull();
  return pagesOf(info, "deck.pdf");
}

test("PowerPoint keeps the order, a table and a list's numbers", async ({ app, page }) => {
  const { slides, texts } = await powerPointOf(app, page, ORDERED);
  expect(texts.join().match(ORDER)).toEqual(IN_ORDER);
  const starts = slides.map((slide) => within(slide, "buAutoNum").map(({ attributes }) => attributes.startAt));
  expect(starts).toEqual([[], ["3", "3"], ["3", "3"], ["5"]]);
  expect(within(slides[3], "tr").map(({ children }) => children.map(({ text }) => text))).toEqual([
    ["name", "time"],
    ["a|b & c", "n"],
    ["", "50%"],
  ]);
  expect(within(within(slides[3], "tr")[1], "pPr").map(({ attributes }) => attributes.algn)).toEqual(["l", "r"]);
});

test("PowerPoint stays valid, and keeps a tab, whatever a deck holds", async ({ app, page }) => {
  const nested = Array.from({ length: 12 }, (_, depth) => `${"  ".repeat(depth)}- level`).join("\n");
  const text = `# <a> & "b" ]]>\uffff\n\n**a** *b* \`c\` ~~d~~ _x0041\\_\n\n\`\`\`\nif x:\n\treturn\n\n\u0001\n\`\`\`\n\n0. zero\n1.\n\n99999) many\n\n${nested}\n\n## Only a title`;
  const { texts } = await powerPointOf(app, page, text);
  expect(texts[0]).toContain('<a> & "b" ]]>\ufffda b c d _x0041_if x:\treturn\ufffd0.\tzero1.\t99999.\tmany');
  expect(texts.at(-1)).toBe("Only a title");
});

test("a long text gets a slide of its own, and leaves the caption with its figure", async ({ app, page }) => {
  const long = "and so on ".repeat(40);
  const { texts } = await powerPointOf(app, page, `## A\n\nAlfa ${long}\n\n![Bravo](${FIGURE})\n\nCharlie ${long}`);
  expect(texts.map((text) => text.match(ORDER))).toEqual([["Alfa"], ["Bravo", ONE], ["Charlie"]]);
});

test("Beamer keeps the order, a table and a list's numbers, clear of the title", async ({ app }, info) => {
  const pages = await beamerOf(app, info, ORDERED);
  expect(pages.join().match(ORDER)).toEqual(IN_ORDER);
  expect(pages.join().match(/\d\. [DEF]/g)).toEqual(["3. D", "4. E", "3. D", "4. E", "5. F"]);
  const words = runOn(info, "deck.pdf", undefined, "pdftotext", "-bbox", "deck.pdf", "-");
  const edge = (word, side) => Number(new RegExp(`${side}="([\\d.]+)"[^>]*>${word}<`).exec(words)[1]);
  expect(edge("Alfa", "yMin") - edge("Short", "yMax")).toBeGreaterThan(3);
  expect(edge("50%", "xMax")).toBeCloseTo(edge("time", "xMax"), 0);
  expect(pages[3].match(/\|/g)).toHaveLength(1);
});

test("a table too large for a slide goes on over several, with every cell", async ({ app }, info) => {
  const rows = Array.from({ length: 16 }, (_, row) => Array.from({ length: 14 }, (_, col) => `r${row}c${col}`));
  const lines = [rows[0], rows[0].map(() => "-"), ...rows.slice(1)].map((cells) => cells.join("|"));
  const pages = await beamerOf(app, info, `## Large\n\n${lines.join("\n")}\n\n${"GATTACA".repeat(200)}`);
  expect(new Set(pages.join().match(/r\d+c\d+/g))).toEqual(new Set(rows.flat()));
  for (const one of pages.filter((text) => /r\d+c/.test(text))) expect(one).toContain("r0c0");
  expect(pages.join("").replace(/Large|r\d+c\d+|\s/g, "")).toBe("GATTACA".repeat(200));
});

test("Beamer prints the Latin alphabets, Greek and the signs of mathematics", async ({ app }, info) => {
  const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));
  const ranges = [range(0xa1, 0x17f), range(0x218, 0x21b), range(0x1ea0, 0x1ef9), range(0x386, 0x3ce)];
  const letters = [...ranges.flat().filter((one) => /\P{C}/u.test(one)), ..."ơưǖəἀῇ"];
  const signs = [...Object.keys(MATHS), ...Object.keys(NAMED).filter((one) => one > "~"), ..."⊈∄≢ⁿ⁻ᵢ₊ﬁ"];
  const sample = "Θ « » œ ł ° § ∈ ∅ ⊆ ⌊ ⌋ λ Ω";
  const printed = (await beamerOf(app, info, `## ${sample}\n\n${[...letters, ...signs].join(" ")}`)).join();
  expect(printed).not.toContain("U+");
  for (const symbol of sample.split(" ")) expect(printed.normalize()).toContain(symbol);
});

test("no introduction has a character that Beamer cannot print", async ({ app, page }) => {
  test.slow();
  const decks = readdirSync("dist/learn").map((name) => JSON.parse(readFileSync(`dist/learn/${name}`, "utf8")).deck);
  expect(decks.length).toBeGreaterThan(20);
  await app.open("deck");
  for (const text of decks) {
    await app.visit(`deck?${new URLSearchParams({ text })}`, "");
    await expect(page.getByRole("heading", { level: 1, name: /^# (.*)/m.exec(text)[1], exact: true })).toBeVisible();
    await app.button("Export").click();
    const source = String(await app.download(app.button("Beamer")));
    expect(source.match(/U\+[\dA-F]{4,}|cannot be shown/g), text.slice(0, 60)).toBeNull();
    await page.keyboard.press("Escape");
  }
});

test("a handout keeps the order, a table and a list's numbers", async ({ app, page }) => {
  await openExport(app, ORDERED);
  await app.button("Print a handout").click();
  const paper = page.locator(".paper");
  await expect(paper.locator("td")).toHaveText(["a|b & c", "n", "", "50%"]);
  const once = ["Alfa", "Bravo", ONE, "Charlie", "Delta", "Echo", ONE, TWO, "Foxtrot", "50%", "Golf"];
  expect((await paper.textContent()).match(ORDER)).toEqual(once);
  expect(await paper.locator("ol").evaluateAll((lists) => lists.map(({ start }) => start))).toEqual([3, 5]);
});

test("Present keeps the order and a list's numbers, and pads a table", async ({ app, page }) => {
  await app.open(`deck?${new URLSearchParams({ text: ORDERED, view: "present", slide: 2 })}`);
  const parts = [page.getByText("Echo"), app.stage, page.getByText("Foxtrot"), page.getByRole("table")];
  await expect(app.stage).toBeVisible();
  await app.settle();
  const boxes = await Promise.all(parts.map((part) => part.boundingBox()));
  for (const [at, { y, height }] of boxes.slice(0, -1).entries()) expect(y + height).toBeLessThan(boxes[at + 1].y + 1);
  expect(await page.locator("ol").evaluateAll((lists) => lists.map(({ start }) => start))).toEqual([3, 5]);
  const cell = page.getByRole("cell", { name: "50%" });
  await expect(cell).toHaveCSS("text-align", "right");
  expect(await cell.evaluate((one) => Number.parseFloat(getComputedStyle(one).paddingLeft))).toBeGreaterThan(8);
});
