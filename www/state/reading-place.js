// Where the reader was on each page of the history. A browser's own memory of that fails when figures load late.
import { keepInTab, readInTab } from "../work/tab.js";
import { noteInHistory } from "./address.js";

/**
 * @typedef {object} Place
 * @property {number} y
 * @property {{ text: string, nth: number, top: number }} [mark] A heading nearby. It wins over `y`, since what stands
 *   above it may have another height next time.
 * @property {string} [search] What the page's search box held.
 */

const MOST_KEPT = 50;

/** @type {(root: Element, text?: string) => Element[]} */
const marksIn = (root, text) =>
  [...root.querySelectorAll("h2, h3, figcaption")].filter(
    (mark) => (text === undefined || textOf(mark) === text) && mark.getClientRects().length > 0,
  );
const textOf = (/** @type {Element} */ mark) => (mark.textContent ?? "").slice(0, 60);
const topOf = (/** @type {Element} */ mark) => mark.getBoundingClientRect().top;
/** @type {(root: Element) => HTMLInputElement | null} */
const searchBoxIn = (root) => root.querySelector("[role=search] input");

/** @type {(root: Element) => Place} */
function placeIn(root) {
  const marks = scrollY > 0 ? marksIn(root) : [];
  const [nearest] = marks.sort((a, b) => Math.abs(topOf(a)) - Math.abs(topOf(b)));
  const text = nearest && textOf(nearest);
  const mark = nearest && { text, nth: marksIn(root, text).indexOf(nearest), top: topOf(nearest) };
  return { y: scrollY, mark, search: searchBoxIn(root)?.value };
}

/**
 * Goes to a place, and again whenever the page grows, until the reader moves or acts.
 * @param {HTMLElement} root
 * @param {Place} place
 */
function hold(root, { y, mark }) {
  const holding = new AbortController();
  const { signal } = holding;
  let [heldAt, height] = [0, 0];
  function go() {
    const element = mark && marksIn(root, mark.text)[mark.nth];
    scrollTo(0, element ? Math.round(scrollY + topOf(element) - mark.top) : y);
    [heldAt, height] = [scrollY, root.offsetHeight];
  }
  const observer = new ResizeObserver(go);
  observer.observe(root);
  signal.addEventListener("abort", () => observer.disconnect());
  for (const type of ["wheel", "pointerdown", "keydown"])
    addEventListener(type, () => holding.abort(), { signal, capture: true, passive: true });
  // A screen reader, or a search in the page, scrolls with none of those.
  addEventListener("scroll", () => scrollY !== heldAt && root.offsetHeight === height && holding.abort(), { signal });
  go();
  return holding;
}

/** @param {HTMLElement} root */
export function readingPlaces(root) {
  history.scrollRestoration = "manual";
  /** Names the entry of the history whose page is on show. @type {string | undefined} */
  let entry;
  /** @type {AbortController | undefined} */
  let holding;
  /** @type {() => Record<string, Place>} */
  const places = () => ({ ...readInTab("places") });

  function note() {
    // While a place is held the page may still be too short for it, and the reader has not moved.
    if (!entry || holding?.signal.aborted === false) return;
    const others = Object.entries(places()).filter(([other]) => other !== entry);
    keepInTab("places", Object.fromEntries([...others.slice(1 - MOST_KEPT), [entry, placeIn(root)]]));
  }
  // A phone may discard a hidden tab without another word.
  for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, note);
  root.addEventListener("input", () => holding?.abort());
  return {
    leave() {
      note();
      holding?.abort();
      entry = undefined;
    },
    /** A page that the reader has been on before is put as they left it. */
    arrive() {
      entry = String(history.state?.entry ?? `e${Math.random().toString(36).slice(2)}`);
      noteInHistory({ entry });
      const [place, box] = [places()[entry], searchBoxIn(root)];
      if (box && place?.search) {
        box.value = place.search;
        box.dispatchEvent(new Event("input"));
      }
      if (place?.y > 0) holding = hold(root, place);
    },
  };
}
