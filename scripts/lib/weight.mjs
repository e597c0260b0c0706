import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/**
 * Opens a lesson, and weighs every file that it asks for. On disk, since Chromium reports an empty body for a module
 * that it streams.
 * @param {import("@playwright/test").Page} page One whose cache is empty.
 * @param {string} url
 */
export async function firstVisit(page, url) {
  /** @type {string[]} */
  const asked = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname.slice(1) || "index.html"));
  await page.goto(url, { waitUntil: "networkidle" });
  await page.locator(".stage text").first().waitFor();
  const files = [...asked];
  return { files, gzipped: files.reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0) };
}
