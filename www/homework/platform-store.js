// Homework in a learning platform. It says when work does not count, and sends again what may not have arrived.
import { Shelf } from "../work/shelf.js";
import { codeOf, plainId, scoreOf } from "./receipt.js";
import { isReachable, openSession } from "./scorm.js";
import { isOfFirstEdition, MOST_CHARACTERS, resume, suspend } from "./suspend-data.js";

/** @import { Store } from "./browser-store.js" */
/** @import { Assignment, Work } from "./receipt.js" */
/** @import { Task } from "./task.js" */

/** In milliseconds. */
const RETRY = 5000;

const UNCOUNTED = {
  preview:
    "This is a preview, so nothing that you do here is stored or counts. To do the homework, leave, and enter it again without Preview.",
  closed:
    "The platform has closed this attempt, so nothing that you do here now is stored or counts. If you have not finished, start a new attempt or tell your lecturer.",
};
const CHANGED = "This assignment has been changed since you last worked on it, so it starts afresh.";
const OFFLINE =
  "Your latest answers have not reached the platform, since the connection is down. Keep this page open: they are sent as soon as it is back.";
const NO_ROOM = "The platform has no room for your answers. Finish in one sitting.";
const ENDED = "The platform's session has ended. Open this assignment from the course again.";

/** Work that may not have arrived, for a student who leaves before it has. @type {Shelf<{ data: string }>} */
const unsent = new Shelf("unsent", 1, ({ data }) => typeof data === "string" && { data });

/** @param {Work[]} work */
const amountOf = (work) =>
  work.reduce((all, { answers, isDone }) => all + Object.keys(answers).length + Number(isDone), 0);

/**
 * @param {Assignment} assignment
 * @returns {Store | undefined}
 */
function connect(assignment) {
  const opened = openSession();
  if (!opened) return undefined;
  const { get, commit, finish } = opened;
  const student = { id: get("core.student_id"), name: get("core.student_name") };
  const owner = `${codeOf(assignment)}.${plainId(student.id)}`;
  const mode = get("core.lesson_mode");
  const uncounted =
    mode === "review"
      ? UNCOUNTED.closed
      : mode === "browse" || get("core.credit") === "no-credit"
        ? UNCOUNTED.preview
        : "";
  // Moodle would complete an attempt that ends as "not attempted", and open the real one for review only.
  if (mode !== "review" && uncounted && ["", "not attempted"].includes(get("core.lesson_status")))
    commit({ "core.lesson_status": "incomplete" });

  /** @type {{ code: string, work: Work[], tasks: Task[] } | undefined} */
  let latest;
  let [isFinished, isInDoubt, wasChanged, timer] = [false, false, false, 0];
  /** @type {(problem: string) => void} */
  let tell = () => {};

  /** @param {boolean} isAgain Moodle sends only what has changed since it last tried, so everything is changed first. */
  function send(isAgain) {
    if (!latest) return "";
    const { code, work, tasks } = latest;
    const [data, score, isDone] = [suspend(code, tasks, work), scoreOf(tasks, work), work.every((one) => one.isDone)];
    /** @type {(score: number, isDone: boolean, data: string) => Record<string, string>} */
    const values = (score, isDone, data) => ({
      // With "Force completed", any score at all closes the attempt.
      ...(amountOf(work) > 0 && { "core.score.min": "0", "core.score.max": "100", "core.score.raw": String(score) }),
      "core.lesson_status": isDone ? "completed" : "incomplete",
      "core.exit": isDone ? "" : "suspend",
      suspend_data: data.length <= MOST_CHARACTERS ? data : "",
    });
    // The same marks, in other words.
    const other = data.length < MOST_CHARACTERS ? `${data};` : data.slice(0, data.lastIndexOf(";") + 1);
    if (isAgain) commit(values(Math.round(100 * Math.abs(score - 0.01)) / 100, false, other));
    const complaint = commit(values(score, isDone, data));
    if (complaint || isAgain || !navigator.onLine) unsent.write(owner, { data }, { isQuiet: true });
    if (complaint) isInDoubt = true;
    if (data.length > MOST_CHARACTERS) return NO_ROOM;
    return complaint && `The platform did not keep your work, and it will be tried again: ${complaint}`;
  }

  /** Finds out whether the last commit can have arrived, and sends it all again once it can. */
  async function confirm(problem = "") {
    clearTimeout(timer);
    const isUp = await isReachable();
    if (isFinished || !latest) return;
    // The last answer is sent twice in any case, since a short break may have passed unnoticed.
    const isAgain = isUp && (isInDoubt || latest.work.every(({ isDone }) => isDone));
    isInDoubt = !isUp;
    const now = !isUp ? OFFLINE : isAgain ? send(true) : problem;
    if (isInDoubt) {
      unsent.write(owner, { data: suspend(latest.code, latest.tasks, latest.work) }, { isQuiet: true });
      clearTimeout(timer);
      timer = setTimeout(confirm, RETRY);
    } else unsent.remove(owner);
    tell(now);
  }
  addEventListener("online", () => isInDoubt && confirm());

  function end() {
    if (isFinished) return;
    send(isInDoubt);
    isFinished = true;
    finish();
  }
  // Browsers cancel a platform's last request during pagehide, and phones send nothing else.
  for (const type of ["beforeunload", "pagehide"]) addEventListener(type, end);

  return {
    isPlatform: true,
    student,
    uncounted,
    notice: () => uncounted || (wasChanged ? CHANGED : ""),
    isOfFirstEdition: () => isOfFirstEdition(codeOf({ ...assignment, edition: 1 }), get("suspend_data")),
    load(_, tasks, asked) {
      const [data, code] = [get("suspend_data"), codeOf(asked)];
      const [theirs, ours] = [data, uncounted ? "" : (unsent.read(owner)?.data ?? "")].map((one) =>
        one.startsWith("1;") && asked.edition > 1 ? undefined : resume(code, tasks, one),
      );
      const work = ours && amountOf(ours) > amountOf(theirs ?? []) ? ours : theirs;
      wasChanged = Boolean(data) && !work;
      return work && { work };
    },
    save({ assignment: asked, work }, tasks) {
      if (uncounted) return "";
      if (isFinished) return ENDED;
      latest = { code: codeOf(asked), work, tasks };
      const problem = send(false);
      isInDoubt ||= !navigator.onLine;
      confirm(problem);
      return problem || (isInDoubt ? OFFLINE : "");
    },
    onProblem(listener) {
      tell = listener;
    },
  };
}

/** @type {Store | undefined} */
let connection;

/** A platform allows one session for each time that the page is loaded. @param {Assignment} assignment */
export function platformStore(assignment) {
  connection ??= connect(assignment);
  return connection;
}
