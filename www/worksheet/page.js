// view=worksheet of a deck: its exercises on paper. The same link always prints the same sheets.
import { linkOf } from "../deck/link.js";
import { assignmentOf } from "../homework/assignment.js";
import { button, fill, h, select, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { frameWarning } from "../lib/frame.js";
import { errorLine } from "../lib/notices.js";
import { header } from "../pages/header.js";
import { showLinkToShare } from "../present/share.js";
import { replaceLink } from "../state/address.js";
import { formatLink, parseLink } from "../state/link.js";
import { deckWorksheets } from "./of-deck.js";

const VERSIONS = [..."ABCDEFGH"];

/** @type {[string, string][]} */
const INPUTS = [
  ["", "The deck's own inputs"],
  ["0", "New inputs: easy"],
  ["1", "New inputs: medium"],
  ["2", "New inputs: hard"],
];

/**
 * @param {string} text
 * @param {string[]} parts
 * @param {URLSearchParams} params
 * @returns {Promise<import("../router.js").Page>}
 */
export async function worksheetPage(text, parts, params) {
  const { title } = assignmentOf(parts, params.get("vary"));
  const deck = Object.fromEntries(parseLink(await linkOf(text)).params);
  const inputs = select("Inputs", INPUTS, params.get("vary") ?? "", draw);
  const counts = VERSIONS.map(
    (_, at) => /** @type {[string, string]} */ ([String(at + 1), at ? `${at + 1} versions` : "1 version"]),
  );
  const versions = select("Versions", counts, params.get("versions") ?? "1", draw);
  const key = h("input", { type: "checkbox", checked: params.get("key") !== "0", onchange: draw });
  const code = h("input", { type: "checkbox", checked: params.get("pseudocode") === "1", onchange: draw });
  const [paper, alert] = [h("div", { class: "paper", "data-theme": "light" }), errorLine()];
  const notes = h("p", { class: "muted screen-only" });
  let drawn = params.get("draw") ?? "";
  const again = button(
    "Draw other inputs",
    () => {
      drawn = Math.random().toString(36).slice(2, 7);
      draw();
    },
    { title: "For a resit, or another class" },
  );
  const hash = () =>
    formatLink("deck", {
      view: "worksheet",
      ...(inputs.value && { vary: inputs.value, versions: versions.value, draw: drawn || undefined }),
      key: key.checked ? undefined : 0,
      pseudocode: code.checked ? 1 : undefined,
      ...deck,
    });

  async function draw() {
    const [{ vary }, asked] = [assignmentOf(parts, inputs.value), hash()];
    replaceLink(asked);
    [versions.hidden, again.hidden] = [!inputs.value, !inputs.value];
    try {
      const names = inputs.value ? VERSIONS.slice(0, Number(versions.value)) : [""];
      const { sheets: all, remarks } = await deckWorksheets(parts, {
        vary,
        versions: names,
        draw: drawn,
        withCode: code.checked,
      });
      if (asked !== hash()) return;
      fill(
        paper,
        all.map(({ exercises }) => exercises),
        key.checked && all.map((one) => one.key),
      );
      showAlert(alert);
      fill(notes, remarks.join(" "));
    } catch (error) {
      fill(paper);
      showAlert(alert, failure(error));
    }
  }
  const tools = h(
    "div",
    { class: "row screen-only" },
    button("Print", () => print(), { class: "primary" }),
    inputs,
    versions,
    again,
    h("label", {}, code, "Pseudocode"),
    h("label", {}, key, "Answer key"),
    button("Share", () =>
      showLinkToShare("Link to these sheets", hash(), h("p", {}, "Whoever has this link can show the answer key.")),
    ),
  );
  const heading = h("h1", { class: "screen-only" }, "Worksheets");
  const main = h(
    "main",
    { class: "reading worksheet", tabindex: -1 },
    heading,
    frameWarning("printing"),
    tools,
    alert,
    notes,
    paper,
  );
  return { title: `${title}: worksheets`, element: h("div", {}, header(), main), shown: draw };
}
