import { linkTerms } from "../document/terms.js";
import { copyButton } from "../lib/clipboard.js";
import { button, fill, h, setText, whenChanged } from "../lib/dom.js";
import { clamp, grouped, inked } from "../lib/text.js";
import { alignmentFigures, alignmentText } from "../views/alignment.js";
import { alignmentReport } from "./alignment-report.js";
import { coloured } from "./narration.js";

/** @import { Player } from "./player.js" */
/** @import { Scene } from "seqstep" */

const alphabetical = new Intl.Collator("en").compare;

/** @param {Player} player */
export function variables(player) {
  const list = h("dl");
  const showNames = whenChanged((/** @type {string[][]} */ names) =>
    fill(
      list,
      names.map(([name, role]) => h("div", { class: role }, h("dt", {}, name), h("dd"))),
    ),
  );
  /** @param {Scene["variables"]} readings */
  function show(readings) {
    const ordered = [
      ...readings.filter(({ role }) => role !== "counter").sort((a, b) => alphabetical(a.name, b.name)),
      ...readings.filter(({ role }) => role === "counter"),
    ];
    showNames(ordered.map(({ name, role }) => [name, role]));
    for (const [at, { role, value }] of ordered.entries())
      setText(list.children[at].children[1], role === "counter" ? grouped(value) : String(value));
  }
  const element = h("section", { class: "variables", "aria-label": "Variables" }, h("h2", {}, "Now"), list);
  player.listen((change) => {
    show(player.scene.variables);
    // Once shown it stays through a step that has none, so that the result below it stands still.
    const mayHide = element.hidden || change === "input" || player.atEnd || player.scene.position === 0;
    element.hidden = mayHide && player.scene.variables.length === 0;
  });
  return element;
}

const PAGE = 40;

/**
 * The result so far. A long list shows its newest page, until the reader turns to another.
 * @param {Player} player
 */
export function results(player) {
  const headline = h("p");
  const listName = h("p", { class: "list-name muted" });
  const entries = h("ul");
  const pager = h("div", { class: "pager" });
  /** @type {number | undefined} */
  let page;

  /** @param {number} row */
  function choose(row) {
    const list = player.scene.results;
    if (!list) return;
    const cell = { id: list.id, row, col: 0 };
    if (!list.explains) return player.go(player.trace.stepThatFilled(cell));
    player.pause();
    player.explain(player.explained?.id === list.id && player.explained.row === row ? undefined : cell);
  }

  const showHeadline = whenChanged((/** @type {Scene["result"]} */ spans) =>
    fill(headline, spans.length ? coloured(spans) : h("span", { class: "muted" }, "Nothing yet")),
  );
  const alignment = h("div", { class: "alignment" });
  const showAlignment = whenChanged((/** @type {Scene["alignment"]} */ shown) =>
    fill(
      alignment,
      shown?.script && [
        linkTerms(h("p", {}, alignmentFigures(shown).join(" · ")), player.lesson.id),
        h("pre", {}, alignmentText(shown, 30)),
        shown.skipped.some(Boolean) &&
          h("p", { class: "muted" }, "These rows count symbols from 1, as the table does."),
        copyButton("Copy as text", () => alignmentReport(player, shown)),
      ],
    ),
  );
  const showEntries = whenChanged((/** @type {{ first: number, cells: string[] }} */ { first, cells }) => {
    const title = player.scene.results?.explains ? "Show it in the picture" : "Go to the step that found it";
    fill(
      entries,
      cells.flatMap((text, at) => [
        h(
          "li",
          {},
          button(inked(text), () => choose(first + at), { title }),
          " ",
        ),
      ]),
    );
  });
  const label = h("span");
  const turn = (/** @type {number} */ by) => () => {
    page = Math.floor(Number(pager.dataset.first) / PAGE) + by;
    update();
  };
  fill(
    pager,
    button("‹", turn(-1), { "aria-label": "Earlier results" }),
    label,
    button("›", turn(1), { "aria-label": "Later results" }),
  );

  const showPager = whenChanged(
    (/** @type {Record<"first" | "listed" | "rows", number>} */ { first, listed, rows }) => {
      pager.hidden = rows <= PAGE;
      pager.dataset.first = String(first);
      label.textContent = pager.hidden ? "" : `${grouped(first + 1)} to ${grouped(first + listed)} of ${grouped(rows)}`;
    },
  );

  function update() {
    const { result, results: list } = player.scene;
    showHeadline(result);
    // While it grows, the picture shows it; laying out a long one at every step would be slow.
    showAlignment(player.atEnd || player.explained ? player.scene.alignment : null);
    setText(listName, list?.label ?? "");
    const rows = list?.rows ?? 0;
    const first = PAGE * clamp(page ?? (player.atEnd ? 0 : Infinity), 0, Math.ceil(rows / PAGE) - 1);
    const cells = list ? player.trace.window({ id: list.id, row: first, col: 0, rows: PAGE, cols: 1 }).cells : [];
    showEntries({ first, cells });
    if (list?.explains) {
      const chosen = player.explained?.id === list.id ? player.explained.row - first : -1;
      for (const [at, one] of entries.querySelectorAll("button").entries())
        one.setAttribute("aria-pressed", String(at === chosen));
    }
    showPager({ first, listed: cells.length, rows });
  }
  player.listen((change) => {
    if (change === "step" || change === "input") page = undefined;
    update();
  });
  return h(
    "section",
    { class: "results", "aria-label": "Result" },
    h("h2", {}, "Result"),
    headline,
    alignment,
    listName,
    entries,
    pager,
  );
}
