// Which of a run's questions a link asks, in the hall, at home and on paper.
import { namesOneStep, placeIn } from "../state/place.js";

/** @import { Question, Trace } from "seqstep" */

/** @typedef {{ position: number, question: Question }} Asked It comes before the step after `position`. */

const [USUAL_COUNT, MOST_QUESTIONS] = [10, 100];
/** The choice is made among the first so many. */
const POOL = 1000;

/**
 * The questions from where the trace stands, and at least one if there is one. It moves the trace.
 * @param {Trace} trace
 */
export function questionsUpTo(trace, last = Infinity) {
  /** @type {Asked[]} */
  const all = [];
  for (let question = trace.nextQuestion(); question && all.length < POOL; question = trace.nextQuestion()) {
    if (all.length && trace.position > last) break;
    all.push({ position: trace.position, question });
    trace.next();
  }
  return all;
}

/** @param {Asked[]} asked */
const kindsOf = (asked) => [...new Set(asked.map(({ question }) => question.kindId))];

/**
 * So many of them, shared evenly among their kinds, and evenly spaced within each. None is asked twice.
 * @param {Asked[]} asked
 * @param {number} count
 */
export function spread(asked, count) {
  const identities = asked.map(({ position, question: { subject, answers } }) =>
    JSON.stringify([subject ?? position, answers[0].spellings[0]]),
  );
  const all = asked.filter((_, at) => identities.indexOf(identities[at]) === at);
  const kinds = kindsOf(all).map((kind) => ({
    pool: all.filter(({ question }) => question.kindId === kind),
    share: 0,
  }));
  for (let [left, turn] = [Math.min(count, all.length), 0]; left > 0; turn++) {
    const kind = kinds[turn % kinds.length];
    if (kind.share === kind.pool.length) continue;
    kind.share++;
    left--;
  }
  return kinds
    .flatMap(({ pool, share }) =>
      Array.from({ length: share }, (_, at) => pool[Math.floor(((at + 0.5) * pool.length) / share)]),
    )
    .sort((a, b) => a.position - b.position);
}

/**
 * A link with one step asks the next question. One with a range, or with no step, asks some of all that it has.
 * @param {Trace} trace
 * @param {URLSearchParams} params
 */
export function questionsIn(trace, params) {
  const { from, to, problems } = placeIn(trace, params);
  const count = params.get("questions") ?? String(USUAL_COUNT);
  if (problems.length) throw new Error(problems[0]);
  if (count !== "each" && !(/^[1-9]\d*$/.test(count) && Number(count) <= MOST_QUESTIONS))
    throw new Error(`The link's “questions” must be “each”, or a number from 1 to ${MOST_QUESTIONS}.`);
  trace.seek(from);
  const all = questionsUpTo(trace, namesOneStep(params) ? from : (to ?? Infinity));
  if (!all.length) throw new Error("No question comes after this step.");
  return spread(all, count === "each" ? kindsOf(all).length : Number(count));
}
