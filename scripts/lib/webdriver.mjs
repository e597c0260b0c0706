// Writes the browser settings that wasm-bindgen-test reads, and prints where.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { launchOptions } from "./chromium.mjs";

const path = resolve("target/webdriver.json");
mkdirSync("target", { recursive: true });
writeFileSync(
  path,
  JSON.stringify({ "goog:chromeOptions": { binary: launchOptions.executablePath, args: launchOptions.args } }),
);
console.log(path);
