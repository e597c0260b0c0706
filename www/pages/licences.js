import { fetchAsset } from "../lib/assets.js";
import { h } from "../lib/dom.js";
import { header } from "./header.js";

/** @returns {Promise<import("../router.js").Page>} */
export async function licencesPage() {
  const wrapped = await (await fetchAsset("licences.txt")).text();
  // Sentences are wrapped again for this screen.
  const notices = wrapped.replace(/([^\n=)])\n(?=[\w"(])/g, "$1 ");
  const title = "Licences and credits";
  const main = h("main", { class: "prose licences", tabindex: -1 }, h("h1", {}, title), h("pre", {}, notices));
  return { title, element: h("div", {}, header(), main) };
}
