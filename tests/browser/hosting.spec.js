import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/lib/static-server.mjs";
import { expect, partsOf, test } from "./fixtures.js";
import { POLICY, tryEverything, untilKept } from "./tour.js";

test.use({ serviceWorkers: "allow" });

test("it works under a sub-path, with the wrong type for wasm and the documented policy", async ({ page }) => {
  const host = await serve("dist", {
    prefix: "/courses/bio-101/",
    types: { ...serve.types, ".wasm": "text/plain" },
    headers: { "content-security-policy": POLICY },
  });
  const [complaints, app] = [[], partsOf(page, host.url)];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on(
    "request",
    (request) =>
      request.url().startsWith(host.url) || /^(data|blob):/.test(request.url()) || complaints.push(request.url()),
  );
  await app.open("");
  await tryEverything(app, page);
  await untilKept(page);
  expect(complaints).toEqual([]);
  host.close();
});

test("the single file works from a disk, alone", async ({ page }) => {
  const alone = join(mkdtempSync(join(tmpdir(), "seqstep-stick-")), "course.html");
  cpSync(resolve("dist/seqstep.html"), alone);
  await page.goto(String(pathToFileURL(alone)));
  await expect(page.locator(".thumbnail text").first()).toBeVisible();
  await tryEverything(partsOf(page), page);
});

test("if the wasm cannot load, the page says why", async ({ app, page }) => {
  await page.route(/\.wasm/, (route) => route.fulfill({ status: 404 }));
  await app.open("kmp");
  await expect(app.alert).toContainText(/WebAssembly module did not load.*404/);
});

test("the documented ten-line page prints KMP's steps, from a folder of its own", async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), "seqstep-library-"));
  for (const file of ["seqstep.js", "seqstep_bg.wasm"]) cpSync(join("dist", file), join(folder, file));
  cpSync("examples/steps.html", join(folder, "index.html"));
  const host = await serve(folder);
  await page.goto(host.url);
  await expect(page.getByRole("listitem").last()).toContainText("2 occurrences");
  host.close();
});

test("the folder works from a disk too, by way of the single file", async ({ page }) => {
  await page.goto(`${pathToFileURL(resolve("dist/index.html"))}#/kmp?step=7`);
  await expect(partsOf(page).slider).toHaveValue("7");
});

for (const file of ["index.html", "seqstep.html"]) {
  test(`${file} tells a browser that it is too old`, async ({ page, site }) => {
    await page.addInitScript(() => delete Array.prototype.toSorted);
    await page.goto(`${site}${file}#/kmp`);
    const oldest = /^\*\*(Safari.*?)\*\*/m.exec(readFileSync("docs/hosting.md", "utf8"))[1];
    await expect(page.getByRole("alert")).toContainText(`too old for seqstep, which needs at least ${oldest}.`);
    await expect(page.locator(".top")).toHaveCount(0);
  });

  test(`${file} carries the notice of each library, font and data set`, async ({ page, site }) => {
    await page.goto(site + file);
    await page.getByRole("link", { name: "Licences and credits" }).click();
    const names = ["wasm-bindgen", "serde", "miniz_oxide", "dagre", "graphlib", "uqr", "Bitstream", "NCBI", "UniProt"];
    for (const name of [...names, "Rust standard library"]) await expect(page.locator("pre")).toContainText(name);
    await expect(page.locator("pre")).not.toContainText("playwright");
  });

  test(`${file} sets every symbol in its own font`, async ({ page, site }) => {
    await page.goto(`${site}${file}#/kmp`);
    await page.locator(".stage text").first().waitFor();
    const devtools = await page.context().newCDPSession(page);
    for (const domain of ["DOM", "CSS"]) await devtools.send(`${domain}.enable`);
    for (const family of ["sans", "mono"]) {
      await page.evaluate(
        ([text, family]) => {
          document.body.innerHTML = `<p style="font-family: var(--${family})">${text}</p>`;
          return document.body.offsetHeight;
        },
        ["≠≤≥←↑→↖↘εδπσΣ∞−␣↵", family],
      );
      const { root } = await devtools.send("DOM.getDocument");
      const { nodeId } = await devtools.send("DOM.querySelector", { nodeId: root.nodeId, selector: "p" });
      const { fonts } = await devtools.send("CSS.getPlatformFontsForNode", { nodeId });
      expect(fonts.map(({ isCustomFont, glyphCount }) => [isCustomFont, glyphCount])).toEqual([[true, 17]]);
    }
  });
}
