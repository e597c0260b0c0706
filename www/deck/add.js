// "Add to deck", in a lesson or a comparison.
import { button, h, messageOf } from "../lib/dom.js";
import { formatLink, parseLink } from "../state/link.js";
import { NOT_SAVED, readDraft, saveDraft } from "./draft.js";
import { checkSize } from "./limits.js";

/** @param {string} href */
function runOf(href) {
  const { id, params } = parseLink(href);
  return formatLink(id, { ...Object.fromEntries(params), step: undefined, at: undefined, to: undefined });
}

/**
 * The draft with its last figure running on to this step, if that is an earlier step of the same run.
 * @param {string} text
 * @param {string} href
 */
function extended(text, href) {
  const [, before, last] = /^(.*\]\()(#\/[^\s)]*)\)\s*$/s.exec(text) ?? [];
  if (!last || runOf(last) !== runOf(href)) return undefined;
  const [old, { id, params }] = [parseLink(last).params, parseLink(href)];
  if (Number(old.get("step")) >= Number(params.get("step"))) return undefined;
  return `${before}${formatLink(id, { ...Object.fromEntries(old), to: params.get("at") ?? params.get("step") ?? "" })})\n`;
}

/**
 * Adds a stop to the draft.
 * @param {string} title
 * @param {string} href
 * @returns {import("../lib/dom.js").Child[]} What to tell the lecturer.
 */
export function addToDeck(title, href) {
  const old = readDraft().text;
  /** @param {string} link */
  const withStop = (link) => `${old.trim() || "# My lecture"}\n\n## ${title.replace(/\s+/g, " ")}\n\n![](${link})\n`;
  const text = withStop(href);
  const stops = text.match(/^## /gm)?.length ?? 0;
  try {
    checkSize(text.length, stops);
  } catch (error) {
    return [`Not added. ${messageOf(error)}`];
  }
  const { id, params } = parseLink(href);
  const asks = params.get("view") === "practise";
  const whole = formatLink(id, { ...Object.fromEntries(params), step: undefined });
  const longer = extended(old, href);
  /** @type {(label: string, other: string, done: string) => HTMLElement} */
  const instead = (label, other, done) =>
    button(label, (event) => {
      event.stopPropagation();
      const link = /** @type {HTMLElement} */ (event.currentTarget).parentElement?.lastElementChild;
      link?.parentElement?.replaceChildren(saveDraft(other) ? `${done} ` : `${NOT_SAVED} `, link);
    });
  return [
    `Added ${asks ? "this question " : ""}as stop ${stops}. `,
    !saveDraft(text) && `${NOT_SAVED} `,
    href.includes(".stored=") && "Its input is too long for a link, so it will show in this browser only. ",
    longer && instead("Run the last stop up to here instead", longer, `Stop ${stops - 1} now runs up to here.`),
    asks && " ",
    asks && instead("Ask about the whole run instead", withStop(whole), `Stop ${stops} now asks up to 10 questions.`),
    " ",
    h("a", { href: "#/deck" }, "Open the deck"),
  ];
}
