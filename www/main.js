import { startRouter } from "./router.js";
import { keepForOffline } from "./state/offline.js";
import { applyTheme } from "./state/preferences.js";

applyTheme();
startRouter(/** @type {HTMLElement} */ (document.getElementById("app"))).then(keepForOffline);
