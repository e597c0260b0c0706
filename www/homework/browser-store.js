// Homework in this browser, by assignment and student, since a lab's computer has several.
import { hashOf } from "../lib/text.js";
import { noteInHistory } from "../state/address.js";
import { Shelf } from "../work/shelf.js";
import { codeOf, plainId, RECEIPT_VERSION, receiptOf } from "./receipt.js";

/** @import { Assignment, Receipt, Student, Work } from "./receipt.js" */
/** @import { Task } from "./task.js" */

/**
 * @typedef {object} Store
 * @property {Student} [student] Who is at work, if that is known.
 * @property {boolean} [isPlatform] It takes the score itself, so there is no receipt to hand in.
 * @property {(student: Student, tasks: Task[], assignment: Assignment) => Partial<Receipt> | undefined} load `tasks` are those of a fresh start.
 * @property {(receipt: Receipt, tasks: Task[]) => string} save It returns what went wrong, if anything did.
 * @property {string} [uncounted] Why nothing that is done counts, if that is so.
 * @property {() => string} [notice] What the student must know before they begin.
 * @property {() => boolean} [isOfFirstEdition] The work so far is, whatever the link says.
 * @property {(listener: (problem: string) => void) => void} [onProblem] Tells later what has gone wrong, or right again.
 * @property {() => Student[]} [known] Those who have work here.
 * @property {(student: Student) => void} [setAside] For work that was loaded, and cannot be used.
 * @property {(student: Student, listener: () => void, signal: AbortSignal) => void} [watch] Tells of another tab's work.
 * @property {() => void} [leave] Forgets who is at work.
 */

const NOT_SAVED = "This browser will not keep your work. Finish in one sitting, and save the receipt before you leave.";

/** @type {Shelf<Receipt>} */
const shelf = new Shelf("homework", RECEIPT_VERSION, receiptOf);

/** Who is at work belongs to this entry of the tab's history: a reload and Back keep it, and a new visit asks. */
const remember = (/** @type {unknown} */ atWork) => noteInHistory({ atWork });

/**
 * @param {Assignment} assignment
 * @returns {Store}
 */
export function browserStore(assignment) {
  const code = codeOf(assignment);
  // In the first edition a resit has the code of the first sitting, and the first release kept work under that alone.
  const own = assignment.edition === 1 ? `${code}-${hashOf(assignment.title).toString(36)}` : code;
  const ownersOf = (/** @type {string} */ id) => [...new Set([own, code])].map((key) => `${key}.${plainId(id)}`);
  const saved = (/** @type {string} */ id) =>
    ownersOf(id).reduce((found, owner) => found ?? shelf.read(owner), /** @type {Receipt | undefined} */ (undefined));
  return {
    get student() {
      const { atWork } = history.state ?? {};
      return atWork?.on === own ? atWork.student : undefined;
    },
    known() {
      const ids = shelf
        .owners()
        .flatMap((owner) =>
          [own, code].flatMap((key) => (owner.startsWith(`${key}.`) ? owner.slice(key.length + 1) : [])),
        );
      return [...new Set(ids)]
        .map(saved)
        .flatMap((one) => (one?.assignment.title === assignment.title ? one.student : []));
    },
    load(student) {
      remember({ on: own, student });
      return saved(student.id);
    },
    save: (receipt) => (shelf.write(ownersOf(receipt.student.id)[0], receipt, { isQuiet: true }) ? "" : NOT_SAVED),
    setAside: ({ id }) => shelf.setAside(ownersOf(id).find((owner) => shelf.read(owner))),
    watch: ({ id }, listener, signal) => shelf.watch((owner) => owner === ownersOf(id)[0] && listener(), signal),
    leave: () => remember(undefined),
  };
}
