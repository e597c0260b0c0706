import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/lib/static-server.mjs";
import { makeOffline } from "../../scripts/site/offline.mjs";
import { catalog } from "../node/library.mjs";
import { expect, partsOf, test } from "./fixtures.js";

test.use({ serviceWorkers: "allow" });

/** A lesson, a file, an export and the lab: everything that loads on demand. */
async function tryEverything(app, page) {
  await app.visit("word-in-language?step=end", "Word in a language");
  await expect(app.drawn("word W")).toBeVisible();
  await app.visit("kmp", "Knuth");
  await app.example("EcoRI sites in phage lambda");
  await expect(page.getByText(/48,502 symbols/)).toBeVisible();
  await app.button("Export").click();
  expect((await app.download(app.button("PNG"))).length).toBeGreaterThan(1000);
  await app.visit("lab", "Genome lab");
  await expect(page.getByText(/48,502 symbols/)).toBeVisible();
  await app.button("Race").click();
  await expect(page.getByText("Forward strand: 5 occurrences")).toBeVisible();
}

function copyOfSite() {
  const folder = mkdtempSync(join(tmpdir(), "seqstep-site-"));
  cpSync("dist", folder, { recursive: true });
  return folder;
}

const untilKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const versionOf = (page) => page.locator("meta[name=version]").getAttribute("content");

test("it works under a sub-path, with the wrong type for wasm and the documented policy", async ({ page }) => {
  const policy = /^Content-Security-Policy: (.*)$/m.exec(readFileSync("docs/hosting.md", "utf8"))[1];
  const host = await serve("dist", {
    prefix: "/courses/bio-101/",
    types: { ...serve.types, ".wasm": "text/plain" },
    headers: { "content-security-policy": policy },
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

test("after one visit everything works offline", async ({ page }) => {
  const host = await serve("dist");
  const app = partsOf(page, host.url);
  await app.open("count");
  await untilKept(page);
  host.close();
  await app.open("");
  for (const { id, title } of catalog()) await app.visit(id, title);
  await tryEverything(app, page);
});

test("a new deployment replaces the old one whole, and half of one never does", async ({ page }) => {
  const [live, next] = [copyOfSite(), copyOfSite()];
  for (const file of ["app.js", "app.css"]) appendFileSync(join(next, file), "/* the next version */");
  await makeOffline(next);
  const host = await serve(live);
  const app = partsOf(page, host.url);
  const isNew = () =>
    page.evaluate(() =>
      Promise.all(
        ["app.js", "app.css"].map(async (file) => (await (await fetch(file)).text()).includes("the next version")),
      ),
    );
  await app.open("count");
  await untilKept(page);
  const old = await versionOf(page);

  for (const file of ["sw.js", "index.html", "app.js"]) cpSync(join(next, file), join(live, file));
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    // A check that the page began before the upload answers for ours too, and finds nothing new.
    while (!registration.installing) await registration.update();
    const { installing } = registration;
    return new Promise((resolve) => installing.addEventListener("statechange", () => resolve(installing.state)));
  });
  expect(outcome).toBe("redundant");
  await app.open("count");
  expect([await versionOf(page), await isNew()]).toEqual([old, [false, false]]);

  cpSync(next, live, { recursive: true });
  await expect(async () => {
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
    if ((await versionOf(page)) === old) await app.button("Reload").click({ timeout: 3000 });
    expect(await versionOf(page)).not.toBe(old);
  }).toPass();
  expect(await isNew()).toEqual([true, true]);
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
  host.close();
  for (const folder of [live, next]) rmSync(folder, { recursive: true });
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

test("whichever lesson comes first, it weighs at most 200 kB gzipped", async ({ browser, site }) => {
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
  expect(Object.entries(weights).filter(([, bytes]) => bytes > 200_000)).toEqual([]);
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
