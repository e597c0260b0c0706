// The decks that are kept in this browser, and which of them is in hand.
import { hashOf } from "../lib/text.js";
import { formatLink } from "../state/link.js";
import { Shelf } from "../work/shelf.js";

/** @typedef {{ id: string, text: string, changed: number }} Deck */

export const NOT_SAVED = "This browser will not keep the deck, so save it as a file before you leave.";

/** @type {Shelf<{ text: string, changed?: number, earlier?: string }>} */
const shelf = new Shelf("deck", 1, (record) => typeof record.text === "string" && record);
/** @type {Shelf<{ id: string }>} */
const recent = new Shelf("recent", 1, ({ id }) => typeof id === "string" && { id });

/** @param {string} id The deck that `#/deck` opens, and that "Add to deck" adds to. */
export const takeInHand = (id) => void recent.write("deck", { id }, { isQuiet: true });

/** The first releases kept one draft and the one before it, in a record with no owner. Each becomes a deck. */
function takeOverDrafts() {
  const drafts = shelf.read();
  if (!drafts) return;
  const texts = [String(drafts.earlier ?? ""), drafts.text].filter((text) => text.trim());
  const kept = texts.map((text, changed) => {
    // By its text, so that it is the same deck wherever this is done.
    const id = hashOf(text).toString(36);
    return shelf.read(id) !== undefined || shelf.write(id, { text, changed }, { isQuiet: true });
  });
  // Where there was no room, they are only held for this visit.
  hasRoom &&= kept.every(Boolean);
  if (hasRoom) shelf.remove();
}
let hasRoom = true;

/** @type {(id: string) => Deck | undefined} Read afresh each time, since another tab may have changed it. */
export function readDeck(id) {
  const piece = id && shelf.read(id);
  return piece ? { id, text: piece.text, changed: Number(piece.changed) || 0 } : undefined;
}

/** The one that was changed last comes first. */
export function allDecks() {
  takeOverDrafts();
  return shelf
    .owners()
    .flatMap((id) => readDeck(id) ?? [])
    .sort((a, b) => b.changed - a.changed);
}

/** @returns {Deck | undefined} */
export function deckInHand() {
  const [all, id] = [allDecks(), recent.read("deck")?.id];
  return all.find((deck) => deck.id === id) ?? all[0];
}

export const newId = () => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

/** @type {(id: string, text: string) => boolean} Whether it will survive a reload. */
export function saveDeck(id, text) {
  takeInHand(id);
  return shelf.write(id, { text, changed: Date.now() }, { isQuiet: true });
}

/** @type {(id: string) => () => void} What it returns puts the deck back. */
export const deleteDeck = (id) => shelf.remove(id);

/** @type {(listener: () => unknown, signal: AbortSignal) => void} */
export const watchDecks = (listener, signal) => shelf.watch(listener, signal);

/** @param {string} id */
export const linkToDeck = (id) => formatLink("deck", { id });

/** @param {string} text */
export const titleOf = (text) => /^##? +(\S.*)/m.exec(text)?.[1].trim().slice(0, 80) ?? "Untitled";

/** @param {string} text */
export const stopsIn = (text) => text.match(/^## /gm)?.length ?? 0;

/** The text of a new deck, under a title that no other has. */
export function blankDeck() {
  const titles = new Set(allDecks().map(({ text }) => titleOf(text)));
  let title = "My lecture";
  for (let number = 2; titles.has(title); number++) title = `My lecture ${number}`;
  return `# ${title}\n`;
}
