// #/deck: the deck of a link, or else one of this browser's.
import { save } from "../export/save.js";
import { onDemand } from "../lib/assets.js";
import { button, fill, h, messageOf, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { errorLine } from "../lib/notices.js";
import { menu } from "../lib/popups.js";
import { header, themeButton } from "../pages/header.js";
import { showLinkToShare } from "../present/share.js";
import { formatLink } from "../state/link.js";
import { allDecks, blankDeck, deckInHand, readDeck, watchDecks } from "./decks.js";
import { editor } from "./editor.js";
import { asFile, checkedFile, joined, partsOf } from "./format.js";
import { MOST_CHARACTERS } from "./limits.js";
import { linkOf } from "./link.js";
import { deckList } from "./list.js";
import { OpenDeck } from "./open-deck.js";
import { presentDeck } from "./present.js";

const HOW =
  "Open any lesson, go to the step that you want, and choose More → Add to deck. Or open an introduction as a deck.";
const MISSING =
  "This browser does not have the deck that the link names. It was deleted, or is kept in another browser, where Share gives a link that holds the deck itself.";

/**
 * @param {import("../state/link.js").Link} link
 * @returns {Promise<import("../router.js").Page>}
 */
export async function deckPage({ params }) {
  const deck = await OpenDeck.of(params);
  const view = params.get("view") ?? "";
  if (deck.isMissing && ["present", "homework", "worksheet"].includes(view)) throw new Error(MISSING);
  if (view === "present") return presentDeck(partsOf(deck.text), params);
  if (view === "homework")
    return (await onDemand(import("../homework/page.js"))).homeworkPage(partsOf(deck.text), params);
  if (view === "worksheet")
    return (await onDemand(import("../worksheet/page.js"))).worksheetPage(deck.text, partsOf(deck.text), params);
  return editorPage(deck, params);
}

/**
 * @param {OpenDeck} deck
 * @param {URLSearchParams} params
 * @returns {import("../router.js").Page}
 */
function editorPage(deck, params) {
  const closing = new AbortController();
  let editing = new AbortController();
  const [stops, about] = [h("article"), h("p", { class: "muted editing" })];
  const alert = errorLine();
  const list = deckList({
    startNew: () => openAnother(blankDeck()),
    deleted: (id) => (id === deck.id ? turnTo(deckInHand()) : describe()),
    broughtBack: (id) => turnTo(readDeck(id)),
  });

  /** @param {string} text */
  function keep(text) {
    try {
      partsOf(text);
      showAlert(alert, deck.save(text));
    } catch (error) {
      deck.text = text;
      showAlert(alert, `${messageOf(error)} It is not kept until it is shorter.`);
    }
    describe();
  }
  /** @param {import("./decks.js").Deck | undefined} other */
  function turnTo(other) {
    deck.turnTo(other);
    showAlert(alert);
    edit();
  }
  /** @param {string} source It becomes a deck of its own, unless there is just such a deck already. */
  function openAnother(source) {
    const text = joined(partsOf(source));
    const same = allDecks().find((other) => other.text === text);
    if (same) return turnTo(same);
    showAlert(alert, deck.save(text, true));
    edit();
  }
  function describe() {
    const isDeleted = deck.id !== undefined && !readDeck(deck.id);
    const whose = isDeleted
      ? "This deck was deleted in another tab. A change here brings it back. "
      : deck.isFromLink
        ? "This deck came with the link. A change adds it to your decks. "
        : deck.id && "This is one of your decks, and “Add to deck” now adds to it. ";
    fill(about, whose, !deck.text.includes("##") && HOW);
    list.show(deck.id);
  }
  function edit() {
    editing.abort();
    editing = new AbortController();
    fill(
      stops,
      editor(partsOf(deck.text), (changed) => keep(joined(changed)), editing.signal),
    );
    describe();
  }

  const picker = h("input", { type: "file", accept: ".md,.markdown,.txt", hidden: true });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    try {
      // No character takes more than four bytes, so this much tells a deck that is too long.
      if (file) openAnother(checkedFile(await file.slice(0, 4 * MOST_CHARACTERS + 100).text(), file.name));
    } catch (error) {
      showAlert(alert, messageOf(error));
    }
    picker.value = "";
  });
  function present() {
    if (!deck.text.trim()) return showAlert(alert, `This deck is empty. ${HOW}`);
    document.documentElement.requestFullscreen?.().catch(() => {});
    location.assign(
      formatLink("deck", { ...(deck.isFromLink ? Object.fromEntries(params) : { id: deck.id }), view: "present" }),
    );
  }
  /** @type {(label: string, act: () => unknown) => HTMLElement} */
  const tool = (label, act) =>
    button(label, async () => {
      try {
        await act();
      } catch (error) {
        showAlert(alert, failure(error));
      }
    });
  const tools = h(
    "div",
    { class: "row editing" },
    button("Present", present, { class: "primary" }),
    tool("Share", async () => showLinkToShare("Link to this deck", await linkOf(deck.text))),
    tool("Export", async () => (await onDemand(import("./export.js"))).showExport(partsOf(deck.text))),
    tool("Set as homework", async () =>
      (await onDemand(import("../homework/setting.js"))).showHomework(deck.text, partsOf(deck.text)),
    ),
    tool("Worksheets", async () => {
      // It throws if there is no exercise.
      (await onDemand(import("../homework/assignment.js"))).assignmentOf(partsOf(deck.text), null);
      location.assign(await linkOf(deck.text, { view: "worksheet" }));
    }),
    menu("File", () => [
      button("Save as a file", () => save("deck.md", asFile(deck.text))),
      button("Open file", () => picker.click()),
      button("New deck", () => openAnother(blankDeck())),
      h("a", { href: "#/grade" }, "Grade receipts"),
    ]),
    picker,
  );
  const follow = () => (deck.follow() ? edit() : describe());
  watchDecks(follow, closing.signal);
  // A tab that was asleep has missed its news.
  addEventListener("visibilitychange", () => document.hidden || follow(), { signal: closing.signal });
  edit();
  showAlert(alert, deck.isMissing && MISSING);
  return {
    title: "Deck",
    element: h(
      "div",
      {},
      header(h("div", { class: "actions" }, themeButton())),
      h("main", { class: "reading deck", tabindex: -1 }, list.parts, tools, about, alert, stops),
    ),
    shown: () => deck.showAddress(),
    close() {
      editing.abort();
      closing.abort();
    },
  };
}
