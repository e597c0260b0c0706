import { button, h } from "../lib/dom.js";
import { menu } from "../lib/popups.js";
import { chapters, variantsOf } from "../state/course.js";
import { linkTo } from "../state/inputs.js";
import { offlineStatus } from "../state/offline.js";
import { header, themeButton } from "./header.js";

/** @typedef {{ label: string, act: () => unknown }} Action */

/**
 * @param {import("../player/player.js").Player} player
 * @param {Action[]} actions In the bar on a wide screen, and in the More menu on a narrow one.
 * @param {Action[]} more Always in the More menu.
 * @param {(id: string) => string} linkToVariant
 */
export function lessonHeader(player, actions, more, linkToVariant) {
  const { lesson } = player;
  const course = () => [
    ...chapters().flatMap(({ title, topics }) => [
      h("p", { class: "menu-title" }, title),
      ...topics.map((one) =>
        one.topic === lesson.topic
          ? h("a", { href: linkToVariant(lesson.id), "aria-current": "page" }, one.topic)
          : h("a", { href: linkTo(one, { base: player.base || undefined }) }, one.topic),
      ),
    ]),
    h("p", { class: "menu-title" }, "On real genomes"),
    h("a", { href: "#/lab" }, "Genome lab"),
  ];
  const variants = variantsOf(lesson);
  const tabs = variants.map((one) => h("a", { "aria-current": one.id === lesson.id && "page" }, one.variant));
  player.listen((change) => {
    if (change === "input") for (const [at, tab] of tabs.entries()) tab.href = linkToVariant(variants[at].id);
  });
  /** @type {(className: string) => (action: Action) => HTMLElement} */
  const asButton = (className) => (action) => button(action.label, action.act, { class: className });
  return header(
    h("span", { class: "chapter" }, `${lesson.chapter} /`),
    menu(lesson.topic, course, "course"),
    tabs.length > 1 && h("nav", { class: "variants", "aria-label": "Variants" }, tabs),
    h(
      "div",
      { class: "actions" },
      tabs.length < 3 && offlineStatus(),
      actions.map(asButton("wide-only")),
      menu("More", () => [
        ...actions.map(asButton("narrow-only")),
        ...more.map(asButton("")),
        themeButton(),
        offlineStatus(),
      ]),
    ),
  );
}
