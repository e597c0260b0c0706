import { fetchAsset } from "../lib/assets.js";
import { h } from "../lib/dom.js";
import { Painter } from "../views/painter.js";
import { THUMBNAIL } from "../views/shapes.js";

/** @type {Promise<Record<string, import("../views/shapes.js").Shape[]>> | undefined} */
let pictures;

/**
 * A topic's first example in mid-run. The index works without it, so a failure to load is not reported.
 * @param {string} topic Its id.
 */
export function thumbnail(topic) {
  const painter = new Painter();
  pictures ??= fetchAsset("thumbnails.json").then(
    async (file) => JSON.parse(await file.text()),
    () => ({}),
  );
  pictures.then((all) => painter.paint(all[topic] ?? [], THUMBNAIL));
  return h("div", { class: "thumbnail" }, painter.svg);
}
