// The list of this browser's decks, on the page of any one of them.
import { button, fill, h } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { keptLine } from "../work/forgetting.js";
import { undoLine } from "../work/undo.js";
import { allDecks, deleteDeck, linkToDeck, stopsIn, titleOf } from "./decks.js";

const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
/** A draft of the first releases has no date, only its place in the order. */
const FIRST_DATE = 1000;

/**
 * @param {object} acts
 * @param {() => void} acts.startNew
 * @param {(id: string) => void} acts.deleted
 * @param {(id: string) => void} acts.broughtBack
 */
export function deckList({ startNew, deleted, broughtBack }) {
  const [summary, list, undos] = [h("summary"), h("ul"), h("div", { class: "undos" })];

  /** @param {import("./decks.js").Deck} deck */
  function remove({ id, text }) {
    const putBack = deleteDeck(id);
    const line = undoLine(`“${titleOf(text)}” was deleted.`, () => {
      putBack();
      broughtBack(id);
    });
    undos.append(line);
    deleted(id);
    line.querySelector("button")?.focus();
  }
  /** @type {(deck: import("./decks.js").Deck, isOpen: boolean) => HTMLElement} */
  function row(deck, isOpen) {
    const [title, stops] = [titleOf(deck.text), counted(stopsIn(deck.text), "stop")];
    return h(
      "li",
      {},
      h("a", { href: linkToDeck(deck.id), "aria-current": isOpen && "page" }, title),
      h("span", { class: "muted" }, stops, deck.changed > FIRST_DATE && `, ${when.format(deck.changed)}`),
      button("Delete", () => remove(deck), { "aria-label": `Delete “${title}”` }),
    );
  }
  const element = h(
    "details",
    { class: "card decks editing", open: allDecks().length > 1 },
    summary,
    list,
    undos,
    h("p", {}, button("Start a new deck", startNew)),
  );
  return {
    parts: [element, h("div", { class: "editing" }, keptLine("Each deck"))],
    /** @param {string | undefined} openId */
    show(openId) {
      const decks = allDecks();
      summary.textContent = `Your decks (${decks.length})`;
      fill(
        list,
        decks.map((deck) => row(deck, deck.id === openId)),
      );
    },
  };
}
