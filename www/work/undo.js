import { button, h } from "../lib/dom.js";

/**
 * Says what was deleted, beside a button that brings it back. Put it where the deleted thing was.
 * @param {string} done As in "The table was cleared."
 * @param {() => unknown} undo
 */
export function undoLine(done, undo) {
  const line = h("span", { class: "undo", role: "status" }, `${done} `);
  function bringBack() {
    line.remove();
    undo();
  }
  line.append(button("Undo", bringBack));
  return line;
}
