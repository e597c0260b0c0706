import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import jsQR from "jsqr";
import { serve } from "../../scripts/lib/static-server.mjs";
import { catalog, Trace } from "../node/library.mjs";
import { expect, partsOf, test } from "./fixtures.js";

/** The step of a lesson's first example that has the longest sentence. */
function wordiestStep({ id, examples }) {
  const lengths = [...new Trace(id, examples[0].input)].map(({ say }) => say.length);
  return lengths.indexOf(Math.max(...lengths)) + 1;
}

/** Runs in the page. */
function fit() {
  const [narration, stage] = [".narration", ".stage"].map((selector) => document.querySelector(selector));
  const { scrollWidth, scrollHeight } = document.documentElement;
  return {
    scrolls: scrollWidth > innerWidth || scrollHeight > innerHeight || narration.scrollHeight > narration.clientHeight,
    type: Number.parseFloat(getComputedStyle(narration).fontSize),
    share: stage.clientHeight / innerHeight,
  };
}

for (const [view, width, height, type, share] of [
  ["present", 1024, 768, 24, 0.7],
  ["present", 1280, 720, 24, 0.7],
  ["present", 1920, 1080, 24, 0.7],
  ["embed", 360, 300, 12, 0.5],
]) {
  test(`every lesson fits view=${view} at ${width} × ${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("");
    for (const lesson of catalog()) {
      await app.visit(`${lesson.id}?view=${view}&step=${wordiestStep(lesson)}`, lesson.title);
      await app.settle();
      const measured = await page.evaluate(fit);
      expect(measured.scrolls, lesson.id).toBe(false);
      expect(measured.type).toBeGreaterThanOrEqual(type);
      expect(measured.share, lesson.id).toBeGreaterThan(share);
    }
  });
}

test("a lecturer's keys", async ({ app, page }) => {
  await app.open("kmp?text=GACACACATTACACATG&pattern=ACACAT");
  await page.keyboard.press("f");
  await expect(page).toHaveURL(/view=present/);
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await expect(app.pseudocode).toBeHidden();
  await page.keyboard.press("c");
  await page.keyboard.press("n");
  await expect(app.line).toHaveText("q ← 0");
  await page.keyboard.press("n");
  await expect(app.narration).toContainText("occurs at 3");

  await page.keyboard.press(".");
  await expect(page.locator(".blank")).toHaveCount(1);
  await page.keyboard.press("PageDown");
  await expect(page.locator(".blank")).toHaveCount(0);

  await page.keyboard.press("e");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("ACACATF");
  await page.keyboard.press("Enter");
  await page.keyboard.press("End");
  await expect(app.narration).toContainText("1 occurrence");

  await page.keyboard.press("q");
  const picture = (await page.getByRole("img", { name: "QR code of the link" }).screenshot()).toString("base64");
  const pixels = await page.evaluate(async (png) => {
    const pen = new OffscreenCanvas(300, 300).getContext("2d");
    pen.drawImage(await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob()), 0, 0, 300, 300);
    return [...pen.getImageData(0, 0, 300, 300).data];
  }, picture);
  expect(jsQR(Uint8ClampedArray.from(pixels), 300, 300).data).toBe(page.url().replace("&view=present", ""));
  await page.keyboard.press("q");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(app.field("Text")).toBeVisible();
});

test("the shared snippet works in a host's page, which still scrolls", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(`nw?a=${"ACGT".repeat(20)}&b=%22%3E%3Cb%3E${"AGT".repeat(20)}&step=500`);
  await app.more("Share");
  await app.button("Copy link").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await app.button("Copy iframe snippet").click();
  const folder = mkdtempSync(join(tmpdir(), "seqstep-host-"));
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html>${await page.evaluate(() => navigator.clipboard.readText())}<p style="height: 3000px">`,
  );
  const host = await serve(folder);
  await page.goto(host.url);
  const embedded = partsOf(page.frameLocator("iframe"));
  await embedded.button("Next step").click();
  await expect(embedded.slider).toHaveValue("501");
  await expect(embedded.field("Sequence A")).toBeHidden();
  await page.mouse.move(400, 200);
  await page.mouse.wheel(0, 150);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  host.close();
});

test("the pseudocode opens on its current line", async ({ app, page }) => {
  await app.open("nw?step=end&view=present");
  await page.keyboard.press("c");
  await expect(app.line).toBeInViewport({ ratio: 1 });
});
