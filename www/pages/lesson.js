import { engineFor } from "../engine.js";
import { inputForm } from "../form/form.js";
import { onDemand } from "../lib/assets.js";
import { button, h, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { tabLink } from "../lib/frame.js";
import { controls } from "../player/controls.js";
import { listenForKeys, playerKeys, showKeys } from "../player/keys.js";
import { narration } from "../player/narration.js";
import { Player } from "../player/player.js";
import { problem } from "../player/problem.js";
import { currentLine, pseudocode } from "../player/pseudocode.js";
import { results, variables } from "../player/results.js";
import { Stage } from "../player/stage.js";
import { markWhenStale } from "../player/stale.js";
import { facts } from "../present/facts.js";
import { presenter } from "../present/presenter.js";
import { replaceLink } from "../state/address.js";
import { codeLessonOf, findLesson } from "../state/course.js";
import { lessonHeader } from "./lesson-header.js";
import { keepLink, openLink } from "./lesson-link.js";
import { shareSmallScreen } from "./small-screen.js";

/** @import { Link } from "../state/link.js" */

/**
 * Takes over the lesson's page until the signal ends it.
 * @callback Exercise
 * @param {Stage} stage
 * @param {HTMLElement} theatre
 * @param {{ setView: (name?: string) => void, linkTo: (step: number) => string, newExercise: (level: number) => void }} page
 * @param {AbortSignal} signal
 * @returns {void | Promise<void>}
 */

const VIEWS = ["present", "embed", "practise", "check", "draw"];
/** The views in which the student gives the answers, so that the run cannot be stepped. */
const EXERCISES = ["practise", "check", "draw"];

/**
 * @param {Link} link
 * @returns {Promise<import("../router.js").Page>}
 */
export async function lessonPage(link) {
  const player = new Player(await engineFor(link.id), link.id);
  const closing = new AbortController();
  const { signal } = closing;
  const element = h("div", { class: "lesson" });
  const view = () => element.dataset.view;
  // An exercise's link starts it from the beginning, so that a class can do the same one.
  const isExercise = () => EXERCISES.includes(view() ?? "");
  const address = keepLink(player, () => ({ view: view(), ...(isExercise() && { step: "0" }) }));
  const drawn = player.lesson.fields.find(({ holdsAutomaton }) => holdsAutomaton);
  const coded = codeLessonOf(player.lesson);
  const stage = new Stage(player, signal);

  const notice = h("p", { class: "notice", role: "alert", hidden: true, onclick: () => notify("") });
  /** @type {(message: string | import("../lib/dom.js").Child[]) => void} It stays until the next step. */
  const notify = (message) => showAlert(notice, message);
  player.listen((change) => change !== "look" && !notice.hidden && notify(""));

  /**
   * Runs something that has to be loaded first.
   * @template Module
   * @param {Promise<Module>} loading
   * @param {(module: Module) => unknown} use
   */
  const later = (loading, use) =>
    onDemand(loading)
      .then((module) => signal.aborted || use(module))
      .catch((error) => notify(failure(error)));

  /** Back then returns to the input before, and to the work on it. @param {number} level */
  function newExercise(level) {
    replaceLink(address.hash());
    history.pushState(null, "", address.hash());
    player.load(player.madeUp(level), 0);
  }

  /** @type {AbortController | undefined} */
  let exercising;
  /** @param {string} [name] */
  function setView(name) {
    if (name === view()) return;
    if (name) element.dataset.view = name;
    else delete element.dataset.view;
    for (const [at, way] of ways.entries()) way.ariaPressed = String(name !== "draw" && isExercise() === (at === 1));
    address.update();
    const hadFocus = theatre.contains(document.activeElement);
    exercising?.abort();
    // It was in the exercise, which is gone.
    if (hadFocus) element.querySelector("main")?.focus({ preventScroll: true });
    exercising = new AbortController();
    const until = exercising.signal;
    const linkTo = (/** @type {number} */ step) => address.hash({ step, view: undefined });
    /** @type {(module: { start: Exercise }) => unknown} */
    const begin = ({ start }) => until.aborted || start(stage, theatre, { setView, linkTo, newExercise }, until);
    if (name === "practise") later(import("../practice/practice.js"), begin);
    if (name === "check") later(import("../check/check.js"), begin);
    if (name === "draw") later(import("../draw/draw.js"), begin);
  }
  signal.addEventListener("abort", () => exercising?.abort());

  const toggleData = () => stage.drawer.toggleAttribute("open");
  const presenting = presenter(
    element,
    player,
    { setView, notify, showQr: () => later(import("../present/share.js"), ({ showQr }) => showQr(address)) },
    signal,
  );
  /** @type {() => import("../player/keys.js").Binding[]} */
  const keys = () => [
    ...(isExercise() ? [] : playerKeys(player)),
    ...(view() === "embed" ? [] : presenting.keys()),
    { keys: ["D"], does: "Show the picture as data, or hide it", act: toggleData },
    { keys: ["?"], does: "This list", act: () => showKeys(keys()) },
  ];
  listenForKeys(keys, signal);

  const togglePractice = () => setView(view() === "practise" ? undefined : "practise");
  const ways = [
    button("Step", () => setView(), { "aria-pressed": "true" }),
    button("Practise", togglePractice, { "aria-pressed": "false" }),
  ];
  function showAllPanels() {
    player.panelNames = [];
    player.tell("step");
  }
  /** In practice, what is on show is the question that comes after this step. */
  function addStop() {
    const isTask = isExercise() && (view() !== "draw" || drawn?.optional === false);
    const href = address.hash(
      isTask ? { step: view() === "practise" ? player.trace.position : 0 } : { view: undefined },
    );
    // The stop is added even if the lecturer has already gone on to the next lesson.
    later(
      import("../deck/add.js").then(({ addToDeck }) => addToDeck(player.lesson.title, href)),
      notify,
    );
  }
  const compare = () =>
    location.assign(address.hash({ right: link.id, step: undefined, view: undefined, show: undefined }, "compare"));
  const more = () => [
    ...(player.panelNames.length ? [{ label: "Show all panels", act: showAllPanels }] : []),
    { label: "About", act: () => later(import("../player/about.js"), ({ showAbout }) => showAbout(player)) },
    { label: "Check my table", act: () => setView("check") },
    ...(coded ? [{ label: "Write it in Python", act: () => location.assign(`#/${coded.id}?view=code`) }] : []),
    ...(drawn ? [{ label: "Draw an automaton", act: () => setView("draw") }] : []),
    {
      label: "Share",
      act: () =>
        later(import("../present/share.js"), ({ showShare }) => showShare(address, player.lesson.title, view())),
    },
    { label: "Export", act: () => later(import("../export/dialog.js"), ({ showExport }) => showExport(stage)) },
    { label: "Present", act: presenting.start },
    { label: "Add to deck", act: addStop },
    ...(findLesson(link.id)?.isSearch ? [{ label: "Compare with another search", act: compare }] : []),
    {
      label: "Worksheets",
      act: () => later(import("../worksheet/dialog.js"), ({ showWorksheets }) => showWorksheets(player)),
    },
    { label: "The picture as data", act: toggleData },
    { label: "Your work", act: () => location.assign("#/work") },
    { label: "Keys", act: () => showKeys(keys()) },
  ];
  const fullPage = tabLink("Open", { class: "embed-link", "aria-label": "Open in seqstep" });
  player.listen(() => view() === "embed" && fullPage.setAttribute("href", address.hash({ view: undefined })));
  const theatre = h(
    "div",
    { class: "card theatre" },
    facts(player),
    stage.element,
    problem(stage, signal),
    notice,
    narration(player),
    currentLine(player),
  );
  markWhenStale(element, stage);
  const form = inputForm(player, address, signal, () => setView("draw"));
  const bar = controls(player, fullPage);
  const fitScreen = shareSmallScreen({ form, theatre, controls: bar }, player, signal);
  element.append(
    lessonHeader(player, ways, more, (id) => address.hash({ step: 0 }, id)),
    h(
      "main",
      { tabindex: -1 },
      h("h1", { class: "unseen" }, player.lesson.title),
      form,
      theatre,
      h(
        "div",
        { class: "side" },
        pseudocode(player, notify),
        h("div", { class: "card state" }, variables(player), results(player)),
      ),
      bar,
      presenting.bar,
    ),
  );

  /** @param {Link} next */
  function open(next) {
    const wanted = next.params.get("view") ?? undefined;
    const known = VIEWS.find((name) => name === wanted);
    setView(known);
    const problems =
      openLink(player, next) + (wanted && !known ? ` The link's view must be one of ${VIEWS.join(", ")}, code.` : "");
    // These views hide the form, and with it the place for its errors.
    notify(((known === "present" || known === "embed") && player.error?.message) || problems);
    fitScreen();
  }
  return {
    element,
    title: player.lesson.title,
    shown: () => open(link),
    follow(next) {
      const isOwn = next.id === link.id && next.params.get("view") !== "code";
      if (isOwn) open(next);
      return isOwn;
    },
    close() {
      closing.abort();
      player.close();
    },
  };
}
