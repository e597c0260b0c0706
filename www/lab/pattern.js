import { readText } from "seqstep";
import { spellingHint } from "../form/hints.js";
import { acceptPastes, describeChanges, forBox, fromBox, needsReading } from "../form/reading.js";
import { ambiguousCodes } from "../lib/bases.js";
import { button, fill, h } from "../lib/dom.js";

/** @type {Pick<import("seqstep").Field, "name" | "kind">[]} */
const SEARCH = [
  { name: "text", kind: "sequence" },
  { name: "pattern", kind: "pattern" },
];

/**
 * The box for the pattern. It is read as a genome is: in upper case, and without its layout.
 * @param {import("./setup.js").Setup} setup
 */
export function patternField(setup) {
  const field = h("input", {
    id: "pattern",
    type: "text",
    value: setup.pattern,
    autocapitalize: "characters",
    spellcheck: "false",
  });
  const hint = h("span", { class: "hint", "aria-live": "polite" });
  const codes = setup.memory.control("reads codes", h("input", { type: "checkbox", checked: setup.readsCodes }));
  setup.memory.control("pattern", field);
  const codesLabel = h("label", {}, codes, "Read N, R, Y and the rest as IUPAC codes");

  /** @param {string} text */
  function put(text) {
    field.value = forBox(text);
    setup.memory.set("pattern", field.value);
    update();
  }
  /** @type {(message: string, label: string, text: string) => import("../lib/dom.js").Child[]} */
  const offering = (message, label, text) => [message, " ", button(label, () => put(text))];

  function update() {
    const typed = fromBox(field.value);
    const {
      records: [record],
      doubt,
      offer,
    } = readText(typed);
    const read = record?.sequence ?? typed;
    setup.pattern = read.toUpperCase();
    setup.readsCodes = codes.checked;
    setup.tell();
    const changes = [
      ...(record?.changes ?? []),
      ...(read === setup.pattern ? [] : ["made it upper case, as the genome is"]),
    ];
    const values = { text: setup.genome?.sequence.slice(0, 200_000) ?? "", pattern: setup.pattern };
    const found = spellingHint(SEARCH, values);
    if (doubt) fill(hint, offer ? offering(doubt, ...offer) : doubt);
    else if (/[^A-Z*]/.test(setup.pattern))
      fill(
        hint,
        offering(
          "A genome has only letters, so this cannot occur.",
          "Keep only the letters",
          setup.pattern.replace(/[^A-Z]/g, ""),
        ),
      );
    else if (found?.values.text === values.text)
      fill(hint, offering(found.message, found.action, found.values.pattern));
    else fill(hint, describeChanges(changes));
  }
  setup.listen(() => {
    const hasCodes = [setup.pattern, setup.indexPattern].some((pattern) => ambiguousCodes(pattern).length > 0);
    codesLabel.hidden = !(hasCodes && setup.isNucleic());
  });
  field.addEventListener("input", update);
  codes.addEventListener("input", update);
  acceptPastes(
    field,
    needsReading,
    (text, [before, after]) => put(before + text + after),
    async (file) => put(await file.text()),
  );
  const label = h("label", { for: field.id }, h("b", {}, "Pattern"));
  return { update, element: h("div", { class: "row" }, label, field, codesLabel, hint) };
}
