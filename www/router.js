import { indexPage } from "./pages/index.js";
import { lessonPage } from "./pages/lesson.js";
import { messagePage } from "./pages/message.js";
import { findLesson } from "./state/course.js";
import { parseLink } from "./state/link.js";

/**
 * @typedef {object} Page
 * @property {HTMLElement} element
 * @property {string} title
 * @property {() => void} [shown] Called once the page is in the document.
 * @property {(link: import("./state/link.js").Link) => boolean} [follow] Takes a new link in place, if it can.
 * @property {() => void} [close]
 */

/**
 * @param {import("./state/link.js").Link} link
 * @returns {Page}
 */
function pageFor(link) {
  if (link.id === "") return indexPage();
  if (findLesson(link.id)) return lessonPage(link);
  return messagePage("No such lesson", `The link asks for “${link.id.slice(0, 60)}”, which is not in the course.`);
}

/** @param {HTMLElement} root */
export function startRouter(root) {
  /** @type {Page | undefined} */
  let page;
  function route() {
    const link = parseLink(location.hash);
    if (page?.follow?.(link)) return;
    const first = !page;
    page?.close?.();
    page = pageFor(link);
    document.title = page.title ? `${page.title} · seqstep` : "seqstep: sequence algorithms, step by step";
    root.replaceChildren(page.element);
    page.shown?.();
    if (first) return;
    // Tells a screen reader that the page has changed.
    scrollTo(0, 0);
    root.querySelector("main")?.focus({ preventScroll: true });
  }
  addEventListener("hashchange", route);
  route();
}
