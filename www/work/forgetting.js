// When this browser may forget what it keeps. See webkit.org/tracking-prevention.
import { h } from "../lib/dom.js";
import { isFramed } from "../lib/frame.js";
import { workLink } from "./shelf.js";

/** Safari, and every browser on an iPhone. */
const isWebKit = navigator.vendor.startsWith("Apple");

function isInAnotherSite() {
  try {
    return isFramed && window.top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

/** A sentence. */
export function whenForgotten() {
  if (isInAnotherSite()) return "In another site's frame, as here, a browser may forget it as soon as it is closed.";
  if (isWebKit)
    return "Safari forgets it after seven days of use without a visit to this site, and a private window when it is closed.";
  return "A browser forgets it when its data is cleared, or when a private window is closed.";
}

/** @param {string} what As in "Your program". */
export const keptLine = (what) =>
  h(
    "p",
    { class: "muted kept" },
    `${what} is kept in this browser only. ${whenForgotten()} `,
    workLink("Save your work to a file"),
    " to keep it, or to go on elsewhere.",
  );
