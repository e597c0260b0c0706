// The two layouts of JFLAP's XML: .jff up to version 7, and .jflap of version 8.

/**
 * @typedef {object} Machine A finite automaton, as a file has it. A place that is missing is NaN.
 * @property {{ id: string, name: string, x: number, y: number, isStart: boolean, isTerminal: boolean }[]} states
 * @property {{ from: string, to: string, label: string }[]} transitions Between ids.
 * @property {boolean} hasRanges Whether a label such as `[0-9]` stands for any one of those.
 */

/** Each with what the versions call its type. @type {[kind: string, ...types: string[]][]} */
const OTHER_KINDS = [
  ["a pushdown automaton", "pda"],
  ["a Turing machine", "turing", "turingbb", "block_tm"],
  ["a Mealy machine", "mealy", "mealy_machine"],
  ["a Moore machine", "moore", "moore_machine"],
  ["a grammar", "grammar"],
  ["a regular expression", "re", "regex"],
  ["an L-system", "lsystem"],
];
/** Version 8 wraps a machine in these, which hold how it is drawn. */
const WRAPPERS = ["editor_panel", "transition_graph", "block_tm_graph"];

/** @type {(parent: Element | undefined, tag: string) => Element[]} */
const childrenOf = (parent, tag) => [...(parent?.children ?? [])].filter(({ localName }) => localName === tag);
/** @type {(parent: Element | undefined, tag: string) => string} */
const textIn = (parent, tag) => childrenOf(parent, tag)[0]?.textContent ?? "";
/** @param {Element | undefined} element */
const placeIn = (element) => ({ x: parseFloat(textIn(element, "x")), y: parseFloat(textIn(element, "y")) });
/** @param {Element} element */
const typeOf = (element) => element.getAttribute("type") ?? "";

/** @type {(root: Element) => Machine} */
function ofVersion7(root) {
  // Before version 6 there was no element around the states.
  const automaton = childrenOf(root, "automaton")[0] ?? root;
  return {
    states: childrenOf(automaton, "state").map((state) => ({
      id: state.getAttribute("id") ?? "",
      name: state.getAttribute("name") ?? "",
      ...placeIn(state),
      isStart: childrenOf(state, "initial").length > 0,
      isTerminal: childrenOf(state, "final").length > 0,
    })),
    transitions: childrenOf(automaton, "transition").map((transition) => ({
      from: textIn(transition, "from").trim(),
      to: textIn(transition, "to").trim(),
      label: textIn(transition, "read"),
    })),
    hasRanges: true,
  };
}

/** @type {(root: Element, automaton: Element) => Machine} */
function ofVersion8(root, automaton) {
  /** @type {(type: string, tag: string) => Element[]} */
  const members = (type, tag) =>
    childrenOf(
      childrenOf(automaton, "structure").find((part) => typeOf(part) === type),
      tag,
    );
  const idOf = (/** @type {Element | undefined} */ state) => textIn(state, "id").trim();
  const [starts, terminals] = ["start_state", "final_states"].map((type) => new Set(members(type, "state").map(idOf)));
  const points = new Map(
    [...root.querySelectorAll("state_point")].map((one) => [textIn(one, "state").trim(), childrenOf(one, "point")[0]]),
  );
  return {
    states: members("state_set", "state").map((state) => {
      const id = idOf(state);
      const marks = { isStart: starts.has(id), isTerminal: terminals.has(id) };
      return { id, name: textIn(state, "name"), ...placeIn(points.get(id)), ...marks };
    }),
    transitions: members("transition_set", "fsa_trans").map((transition) => ({
      from: idOf(childrenOf(transition, "from")[0]),
      to: idOf(childrenOf(transition, "to")[0]),
      label: textIn(transition, "input"),
    })),
    hasRanges: false,
  };
}

/**
 * Throws, with the reason, for anything but a finite automaton.
 * @param {string} xml
 */
export function machineIn(xml) {
  const file = new DOMParser().parseFromString(xml.trim(), "application/xml");
  if (file.querySelector("parsererror"))
    throw new Error("This is not a JFLAP file: its XML is damaged, or it has none.");
  const root = file.documentElement;
  const inner = [...file.querySelectorAll("structure[type]")].find((one) => !WRAPPERS.includes(typeOf(one)));
  const type = inner ? typeOf(inner) : textIn(root, "type").trim();
  if (root.localName !== "structure" || !type) throw new Error("This is XML, but not a JFLAP file.");
  if (type === (inner ? "fsa" : "fa")) return inner ? ofVersion8(root, inner) : ofVersion7(root);
  const [kind] = OTHER_KINDS.find(([, ...types]) => types.includes(type)) ?? [`a “${type.slice(0, 40)}”`];
  throw new Error(`This JFLAP file holds ${kind}. Only finite automata can be opened.`);
}
