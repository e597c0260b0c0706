import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/static-server.mjs";

export { expect };

/** Runs in the page. A picture is drawn a frame after it gets its size, may then ask for another size, and may glide. */
async function comeToRest() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const ending = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
  await Promise.allSettled([document.fonts.ready, ...ending.map(({ finished }) => finished)]);
}

/** The page by the roles and names that assistive technology sees. */
export function partsOf(page, url) {
  const role = (kind) => (name) => page.getByRole(kind, { name, exact: true });
  const [button, region] = [role("button"), role("region")];
  return {
    button,
    field: role("textbox"),
    stage: region("Stage"),
    result: region("Result"),
    pseudocode: region("Pseudocode"),
    line: region("Pseudocode").locator('[aria-current="step"]'),
    narration: role("status")("Narration"),
    slider: role("slider")("Step"),
    alert: page.getByRole("alert"),
    async open(link) {
      // A change of the hash alone would not load the page again.
      if (page.url() !== "about:blank") await page.goto("about:blank");
      await page.goto(`${url}index.html#/${link}`);
      await page.locator(".top, .deck-hall").waitFor({ state: "attached" });
    },
    /** Goes to another lesson without loading the page again. */
    async visit(link, title) {
      await page.evaluate((hash) => location.assign(hash), `#/${link}`);
      await page.waitForFunction((start) => document.title.startsWith(start), title);
    },
    /** For a test that measures once, after it has waited for whatever loads late. */
    settle: () => page.evaluate(comeToRest),
    async more(action) {
      await button("More").click();
      await button(action).click();
    },
    async example(title) {
      await button("Examples").click();
      await button(title).click();
    },
    upload: (content, name = "sample.fa", index = 0) =>
      page
        .locator("input[type=file]")
        .nth(index)
        .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) }),
    async download(control) {
      const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
      return readFileSync(await download.path());
    },
    /** Moves the mouse to a text in the picture. */
    async pointAt(text) {
      await text.waitFor();
      await page.evaluate(comeToRest);
      const box = await text.boundingBox();
      await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
    },
    drawn: (text) => region("Stage").locator("svg text").getByText(text, { exact: true }),
  };
}

export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const server = await serve("dist");
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  /** Any uncaught error fails the test. */
  app: async ({ page, site }, use) => {
    const errors = [];
    // The print dialog would block the page.
    await page.addInitScript(() => Object.assign(window, { print() {} }));
    page.on("pageerror", (error) => errors.push(error.stack));
    await use(partsOf(page, site));
    expect(errors).toEqual([]);
  },
});
