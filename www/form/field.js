import { h } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { fileButton, looksLikeFile } from "./files.js";

/** A browser takes seconds to lay out a text box that holds more. */
const LONGEST_SHOWN = 100_000;

/**
 * One input of a lesson, with its label and its place for an error.
 * @param {import("seqstep").Field} field
 * @param {(value: string) => void} edit
 * @param {(file: Blob) => void} open
 */
export function fieldControl(field, edit, open) {
  const id = `field-${field.name}`;
  const input = h("input", {
    id,
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    "aria-describedby": `${id}-error`,
    oninput: () => edit(input.value),
  });
  const alert = h("p", { id: `${id}-error`, class: "error", role: "alert", hidden: true });
  const takesFiles = field.kind === "sequence";
  if (takesFiles) {
    input.addEventListener("paste", (event) => {
      const { clipboardData } = /** @type {ClipboardEvent} */ (event);
      const text = clipboardData?.getData("text") ?? "";
      const file = looksLikeFile(text) ? new Blob([text]) : text ? undefined : clipboardData?.files[0];
      if (!file) return;
      event.preventDefault();
      open(file);
    });
  }
  const row = h(
    "div",
    {},
    h("label", { for: id }, field.label),
    input,
    takesFiles && fileButton(`Open file for ${field.label}`, open),
  );
  return {
    field,
    element: h("div", { class: `field ${field.kind}` }, row, alert),
    /** @param {string} value */
    show(value) {
      const fits = value.length <= LONGEST_SHOWN;
      if (input.value !== value) input.value = fits ? value : "";
      input.placeholder = fits ? "" : `${counted(value.length, "symbol")}; type to replace them`;
    },
    /** @param {string} message */
    refuse(message) {
      if (alert.textContent !== message) Object.assign(alert, { textContent: message, hidden: !message });
      input.setAttribute("aria-invalid", String(Boolean(message)));
    },
  };
}
