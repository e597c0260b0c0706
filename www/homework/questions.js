// An exercise of questions. The first answer counts, since the next picture shows the right one.

import { h } from "../lib/dom.js";
import { bringIntoView } from "../lib/scroll.js";
import { narration } from "../player/narration.js";
import { Stage } from "../player/stage.js";
import { AnswerForm } from "../practice/answer-form.js";
import { tally } from "./task.js";

/** @type {import("./exercise.js").Setter} */
export function questions(player, task, work, { changed, typed, goOn, signal }) {
  const [stage, place] = [new Stage(player, signal, { isFigure: true }), h("p", { class: "muted" })];
  const open = () => task.items.find(({ name }) => !Object.hasOwn(work.answers, name));
  const form = new AnswerForm(stage, { answered, goOn: () => (open() ? begin() : goOn()), typing });

  /** @param {string} draft */
  function typing(draft) {
    work.draft = draft;
    typed();
  }
  /** @type {(verdict: import("../practice/answer-form.js").Judged, answer: string) => void} */
  function answered(verdict, answer) {
    const item = open();
    if (!item) return;
    work.answers[item.name] = answer;
    Object.assign(work, { isDone: !open(), draft: undefined });
    changed();
    form.reveal(
      verdict,
      verdict.kind === "wrong" ? [form.notThat(answer), verdict.slip && form.withTerms(verdict.slip.say)] : [],
    );
    bringIntoView(panel);
  }
  function begin() {
    const item = open();
    if (item) {
      place.textContent = `Question ${task.items.indexOf(item) + 1} of ${task.items.length}. The first answer that you check counts.`;
      form.ask(item.position, work.draft);
      if (item !== task.items[0]) bringIntoView(card);
      return;
    }
    const lines = task.items.map(({ name, prompt, right, isRight }) => {
      const given = work.answers[name];
      const verdict = isRight(given)
        ? h("span", { class: "tone-equal" }, `${given}: right.`)
        : h("span", { class: "tone-differ" }, `${given}: the answer is ${right}.`);
      return h("li", {}, `${prompt} `, verdict);
    });
    place.textContent = `Done: ${tally(task, work)}.`;
    card.replaceWith(h("ol", {}, lines));
  }
  const panel = h("div", { class: "practice" }, form.feedback, form.element);
  const card = h("div", { class: "card" }, narration(player), stage.element, panel);
  return { parts: [place, card], begin };
}
