// More → Worksheets, in a lesson: a deck of its exercises, printed at once or opened as a page.
import { partsOf } from "../deck/format.js";
import { linkOf } from "../deck/link.js";
import { Offers } from "../export/offers.js";
import { h, select } from "../lib/dom.js";
import { levelSelect } from "../practice/practice.js";
import { formatLink } from "../state/link.js";
import { deckWorksheets } from "./of-deck.js";

const ABOUT =
  "Exercises with empty boxes to fill in, or with a question of each kind that practice asks. The answer key starts on a page of its own. To mix lessons, add exercises to a deck.";

/** @param {import("../player/player.js").Player} player */
export function showWorksheets(player) {
  const counts = [0, 1, 2, 3, 4, 6, 8, 12].map(
    (count) => /** @type {[string, string]} */ ([String(count), `${count} new`]),
  );
  const [own, count, level] = [
    h("input", { type: "checkbox", checked: true }),
    select("New exercises", counts, "1", () => {}),
    levelSelect(),
  ];
  const kind = select(
    "Kind of exercise",
    [
      ["check", "Fill in the tables"],
      ["practise", "Answer questions"],
    ],
    "check",
    () => {},
  );

  function deck() {
    const { lesson, goodValues, base } = player;
    const made = Array.from({ length: Number(count.value) }, () => player.madeUp(Number(level.value)).values);
    const more = { base: base || undefined, view: kind.value };
    const stops = [...(own.checked ? [goodValues] : []), ...made].map(
      (values) => `## ${lesson.title}\n\n![](${formatLink(lesson.id, { ...values, ...more })})\n`,
    );
    if (!stops.length) throw new Error("Choose at least one exercise.");
    return stops.join("\n");
  }
  const offers = new Offers("worksheet", "printing");
  const printButton = offers.action("Print", async () => {
    const { sheets } = await deckWorksheets(partsOf(deck()), {});
    await offers.print(Object.values(sheets[0]));
  });
  printButton.classList.add("primary");
  const open = offers.action("Open as a page, with a link", async () =>
    location.assign(await linkOf(deck(), { view: "worksheet" })),
  );
  offers.show(
    "Worksheets",
    h("p", {}, ABOUT),
    h("div", { class: "row" }, h("label", {}, own, "The input on show"), count, level, kind),
    h("div", { class: "row" }, printButton, open),
  );
}
