// The other two engines. Each test leaves its screenshots in test-results/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { catalog, Trace } from "../node/library.mjs";
import { ENGINES } from "./engines.js";
import { expect, test } from "./fixtures.js";

/** Runs in the page. */
const shown = () => ({
  say: document.querySelector('[aria-label="Narration"]')?.textContent,
  isDrawn: [...document.querySelectorAll(".stage text")].some((text) => text.getBoundingClientRect().width > 0),
  errors: window.errors ?? [],
});

/** Runs in the page: how many pixels of a screenshot, within the heat map, have the colour of the path. */
async function pathPixels(png) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { x, y, width, height } = document.querySelector(".stage image").getBoundingClientRect();
  const { data } = context.getImageData(x, y, width, height);
  return data.filter((red, at) => at % 4 === 0 && red === 0x06 && data[at + 1] === 0x6d && data[at + 2] === 0x4e)
    .length;
}

for (const [name, { isInstalled, start }] of Object.entries(ENGINES)) {
  test.describe(name, () => {
    test.skip(!isInstalled && !process.env.CI, `${name} is not installed`);
    test.describe.configure({ mode: "default", timeout: 400_000 });
    let browser;
    test.beforeAll(async () => {
      browser = await start();
    });
    test.afterAll(() => browser?.close());

    async function open(url) {
      await browser.go("about:blank");
      await browser.go(url);
      await browser.run(() => {
        window.errors = [];
        addEventListener("error", ({ message }) => errors.push(message));
        addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
      });
      await expect.poll(async () => (await browser.run(shown)).isDrawn, { message: url }).toBe(true);
    }
    async function keepScreenshot(file) {
      const png = await browser.screenshot();
      mkdirSync(`test-results/${name}`, { recursive: true });
      writeFileSync(`test-results/${name}/${file}.png`, png);
      return png.toString("base64");
    }

    test("every lesson opens in mid-run, and takes a step", async ({ site }) => {
      let loaded;
      for (const { id, chapter, examples } of catalog()) {
        const steps = [...new Trace(id, examples[0].input)];
        const middle = Math.floor(0.6 * steps.length);
        const expectToSee = ({ say }) =>
          expect.poll(() => browser.run(shown), { message: id }).toEqual({ say, isDrawn: true, errors: [] });
        const link = `#/${id}?step=${middle}`;
        // Loading a page is slow in these browsers, so within a chapter a link is followed.
        await (chapter === loaded ? browser.run((hash) => location.assign(hash), link) : open(site + link));
        loaded = chapter;
        await expectToSee(steps[middle - 1]);
        await keepScreenshot(id);
        await browser.click('[aria-label="Next step"]');
        await expectToSee(steps[middle]);
      }
    });

    test("a student's program is run", async ({ site }) => {
      const program = readFileSync("src/algorithms/motif/kmp/kmp.py", "utf8");
      await browser.go("about:blank");
      await browser.go(`${site}#/kmp?view=code&code=${encodeURIComponent(program)}`);
      await expect.poll(() => browser.run(() => Boolean(document.querySelector(".editor > div")))).toBe(true);
      const said = () => document.querySelector(".testing").textContent;
      await browser.click(".testing .primary");
      await expect.poll(() => browser.run(said), { timeout: 120_000 }).toContain("Passed");
      // The second Python starts from a snapshot of the first.
      await browser.run(() => document.querySelector(".details button").click());
      await expect.poll(() => browser.run(said), { timeout: 120_000 }).toContain("has run.");
      await keepScreenshot("code");
    });

    test("the path lies on top of a heat map", async ({ site }) => {
      await open(`${site}#/nw?a=${randomDna(300)}&b=${randomDna(300, 2)}&step=end`);
      await expect.poll(async () => browser.run(pathPixels, await keepScreenshot("heat-map"))).toBeGreaterThan(200);
    });

    test("KMP finds the EcoRI sites of phage lambda, in the single file", async ({ site }) => {
      await open(`${site}seqstep.html#/kmp?base=1`);
      await browser.click(".examples > button");
      await browser.click(".examples .menu-list > :nth-last-child(2)");
      await expect.poll(() => browser.run(() => document.querySelector(".remarks").textContent)).toContain("48,502");
      await browser.click('[aria-label="Last step"]');
      const found = () => [...document.querySelectorAll(".results li")].map((item) => Number(item.textContent));
      await expect.poll(() => browser.run(found)).toEqual([21226, 26104, 31747, 39168, 44972]);
      const fonts = () => [...document.fonts].map(({ status }) => status);
      expect(await browser.run(fonts)).toEqual(["loaded", "loaded"]);
    });
  });
}
