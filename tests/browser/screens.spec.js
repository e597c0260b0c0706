// Every lesson at its start, in mid-run and at its end, on a laptop and on a phone.
import { catalog, Trace } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";

/** Runs in the page, and lists what is wrong with it. */
function faults() {
  const box = (selector) => document.querySelector(selector)?.getBoundingClientRect();
  const found = [];
  if (document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls sideways");
  const floor = box(".controls").top;
  const line = box(".current-line .shown")?.height ? ".current-line .shown" : '[aria-current="step"]';
  for (const part of [".stage", ".narration", line]) {
    const { top, bottom } = box(part) ?? { top: 0, bottom: 0 };
    if (top < 0 || bottom > floor) found.push(`${part} is not wholly in view`);
  }

  for (const { id, clientWidth } of document.querySelectorAll(".inputs textarea"))
    if (clientWidth && clientWidth < 100) found.push(`${id} is too narrow to read`);

  const stage = box(".stage");
  const overlap = (a, b, slack) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack;
  // A panel that scrolls clips its own content, and what it hides cannot be in the way.
  const isShown = (text, { left, right, top, bottom }) => {
    const clip = text.ownerSVGElement;
    const { a, e, f } = clip.getScreenCTM();
    const [x, y] = [((left + right) / 2 - e) / a, ((top + bottom) / 2 - f) / a];
    return !clip.ownerSVGElement || (x > 0 && y > 0 && x < clip.width.baseVal.value && y < clip.height.baseVal.value);
  };
  // On the first screen, the problem covers the stage.
  const front = box(".problem")?.height ? ".problem" : ".stage";
  const texts = [...document.querySelectorAll(`${front} .picture text`)].flatMap((text) => {
    const { left, right, top, bottom, height } = text.getBoundingClientRect();
    // A line's box is taller than its ink.
    const ink = { left, right, top: top + height / 5, bottom: bottom - height / 5, says: text.textContent };
    return ink.says.trim() && isShown(text, ink) ? [ink] : [];
  });
  for (const [at, one] of texts.entries()) {
    if (one.left < stage.left - 1 || one.right > stage.right + 1 || one.top < stage.top || one.bottom > stage.bottom)
      found.push(`“${one.says}” leaves the stage`);
    if (front === ".stage" && overlap(one, box(".stage-tools"), 1)) found.push(`“${one.says}” is under the tools`);
    for (const other of texts.slice(at + 1))
      if (overlap(one, other, 1)) found.push(`“${one.says}” overlaps “${other.says}”`);
  }
  return found;
}

for (const [width, height] of [
  [1280, 720],
  [375, 667],
]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, contextOptions: { reducedMotion: "reduce" } });
    for (const chapter of new Set(catalog().map((lesson) => lesson.chapter))) {
      test(`nothing overlaps or is out of view in ${chapter}`, async ({ app, page }) => {
        test.slow();
        await app.open("");
        for (const { id, title, examples } of catalog().filter((lesson) => lesson.chapter === chapter)) {
          const { length } = new Trace(id, examples[0].input);
          await app.visit(id, title);
          for (const step of [0, 0.3, 0.6, 0.9, 1].map((share) => Math.round(share * length))) {
            await page.evaluate((hash) => location.assign(hash), `#/${id}?step=${step}`);
            await expect(app.slider).toHaveValue(String(step));
            await expect.poll(() => page.evaluate(faults), { message: `${id}, step ${step}` }).toEqual([]);
          }
        }
      });
    }
  });
}
