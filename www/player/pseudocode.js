import { codeTerms } from "../document/terms.js";
import { button, fill, h } from "../lib/dom.js";

/** Words such as "to", "and" and "then" are keywords only in some clauses, and plain English in the rest. */
const keywordsOf = (/** @type {string} */ clause) =>
  /^for /.test(clause)
    ? /\b(for each|for|from|down to|to|in|with)\b/
    : /^(else )?(if|while) /.test(clause)
      ? /\b(else|if|while|and|or)\b/
      : /\b(do|if|^then|else|return|report)\b/;

/** @param {string} text A cell such as M[i − 1][j] must not be broken across lines. */
const unbroken = (text) =>
  text
    .split(/([\p{L}]+(?:\[[^[\]]*\])+)/u)
    .map((part, index) => (index % 2 ? h("span", { class: "unbroken" }, part) : part));

/**
 * A line's text, with its keywords in bold. If it must wrap, it does so between clauses.
 * @param {string} line
 */
export function codeText(line) {
  const clauses = line.trim().split(/(?<=\bif .*[^,]) (?=then )|(?<!,) (?=do )|(?<=;) +/);
  const bold = (/** @type {string} */ clause) =>
    clause.split(keywordsOf(clause)).flatMap((part, index) => (index % 2 ? h("b", {}, part) : unbroken(part)));
  const code = h(
    "code",
    {},
    clauses.flatMap((clause, index) => [index > 0 && " ", h("span", {}, bold(clause))]),
  );
  code.style.setProperty("--indent", `${line.search(/\S/)}ch`);
  return code;
}

/**
 * @param {import("./player.js").Player} player
 * @param {(message: string) => void} notify
 */
export function pseudocode(player, notify) {
  const list = h("ol");
  const scroller = h("div", { class: "scroller" }, list);
  // The lines are buttons, so their terms are listed above them.
  const terms = h("p", { class: "code-terms" });
  const element = h(
    "section",
    { class: "card pseudocode", "aria-label": "Pseudocode" },
    h("header", {}, h("h2", {}, "Pseudocode"), terms),
    scroller,
  );

  /** @param {number} line */
  function runTo(line) {
    // In practice, running to a line would skip questions.
    if (player.picker) return;
    const { trace } = player;
    const ahead = trace.stepOnLine(line, trace.position);
    const step = ahead ?? trace.stepOnLine(line, 0);
    player.go(step);
    if (step === undefined) notify(`No step of this run is on line ${line + 1}.`);
    else if (ahead === undefined) notify(`Line ${line + 1} does not run again, so this is its first run.`);
  }

  /**
   * Not scrollIntoView, which would scroll the page too.
   * @param {HTMLElement} row
   */
  function reveal(row) {
    const top = row.offsetTop - scroller.scrollTop;
    if (top < 0 || top + row.offsetHeight > scroller.clientHeight)
      scroller.scrollTop = row.offsetTop - scroller.clientHeight / 3;
  }

  /** @type {Element | undefined} */
  let current;
  // The panel may be opened or resized between steps.
  new ResizeObserver(() => current instanceof HTMLElement && reveal(current)).observe(scroller);
  player.listen((change) => {
    if (change === "input") {
      const row = (/** @type {string} */ text, /** @type {number} */ line) =>
        h(
          "li",
          { onclick: () => runTo(line) },
          button(codeText(text), () => {}, { title: "Run to this line" }),
        );
      const lines = player.trace.pseudocode;
      fill(list, lines.map(row));
      fill(terms, codeTerms(lines, player.lesson.id));
    }
    const next = list.children[player.scene.line ?? -1];
    if (next === current) return;
    current?.removeAttribute("aria-current");
    current = next;
    if (!(next instanceof HTMLElement)) return;
    next.setAttribute("aria-current", "step");
    // After the other parts have changed, so that the browser lays the page out only once.
    queueMicrotask(() => reveal(next));
  });
  return element;
}

/**
 * The current line alone, for screens on which the pseudocode is out of sight.
 * @param {import("./player.js").Player} player
 */
export function currentLine(player) {
  const element = h("div", { class: "current-line", "aria-hidden": "true" });
  player.listen((change) => {
    if (change === "input")
      fill(
        element,
        player.trace.pseudocode.map((line) => codeText(line.trim())),
      );
    for (const [line, code] of [...element.children].entries())
      code.classList.toggle("shown", line === player.scene.line);
  });
  return element;
}
