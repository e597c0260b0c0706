import { h } from "../lib/dom.js";

/**
 * The last good run stays while the input is refused, and must not pass for its answer.
 * @param {HTMLElement} element It holds the stage, and all else that tells of the run.
 * @param {import("./stage.js").Stage} stage
 * @param {import("./player.js").Player[]} players An error in any of them counts.
 */
export function markWhenStale(element, stage, players = [stage.player]) {
  const words = "Out of date: this picture is not of the input above, which has a mistake.";
  const note = stage.element.appendChild(h("p", { class: "stale-note", hidden: true }, words));
  for (const player of players)
    player.listen((change) => {
      if (change !== "input") return;
      note.hidden = !players.some(({ error }) => error);
      element.classList.toggle("stale", !note.hidden);
    });
}
