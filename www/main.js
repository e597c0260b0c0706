import init from "seqstep";
import { messagePage } from "./pages/message.js";
import { startRouter } from "./router.js";
import { applyTheme } from "./state/preferences.js";

const root = /** @type {HTMLElement} */ (document.getElementById("app"));

async function start() {
  applyTheme();
  try {
    if (typeof WebAssembly !== "object") throw new Error("This browser has WebAssembly turned off.");
    await init();
  } catch (error) {
    const why = error instanceof Error ? error.message : String(error);
    root.replaceChildren(messagePage("seqstep could not start", `Its WebAssembly module did not load. ${why}`).element);
    return;
  }
  startRouter(root);
}

start();
