import { definitionOf, loadGlossary } from "../document/glossary.js";
import { h } from "../lib/dom.js";
import { bringIntoView } from "../lib/scroll.js";
import { header } from "./header.js";

/**
 * @param {import("../state/link.js").Link} link
 * @returns {Promise<import("../router.js").Page>}
 */
export async function glossaryPage({ params }) {
  const terms = (await loadGlossary()).sort((a, b) => a.name.localeCompare(b.name, "en"));
  const entries = terms.map((term) => h("section", {}, h("h2", {}, term.name), definitionOf(term)));
  const main = h("main", { class: "reading glossary", tabindex: -1 }, h("h1", {}, "Terms"), entries);
  return {
    title: "Terms",
    element: h("div", {}, header(), main),
    shown: () => bringIntoView(entries[terms.findIndex(({ name }) => name === params.get("term"))], { toTop: true }),
  };
}
