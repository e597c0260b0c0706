import { h, showAlert } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { fileButton, looksLikeFile } from "./files.js";

/** @import { Field } from "seqstep" */

/** A browser takes seconds to lay out a text box that holds more. */
const LONGEST_SHOWN = 100_000;
const LITERAL = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

/** @param {Field} field */
function editorFor({ kind, choices }) {
  if (kind === "choice")
    return h(
      "select",
      {},
      choices.map(([value, label]) => h("option", { value }, label)),
    );
  if (kind === "lines" || kind === "list")
    return h("textarea", { rows: kind === "list" ? 4 : 3, wrap: "off", ...LITERAL });
  // Numbers too: a number box would swallow what it cannot read, and on a phone may have no minus sign.
  return h("input", { type: kind === "flag" ? "checkbox" : "text", ...LITERAL });
}

/**
 * @param {HTMLElement} editor
 * @param {(file: Blob) => void} open
 */
function acceptPastedFiles(editor, open) {
  editor.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    const file = looksLikeFile(text) ? new Blob([text]) : text ? undefined : event.clipboardData?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}

/**
 * One input of a lesson, with its label and its place for an error.
 * @param {Field} field
 * @param {(value: string) => void} edit
 * @param {(file: Blob) => void} open
 */
export function fieldControl(field, edit, open) {
  const id = `field-${field.name}`;
  /** @type {HTMLElement & { value: string, checked?: boolean }} */
  const editor = Object.assign(editorFor(field), { id });
  editor.setAttribute("aria-describedby", `${id}-error`);
  editor.addEventListener("input", () => edit(field.kind === "flag" ? String(editor.checked) : editor.value));
  const alert = h("p", { id: `${id}-error`, class: "error", role: "alert", hidden: true });
  const takesFiles = field.kind === "sequence";
  if (takesFiles) acceptPastedFiles(editor, open);

  // A text with suggestions, such as a named matrix in place of a pasted one.
  const options = [
    h("option", { value: "" }, "None, or paste below"),
    ...field.choices.map(([value, label]) => h("option", { value }, label)),
  ];
  const presets =
    field.kind === "lines" &&
    field.choices.length > 0 &&
    h("select", { "aria-label": `Named ${field.label.toLowerCase()}` }, options);
  if (presets) presets.addEventListener("change", () => edit(presets.value));

  const row = h(
    "div",
    {},
    h("label", { for: id }, field.label),
    presets,
    editor,
    takesFiles && fileButton(`Open file for ${field.label}`, open),
  );
  return {
    field,
    element: h("div", { class: `field ${field.kind}` }, row, alert),
    /**
     * @param {string} value
     * @param {string} fallback What the lesson takes while the value is empty.
     */
    show(value, fallback) {
      if (presets) presets.value = field.choices.some(([known]) => known === value) ? value : "";
      if (field.kind === "flag") return void Object.assign(editor, { checked: (value || fallback) === "true" });
      const fits = value.length <= LONGEST_SHOWN || field.kind === "lines";
      const shown = field.kind === "choice" ? value || fallback : fits ? value : "";
      if (editor.value !== shown) editor.value = shown;
      editor.setAttribute(
        "placeholder",
        fits ? fallback || field.hint : `${counted(value.length, "symbol")}; type to replace them`,
      );
    },
    /** @param {string | import("../lib/dom.js").Child[]} message */
    refuse(message) {
      if (alert.textContent !== message) showAlert(alert, message);
      editor.setAttribute("aria-invalid", String(!alert.hidden));
    },
  };
}
