// Keeps what is typed or drawn in a lesson as the reader goes, and offers it again.
import { button, h, showAlert } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { isEdited, readInputs, writeInputs } from "../state/inputs.js";
import { isSame, ownInputsOf } from "../state/own-inputs.js";

/** @import { Field } from "seqstep" */
/** @import { Inputs } from "../state/inputs.js" */
/** @import { Params } from "../state/own-inputs.js" */

/** One change that takes away so many symbols, or lines, leaves the input before it among the earlier ones. */
const MUCH = 3;
const LONGEST_LABEL = 24;

/** @type {(before: string, after: string) => boolean} */
function takesMuch(before, after) {
  if (before.includes("\n")) {
    const [lines, left] = [before.split("\n"), new Set(after.split("\n"))];
    const lost = lines.filter((line) => !left.has(line)).length;
    return lost >= Math.min(MUCH, lines.length) && 3 * lost > lines.length;
  }
  let [start, end] = [0, 1];
  while (start < before.length && before[start] === after[start]) start++;
  while (start + end <= Math.min(before.length, after.length) && before.at(-end) === after.at(-end)) end++;
  return before.length - start - (end - 1) >= MUCH;
}

/** @type {(field: Field, params: Params) => string | undefined} */
function describe({ name, group, kind, holdsAutomaton }, params) {
  const value = params[`${name}.name`] ?? params[name];
  if (`${name}.stored` in params && !value) return "a long input";
  if (!value || group || kind === "choice") return undefined;
  if (holdsAutomaton) return counted(value.match(/^[^#:\n]+$/gm)?.length ?? 0, "transition");
  return value.length > LONGEST_LABEL ? `${value.slice(0, LONGEST_LABEL)}…` : value;
}

/** @param {import("../player/player.js").Player} player */
export function earlierInputs(player) {
  const { fields } = player.lesson;
  const own = ownInputsOf(player.lesson);
  const automaton = fields.find(({ holdsAutomaton }) => holdsAutomaton)?.name;
  /** @type {(one: Params, other: Params) => boolean} */
  const isSameAutomaton = (one, other) =>
    [`${automaton}`, `${automaton}.stored`].some((name) => name in one && one[name] === other[name]);
  const offer = h("p", { class: "hint earlier", hidden: true });
  let shown = player.inputs;

  /** @param {Inputs} inputs */
  function paramsOf({ values, names }) {
    const filled = fields.filter(({ name, optional }) => !optional || values[name]);
    return writeInputs({ values: Object.fromEntries(filled.map(({ name }) => [name, values[name]])), names }).params;
  }
  const isOwn = () => own.all().some((params) => isSame(params, paramsOf(player.inputs)));
  /** @param {Params} params */
  function bringBack(params) {
    const { inputs, lost } = readInputs(player.lesson, new URLSearchParams(params));
    if (!inputs || lost.length)
      return showAlert(offer, "This browser no longer has that long input. Open its file again.");
    own.keep(params);
    player.load(inputs, 0);
  }

  player.listen((change) => {
    if (change !== "input") return;
    const [before, { inputs }] = [shown, player];
    shown = inputs;
    if (isEdited(inputs) && fields.some(({ name }) => inputs.values[name] !== before.values[name])) {
      const isMuch = fields.some(
        ({ name, kind }) => kind !== "choice" && kind !== "flag" && takesMuch(before.values[name], inputs.values[name]),
      );
      own.keep(paramsOf(inputs), isMuch ? undefined : paramsOf(before));
    }
    const drawn = automaton && own.all().find((params) => automaton in params || `${automaton}.stored` in params);
    const isAway = drawn && !own.all().some((params) => isSameAutomaton(params, paramsOf(inputs)));
    const others = own
      .all()
      .filter((params) => automaton && automaton in params && !isSameAutomaton(params, paramsOf(inputs)));
    const older = others.length > Number(Boolean(isAway)) && " Your earlier automata are kept under Examples.";
    showAlert(
      offer,
      isAway && ["Your own automaton is kept. ", button("Bring it back", () => bringBack(drawn))],
      older,
    );
  });
  return {
    offer,
    /** @param {Inputs} example */
    replaceBy(example) {
      const replaced = isOwn() && paramsOf(player.inputs);
      own.putAside();
      player.load(example, 0);
      if (replaced)
        showAlert(
          offer,
          "Your own input is kept. ",
          button("Bring it back", () => bringBack(replaced)),
        );
    },
    /** For the menu of examples. */
    choices() {
      const label = (/** @type {Params} */ params) =>
        fields.flatMap((field) => describe(field, params) ?? []).join(" · ") || "An empty input";
      const choices = own.all().map((params) => button(label(params), () => bringBack(params)));
      return choices.length ? [h("p", { class: "menu-title" }, "Your own, newest first"), ...choices] : [];
    },
  };
}
