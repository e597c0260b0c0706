import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/lib/static-server.mjs";
import { violationsOn } from "./axe.js";
import { exercises, referenceOf, run, verdictOf } from "./code.js";
import { expect, partsOf, test } from "./fixtures.js";
import { POLICY, untilKept } from "./tour.js";

const NAIVE = referenceOf("naive");
const linked = (program) => `naive?view=code&code=${encodeURIComponent(program)}`;

for (const { id, reference, bug } of exercises)
  test(`${id}: the buggy program fails with a small input, and the reference passes`, async ({ app, page }) => {
    await app.open(`${id}?view=code&code=${encodeURIComponent(bug.program)}`);
    await run(page, "", /^Not yet.*Input.*Expected.*It returned/);
    expect((await verdictOf(page).locator("dd").first().innerText()).length).toBeLessThan(
      id.startsWith("subset") ? 130 : 45,
    );
    await run(page, reference, /^Passed/);
  });

test("the bug is found, stepped to, and mended, and the work is kept", async ({ app, page }) => {
  await app.open("prefix-function");
  await app.more("Write it in Python");
  await page.getByRole("link", { name: "Find the bug" }).click();
  await app.button("Try this input").click();
  await expect(verdictOf(page)).toContainText("right on this input");
  await expect(app.button("Run")).toBeHidden();
  await app.field("pattern").fill("AAAC");
  await app.button("Try this input").click();
  await expect(verdictOf(page)).toContainText("Expected [0, 1, 2, 0] It returned [0, 1, 2, 1]");
  await app.button("See it run").click();
  await app.button("Go to the first difference").click();
  await expect(app.narration).toContainText("Entry 3 is the first that differs");
  await expect(app.drawn("C")).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
  await run(page, referenceOf("prefix-function"), /^Passed/);
  await expect(page.getByText("One fall-back may not be enough")).toBeVisible();
  await page.reload();
  await expect(app.field("Your program")).toContainText("while k > 0");
  await page.getByRole("link", { name: "Write it yourself" }).click();
  await expect(app.field("Your program")).toContainText("def prefix_function(pattern):");
});

test("a link's program is shown, is not run, and leaves the student's own alone", async ({ app, page }) => {
  await app.open("naive?view=code");
  await app.field("Your program").fill("# my own");
  await app.field("Your program").press("Escape");
  await app.field("Your program").press("Tab");
  await expect(app.button("Run")).toBeFocused();
  // Typing has begun to fetch Python, and those requests are not the link's.
  await page.goto("about:blank");
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await app.open(linked("print('<b>' + 'ran')"));
  await expect(app.field("Your program")).toHaveText("print('<b>' + 'ran')");
  expect([page.workers(), asked.filter((url) => /python\/(?!editor)/.test(url))]).toEqual([[], []]);
  await run(page, "", /must define the function/);
  await expect(page.getByText("<b>ran")).toBeVisible();
  await app.field("Your program").fill("# edited");
  await app.open("naive?view=code");
  await expect(app.field("Your program")).toHaveText("# my own");
});

test("what never ends or takes all memory is stopped, and the next run works", async ({ app, page }) => {
  await app.open("naive?view=code");
  await run(page, "while True: print('again')", /^Not yet.*stopped at line 1/);
  await expect(page.getByText("the rest is left out")).toBeVisible();
  await run(page, "big = bytearray(10 ** 9)", /^Not yet. Line 1 asks for more memory/);
  await run(page, "big = []\nwhile True: big.append(bytearray(10 ** 7))", /^Not yet. Line 2 asks for more memory/);
  await run(page, "import os\nos._exit(1)", /^Not yet/);
  await run(page, NAIVE, /^Passed/);
});

test("a program reaches neither the network, nor the page, nor its storage and caches", async ({ app, page, site }) => {
  const tries = {
    network: [
      `import urllib.request; urllib.request.urlopen("${site}reached", timeout=1)`,
      `js.fetch("${site}reached")`,
      `run_js('import("${site}reached")')`,
      `to_js([]).constructor.constructor('return import("${site}reached")')()`,
      `pyodide_js.loadPackage.constructor('return import("${site}reached")')()`,
      `ctypes.CDLL(None).emscripten_run_script(b'import("${site}reached")')`,
    ],
    page: ["js.document.title", "js.postMessage('x')"],
    storage: ["js.localStorage.clear()", "js.indexedDB.open('reached')", "js.navigator.storage"],
    caches: ["js.caches.open('reached')"],
  };
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  page.on("websocket", (socket) => asked.push(`reached ${socket.url()}`));
  await app.open("naive?view=code");
  const imports = "import ctypes, js, pyodide_js\nfrom pyodide.code import run_js\nfrom pyodide.ffi import to_js\n";
  await run(page, `${imports}${NAIVE}`, /^Passed/);
  for (const line of Object.values(tries).flat()) await run(page, `${imports}${line}\n${NAIVE}`, /^Not yet/);
  await run(page, `${imports}pyodide_js.loadPackage("${site}reached.whl")\n${NAIVE}`, /^Passed/);
  await run(page, `${imports}raise ValueError("the end")`, /the end/);
  expect(asked.filter((url) => url.includes("reached"))).toEqual([]);
  const kept = () => Promise.all([indexedDB.databases(), caches.has("reached"), localStorage.length > 0]);
  expect(await page.evaluate(kept)).toEqual([[], false, true]);
  const worker = readdirSync("dist/python").find((name) => name.startsWith("worker"));
  expect(readFileSync(`dist/python/${worker}`, "utf8")).not.toMatch(/\bimport\(/);
});

test("even JavaScript finds no way out of a worker that is locked down", async ({ page }, info) => {
  cpSync("www/code/sandbox.js", info.outputPath("sandbox.js"));
  writeFileSync(info.outputPath("index.html"), "");
  writeFileSync(
    info.outputPath("worker.js"),
    `import { lockDown } from "./sandbox.js";
    const send = postMessage.bind(self);
    lockDown();
    const ways = "fetch XMLHttpRequest WebSocket EventSource importScripts Worker BroadcastChannel FontFace navigator \
      indexedDB caches postMessage eval setTimeout".split(/ +/).filter((name) => name in self);
    for (const kind of [() => {}, async () => {}, function* () {}, async function* () {}])
      try { ways.push(String(kind.constructor("return 1"))); } catch {}
    send(ways);`,
  );
  const host = await serve(info.outputDir);
  await page.goto(host.url);
  const ways = () =>
    new Promise((resolve) => {
      new Worker("worker.js", { type: "module" }).onmessage = ({ data }) => resolve(data);
    });
  expect(await page.evaluate(ways)).toEqual([]);
  host.close();
});

test("a copy without the folder, and the single file, say so and still show the program", async ({ page }, info) => {
  const copy = join(info.outputDir, "site");
  cpSync("dist", copy, { recursive: true, filter: (path) => !path.endsWith("python") });
  const host = await serve(copy);
  for (const [file, words] of [
    ["index.html", "left out the folder “python”"],
    ["seqstep.html", "single-file course has no Python"],
  ]) {
    await page.goto(`${host.url}${file}#/${linked("# shown")}`);
    await expect(page.getByRole("textbox", { name: "Your program" })).toHaveValue("# shown");
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await expect(page.getByRole("alert")).toContainText(words);
  }
  host.close();
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("it runs under the documented policy, and then with the server gone", async ({ page }) => {
    const host = await serve("dist", {
      prefix: "/a/b/",
      types: { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" },
      headers: { "content-security-policy": POLICY },
    });
    const [app, complaints] = [partsOf(page, host.url), []];
    page.on("console", (message) => /Content.Security/i.test(message.text()) && complaints.push(message.text()));
    await app.open("");
    await untilKept(page);
    expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
    await app.open(linked(NAIVE));
    await run(page, "", /^Passed/);
    await expect(app.field("Your program")).toHaveCSS("white-space", "pre");
    host.close();
    await page.reload();
    await run(page, "", /^Passed/);
    expect(complaints).toEqual([]);
  });
});

test("a program is a stop of an assignment, which is graded only on Run and has no SCORM package", async ({
  app,
  page,
}) => {
  const deck = `deck?text=${encodeURIComponent("# Week 4\n\n## Your search\n\n![](#/naive?view=code)")}`;
  await app.open(`${deck}&view=present&slide=2`);
  await expect(page.getByRole("main")).toContainText("Write the Python function naive(text, pattern)");
  await app.open(deck);
  await app.button("Set as homework").click();
  await expect(page.getByRole("dialog")).toContainText("Your search: a program to write");
  await app.button("SCORM 1.2 package").click();
  await expect(page.getByRole("dialog")).toContainText("Take out “Your search”");

  await app.open(`${deck}&view=homework`);
  await app.field("Your name").fill("First");
  await app.field("Student id").fill("s1");
  await app.button("Start").click();
  await app.field("Your program").fill(NAIVE);
  await app.button("Hand in this program").click();
  await expect(page.getByText("Handed in.")).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
  await page.reload();
  await expect(page.getByText("Your score is 100%.")).toBeVisible();
  const honest = JSON.parse(await app.download(app.button("Save the receipt")));
  // It claims to have passed, and spoils Python for whoever comes next.
  const spoiler = "import builtins\nbuiltins.len = None\ndef naive(text, pattern): return []";
  const forged = {
    ...honest,
    student: { id: "s0", name: "Other" },
    work: [{ ...honest.work[0], answers: { program: spoiler } }],
  };

  await app.open("grade");
  for (const receipt of [forged, honest]) await app.upload(JSON.stringify(receipt), `${receipt.student.id}.json`);
  await expect(page.getByRole("row", { name: /^s1 First not run/ })).toBeVisible();
  expect(page.workers()).toEqual([]);
  await app.button("Run").click();
  await expect(page.getByRole("row", { name: /^s1 First 100 100/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /^s0 Other 0 0/ })).toBeVisible();
});
