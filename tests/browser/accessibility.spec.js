import { catalog, Trace } from "../node/library.mjs";
import { violationsOn } from "./axe.js";
import { expect, test } from "./fixtures.js";

const DECK = `deck?text=${encodeURIComponent("# Talk\n\n## Ask\n\n![](#/kmp?view=practise)")}`;
/** Each kind of page, and what it shows once it has loaded. */
const PAGES = {
  "": ".thumbnail text",
  nowhere: "h1",
  glossary: "h2",
  "learn/nw": "figure:has(svg text) >> nth=2",
  kmp: ".problem text",
  "kmp?text=a&pattern=": "[role=alert]:visible",
  "nw?view=present&step=40": ".stage text",
  "nw?view=embed&step=40": ".stage text",
  "nw?view=practise": "#answer",
  "gotoh?view=check": ".check table",
  "equivalence?view=draw": "[aria-label=Drawing]",
  "kmp?view=code": ".editor > div",
  compare: "svg text",
  [DECK]: "figure text",
  [`${DECK}&view=present&slide=2`]: "svg text",
  [`${DECK}&view=homework`]: "input",
  grade: "h1",
  work: "h2",
};

const expectNoViolation = async (page, where) => expect.soft(await violationsOn(page), where).toEqual([]);

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    for (const chapter of new Set(catalog().map((lesson) => lesson.chapter))) {
      test(`the lessons of “${chapter}” meet WCAG 2.2 AA`, async ({ app, page }) => {
        test.slow();
        await app.open("");
        for (const { id, title, examples } of catalog().filter((lesson) => lesson.chapter === chapter)) {
          await app.visit(
            `${id}?step=${new Trace(id, examples[0].input).length - (colorScheme === "dark" ? 0 : 2)}`,
            title,
          );
          await expectNoViolation(page, id);
        }
      });
    }
  });
}

async function expectNoneInEitherTheme(page, where) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await expectNoViolation(page, `${where}, ${colorScheme}`);
  }
}

test("so do the other pages, views and dialogs", async ({ app, page }) => {
  test.slow();
  for (const [link, ready] of Object.entries(PAGES)) {
    await app.open(link);
    await page.locator(ready).first().waitFor();
    await expectNoneInEitherTheme(page, link);
  }
  await app.open("gotoh?step=20");
  for (const opener of ["About", "Share", "Export", "Examples", "Similarity 1, −1, gap −3/−1"]) {
    await ((await app.button(opener).isVisible()) ? app.button(opener).click() : app.more(opener));
    await page.locator("dialog, .menu-list:visible").waitFor();
    await expectNoneInEitherTheme(page, opener);
    await page.keyboard.press("Escape");
  }
  await page.keyboard.press("d");
  await app.stage.getByRole("table").first().waitFor();
  await expectNoneInEitherTheme(page, "the picture as data");
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open("z-jump?step=50");
  await expectNoneInEitherTheme(page, "a phone");
  await app.open("lab");
  await page.getByText(/48,502 symbols/).waitFor();
  await app.button("Race").click();
  await app.button("Save CSV").waitFor();
  await expectNoneInEitherTheme(page, "the lab");
});

test("a screen reader hears a step once, and nothing during play", async ({ app, page }) => {
  await app.open("kmp?text=GACACACATTACACATG&pattern=ACACAT&step=30");
  await page.evaluate(() => {
    window.heard = [];
    const isLive = (node) => node.closest?.("[aria-live=polite], [role=alert]");
    new MutationObserver((changes) =>
      heard.push(...changes.filter(({ target }) => isLive(target)).map(({ target }) => target.textContent)),
    ).observe(document.body, { childList: true, subtree: true });
  });
  await page.keyboard.press("ArrowRight");
  expect(await page.evaluate(() => heard.splice(0))).toEqual([await app.narration.textContent()]);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("64");
  await app.button("Play").click();
  await expect(app.result).toHaveText(/2 occurrences(?! so far)/);
  expect(await page.evaluate(() => heard)).toEqual([await app.narration.textContent()]);
});

test("tables and automata can be read as data", async ({ app, page }) => {
  await app.open("automaton-search?text=AC&pattern=AC&step=end");
  await page.keyboard.press("d");
  await expect(app.stage.getByRole("row", { name: "2 terminal, current on A to 1; on C to 0" })).toBeVisible();
  await expect(app.stage.getByRole("table", { name: "δ" }).getByRole("cell")).toHaveText([
    "1",
    "0",
    "1",
    "2",
    "1",
    "0",
  ]);
});

test("the index fits the window, and keeps its height, while its pictures are on their way", async ({ app, page }) => {
  const held = [];
  await page.route(/thumbnails\.json/, (route) => held.push(route));
  await app.open("");
  const sizes = async () => {
    const found = [];
    for (const width of [320, 640, 900]) {
      await page.setViewportSize({ width, height: 360 });
      found.push(await page.locator("html").evaluate(({ scrollWidth, scrollHeight }) => [scrollWidth, scrollHeight]));
    }
    return found;
  };
  const early = await sizes();
  expect(early.map(([width]) => width)).toEqual([320, 640, 900]);
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await page.locator(PAGES[""]).first().waitFor();
  expect(await sizes()).toEqual(early);
});

test("at 200% zoom nothing scrolls sideways, and Tab shows where it is", async ({ app, page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  const pages = { "": PAGES[""], lab: ".dots text", "nw?step=40": ".stage text", "word-in-language": ".stage text" };
  for (const [link, ready] of Object.entries(pages)) {
    await app.open(link);
    await page.locator(ready).first().waitFor({ state: "attached" });
    await app.settle();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(640);
  }
  const reached = new Set();
  for (let press = 0; press < 45; press++) {
    await page.keyboard.press("Tab");
    const [name, outline] = await page.evaluate(() => [
      document.activeElement.ariaLabel ?? document.activeElement.tagName,
      getComputedStyle(document.activeElement).outlineStyle,
    ]);
    if (name !== "BODY") expect(outline, name).toBe("solid");
    reached.add(name);
  }
  expect([...reached]).toEqual(expect.arrayContaining(["Next step", "Step", "Speed", "Counting", "SUMMARY"]));
});
