import { wholeEngine } from "./engine.js";
import { onDemand } from "./lib/assets.js";
import { failure } from "./lib/failure.js";
import { addLaterStyles } from "./lib/styles.js";
import { lessonPage } from "./pages/lesson.js";
import { messagePage } from "./pages/message.js";
import { findLesson } from "./state/course.js";
import { parseLink } from "./state/link.js";
import { readingPlaces } from "./state/reading-place.js";

/**
 * @typedef {object} Page
 * @property {HTMLElement} element
 * @property {string} title
 * @property {() => void} [shown] Called once the page is in the document.
 * @property {(link: import("./state/link.js").Link) => boolean} [follow] Takes a new link in place, if it can.
 * @property {() => void} [close]
 */

/**
 * @template Module
 * @param {Promise<Module>} importing
 */
const styled = async (importing) => (await Promise.all([onDemand(importing), addLaterStyles()]))[0];

/**
 * @param {import("./state/link.js").Link} link
 * @returns {Promise<Page>}
 */
async function pageFor(link) {
  if (link.id === "") return (await onDemand(import("./pages/index.js"))).indexPage();
  if (link.id === "lab") return (await Promise.all([styled(import("./lab/page.js")), wholeEngine()]))[0].labPage();
  if (link.id === "licences") return (await onDemand(import("./pages/licences.js"))).licencesPage();
  if (link.id === "glossary") return (await onDemand(import("./pages/glossary.js"))).glossaryPage(link);
  if (link.id === "deck") return (await styled(import("./deck/page.js"))).deckPage(link);
  if (link.id === "work") return (await styled(import("./work/page.js"))).workPage();
  if (link.id === "compare") return (await styled(import("./compare/page.js"))).comparePage(link);
  if (link.id === "plot") return (await styled(import("./plot/page.js"))).plotPage(link);
  if (link.id === "grade") return (await styled(import("./homework/grading-page.js"))).gradingPage(link);
  const lesson = findLesson(link.id);
  if (lesson && link.params.get("view") === "code")
    return (await styled(import("./code/page.js"))).codePage(lesson, link.params);
  if (lesson) return lessonPage(link);
  const introduced = link.id.startsWith("learn/") && findLesson(link.id.slice("learn/".length));
  if (introduced) return (await onDemand(import("./pages/learn.js"))).learnPage(introduced);
  return messagePage("No such lesson", `The link asks for “${link.id.slice(0, 60)}”, which is not in the course.`);
}

/** @param {HTMLElement} root */
export function startRouter(root) {
  /** @type {Page | undefined} */
  let page;
  let visits = 0;
  const places = readingPlaces(root);
  async function route() {
    const link = parseLink(location.hash);
    const visit = ++visits;
    places.leave();
    if (page?.follow?.(link)) return places.arrive();
    const next = await pageFor(link).catch((error) => messagePage("This page could not be loaded", failure(error)));
    // The reader has moved on while it was loading.
    if (visit !== visits) return next.close?.();
    const first = !page;
    page?.close?.();
    page = next;
    document.title = page.title ? `${page.title} · seqstep` : "seqstep: sequence algorithms, step by step";
    root.replaceChildren(page.element);
    if (!first) scrollTo(0, 0);
    page.shown?.();
    places.arrive();
    // Tells a screen reader that the page has changed.
    if (!first) root.querySelector("main")?.focus({ preventScroll: true });
  }
  addEventListener("hashchange", route);
  return route();
}
