import { button, h } from "./dom.js";

/**
 * News of the site itself, in a corner of whatever page is open.
 * @param {string} subject There is at most one banner on each.
 * @param {import("./dom.js").Child | import("./dom.js").Child[]} content
 * @param {string} dismissal The words of the button that closes it. With none, it stays.
 */
export function showBanner(subject, content, dismissal) {
  if (document.querySelector(`.banner.${subject}`)) return;
  const banner = h("p", { class: `banner ${subject} card`, role: "status" }, content, " ");
  if (dismissal) banner.append(button(dismissal, () => banner.remove()));
  document.body.append(banner);
}
