// Frames on paper, two abreast, between the texts that stand before and after their figure.
import { renderText } from "../document/render.js";
import { h } from "../lib/dom.js";
import { coloured } from "../player/narration.js";
import { Painter } from "../views/painter.js";
import { alike } from "./frames.js";

const ROOM = { width: 620, height: 380 };

/** @param {import("./frames.js").Frames} frames */
export async function toHandout(frames) {
  const section = h("section");
  let [told, heading] = /** @type {unknown[]} */ ([]);
  for await (const { title, text, pictures, after = [], isLast } of frames) {
    // A lesson's own frames are titled by their step.
    const [, name, step] = /^(.*?)(?:, (step \d+))?$/s.exec(title) ?? [];
    if (name !== heading || (text !== told && text.length)) {
      const words = renderText(text);
      section.append(h("article", { class: "frames" }, name !== heading && name && h("h2", {}, name), words));
    }
    [told, heading] = [text, name];
    for (const { facts, sentence, draw } of alike(pictures)) {
      const painter = new Painter();
      painter.paint(draw(ROOM).shapes, ROOM);
      const above = h("p", { class: "muted" }, [step, facts].filter(Boolean).join(" · "));
      section.lastElementChild?.append(
        h(
          "figure",
          { class: !sentence.length && "alone" },
          above,
          painter.svg,
          h("figcaption", {}, coloured(sentence)),
        ),
      );
    }
    if (isLast && after.length) section.append(h("article", { class: "frames afterword" }, renderText(after)));
  }
  return section;
}
