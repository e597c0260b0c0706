// A lesson's picture and sentence inside a text, which can be stepped in place.
import { button, fill, h, setText } from "../lib/dom.js";
import { errorNotice } from "../lib/notices.js";
import { clamp } from "../lib/text.js";
import { coloured } from "../player/narration.js";
import { noteInHistory } from "../state/address.js";
import { formatLink, parseLink } from "../state/link.js";
import { namesOneStep } from "../state/place.js";
import { openRun } from "./run.js";

/** @param {URLSearchParams} params */
const isOneQuestion = (params) => params.get("view") === "practise" && namesOneStep(params);

/**
 * @param {string} href
 * @param {AbortSignal} signal
 * @returns {Promise<HTMLElement[]>}
 */
async function contentOf(href, signal) {
  const link = parseLink(href);
  if (link.params.get("view") === "code")
    return [h("div", { class: "figure-controls" }, h("a", { href }, "Open it in the editor"))];
  const { playback: player, players, plot, parts, from, to } = await openRun(link, signal, { isFigure: true });
  if (plot) return parts;
  if (isOneQuestion(link.params) && players.length === 1) {
    const question = players[0].trace.nextQuestion();
    player.go(from);
    if (question) parts.push(h("p", { class: "narration" }, h("b", {}, "The question: "), coloured(question.prompt)));
  }
  // With no last step given, the whole run can be explored.
  const [first, last] = to === undefined ? [0, player.trace.length] : [from, to];
  const go = (/** @type {number} */ by) => player.go(clamp(player.trace.position + by, first, last));
  const back = button("‹ Previous", () => go(-1), { "aria-label": "Previous step" });
  const next = button("Next ›", () => go(1), { "aria-label": "Next step" });
  const [place, open] = [h("span", { class: "muted" }), h("a", {}, "Open in the player")];
  function update() {
    const { position } = player.trace;
    back.classList.toggle("spent", position <= first);
    next.classList.toggle("spent", position >= last);
    if (to !== undefined) setText(place, `${position - from + 1} of ${to - from + 1}`);
    next.classList.toggle("primary", to !== undefined && position < to);
    const inputs = [...link.params].filter(([name]) => !["at", "to", "show"].includes(name));
    open.href = formatLink(link.id, { ...Object.fromEntries(inputs), step: position });
  }
  // Back from the player leads to this figure, as it was left.
  open.addEventListener("click", () => noteInHistory({ figure: href, step: player.trace.position }));
  if (history.state?.figure === href) {
    player.go(history.state.step);
    // Once it is in the page. The router brings back the reader's place.
    setTimeout(() => open.focus({ preventScroll: true }), 100);
  }
  player.listen(update);
  update();
  // Paper cannot be stepped, so it gets the step that the figure leads up to.
  addEventListener("beforeprint", () => player.trace.position === from && player.go(to), { signal });
  const controls = h("div", { class: "figure-controls" }, first < last ? [back, next, place] : h("span"), open);
  controls.addEventListener("keydown", (event) => {
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (by) go(by);
  });
  // Above the picture, so that they stay under the finger when it or the sentence grows.
  return [controls, ...parts];
}

/**
 * @param {HTMLElement} element
 * @returns {Promise<void>}
 */
const whenSeen = (element) =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(element);
  });

/**
 * @param {string} href
 * @param {(Node | string)[]} caption
 * @param {{ signal: AbortSignal, isEager: boolean }} options The signal frees it.
 */
export function liveFigure(href, caption, { signal, isEager }) {
  const content = h("div", { class: "figure-content" });
  (isEager ? Promise.resolve() : whenSeen(content))
    .then(() => contentOf(href, signal))
    .then(
      (parts) => fill(content, parts),
      (error) => fill(content, errorNotice(error, "This figure cannot be shown. ")),
    );
  const { params } = parseLink(href);
  const exercise = {
    practise: isOneQuestion(params) ? "the question after this step" : "questions on this run",
    check: "a table to fill in",
    draw: "an automaton to draw",
    code: "a program to write",
  }[params.get("view") ?? ""];
  const hasSteps = params.has("to") && params.get("to") !== (params.get("at") ?? params.get("step"));
  // A caption tells what its steps lead to, which the first may not yet show.
  const hint =
    typeof exercise === "string" ? `Exercise: ${exercise}. ` : hasSteps && caption.length > 0 && "Step on to see: ";
  const prompt = hint && h("span", { class: "muted screen-only" }, hint);
  return h("figure", { class: "card" }, h("figcaption", {}, prompt, caption), content);
}
