// The drawing board. An automaton's text is its only memory, so the two cannot disagree.
import { save } from "../export/save.js";
import { fileButton, textOfFile } from "../form/files.js";
import { button, fill, h, messageOf, showAlert } from "../lib/dom.js";
import { errorLine } from "../lib/notices.js";
import { typingBox } from "./box.js";
import { canvas } from "./canvas.js";
import * as edit from "./drawing.js";
import { readJflap, writeJflap } from "./jflap.js";

/** @import { Drawing } from "./drawing.js" */
/** @import { Choice } from "./picture.js" */

const HOW =
  "Tap an empty place for a new state. For an edge, choose a state, or drag it onto another. Choose an edge to change it.";

/** The distance between the centres of two states that leaves no room for an edge. */
const TOUCHING = 60;

export class Board {
  /** The texts so far, for undoing, and the place among them. @type {string[]} */
  #history = [];
  #at = -1;
  /** @type {Drawing} */
  #drawing = { states: [], edges: [], comments: [] };
  /** @type {Choice | undefined} */
  #chosen;
  /** The next state that is chosen is the end of a new edge. */
  #isJoining = false;
  /** @type {ReturnType<typeof typingBox> | undefined} */
  #box;
  #read;
  #changed;
  #canvas;
  #bar = h("div", { class: "row chosen" });
  #alert = errorLine();
  #undo = button("Undo", () => this.#travel(-1));
  #redo = button("Redo", () => this.#travel(1));

  /**
   * @param {typeof import("seqstep").readAutomaton} read
   * @param {(text: string) => void} changed
   * @param {AbortSignal} signal
   */
  constructor(read, changed, signal) {
    this.#read = read;
    this.#changed = changed;
    this.#canvas = canvas(
      {
        choose: this.#afterBox((choice) => this.#choose(choice)),
        tapEmpty: this.#afterBox((place) => this.#tap(place)),
        move: this.#afterBox((drawing) => this.#edit(() => drawing)),
        remove: (choice) => this.#remove(choice),
      },
      signal,
    );
    const tools = h(
      "div",
      { class: "row" },
      button(
        "Add state",
        this.#afterBox(() => this.#addState(edit.freePlace(this.#drawing.states))),
      ),
      this.#undo,
      this.#redo,
      button("Clear", () => this.#edit(() => edit.drawingOf(edit.BLANK, read(edit.BLANK)), null)),
      fileButton("Open from JFLAP", (file) => this.#open(file), "Open from JFLAP"),
      button("Save for JFLAP", () => this.#save()),
    );
    const onkeydown = (/** @type {KeyboardEvent} */ event) => this.#onKey(event);
    this.element = h("div", { class: "board", onkeydown }, tools, this.#canvas.element, this.#alert, this.#bar);
  }

  /**
   * Follows a text that was changed elsewhere. While that has a mistake, nothing can be drawn over it.
   * @param {string} text
   */
  show(text) {
    try {
      if (text !== this.#history[this.#at]) this.#load(text, true);
      this.element.inert = false;
    } catch (error) {
      this.element.inert = true;
      return messageOf(error);
    }
  }

  /** @type {(text: string, isNew: boolean) => void} */
  #load(text, isNew) {
    this.#drawing = edit.drawingOf(text, this.#read(text));
    if (isNew) this.#history.splice(++this.#at, Infinity, text);
    const has = (/** @type {string | undefined} */ name) => this.#drawing.states.some((state) => state.name === name);
    const { from, to = from } = this.#chosen ?? {};
    this.#select(has(from) && has(to) ? this.#chosen : undefined);
    this.#showHistory();
  }

  #showHistory() {
    this.#undo.ariaDisabled = String(this.#at === 0);
    this.#redo.ariaDisabled = String(this.#at === this.#history.length - 1);
  }

  /** @param {number} by */
  #travel(by) {
    const text = this.#history[this.#at + by];
    if (text === undefined) return;
    this.#at += by;
    this.#load(text, false);
    this.#changed(text);
  }

  /**
   * @param {(drawing: Drawing) => Drawing} change
   * @param {Choice | null} [chosen] What is chosen afterwards, if not the same.
   */
  #edit(change, chosen) {
    try {
      const text = edit.textOf(change(this.#drawing));
      if (chosen !== undefined) this.#chosen = chosen ?? undefined;
      this.#load(text, text !== this.#history[this.#at]);
      this.#changed(text);
      if (chosen !== undefined) this.#canvas.focus(chosen ?? { from: this.#drawing.states[0].name });
    } catch (error) {
      showAlert(this.#alert, messageOf(error));
    }
  }

  /** @param {Blob} file */
  async #open(file) {
    try {
      const { drawing, changes } = readJflap(await textOfFile(file));
      this.#edit(() => drawing, null);
      if (changes.length && this.#alert.hidden) fill(this.#bar, `Opening it ${changes.join(", and ")}.`);
    } catch (error) {
      showAlert(this.#alert, messageOf(error));
    }
  }

  #save() {
    try {
      save("automaton.jff", writeJflap(this.#drawing));
    } catch (error) {
      showAlert(this.#alert, messageOf(error));
    }
  }

  /** @param {{ x: number, y: number }} place An empty one. */
  #tap(place) {
    // A new state would touch that one, so the tap was meant for it.
    const near = this.#drawing.states.find(({ x, y }) => Math.hypot(x - place.x, y - place.y) < TOUCHING);
    if (near) this.#choose({ from: near.name });
    else if (this.#isJoining || this.#chosen?.to) this.#select(undefined);
    else this.#addState(place);
  }

  /** @param {{ x: number, y: number }} place */
  #addState(place) {
    this.#edit((drawing) => edit.withNewState(drawing, place), { from: edit.freeName(this.#drawing.states) });
  }

  /** @param {Choice} choice */
  #remove({ from, to }) {
    this.#edit((drawing) => (to ? edit.withEdges(drawing, { from, to }, "") : edit.without(drawing, from)), null);
  }

  /** @param {Choice} choice */
  #choose(choice) {
    this.#select(this.#isJoining && this.#chosen && !choice.to ? { from: this.#chosen.from, to: choice.from } : choice);
    if (this.#chosen?.to) this.#bar.querySelector("input")?.focus({ preventScroll: true });
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const [key, isCommand] = [event.key.toLowerCase(), event.ctrlKey || event.metaKey];
    if (key === "escape" && this.#chosen) {
      if (event.target instanceof HTMLInputElement) this.#box?.revert();
      this.#canvas.focus({ from: this.#chosen.from });
      this.#select(undefined);
    } else if (event.target instanceof HTMLInputElement || !isCommand || !["z", "y"].includes(key)) return;
    else this.#travel(key === "y" || event.shiftKey ? 1 : -1);
    event.preventDefault();
  }

  /** @param {Choice | undefined} chosen */
  #select(chosen) {
    const hadFocus = this.#bar.contains(document.activeElement);
    [this.#chosen, this.#isJoining, this.#alert.hidden] = [chosen, false, true];
    this.#canvas.show(this.#drawing, chosen);
    const { from, to } = chosen ?? {};
    fill(this.#bar, !from ? h("span", { class: "muted" }, HOW) : to ? this.#edgeForm(from, to) : this.#stateForm(from));
    if (hadFocus && from) this.#canvas.focus({ from });
  }

  /**
   * All that is typed in one box is one step to undo.
   * @param {Parameters<typeof typingBox>[0]} words
   * @param {(drawing: Drawing, typed: string) => [Drawing, Choice]} change Of the drawing as it was before the typing.
   * @param {() => Choice} next What is chosen once the typing is finished.
   */
  #newBox(words, change, next) {
    const [drawing, at, chosen] = [this.#drawing, this.#at, this.#chosen];
    /** @type {(text: string, choice: Choice | undefined) => void} */
    const become = (text, choice) => {
      if (text === this.#history[this.#at]) return;
      this.#drawing = edit.drawingOf(text, this.#read(text));
      [this.#history.length, this.#chosen, this.#alert.hidden] = [at + 1, choice, true];
      if (text !== this.#history[at]) this.#history.push(text);
      this.#at = this.#history.length - 1;
      this.#canvas.show(this.#drawing, choice);
      this.#showHistory();
      this.#changed(text);
    };
    this.#box = typingBox(words, {
      apply(typed) {
        const [changed, choice] = change(drawing, typed);
        become(edit.textOf(changed), choice);
      },
      revert: () => become(this.#history[at], chosen),
      finish: (problem) => {
        if (problem) return showAlert(this.#alert, problem);
        this.#select(next());
        this.#canvas.focus(next());
      },
    });
    return this.#box.element;
  }

  /**
   * While the box holds something that cannot be taken, an act elsewhere says why, and leaves it there.
   * @template Given
   * @param {(given: Given) => void} act
   */
  #afterBox = (act) => (/** @type {Given} */ given) => {
    const problem = this.#box?.element.isConnected && this.#box.problem();
    if (!problem) return act(given);
    showAlert(this.#alert, `${problem} Correct it, or empty the box.`);
    this.#canvas.show(this.#drawing, this.#chosen);
    this.#bar.querySelector("input")?.focus({ preventScroll: true });
  };

  /** @param {string} first The state's name, until another is typed. */
  #stateForm(first) {
    const name = () => this.#chosen?.from ?? first;
    const at = this.#drawing.states.findIndex((state) => state.name === first);
    const { isTerminal } = this.#drawing.states[at];
    const join = () => {
      this.#isJoining = true;
      this.#canvas.focus({ from: name() });
      fill(this.#bar, `Choose the state to which the edge from ${name()} leads. For a loop, choose ${name()} again.`);
    };
    /** @type {(drawing: Drawing, wanted: string) => [Drawing, Choice]} */
    function renamed(drawing, wanted) {
      const others = drawing.states.filter((state) => state.name !== first);
      if (others.some((state) => state.name === wanted.trim())) throw new Error("Another state has that name already.");
      const from = edit.freeName(others, wanted);
      if (from !== wanted.normalize().trim())
        throw new Error("A name must not be empty, or have a space, comma, colon, brace or #.");
      return [edit.withChanged(drawing, first, { name: from }), { from }];
    }
    const toggle = () => this.#edit((drawing) => edit.withChanged(drawing, name(), { isTerminal: !isTerminal }));
    const makeStart = () => this.#edit((drawing) => edit.withStart(drawing, name()));
    return [
      button("Edge from here", this.#afterBox(join), { class: "primary" }),
      button("Terminal", this.#afterBox(toggle), { "aria-pressed": String(isTerminal) }),
      button("Start", this.#afterBox(makeStart), { "aria-pressed": String(at === 0) }),
      button("Remove", () => this.#remove({ from: name() })),
      this.#newBox({ label: "Name", value: first, action: "Rename" }, renamed, () => ({ from: name() })),
    ];
  }

  /** @type {(from: string, to: string) => HTMLElement[]} */
  #edgeForm(from, to) {
    const symbols = () => edit.symbolsBetween(this.#drawing, from, to);
    /** @type {(drawing: Drawing, typed: string) => [Drawing, Choice]} */
    function reading(drawing, typed) {
      if (!typed.trim()) throw new Error("Type the symbol that the edge reads, or several with commas between.");
      return [edit.withEdges(drawing, { from, to }, typed), { from, to }];
    }
    const addEmptyMove = () =>
      this.#edit((drawing) => reading(drawing, [...symbols(), edit.EPSILON].join(" "))[0], { from: to });
    const words = { label: `From ${from} to ${to} on`, value: symbols().join(", "), action: "Set" };
    return [
      this.#newBox(words, reading, () => ({ from: to })),
      button("ε-move", this.#afterBox(addEmptyMove)),
      button("Remove", () => this.#remove({ from, to })),
    ];
  }
}
