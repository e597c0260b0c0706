import { h } from "../lib/dom.js";
import { header } from "./header.js";

/**
 * @param {string} title
 * @param {string | import("../lib/dom.js").Child[]} message
 * @returns {import("../router.js").Page}
 */
export function messagePage(title, message) {
  const main = h(
    "main",
    { class: "prose", tabindex: -1 },
    h("h1", {}, title),
    h("p", { role: "alert" }, message),
    h("p", {}, h("a", { href: "#/" }, "Go to the course index")),
  );
  return { title, element: h("div", {}, header(), main) };
}
