import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/lib/static-server.mjs";
import { catalog } from "../node/library.mjs";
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

test("a first visit weighs at most 200 kB gzipped for KMP, and 250 kB for any lesson", async ({ browser, site }) => {
  test.slow();
  const weights = {};
  for (const { id } of new Map(catalog().map((lesson) => [lesson.topic, lesson])).values()) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    // Weighed on disk, since Chromium reports an empty body for a module that it streams.
    const files = [];
    page.on("request", (request) => files.push(new URL(request.url()).pathname.slice(1) || "index.html"));
    await page.goto(`${site}#/${id}`, { waitUntil: "networkidle" });
    await page.locator(".stage text").first().waitFor();
    expect(files.filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
    weights[id] = files.reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0);
    await page.close();
  }
  console.log("\nbytes, gzipped:", JSON.stringify(weights));
  expect(Object.entries(weights).filter(([id, bytes]) => bytes > (id.startsWith("kmp") ? 200_000 : 250_000))).toEqual(
    [],
  );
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
