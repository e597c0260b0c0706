import { button, h } from "../lib/dom.js";
import { menu } from "../lib/popups.js";
import { linkTo } from "../state/carried.js";
import { variantsOf } from "../state/course.js";
import { offlineStatus } from "../state/offline.js";
import { courseMenu, header, modes, themeButton } from "./header.js";

/** @typedef {{ label: string, act: () => unknown }} Action */

/**
 * @param {import("../player/player.js").Player} player
 * @param {HTMLElement[]} ways The buttons Step and Practise.
 * @param {() => Action[]} more What the More menu offers.
 * @param {(id: string) => string} linkToVariant
 */
export function lessonHeader(player, ways, more, linkToVariant) {
  const { lesson } = player;
  const variants = variantsOf(lesson);
  const tabs = variants.map((one) => h("a", { "aria-current": one.id === lesson.id && "page" }, one.variant));
  player.listen((change) => {
    if (change === "input") for (const [at, tab] of tabs.entries()) tab.href = linkToVariant(variants[at].id);
  });
  return header(
    courseMenu(lesson, (one) =>
      one.topicId === lesson.topicId ? linkToVariant(lesson.id) : linkTo(one, { base: player.base || undefined }),
    ),
    h(
      "div",
      { class: "tabs" },
      modes(h("a", { href: `#/learn/${lesson.id}` }, "Learn"), ...ways),
      tabs.length > 1 && h("nav", { class: "variants", "aria-label": "Variants" }, tabs),
    ),
    h(
      "div",
      { class: "actions" },
      offlineStatus(),
      menu("More", () => [...more().map(({ label, act }) => button(label, act)), themeButton(), offlineStatus()]),
    ),
  );
}
