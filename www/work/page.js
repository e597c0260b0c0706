// #/work: what this browser keeps, and how to take it elsewhere.
import { acceptDrops, fileButton } from "../form/files.js";
import { button, fill, h, messageOf, showAlert } from "../lib/dom.js";
import { frameWarning } from "../lib/frame.js";
import { errorLine } from "../lib/notices.js";
import { header, themeButton } from "../pages/header.js";
import { workIn } from "./file.js";
import { whenForgotten } from "./forgetting.js";
import { gather, ownRecords } from "./gather.js";
import { inWords, isWork } from "./kinds.js";
import { keptList, otherVersions } from "./lists.js";
import { bringIn, removeAll, swap } from "./merge.js";
import { canKeep, otherSites } from "./records.js";
import { saving } from "./saving.js";
import { undoLine } from "./undo.js";

const NO_ROOM = "This browser's storage is full or forbidden";

/** @param {Awaited<ReturnType<typeof bringIn>>["names"]} names */
function report({ added, newer, older, same, refused }) {
  const sentences = [
    added.length && `It added ${inWords(added)}.`,
    newer.length && `It had a later version of ${inWords(newer)}, which is now in use.`,
    older.length && `This browser had a later version of ${inWords(older)}, which stays in use.`,
    (newer.length || older.length) && "The earlier versions are kept, under “Other versions”.",
    refused.length && `There was no room for its later version of ${inWords(refused)}, so this browser's stays.`,
    same.length && `This browser already had ${inWords(same)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || "It holds no work.";
}

/** @returns {import("../router.js").Page} */
export function workPage() {
  const closing = new AbortController();
  const [kept, deleted, versions, moved] = [h("div"), h("div"), h("section"), h("section")];
  const [outcome, alert, file] = [h("div"), errorLine(), saving()];

  /** @type {(place: HTMLElement, done: string, undo: () => void) => void} */
  function offerUndo(place, done, undo) {
    const line = undoLine(done, () => {
      undo();
      update();
    });
    place.append(line);
    update();
    line.querySelector("button")?.focus();
  }
  /** @type {import("./lists.js").Remove} */
  const remove = (names, done) => offerUndo(deleted, done, removeAll(names));
  /** @param {string} name */
  function use(name) {
    const isSwapped = swap(name);
    showAlert(alert, !isSwapped && `${NO_ROOM}, so the versions stay as they were.`);
    fill(outcome, isSwapped && h("p", { role: "status" }, "The two versions have changed places."));
    update();
  }

  /** @type {(done: string, reading: Promise<import("./file.js").Work>) => Promise<void>} */
  async function take(done, reading) {
    showAlert(alert);
    try {
      const { names, isKept, undo } = await bringIn(await reading);
      fill(outcome);
      offerUndo(outcome, `${done} ${report(names)}`, undo);
      showAlert(alert, !isKept && `${NO_ROOM}, so some of this will last only for this visit. Keep the file.`);
    } catch (error) {
      showAlert(alert, `${messageOf(error)} Nothing here was changed.`);
    }
  }
  /** @param {File} chosen */
  function open(chosen) {
    const name = chosen.name.slice(0, 80);
    take(`${name} was opened.`, workIn(chosen, name));
  }

  /** @param {[string, Record<string, string>]} other */
  function siteRow([site, records]) {
    const names = Object.keys(records).filter(isWork);
    const bring = () => take(`The work of ${site} was copied here.`, gather(records, site));
    const offer = button("Bring it here", bring, { "aria-label": `Bring it here from ${site}` });
    return names.length ? h("li", {}, h("span", {}, h("b", {}, site), ` has ${inWords(names)}.`), offer) : [];
  }
  function update() {
    const [records, sites] = [ownRecords(), [...otherSites()].flatMap(siteRow)];
    fill(kept, keptList(records, remove));
    fill(versions, otherVersions(records, use, remove));
    const about =
      "This browser also keeps work for another address on this server. If the course has moved, copy it here.";
    fill(
      moved,
      sites.length > 0 && [h("h2", {}, "From another copy of the site"), h("p", {}, about), h("ul", {}, sites)],
    );
    file.update();
  }
  addEventListener("storage", update, { signal: closing.signal });
  acceptDrops(open, closing.signal);
  update();
  const main = h(
    "main",
    { class: "reading work", tabindex: -1 },
    h("h1", {}, "Your work"),
    h("p", {}, `What you type, draw and answer is kept in this browser only, and is sent nowhere. ${whenForgotten()}`),
    !canKeep() && h("p", { class: "frame-warning" }, `${NO_ROOM}, so new work lasts only until you reload or leave.`),
    h("h2", {}, "What is kept"),
    kept,
    deleted,
    h("h2", {}, "Take it with you"),
    h("p", {}, "One file holds all of it. Keep that as a copy, or open it on this page on another device."),
    frameWarning("downloads"),
    file.parts,
    h("h2", {}, "Open a file of work"),
    h("p", {}, "Nothing is lost. Where both have a piece, the later one is used, and the other is kept beside it."),
    h("p", {}, fileButton("Open a file", open, "Open a file")),
    alert,
    outcome,
    versions,
    moved,
  );
  return {
    title: "Your work",
    element: h("div", {}, header(h("div", { class: "actions" }, themeButton())), main),
    close: () => closing.abort(),
  };
}
