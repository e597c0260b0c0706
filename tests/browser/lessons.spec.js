import { firstVisit } from "../../scripts/lib/weight.mjs";
import { catalog, Trace } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";

for (const { id, examples } of catalog()) {
  test(`${id} is light to load, and can be walked from start to end`, async ({ app, page, site }) => {
    const { files, gzipped } = await firstVisit(page, `${site}#/${id}`);
    expect(files.filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
    expect(gzipped).toBeLessThanOrEqual(id.startsWith("kmp") ? 200_000 : 250_000);
    const trace = new Trace(id, examples[0].input);
    const [steps, { pseudocode }] = [[...trace], trace];
    await expect(app.slider).toHaveAttribute("max", String(steps.length));
    const shown = await page.evaluate((count) => {
      const text = (selector) => document.querySelector(selector).textContent;
      return Array.from({ length: count }, () => {
        document.querySelector('[aria-label="Next step"]').click();
        const drawn = document.querySelector(".stage svg").outerHTML;
        return [text('[aria-label="Narration"]'), text('[aria-current="step"]'), /NaN|undefined|Infinity/.test(drawn)];
      });
    }, steps.length);
    expect(shown).toEqual(steps.map(({ say, line }) => [say, pseudocode[line].trim().replace(/ +/g, " "), false]));
    await expect(app.result).not.toContainText("Nothing yet");
    await app.more("About");
    await expect(page.getByRole("heading", { name: "The invariant" })).toBeVisible();
    await app.button("Close").click();
    await app.example("Random");
    await expect(app.slider).toHaveValue("0");
    await expect(app.alert).toHaveCount(0);
  });
}
