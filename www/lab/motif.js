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
 * The box for the motif. It is read as a genome is: in upper case, and without its layout.
 * @param {import("./page.js").Setup} setup
 */
export function motifField(setup) {
  const field = h("input", {
    id: "motif",
    type: "text",
    value: setup.motif,
    autocapitalize: "characters",
    spellcheck: "false",
  });
  const hint = h("span", { class: "hint", "aria-live": "polite" });
  const codes = h("input", { type: "checkbox", checked: setup.readsCodes });
  const codesLabel = h("label", {}, codes, "Read N, R, Y and the rest as IUPAC codes");

  /** @param {string} text */
  function put(text) {
    field.value = forBox(text);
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
    setup.motif = read.toUpperCase();
    setup.readsCodes = codes.checked;
    codesLabel.hidden = !(setup.isNucleic() && ambiguousCodes(setup.motif).length);
    const changes = [
      ...(record?.changes ?? []),
      ...(read === setup.motif ? [] : ["made it upper case, as the genome is"]),
    ];
    const values = { text: setup.genome?.sequence.slice(0, 200_000) ?? "", pattern: setup.motif };
    const found = spellingHint(SEARCH, values);
    if (doubt) fill(hint, offer ? offering(doubt, ...offer) : doubt);
    else if (/[^A-Z*]/.test(setup.motif))
      fill(
        hint,
        offering(
          "A genome has only letters, so this cannot occur.",
          "Keep only the letters",
          setup.motif.replace(/[^A-Z]/g, ""),
        ),
      );
    else if (found?.values.text === values.text)
      fill(hint, offering(found.message, found.action, found.values.pattern));
    else fill(hint, describeChanges(changes));
  }
  field.addEventListener("input", update);
  codes.addEventListener("change", update);
  acceptPastes(
    field,
    needsReading,
    (text, [before, after]) => put(before + text + after),
    async (file) => put(await file.text()),
  );
  const label = h("label", { for: field.id }, h("b", {}, "Motif"));
  return { update, element: h("div", { class: "row" }, label, field, codesLabel, hint) };
}
