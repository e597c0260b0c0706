// A slow phone on a slow network.
import { catalog } from "../../tests/node/library.mjs";
import { serve } from "../lib/static-server.mjs";
import { firstVisit } from "../lib/weight.mjs";
import { addStopwatch, quantile } from "./harness.mjs";

/** Lighthouse's "slow 4G". */
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const PHONE = { width: 375, height: 667 };
/** Of a longer run, stretches from its start, middle and end are timed. */
const STRETCH = 15;

/** Runs in the page: when it first had a picture and a button to step it. */
function noteWhenReady() {
  globalThis.ready = new Promise((resolve) => {
    const isReady = () => document.querySelector(".stage text") && document.querySelector('[aria-label="Next step"]');
    const look = () => requestAnimationFrame(() => (isReady() ? resolve(performance.now()) : look()));
    look();
  });
}

/** @type {import("./harness.mjs").Suite} */
export async function network(page, _url, report) {
  const host = await serve("dist", { gzip: true });
  const browser = page.context().browser();
  for (const id of [catalog()[0].id, "kmp"]) {
    const times = [];
    for (let visit = 0; visit < 7; visit++) {
      const fresh = await browser.newPage({ viewport: PHONE, serviceWorkers: "block" });
      await fresh.addInitScript(noteWhenReady);
      const devtools = await fresh.context().newCDPSession(fresh);
      await devtools.send("Network.enable");
      await devtools.send("Network.emulateNetworkConditions", SLOW_4G);
      await fresh.goto(`${host.url}#/${id}`, { waitUntil: "commit" });
      times.push(await fresh.evaluate(() => ready));
      await fresh.close();
    }
    report(`${id}, a first visit on slow 4G, median of 7`, quantile(times), { against: "target", limit: 1500 });
  }
  host.close();
}

/** @type {import("./harness.mjs").Suite} */
export async function weight(page, url, report) {
  const lessons = [];
  for (const { id } of catalog()) {
    const fresh = await page.context().browser().newPage({ serviceWorkers: "block" });
    lessons.push({ id, ...(await firstVisit(fresh, `${url}#/${id}`)) });
    await fresh.close();
  }
  lessons.sort((a, b) => a.gzipped - b.gzipped);
  const named = {
    "The lightest lesson": lessons[0],
    KMP: lessons.find(({ id }) => id === "kmp"),
    "The heaviest": lessons.at(-1),
  };
  for (const [name, { id, gzipped }] of Object.entries(named))
    report(`${name}, ${id}, gzipped`, gzipped / 1000, {
      against: "target",
      limit: id === "kmp" ? 200 : 250,
      unit: "kB",
    });
}

/**
 * Runs in the page.
 * @param {number} stretch
 */
async function timeSteps(stretch) {
  const [slider, next] = ["Step", "Next step"].map((name) => document.querySelector(`[aria-label="${name}"]`));
  const rest = () => new Promise((resolve) => setTimeout(resolve, 200));
  const [length, times] = [Number(slider.max), []];
  for (let step = 0; step < Math.min(length, 3 * stretch); step++) {
    if (length > 3 * stretch && step > 0 && step % stretch === 0) {
      slider.value = Math.floor(((length - stretch) * step) / stretch / 2);
      slider.dispatchEvent(new Event("input"));
    }
    await rest();
    times.push(await timeToDraw(() => next.click()));
  }
  return times;
}

/** @type {import("./harness.mjs").Suite} */
export async function processor(page, url, report) {
  await addStopwatch(page);
  await page.setViewportSize(PHONE);
  const devtools = await page.context().newCDPSession(page);
  const lessons = [];
  for (const { id } of catalog()) {
    await page.goto("about:blank");
    await page.goto(`${url}#/${id}`);
    await page.locator(".stage text").first().waitFor({ state: "attached" });
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    lessons.push({ id, times: await page.evaluate(timeSteps, STRETCH) });
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  }
  const bar = { against: "target", limit: 50 };
  const all = lessons.flatMap(({ times }) => times);
  report(`A processor 4 times slower: median of ${all.length} steps`, quantile(all), bar);
  report("The same: 99th percentile", quantile(all, 0.99), bar);
  for (const [name, share] of Object.entries({ "median step": 0.5, step: 1 })) {
    const [{ id, times }] = lessons.toSorted((a, b) => quantile(b.times, share) - quantile(a.times, share));
    report(`The same: the slowest ${name} of any lesson, in ${id}`, quantile(times, share), bar);
  }
}
