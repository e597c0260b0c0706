// view=present of a deck: a clicker alone goes through all of it, both ways.
import { renderText } from "../document/render.js";
import { lessonsOf, openRun } from "../document/run.js";
import { engineFor } from "../engine.js";
import { button, fill, h } from "../lib/dom.js";
import { errorNotice } from "../lib/notices.js";
import { clamp } from "../lib/text.js";
import { listenForKeys } from "../player/keys.js";
import { coloured } from "../player/narration.js";
import { projector } from "../present/projector.js";
import { showLink } from "../state/address.js";
import { formatLink, parseLink } from "../state/link.js";
import { loadFreeLayout } from "../views/graph/arrange.js";
import { aroundFigure, beatsOf, forTheHall, slidesOf } from "./slides.js";
import { withTask } from "./task-slides.js";

/** In characters, and in items or rows. A longer text stands beside its figure, and not above it. */
const [SHORT_TEXT, SHORT_LIST] = [160, 2];
/** In pixels. */
const SMALLEST_TYPE = 15;
/** @type {ReturnType<typeof beatsOf>} */
const NO_FIGURE = { count: 1, asks: false, show: () => undefined };

/**
 * All that the slides will ask for, so that the network may go once the deck is open. A slide reports its own failure.
 * @param {import("./slides.js").Slide[]} slides
 */
const loadAll = (slides) =>
  Promise.allSettled([
    loadFreeLayout(),
    ...slides.map(async ({ href }) => href && Promise.all(lessonsOf(parseLink(href)).map(engineFor))),
  ]);

/** @param {HTMLElement} text A clicker cannot scroll, so its type shrinks until it fits. */
function fit(text) {
  text.style.fontSize = "";
  const usual = Number.parseFloat(getComputedStyle(text).fontSize);
  const overflows = () => text.scrollHeight > text.clientHeight || text.scrollWidth > text.clientWidth;
  for (let size = usual - 1; size >= SMALLEST_TYPE && overflows(); size--) text.style.fontSize = `${size}px`;
}

/**
 * @param {string[]} parts
 * @param {URLSearchParams} params
 * @returns {Promise<import("../router.js").Page>}
 */
export async function presentDeck(parts, params) {
  const slides = await Promise.all(parts.flatMap(slidesOf).flatMap(forTheHall).map(withTask));
  if (!slides.length) throw new Error("This deck is empty, so there is nothing to present.");
  await loadAll(slides);
  const closing = new AbortController();
  const { signal } = closing;
  const [title, text, figure] = [h("h1"), h("div", { class: "text" }), h("div", { class: "theatre" })];
  const below = h("div", { class: "afterword" });
  const [answer, place] = [h("p", { class: "answer", "aria-live": "polite" }), h("span", { class: "place" })];
  const element = h("div", { class: "deck-hall", "data-view": "present" });
  /** @param {Record<string, string | number | undefined>} change */
  const hash = (change) => formatLink("deck", { ...Object.fromEntries(params), ...change });

  let [slide, beat, onShow] = [-1, 0, new AbortController()];
  let beats = NO_FIGURE;
  const fitTexts = () => [below, text].forEach(fit);

  /** @param {number} at */
  async function open(at) {
    onShow.abort();
    [slide, onShow] = [at, new AbortController()];
    const { href } = slides[at];
    /** @type {import("../lib/dom.js").Child[]} */
    let content = [];
    beats = NO_FIGURE;
    try {
      if (href) {
        const link = parseLink(href);
        const run = await openRun(link, onShow.signal);
        beats = beatsOf(run, link.params);
        content = [...run.parts, beats.asks && answer];
      }
    } catch (error) {
      content = [errorNotice(error, "This figure cannot be shown. ")];
    }
    title.textContent = slides[at].title;
    const [before, after] = aroundFigure(slides[at]);
    fill(text, renderText(before));
    fill(below, renderText(after));
    fill(figure, content);
    const name = figure.querySelector(":scope > .facts > b");
    if (name?.textContent === slides[at].title) name.remove();
    const isLong = (text.textContent ?? "").length > SHORT_TEXT || text.querySelectorAll("tr, li").length > SHORT_LIST;
    element.dataset.layout = !href ? "text" : isLong ? "beside" : "above";
    fitTexts();
  }

  /**
   * @param {number} at
   * @param {number} wanted A beat of that slide; Infinity is its last.
   */
  async function show(at, wanted) {
    if (at !== slide) await open(at);
    if (signal.aborted) return;
    beat = clamp(wanted, 0, beats.count - 1);
    const answered = beats.show(beat);
    fill(answer, answered ? coloured(answered) : "What do you think?");
    place.textContent = `${slide + 1} / ${slides.length}`;
    showLink(() => (signal.aborted ? undefined : hash({ slide: slide + 1, click: beat || undefined })));
  }

  // Clicks wait their turn, so that none is lost while a figure opens.
  let done = Promise.resolve();
  /** @param {() => Promise<void> | false} move */
  function queue(move) {
    done = done.then(async () => void (signal.aborted || (await move())));
  }
  /** @type {(by: number, landing: number) => Promise<void> | false} */
  const turn = (by, landing) => slide + by in slides && show(slide + by, landing);
  const step = (/** @type {number} */ by) =>
    queue(() => (beat + by >= 0 && beat + by < beats.count ? show(slide, beat + by) : turn(by, by > 0 ? 0 : Infinity)));

  const leave = () => location.replace(hash({ view: undefined, slide: undefined, click: undefined }));
  const hall = projector(element, { step, leave }, signal);
  listenForKeys(
    () => [
      { keys: ["PageDown", "ArrowRight", " "], does: "Next", act: () => step(1) },
      { keys: ["PageUp", "ArrowLeft"], does: "Previous", act: () => step(-1) },
      { keys: ["F"], does: "Full screen", act: hall.fillScreen },
      { keys: ["N"], does: "Next slide", act: () => queue(() => turn(1, 0)) },
      { keys: ["Home"], does: "First slide", act: () => queue(() => show(0, 0)) },
      { keys: ["End"], does: "Last slide", act: () => queue(() => show(slides.length - 1, 0)) },
      ...hall.keys,
    ],
    signal,
  );
  addEventListener("resize", fitTexts, { signal });
  const buttons = [
    button("‹", () => step(-1), { "aria-label": "Previous step" }),
    button("›", () => step(1), { "aria-label": "Next step" }),
  ];
  element.append(
    h(
      "main",
      { tabindex: -1 },
      h("header", {}, title, h("div", { class: "row" }, buttons, hall.leave), place),
      text,
      figure,
      below,
    ),
  );
  const number = (/** @type {string} */ name) => Number.parseInt(params.get(name) ?? "", 10) || 0;
  return {
    element,
    title: slides[0].title || "Deck",
    shown: () => queue(() => show(clamp(number("slide") - 1, 0, slides.length - 1), number("click"))),
    close() {
      closing.abort();
      onShow.abort();
    },
  };
}
