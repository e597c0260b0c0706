// The page's side of sw.js.
import { isSingleFile, version } from "../lib/assets.js";
import { button, h } from "../lib/dom.js";

/** The first lesson gets the network to itself for this long. */
const HEAD_START = 2000;

export async function keepForOffline() {
  // A host's page should not make its readers download the whole course.
  if (isSingleFile() || window !== window.top || !("serviceWorker" in navigator)) return;
  const workers = navigator.serviceWorker;
  // Once another build is in charge, this page must not load anything more from it.
  workers.addEventListener("controllerchange", () => workers.controller?.postMessage("version"));
  workers.addEventListener("message", ({ data }) => data.version !== version && location.reload());
  workers.startMessages();
  try {
    if (!workers.controller) await new Promise((resolve) => setTimeout(resolve, HEAD_START));
    const registration = await workers.register("sw.js", { updateViaCache: "none" });
    const takeOver = () => registration.waiting?.postMessage("take over");
    // The page has only just opened, so a reload interrupts nothing.
    takeOver();
    /** @type {HTMLElement} */
    const offer = h(
      "p",
      { class: "update card", role: "status" },
      "A new version is ready. ",
      button("Reload", takeOver),
      " ",
      button("Later", () => offer.remove()),
    );
    const watch = () =>
      registration.installing?.addEventListener(
        "statechange",
        () => registration.waiting && workers.controller && document.body.append(offer),
      );
    watch();
    registration.addEventListener("updatefound", watch);
    await registration.update();
  } catch {
    // No network, or service workers are forbidden here. The site works without.
  }
}
