// JFLAP's files, for finite automata. It reads .jff and version 8's .jflap, and writes .jff.
import { escaped, element as xmlElement, xmlFile, xmlText } from "../export/xml.js";
import { EPSILON, freeName, freePlace } from "./drawing.js";
import { machineIn } from "./jflap-formats.js";

/** @import { Drawing } from "./drawing.js" */

/** As for any automaton. */
const MOST_STATES = 1000;

/**
 * The words that a label stands for. JFLAP 7 reads `[0-9]` as any one of those.
 * @param {string} label
 * @param {boolean} hasRanges
 * @returns {string[][]}
 */
function wordsOf(label, hasRanges) {
  const [, first, last] = /^\[([ -~])-([ -~])\]$/.exec(label) ?? [];
  if (hasRanges && first && first <= last)
    return Array.from({ length: last.charCodeAt(0) - first.charCodeAt(0) + 1 }, (_, at) => [
      String.fromCharCode(first.charCodeAt(0) + at),
    ]);
  return [label === "" || label === "λ" ? [EPSILON] : [...label.normalize()]];
}

/**
 * @param {string} xml
 * @returns {{ drawing: Drawing, changes: string[] }}
 */
export function readJflap(xml) {
  const machine = machineIn(xml);
  const start = machine.states.find(({ isStart }) => isStart);
  if (!start) throw new Error("This automaton has no start state. In JFLAP, mark one as initial.");

  /** @type {Drawing} */
  const { states, edges } = { states: [], edges: [], comments: [] };
  /** @type {Set<string>} */
  const changes = new Set();
  /** @type {(wanted: string, place: { x: number, y: number }, isTerminal?: boolean) => Drawing["states"][0]} */
  function add(wanted, { x, y }, isTerminal = false) {
    if (states.length === MOST_STATES) throw new Error("This automaton has more states than the limit of 1,000.");
    const place = Math.abs(x) < 1e6 && Math.abs(y) < 1e6 ? { x, y } : freePlace(states);
    states.push({ name: freeName(states, wanted), ...place, isTerminal });
    return states[states.length - 1];
  }
  const byId = new Map(
    [start, ...machine.states.filter((state) => state !== start)].map(({ id, name, x, y, isTerminal }) => {
      const wanted = name || `q${id}`;
      const state = add(wanted, { x, y }, isTerminal);
      if (state.name !== wanted) changes.add("renamed states whose names were alike, or had spaces or signs");
      return [id, state];
    }),
  );
  for (const transition of machine.transitions) {
    const [from, to] = [byId.get(transition.from), byId.get(transition.to)];
    if (!from || !to) throw new Error("A transition in this file names a state that it does not have.");
    for (const word of wordsOf(transition.label, machine.hasRanges)) {
      if (word.some((symbol) => /\s/.test(symbol)))
        throw new Error(
          `The edge from ${from.name} to ${to.name} reads “${word.join("").slice(0, 20)}”, and a space cannot be a symbol. For a choice, JFLAP needs an edge for each symbol.`,
        );
      if (word.length > 1) changes.add("made each word on an edge a path");
      if (word.length > 1 && word.includes(",")) changes.add("took a comma on an edge for a symbol, as JFLAP does");
      const between = word.slice(1).map((_, at) => {
        const share = (at + 1) / word.length;
        const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y) - 60];
        const place = { x: from === to ? x + 70 * (at + 1 - word.length / 2) : x, y: from === to ? y - 30 : y };
        return add(
          `${from.name}_${word
            .slice(0, at + 1)
            .join("")
            .slice(-3)}`,
          states.some((one) => Math.hypot(one.x - place.x, one.y - place.y) < 50) ? freePlace(states) : place,
        );
      });
      const path = [from, ...between, to];
      edges.push(...word.map((symbol, at) => ({ from: path[at].name, symbol, to: path[at + 1].name })));
    }
  }
  return { drawing: { states, edges, comments: [] }, changes: [...changes] };
}

/** @param {Drawing} drawing */
export function writeJflap({ states, edges }) {
  // A name may be mended, since states go by their ids. Another symbol would make another language.
  const unfit = edges.find(({ symbol }) => xmlText(symbol) !== symbol);
  if (unfit) throw new Error(`The edge from ${unfit.from} to ${unfit.to} reads a symbol that no XML file can hold.`);
  /** @type {(tag: string, text?: string) => string} */
  const leaf = (tag, text = "") => xmlElement(tag, {}, escaped(text));
  const idOf = (/** @type {string} */ name) => String(states.findIndex((state) => state.name === name));
  // JFLAP shows nothing above or to the left of its corner.
  const [left, top] = [Math.min(0, ...states.map(({ x }) => x)), Math.min(0, ...states.map(({ y }) => y))];
  const written = states.map(({ name, x, y, isTerminal }, id) => {
    const marks = [...(id === 0 ? ["initial"] : []), ...(isTerminal ? ["final"] : [])].map((tag) => leaf(tag));
    return xmlElement("state", { id, name }, leaf("x", (x - left).toFixed(1)), leaf("y", (y - top).toFixed(1)), marks);
  });
  const transitions = edges.map(({ from, symbol, to }) =>
    xmlElement("transition", {}, [
      leaf("from", idOf(from)),
      leaf("to", idOf(to)),
      leaf("read", symbol === EPSILON ? "" : symbol),
    ]),
  );
  const lines = [...written, ...transitions].map((one) => `\n${one}`);
  return xmlFile(xmlElement("structure", {}, leaf("type", "fa"), xmlElement("automaton", {}, lines, "\n")));
}
