import { readFileSync } from "node:fs";
import { join } from "node:path";
import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { catalog } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";
import { readSlides } from "./pptx.js";
import { isInstalled, pagesOf, runOn } from "./tools.js";

const SPECIAL = "_%&#\\{}$^~";
const query = (input) => new URLSearchParams(input);

async function exported(app, link, format) {
  await app.open(link);
  await app.more("Export");
  return app.download(app.button(format));
}

test("SVG stands alone and keeps markup as text; PNG is a picture of it", async ({ app, page }) => {
  const svg = String(await exported(app, `kmp?${query({ text: '<a&"\u0001>', pattern: "<a" })}&step=end`, "SVG"));
  const texts = await page.evaluate(
    (source) =>
      [...new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll("text, parsererror")].map(
        (text) => text.textContent,
      ),
    svg,
  );
  expect(texts.filter((text) => /^\D$/.test(text)).join("")).toContain('<a&"␁><a');
  expect(svg).not.toContain("var(");
  expect(svg).toMatch(/@font-face\{font-family:"seqstep mono";src:url\(data:font\/woff2.*U\+2260/);
  const png = await app.download(app.button("PNG"));
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
});

test("a table saves as CSV, with formulas made harmless", async ({ app }) => {
  const table = await exported(app, `nw?${query({ a: "=,", b: "=", mode: "similarity" })}&step=end`, "CSV of M");
  expect(String(table)).toBe("\ufeffM,ε,'=\r\nε,0,-1\r\n'=,-1,1\r\n\",\",-2,0\r\n");
});

test("an automaton saves as DOT", async ({ app }, info) => {
  const dot = await exported(
    app,
    `motif-automaton-fast?${query({ pattern: '"\\', alphabet: '"\\A' })}&step=end`,
    "Graphviz DOT",
  );
  expect(String(dot)).toContain('0 -> 0 [label="\\\\, A"]');
  expect(String(dot)).toContain('2 [label="2", shape=doublecircle]');
  if (isInstalled("dot")) expect(runOn(info, "a.dot", dot, "dot", "-Tplain", "a.dot").match(/^edge/gm)).toHaveLength(8);
});

test("a figure too large to export says so", async ({ app, page }) => {
  await app.open(`nw?a=${randomDna(1100)}&b=${randomDna(1100, 2)}&step=end`);
  await app.more("Export");
  await expect(page.getByText("The whole figure is too large")).toBeVisible();
  expect(String(await app.download(app.button("SVG")))).toMatch(/<image [^>]*xlink:href="data:image\/png/);
  await app.field("From step").fill("1");
  for (const [format, message] of [
    ["LaTeX (TikZ)", "too large for LaTeX"],
    ["CSV of M", "1,212,201 cells"],
    ["Beamer", "the limit is 200"],
  ]) {
    await app.button(format).click();
    await expect(app.alert).toContainText(message);
  }
});

test("LaTeX compiles, with every special character as real text", async ({ app }, info) => {
  test.skip(!isInstalled("pdflatex", "pdftotext"), "pdflatex is not installed");
  test.slow();
  const compile = (name, source) => {
    runOn(info, `${name}.tex`, source, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", name);
    return pagesOf(info, `${name}.pdf`);
  };
  const [figure, more] = compile(
    "figure",
    await exported(app, `naive?${query({ text: `${SPECIAL}é🐱`, pattern: SPECIAL })}&step=end`, "LaTeX (TikZ)"),
  );
  for (const symbol of [...SPECIAL, "U+1F431"]) expect(figure).toContain(symbol);
  expect(more).toBeUndefined();
  expect(readFileSync(join(info.outputDir, "figure.log"), "latin1")).not.toContain("Overfull");
  const frames = compile("slides", await app.download(app.button("Beamer")));
  expect(frames).toHaveLength(Number(await app.slider.getAttribute("max")));
  expect(frames[11].replace(/\s/g, "")).toContain(`${SPECIAL}occursat0`);

  // One frame of every topic, in one document.
  const documents = [];
  for (const { id, title } of new Map(catalog().map((lesson) => [lesson.topic, lesson])).values()) {
    await app.visit(`${id}?step=end`, title);
    const step = String(Math.ceil(0.8 * (await app.slider.inputValue())));
    await app.more("Export");
    for (const name of ["From step", "to step"]) await app.field(name).fill(step);
    documents.push(String(await app.download(app.button("Beamer"))).split(/\\(?:begin|end)\{document\}/));
  }
  const all = compile(
    "topics",
    `${documents[0][0]}\\begin{document}${documents.map((parts) => parts[1]).join("")}\\end{document}`,
  );
  expect(all).toHaveLength(documents.length);
  expect(all.join()).not.toContain("U+");
  const fonts = runOn(
    info,
    "topics.pdf",
    undefined,
    "pdftohtml",
    ..."-xml -stdout -noroundcoord -zoom 3 topics.pdf".split(" "),
  );
  expect(
    Math.min(...[...fonts.matchAll(/<fontspec [^>]*size="([\d.]+)"/g)].map(([, size]) => size / 3)),
  ).toBeGreaterThanOrEqual(9);
  expect(readFileSync(join(info.outputDir, "topics.log"), "latin1")).not.toContain("Overfull \\vbox");
});

test("a range of steps saves as PowerPoint, with sharp pictures and real sentences", async ({ app, page }) => {
  await app.open(`naive?${query({ text: '<&"\u0001', pattern: "<&" })}&step=end`);
  const [sentence, steps] = [await app.narration.textContent(), await app.slider.inputValue()];
  await app.more("Export");
  const { texts, widths } = await readSlides(page, await app.download(app.button("PowerPoint")));
  expect(texts).toHaveLength(Number(steps));
  expect(texts.at(-1)).toContain(sentence);
  expect(texts.join()).toContain("<& occurs at 0");
  expect(Math.min(...widths)).toBeGreaterThan(2560);
  await expect(app.slider).toHaveValue(steps);
});

test("a deck saves as PowerPoint and Beamer, and prints as a handout", async ({ app, page }, info) => {
  const text = `# Talk\n\n- 50% of \\input{x} & <b>\n\n## Two\n\n![](#/compare?text=AAB&pattern=AB&step=1&to=2)\n\n## Ask\n\n![](#/nw?a=A&b=C&mismatch=5&gap=7&step=0&view=practise)\n\n## Bad\n\n![](#/nope)`;
  await app.open(`deck?${query({ text })}`);
  await app.button("Export").click();
  const expected = [
    /50% of \\input\{x\} & <b>/,
    /comparisons 1.*comparisons 1/s,
    /comparisons 2/,
    /What is M/,
    /The answer is 5/,
    /nope/,
  ];
  const matching = expected.map((pattern) => expect.stringMatching(pattern));
  expect((await readSlides(page, await app.download(app.button("PowerPoint")))).texts).toEqual(matching);
  await app.button("Print a handout").click();
  await expect(page.locator(".paper figure")).toHaveCount(6);
  if (!isInstalled("pdflatex", "pdftotext")) return;
  runOn(
    info,
    "deck.tex",
    await app.download(app.button("Beamer")),
    "pdflatex",
    "-halt-on-error",
    "-interaction=nonstopmode",
    "deck",
  );
  expect(pagesOf(info, "deck.pdf")).toEqual(matching);
});

test("a comparison saves as one picture and as slides, and stays at its step", async ({ app, page }) => {
  const svg = String(await exported(app, "compare?text=ACACAT&pattern=ACAT&step=5", "SVG"));
  expect(svg).toMatch(/Naive search[^<]*comparisons 5.*Knuth[^<]*comparisons 5/s);
  await app.field("From step").fill("8");
  const { texts } = await readSlides(page, await app.download(app.button("PowerPoint")));
  const counts = texts.map((text) => [...text.matchAll(/comparisons (\d+)/g)].map(([, count]) => Number(count)));
  expect(counts).toEqual([8, 9, 9].map((naive) => [naive, 7]));
  await app.field("to step").fill("11");
  await app.button("Beamer").click();
  await expect(app.alert).toContainText("from 0 to 10");
  await expect(page.locator(".counters > span", { hasText: "comparisons" })).toHaveText(Array(2).fill("comparisons 5"));
});

test("in Beamer, searches that would be crushed side by side get a frame each", async ({ app }) => {
  const framesFor = async (link) => {
    await app.open(`compare?${link}&step=3`);
    await app.more("Export");
    await app.button("Only this step").click();
    return String(await app.download(app.button("Beamer"))).match(/\\begin\{frame\}/g).length;
  };
  expect(await framesFor("text=ACACAT&pattern=ACAT")).toBe(1);
  expect(await framesFor("left=rabin-karp&right=automaton-search&text=GCATCGCAGAGAGTATACAGTACG&pattern=GCAGAGAG")).toBe(
    2,
  );
});

test("one panel is exported alone, and a picture can be copied", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("kmp?text=GGG&pattern=ACA&step=end");
  await app.more("Export");
  expect(String(await app.download(app.button("SVG")))).toContain(">G<");
  await page.getByRole("combobox", { name: "Panel" }).selectOption("Only π");
  const svg = String(await app.download(app.button("SVG")));
  expect([svg.includes(">G<"), svg.includes(">π<")]).toEqual([false, true]);
  await app.button("Copy image").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const width = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType("image/png"))).width;
  });
  expect(width).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
});
