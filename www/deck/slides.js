// A deck as the hall sees it: a slide for each figure, or for a stop that has none, and a beat for each click.
import { parseMarkdown } from "../document/markdown.js";
import { textOf } from "../document/tree.js";
import { questionsIn } from "../practice/selection.js";

/** @import { Tree } from "../document/tree.js" */

/** @typedef {{ title: string, text: Tree[], href?: string, lead?: number }} Slide `lead` counts the blocks of text before its figure's own. */

/** @type {(tree: Tree) => string[]} */
const figuresIn = (tree) =>
  typeof tree === "string"
    ? []
    : tree.tag === "img" && tree.href?.startsWith("#/")
      ? [tree.href]
      : tree.children.flatMap(figuresIn);

/** @type {(tree: Tree) => Tree} Each figure gives way to its caption. */
const captioned = (tree) =>
  typeof tree === "string"
    ? tree
    : { ...tree, tag: tree.tag === "img" ? "b" : tree.tag, children: tree.children.map(captioned) };

/**
 * A tree up to the end of its first figure, and what follows that. A table stays whole.
 * @param {Tree} tree
 * @returns {[Tree, Tree[]]}
 */
function cutAfterFigure(tree) {
  if (typeof tree === "string" || tree.tag === "img" || tree.tag === "table") return [tree, []];
  const at = tree.children.findIndex((child) => figuresIn(child).length > 0);
  if (at < 0) return [tree, []];
  const [own, inner] = cutAfterFigure(tree.children[at]);
  const later = tree.children.slice(at + 1);
  const head = (/** @type {Tree[]} */ ...more) => ({
    ...tree,
    children: [...tree.children.slice(0, at), own, ...more],
  });
  if (tree.tag === "ol" || tree.tag === "ul") {
    const start = tree.tag === "ol" ? (tree.start ?? 1) + at + 1 : undefined;
    return [head(), [...inner, ...(later.length ? [{ ...tree, start, children: later }] : [])]];
  }
  const rest = [...inner, ...later];
  // A full stop alone is no text.
  if (/^[\s.,;:!?)]*$/.test(rest.map(textOf).join("")) && !rest.flatMap(figuresIn).length) return [head(...rest), []];
  return [head(), [{ ...tree, tag: tree.tag === "li" ? "div" : tree.tag, children: rest }]];
}

/** @type {(tree: Tree) => Tree[]} A block in pieces, each of which ends with a figure or has none. */
function piecesOf(tree) {
  const [head, rest] = cutAfterFigure(tree);
  return [head, ...rest.flatMap(piecesOf)];
}

/**
 * Text goes with the figure that follows it, and what is left over goes with the last.
 * @param {string} markdown A stop, or the opening.
 * @returns {Slide[]}
 */
export function slidesOf(markdown) {
  const trees = parseMarkdown(markdown);
  const isTitled = typeof trees[0] === "object" && /^h[12]$/.test(trees[0].tag);
  const title = isTitled ? textOf(trees[0]) : "";
  /** @type {Slide[]} */
  const slides = [];
  /** @type {Tree[]} */
  let text = [];
  for (const tree of trees.slice(Number(isTitled))) {
    for (const piece of piecesOf(tree)) {
      text.push(captioned(piece));
      for (const href of figuresIn(piece)) {
        slides.push({ title, text, href, lead: Math.max(0, text.length - 1) });
        text = [];
      }
    }
    if (figuresIn(tree).length) slides.at(-1)?.text.push(...text.splice(0));
  }
  slides.at(-1)?.text.push(...text);
  return slides.length || !trees.length ? slides : [{ title, text }];
}

/**
 * A slide's text up to its figure's caption, and its text after the figure.
 * @type {(slide: Slide) => [Tree[], Tree[]]}
 */
export const aroundFigure = ({ text, href, lead = 0 }) =>
  href ? [text.slice(0, lead + 1), text.slice(lead + 1)] : [text, []];

/** In characters: what can be read from the back row beside a figure, and on a slide of its own. */
const [BESIDE, ALONE] = [320, 620];

/** @param {Tree[]} trees */
const lengthOf = (trees) => trees.map(textOf).join(" ").length;

/**
 * A text that is too long to stand beside its figure gets slides of its own, before and after it.
 * @param {Slide} slide
 * @returns {Slide[]}
 */
export function forTheHall(slide) {
  const { title, text, href, lead = 0 } = slide;
  if (lengthOf(text) <= BESIDE) return [slide];
  /** @param {Tree[]} trees */
  function paged(trees) {
    /** @type {Slide[]} */
    const pages = [];
    for (const tree of trees) {
      const last = pages.at(-1);
      if (last && lengthOf([...last.text, tree]) <= ALONE) last.text.push(tree);
      else pages.push({ title, text: [tree] });
    }
    return pages;
  }
  return href
    ? [...paged(text.slice(0, lead)), { title, text: [text[lead]], href }, ...paged(text.slice(lead + 1))]
    : paged(text);
}

/**
 * @param {import("seqstep").Question} question
 * @returns {import("seqstep").Span[]}
 */
const answerTo = ({ answers, reason }) => [
  { text: `The answer is ${answers.map(({ text }) => text).join(" or ")}. `, tone: "equal", symbols: false },
  ...reason,
];

/**
 * With `view=practise`, each question is a beat, and so is its answer. With `view=check`, a table is empty and then full.
 * @param {import("../document/run.js").Run} run
 * @param {URLSearchParams} params
 * @returns {{ count: number, asks: boolean, show: (beat: number) => import("seqstep").Span[] | undefined }} `show`
 *   returns the task or the answer that the beat gives.
 */
export function beatsOf({ playback, players, from, to = from }, params) {
  const [view, [player]] = [players.length === 1 && params.get("view"), players];
  if (view === "check") {
    const tables = new Intl.ListFormat("en-GB").format(player.trace.handTables().map(({ label }) => label));
    const full = player.trace.position;
    return {
      count: 2,
      asks: tables !== "",
      show(beat) {
        player.go(beat ? full : 0);
        if (!tables) return undefined;
        const text = beat ? `Compare yours with ${tables} in the picture. ` : `Fill in ${tables}. `;
        return [{ text, tone: beat ? "equal" : "plain", symbols: false }];
      },
    };
  }
  if (view !== "practise") return { count: to - from + 1, asks: false, show: (beat) => void playback.go(from + beat) };
  const asked = questionsIn(player.trace, params);
  return {
    count: 2 * asked.length,
    asks: true,
    show(beat) {
      const [{ position, question }, isAnswer] = [asked[beat >> 1], beat % 2 === 1];
      // As in practice, a question that looks ahead keeps its picture.
      const showsStep = isAnswer && !question.reason.length;
      player.trace.seek(position);
      player.questionScene = (!showsStep && player.trace.questionScene(false)) || undefined;
      player.go(position + Number(showsStep));
      return isAnswer ? answerTo(question) : undefined;
    },
  };
}
