// In another site's frame the browser may refuse to save, print or go full screen, and often without a word.
import { copyButton } from "./clipboard.js";
import { h } from "./dom.js";
import { openDialog } from "./popups.js";

export const isFramed = window !== window.top;
/** A frame cannot be asked what it allows, but one that withholds its origin seldom allows the rest. */
export const isSandboxed = isFramed && window.origin === "null";

/** @param {string} url */
function showAddress(url) {
  openDialog(
    "Open in a new tab",
    h("p", {}, "The page around this frame does not let it open a tab. Copy this address into one."),
    h("textarea", { readonly: true, rows: 3, "aria-label": "Address" }, url),
    copyButton("Copy address", () => url),
  );
}

/**
 * A link that opens in a new tab or, where the frame forbids that, shows its address.
 * @param {string} text
 * @param {Record<string, string>} attributes
 */
export function tabLink(text = "Open in a new tab", attributes = {}) {
  const link = h("a", { href: location.href, target: "_blank", rel: "noopener", ...attributes }, text);
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const tab = window.open(link.href);
    if (!tab) showAddress(link.href);
  });
  return link;
}

/**
 * For what a frame may forbid.
 * @param {string} what As in "may forbid downloads".
 */
export function frameWarning(what) {
  const verb = isSandboxed ? "is sandboxed, and probably forbids" : "may forbid";
  const words = `This page is in a frame that ${verb} ${what}. If nothing happens, use a tab of its own. `;
  return isFramed && h("p", { class: "frame-warning" }, words, tabLink());
}
