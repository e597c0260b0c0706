// "Add to deck", in a lesson or a comparison.
import { button, h, messageOf } from "../lib/dom.js";
import { formatLink, parseLink } from "../state/link.js";
import { blankDeck, deckInHand, linkToDeck, NOT_SAVED, newId, readDeck, saveDeck, stopsIn, titleOf } from "./decks.js";
import { checkSize } from "./limits.js";

const CHANGED = "The deck has been changed since, so it is left as it is.";

/** @param {string} href */
function runOf(href) {
  const { id, params } = parseLink(href);
  return formatLink(id, { ...Object.fromEntries(params), step: undefined, at: undefined, to: undefined });
}

/**
 * The deck with its last figure running on to this step, if that is an earlier step of the same run.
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
 * Adds a stop to the deck that is in hand, or to a new one.
 * @param {string} title
 * @param {string} href
 * @returns {import("../lib/dom.js").Child[]} What to tell the lecturer.
 */
export function addToDeck(title, href) {
  const { id: deck, text: old } = deckInHand() ?? { id: newId(), text: "" };
  /** @param {string} link */
  const withStop = (link) =>
    `${(old.trim() || blankDeck()).trim()}\n\n## ${title.replace(/\s+/g, " ")}\n\n![](${link})\n`;
  const text = withStop(href);
  const stops = stopsIn(text);
  try {
    checkSize(text.length, stops);
  } catch (error) {
    return [`Not added to “${titleOf(text)}”. ${messageOf(error)}`];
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
      const outcome = readDeck(deck)?.text !== text ? CHANGED : saveDeck(deck, other) ? done : NOT_SAVED;
      link?.parentElement?.replaceChildren(`${outcome} `, link);
    });
  return [
    `Added ${asks ? "this question " : ""}as stop ${stops} of “${titleOf(text)}”. `,
    !saveDeck(deck, text) && `${NOT_SAVED} `,
    href.includes(".stored=") && "Its input is too long for a link, so it will show in this browser only. ",
    longer && instead("Run the last stop up to here instead", longer, `Stop ${stops - 1} now runs up to here.`),
    asks && " ",
    asks && instead("Ask about the whole run instead", withStop(whole), `Stop ${stops} now asks up to 10 questions.`),
    " ",
    h("a", { href: linkToDeck(deck) }, "Open the deck"),
  ];
}
