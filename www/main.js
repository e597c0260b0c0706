import { addFonts } from "./lib/fonts.js";
import { startRouter } from "./router.js";
import { keepForOffline } from "./state/offline.js";
import { applyTheme } from "./state/preferences.js";

// check-browser.js has run first, and its message must stay.
if (!document.documentElement.hasAttribute("data-too-old")) {
  applyTheme();
  addFonts();
  startRouter(/** @type {HTMLElement} */ (document.getElementById("app"))).then(keepForOffline);
}
