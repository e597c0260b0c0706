// "Save to a file", on the page of work. On a shared computer it takes only one student's homework.
import { save } from "../export/save.js";
import { plainId } from "../homework/receipt.js";
import { button, h, messageOf, showAlert } from "../lib/dom.js";
import { errorLine } from "../lib/notices.js";
import { fileOf } from "./file.js";
import { gather, ownRecords } from "./gather.js";
import { inWords, studentOf } from "./kinds.js";

const SHARED =
  "Several students have homework in this browser. Type your student id, and the file takes your homework and nobody else's.";

const students = () => new Set(Object.keys(ownRecords()).flatMap((name) => studentOf(name) ?? []));

export function saving() {
  const id = h("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  const asking = h("div", {}, h("p", {}, SHARED), h("p", { class: "row" }, h("label", {}, "Student id", id)));
  const [alert, done] = [errorLine(), h("p", { role: "status" })];
  function update() {
    asking.hidden = students().size < 2;
  }

  function chosenRecords() {
    const [all, typed] = [students(), plainId(id.value)];
    if (all.size > 1 && typed && !all.has(typed))
      throw new Error(`This browser has no homework of the id “${id.value.slice(0, 40)}”, so nothing was saved.`);
    const isWanted = (/** @type {string} */ name) => all.size < 2 || [undefined, typed].includes(studentOf(name));
    const chosen = Object.entries(ownRecords()).filter(([name]) => isWanted(name));
    if (!chosen.length) throw new Error(all.size ? "Type your student id first." : "There is no work to save yet.");
    return { records: Object.fromEntries(chosen), isHomeworkLeft: all.size > 1 && !typed };
  }

  async function saveAll() {
    update();
    [alert.hidden, done.textContent] = [true, ""];
    try {
      const { records, isHomeworkLeft } = chosenRecords();
      const name = `seqstep-work-${new Date().toLocaleDateString("sv")}.json`;
      save(name, fileOf(await gather(records)));
      const left = isHomeworkLeft ? " It has no homework, since you typed no id." : "";
      done.textContent = `${name} holds ${inWords(Object.keys(records))}.${left}`;
    } catch (error) {
      showAlert(alert, messageOf(error));
    }
  }
  return { update, parts: [asking, h("p", {}, button("Save to a file", saveAll, { class: "primary" })), alert, done] };
}
