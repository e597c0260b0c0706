import { copyButton } from "../lib/clipboard.js";
import { h } from "../lib/dom.js";
import { openDialog } from "../lib/popups.js";
import { counted } from "../lib/text.js";
import { qrCode } from "./qr.js";

/** @import { Address } from "../pages/lesson-link.js" */

/** @type {(address: Address, view: string | undefined) => string} */
const urlOf = (address, view) => new URL(address.hash({ view }), location.href).href;

/** Mail and chat programs may cut a longer link. */
const SAFE_LINK = 4000;

const localWarning = () =>
  /^(file:|http:\/\/(localhost|127\.))/.test(location.href) &&
  h("p", { class: "muted" }, "This address works only on this computer. Put the site on a server to share it.");

/** @param {Pick<Address, "long">} address */
export const longWarning = ({ long }) =>
  long.length > 0 &&
  h("p", { class: "error" }, "The input is too long for a link, so others will have to open the file themselves.");

/** @param {Address} address */
const warnings = (address) => [longWarning(address), localWarning()];

/** @type {(label: string, text: string, action: string) => HTMLElement[]} */
const offer = (label, text, action) => [
  h("h3", {}, label),
  h("textarea", { readonly: true, rows: 3, "aria-label": label }, text),
  copyButton(action, () => text),
];

/**
 * @param {string} label
 * @param {string} hash
 */
export function linkToCopy(label, hash) {
  const url = new URL(hash, location.href).href;
  const advice = `This link has ${counted(url.length, "character")}. Some mail programs cut it, so put it on a page.`;
  return [...offer(label, url, "Copy link"), localWarning(), url.length > SAFE_LINK && h("p", {}, advice)];
}

/** @type {(label: string, hash: string, about?: HTMLElement | false) => unknown} */
export const showLinkToShare = (label, hash, about) => openDialog("Share", about, linkToCopy(label, hash));

/** Students who follow a lecturer's link get the lesson, and not the slide. */
const sharedView = (/** @type {string | undefined} */ view) =>
  ["practise", "check", "draw"].includes(view ?? "") ? view : undefined;

/**
 * @param {Address} address
 * @param {string} title
 * @param {string | undefined} view
 */
export function showShare(address, title, view) {
  const link = urlOf(address, sharedView(view));
  // The browser does the escaping.
  const snippet = h("iframe", {
    src: urlOf(address, sharedView(view) ?? "embed"),
    title,
    width: "100%",
    height: sharedView(view) ? 720 : 480,
    loading: "lazy",
  }).outerHTML;
  openDialog(
    "Share",
    warnings(address),
    offer("Link to this step", link, "Copy link"),
    offer("For a course page", snippet, "Copy iframe snippet"),
  );
}

/** @param {Address} address */
export function showQr(address) {
  const dialog = openDialog("Open this step", warnings(address), qrCode(urlOf(address, undefined)));
  // The key that opened it, or the clicker, puts it away.
  dialog.addEventListener(
    "keydown",
    ({ key }) => /^(q|Page(Up|Down)|Arrow(Left|Right))$/i.test(key) && setTimeout(() => dialog.close()),
  );
}
