import { inputForm } from "../form/form.js";
import { h } from "../lib/dom.js";
import { showAbout } from "../player/about.js";
import { controls } from "../player/controls.js";
import { listenForKeys, playerKeys, showKeys } from "../player/keys.js";
import { narration } from "../player/narration.js";
import { Player } from "../player/player.js";
import { currentLine, pseudocode } from "../player/pseudocode.js";
import { results, variables } from "../player/results.js";
import { Stage } from "../player/stage.js";
import { findLesson } from "../state/course.js";
import { lessonHeader } from "./lesson-header.js";
import { keepLink, openLink } from "./lesson-link.js";

/**
 * @param {import("../state/link.js").Link} link
 * @returns {import("../router.js").Page}
 */
export function lessonPage(link) {
  const player = new Player(/** @type {import("seqstep").Lesson} */ (findLesson(link.id)));
  const closing = new AbortController();
  const address = keepLink(player, () => ({}));

  const notice = h("p", { class: "notice", role: "alert", hidden: true });
  /** @param {string} message It stays until the next step. */
  const notify = (message) => Object.assign(notice, { textContent: message, hidden: !message });
  player.listen((change) => change !== "look" && notify(""));

  const keys = () => [...playerKeys(player), { keys: ["?"], does: "This list", act: help }];
  /** @type {() => void} */
  const help = () => showKeys(keys());
  listenForKeys(keys, closing.signal);

  const stage = new Stage(player, closing.signal);
  const element = h(
    "div",
    { class: "lesson" },
    lessonHeader(
      player,
      [{ label: "About", act: () => showAbout(player.lesson) }],
      [{ label: "Keys", act: help }],
      (id) => address.hash({ step: 0 }, id),
    ),
    h(
      "main",
      { tabindex: -1 },
      h("h1", { class: "unseen" }, player.lesson.title),
      inputForm(player, address, closing.signal),
      h("div", { class: "card theatre" }, stage.element, notice, narration(player), currentLine(player)),
      h(
        "div",
        { class: "side" },
        pseudocode(player, notify),
        h("div", { class: "card state" }, variables(player), results(player)),
      ),
      controls(player),
    ),
  );

  return {
    element,
    title: player.lesson.title,
    shown: () => notify(openLink(player, link)),
    follow(next) {
      if (next.id === link.id) notify(openLink(player, next));
      return next.id === link.id;
    },
    close() {
      closing.abort();
      player.close();
    },
  };
}
