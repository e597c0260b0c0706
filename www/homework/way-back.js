// A platform's frame has no Back button of its own, so a student must never be led out of an assignment for good.
import { liveFigure } from "../document/figure.js";
import { showBanner } from "../lib/banner.js";
import { h } from "../lib/dom.js";
import { openDialog } from "../lib/popups.js";

/**
 * Shows the step that a verdict links to in a dialog.
 * @param {HTMLElement} verdict
 */
export function showStepsInPlace(verdict) {
  verdict.addEventListener("click", (event) => {
    const href = event.target instanceof Element && event.target.closest("a:not([data-term])")?.getAttribute("href");
    if (!href) return;
    event.preventDefault();
    const closing = new AbortController();
    const figure = liveFigure(href, [], { signal: closing.signal, isEager: true });
    openDialog("The step", h("div", { class: "reading step-in-place" }, figure)).addEventListener("close", () =>
      closing.abort(),
    );
  });
}

/** @param {string} hash The assignment's. */
export function offerWayBack(hash) {
  showBanner("homework-left", h("a", { href: hash }, "Back to the homework"), "");
}

export const withdrawWayBack = () => document.querySelector(".banner.homework-left")?.remove();
