// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them, so Debian's are driven
// through Puppeteer and through WebDriver.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";

const output = (command) => String(spawnSync("sh", ["-c", command]).stdout).split("\n")[0];
const FIREFOX = output("command -v firefox-esr || command -v firefox");
const MINIBROWSER = output("command -v WebKitWebDriver >/dev/null && ls /usr/lib/*/webkit2gtk-4.1/MiniBrowser");

async function startFirefox() {
  const defaultViewport = { width: 1280, height: 720 };
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX, defaultViewport });
  const page = await browser.newPage();
  return {
    go: (url) => page.goto(url),
    run: (script, value) => page.evaluate(script, value),
    click: (selector) => page.click(selector),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startWebKit() {
  const port = await freePort();
  const display = ["--auto-servernum", "--server-args=-screen 0 1400x1000x24"];
  const command = ["dbus-run-session", "WebKitWebDriver", `--port=${port}`, "--host=127.0.0.1"];
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn("xvfb-run", [...display, ...command], { detached: true, stdio: "ignore" });
  let address = `http://127.0.0.1:${port}`;
  async function ask(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => ask("/status")).toPass();
  const options = { "webkitgtk:browserOptions": { binary: MINIBROWSER, args: ["--automation"] } };
  address += `/session/${(await ask("/session", { capabilities: { alwaysMatch: options } })).sessionId}`;
  await ask("/window/rect", { width: 1280, height: 760 });
  const find = async (value) => Object.values(await ask("/element", { using: "css selector", value }))[0];
  return {
    go: (url) => ask("/url", { url }),
    run: (script, value) => ask("/execute/sync", { script: `return (${script})(arguments[0])`, args: [value ?? null] }),
    click: async (selector) => ask(`/element/${await find(selector)}/click`, {}),
    screenshot: async () => Buffer.from(await ask("/screenshot"), "base64"),
    close: () => ask("", undefined, "DELETE").finally(() => process.kill(-driver.pid)),
  };
}

export const ENGINES = {
  Firefox: { isInstalled: Boolean(FIREFOX), start: startFirefox },
  WebKit: { isInstalled: Boolean(MINIBROWSER), start: startWebKit },
};
