// The box for a state's name or an edge's symbols. What is typed counts at once, so a tap or a reload cannot drop it.
import { h, messageOf } from "../lib/dom.js";

/**
 * @param {{ label: string, value: string, action: string }} words
 * @param {object} acts
 * @param {(typed: string) => void} acts.apply Changes the drawing, or throws with the reason why it cannot.
 * @param {() => void} acts.revert Puts the drawing back as it was before anything was typed.
 * @param {(problem: string) => void} acts.finish On Enter, or the button. The problem is empty if there is none.
 */
export function typingBox({ label, value, action }, { apply, revert, finish }) {
  const field = h("input", { type: "text", value, autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  let problem = "";
  function take() {
    try {
      problem = "";
      apply(field.value);
    } catch (error) {
      problem = messageOf(error);
      revert();
    }
  }
  field.addEventListener("input", take);
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    take();
    finish(problem);
  };
  // Enter clicks the button too. A sandboxed frame allows the click, but never lets the form submit.
  const submit = h("button", { onclick: onsubmit }, action);
  return {
    element: h("form", { class: "row", onsubmit }, h("label", {}, label, field), submit),
    revert,
    /** Why the drawing does not hold what has been typed, if it does not. */
    problem: () => (field.value.trim() ? problem : ""),
  };
}
