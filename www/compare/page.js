// #/compare: two searches on one input, with one set of controls.
import { addToDeck } from "../deck/add.js";
import { inputForm } from "../form/form.js";
import { onDemand } from "../lib/assets.js";
import { button, h, select, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { menu } from "../lib/popups.js";
import { header, themeButton } from "../pages/header.js";
import { shareSmallScreen } from "../pages/small-screen.js";
import { controls } from "../player/controls.js";
import { listenForKeys, showKeys, steppingKeys } from "../player/keys.js";
import { projector } from "../present/projector.js";
import { longWarning, showLinkToShare } from "../present/share.js";
import { showLink } from "../state/address.js";
import { searches } from "../state/course.js";
import { writeInputs } from "../state/inputs.js";
import { formatLink } from "../state/link.js";
import { placeIn } from "../state/place.js";
import { openPair, placesOf } from "./pair.js";

/**
 * @param {import("../state/link.js").Link} link
 * @returns {Promise<import("../router.js").Page>}
 */
export async function comparePage(link) {
  const closing = new AbortController();
  const { signal } = closing;
  const { pair, players, stages, element: sides, start } = await openPair(link, signal);
  const [left, right] = players;
  const element = h("div", { class: "compare" });
  const address = {
    get long() {
      return writeInputs(left.inputs).long;
    },
  };
  /** @param {Record<string, string | number | undefined>} change */
  const hash = (change = {}) =>
    formatLink("compare", {
      left: left.lesson.id,
      right: right.lesson.id,
      ...writeInputs({ values: { ...right.settled, ...left.settled }, names: left.inputs.names }).params,
      step: pair.trace.position,
      base: left.base || undefined,
      view: element.dataset.view,
      ...change,
    });
  const keepAddress = () => showLink(() => (signal.aborted ? undefined : hash()));
  const notice = h("p", { class: "notice", role: "alert", hidden: true });
  pair.listen((change) => {
    showAlert(notice, change === "input" && right.error?.message);
    keepAddress();
  });

  /** @param {boolean} isOn */
  function present(isOn) {
    if (isOn) element.dataset.view = "present";
    else delete element.dataset.view;
    keepAddress();
  }
  const hall = projector(element, { step: (by) => pair.step(by), leave: () => present(false) }, signal);
  function startPresenting() {
    present(true);
    hall.fillScreen();
  }
  /** @type {() => import("../player/keys.js").Binding[]} */
  const keys = () => [
    ...steppingKeys(pair),
    hall.switchKey(startPresenting),
    ...(hall.isOn() ? hall.keys : []),
    { keys: ["?"], does: "This list", act: () => showKeys(keys()) },
  ];
  listenForKeys(keys, signal);

  /** @type {(side: string, label: string, id: string) => HTMLElement} */
  const chooser = (side, label, id) =>
    select(
      label,
      searches.map(({ id, title }) => [id, title]),
      id,
      (other) => location.assign(hash({ [side]: other, step: 0 })),
    );
  const title = `${left.lesson.topic} and ${right.lesson.topic}`;
  const add = () => showAlert(notice, addToDeck(title, hash({ view: undefined, to: "end" })));
  const share = () => showLinkToShare("Link to this step", hash({ view: undefined }), longWarning(address));
  const offerExport = () =>
    onDemand(import("./export.js")).then(
      ({ showExport }) => signal.aborted || showExport(pair, stages, title),
      (error) => showAlert(notice, failure(error)),
    );
  /** @param {import("../player/player.js").Player} player */
  function openAlone({ lesson, settled, trace, base }) {
    const { params } = writeInputs({ values: settled, names: left.inputs.names });
    const href = formatLink(lesson.id, { ...params, step: trace.position, base: base || undefined });
    return h("a", { href }, `Open “${lesson.title}” alone`);
  }
  const more = () => [
    ...players.map(openAlone),
    button("Share", share),
    button("Export", offerExport),
    button("Present", startPresenting),
    button("Add to deck", add),
    button("Keys", () => showKeys(keys())),
    themeButton(),
  ];
  const [form, bar] = [inputForm(left, address, signal), controls(pair)];
  const fitScreen = shareSmallScreen({ form, theatre: sides, controls: bar }, pair, signal);
  element.append(
    header(
      chooser("left", "First search", left.lesson.id),
      chooser("right", "Second search", right.lesson.id),
      h("div", { class: "actions" }, menu("More", more)),
    ),
    h("main", { tabindex: -1 }, h("h1", { class: "unseen" }, title), form, notice, sides, bar, hall.leave),
  );
  return {
    element,
    title: `${title}, compared`,
    shown() {
      present(link.params.get("view") === "present");
      const problem = start();
      const { from, problems } = placeIn(placesOf(pair), link.params);
      if (!left.error && from > 0) pair.go(from);
      // The hall hides the form, and with it the place for its errors.
      showAlert(notice, (hall.isOn() && left.error?.message) || problem || (!left.error && problems.join(" ")));
      fitScreen();
    },
    close: () => closing.abort(),
  };
}
