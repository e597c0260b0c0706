// The deck on the editor's page: where its changes go, and how it follows other tabs.
import { replaceLink } from "../state/address.js";
import { formatLink } from "../state/link.js";
import { deckInHand, linkToDeck, NOT_SAVED, newId, readDeck, saveDeck, takeInHand } from "./decks.js";
import { textIn } from "./link.js";

const COPIED = "Another tab changed this deck meanwhile, so your version goes on as a deck of its own.";

export class OpenDeck {
  /** None until it is one of this browser's. @type {string | undefined} */
  id;
  text = "";
  /** What the store held when this page last looked. */
  #stored = "";
  isFromLink = false;
  /** Its link names a deck that this browser does not have. */
  isMissing = false;

  /** @param {URLSearchParams} params */
  static async of(params) {
    const [deck, linked, id] = [new OpenDeck(), await textIn(params), params.get("id")];
    if (linked !== undefined) return Object.assign(deck, { text: linked, isFromLink: true });
    deck.#take(id === null ? deckInHand() : readDeck(id));
    deck.isMissing = id !== null && !deck.id;
    return deck;
  }

  /** @param {import("./decks.js").Deck | undefined} deck */
  #take(deck) {
    Object.assign(this, { id: deck?.id, text: deck?.text ?? "", isFromLink: false, isMissing: false });
    this.#stored = this.text;
  }

  /** So that Back and a reload find this deck, whichever is in hand by then. */
  showAddress() {
    if (this.id) takeInHand(this.id);
    if (!this.isFromLink && !this.isMissing) replaceLink(this.id ? linkToDeck(this.id) : formatLink("deck"));
  }

  /** @param {import("./decks.js").Deck | undefined} deck */
  turnTo(deck) {
    this.#take(deck);
    this.showAddress();
  }

  /**
   * @param {string} text
   * @param {boolean} isAnother The deck that was open stays as it is.
   * @returns {string} What the lecturer must be told, if anything.
   */
  save(text, isAnother = false) {
    const stored = this.id && !isAnother && readDeck(this.id);
    const isOvertaken = stored && stored.text !== this.#stored;
    const id = isAnother || isOvertaken ? newId() : (this.id ?? newId());
    const [isSaved, isMoved] = [saveDeck(id, text), id !== this.id];
    this.#take({ id, text, changed: 0 });
    if (isMoved) this.showAddress();
    return [isOvertaken && COPIED, !isSaved && NOT_SAVED].filter(Boolean).join(" ");
  }

  /** @returns {boolean} Whether it has taken another tab's change. Text that could not be saved is not given up. */
  follow() {
    const stored = this.id && readDeck(this.id);
    if (!stored || stored.text === this.#stored || this.text !== this.#stored) return false;
    this.#take(stored);
    return true;
  }
}
