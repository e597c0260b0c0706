// "See it run": a student's own program, a line at a time.

import { button, fill, h } from "../lib/dom.js";
import { bringIntoView } from "../lib/scroll.js";
import { clamp, grouped } from "../lib/text.js";
import { compose } from "../views/compose.js";
import { Painter } from "../views/painter.js";

const [LOWEST, TALLEST] = [110, 300];

/**
 * @param {import("./replay.js").Replay} replay
 * @param {string} call
 * @param {{ lines: string[], showLine: (line: number) => void, signal: AbortSignal }} page
 */
export function stepper(replay, call, { lines, showLine, signal }) {
  const [{ steps, difference }, painter, cameras] = [replay, new Painter(), new Map()];
  const last = steps.length - 1;
  const stage = h("section", { class: "own-stage", "aria-label": "Stage" }, painter.svg);
  const sentence = h("p", { role: "status", "aria-label": "Narration" });
  const [code, variables] = [h("pre", { class: "own-line" }), h("dl", { class: "own-variables" })];
  const slider = h("input", {
    type: "range",
    min: 0,
    max: last,
    "aria-label": "Step",
    oninput: () => go(Number(slider.value)),
  });
  let at = 0;

  function draw() {
    const [{ scene, trace }, width] = [replay.picture(at), stage.clientWidth];
    stage.hidden = !scene.panels.length;
    if (!width || stage.hidden) return;
    const setting = { trace, width, cameras, largest: 1 };
    const height = clamp(compose(scene, { ...setting, height: TALLEST }).usefulHeight(), LOWEST, TALLEST);
    stage.style.height = `${height}px`;
    painter.paint(compose(scene, { ...setting, height }).shapes, { width, height });
  }
  /** @param {number} step */
  function go(step) {
    at = clamp(step, 0, last);
    slider.value = String(at);
    const { line } = steps[at];
    const isCutHere = replay.recording.isCut && at === last;
    fill(
      sentence,
      replay.sentence(at),
      at === difference?.step && h("b", { class: "tone-differ" }, ` ${difference.says}`),
      isCutHere && ` Only its first ${grouped(steps.length)} lines are recorded.`,
    );
    code.textContent = `${line}  ${lines[line - 1]?.trim() ?? ""}`;
    fill(
      variables,
      steps[at].variables.map(([name, value]) => h("div", {}, h("dt", {}, String(name)), h("dd", {}, String(value)))),
    );
    showLine(line);
    draw();
  }
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const by = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    go(at + by);
  }
  const element = h(
    "section",
    { class: "card own-run", "aria-label": "Your program, step by step", tabindex: -1, onkeydown },
    h("h2", {}, h("code", {}, call)),
    h(
      "div",
      { class: "row" },
      button("‹", () => go(at - 1), { "aria-label": "Previous step" }),
      button("›", () => go(at + 1), { "aria-label": "Next step" }),
      slider,
      difference &&
        button("Go to the first difference", () => {
          go(difference.step);
          bringIntoView(sentence);
        }),
    ),
    stage,
    code,
    sentence,
    variables,
  );
  const observer = new ResizeObserver(() => requestAnimationFrame(draw));
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
  go(0);
  return element;
}
