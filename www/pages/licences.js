import { fetchAsset } from "../lib/assets.js";
import { h } from "../lib/dom.js";
import { header } from "./header.js";

/** @returns {Promise<import("../router.js").Page>} */
export async function licencesPage() {
  const notices = await (await fetchAsset("licences.txt")).text();
  const title = "Licences and credits";
  const main = h("main", { class: "prose licences", tabindex: -1 }, h("h1", {}, title), h("pre", {}, notices));
  return { title, element: h("div", {}, header(), main) };
}
