// Prints the benchmark table. Targets are reported, never enforced: a busy machine is no reason to fail.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../lib/chromium.mjs";
import { serve } from "../lib/static-server.mjs";
import { approximate } from "./approximate.mjs";
import { automata } from "./automata.mjs";
import { genome } from "./genome.mjs";
import { indexes } from "./indexes.mjs";
import { network, processor, weight } from "./phone.mjs";
import { player } from "./player.mjs";
import { python } from "./python.mjs";
import { refusals } from "./refusals.mjs";
import { space } from "./space.mjs";
import { tables } from "./tables.mjs";

/** @type {Record<string, import("./harness.mjs").Suite>} */
const SUITES = {
  player,
  automata,
  tables,
  network,
  weight,
  processor,
  genome,
  indexes,
  approximate,
  python,
  space,
  refusals,
};

const server = await serve("dist");
const browser = await chromium.launch(launchOptions);
console.log(`Chromium ${browser.version()} without a GPU, ${cpus().length} × ${cpus()[0].model}\n`);
console.log("| what | measured | held against | ratio | |\n|---|---|---|---|---|");
const round = (/** @type {number} */ value) => Number(value.toPrecision(3));
for (const [name, suite] of Object.entries(SUITES)) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  // A page that has broken down would be timed as very fast.
  page.on("pageerror", (error) => {
    throw error;
  });
  await suite(page, server.url, (what, value, { against, limit, most = 1, unit = "ms" }) => {
    const verdict = most === Infinity ? "" : value / limit <= most ? `met (≤ ${most})` : `MISSED (≤ ${most})`;
    console.log(
      `| ${what} | ${round(value)} ${unit} | ${against}: ${round(limit)} ${unit} | ${round(value / limit)} | ${verdict} |`,
    );
  });
  await page.close();
}
await browser.close();
server.close();
