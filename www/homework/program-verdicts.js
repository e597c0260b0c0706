// Which programs have passed. Nothing is known of one until someone has pressed Run.

/** The name under which a program is kept among the answers. */
export const PROGRAM = "program";

/** @type {Map<string, boolean>} */
const verdicts = new Map();

/** @type {(id: string, program: string) => boolean | undefined} */
export const hasPassed = (id, program) => verdicts.get(`${id} ${program}`);

/** @type {(id: string, program: string, isPassed: boolean) => unknown} */
export const noteVerdict = (id, program, isPassed) => verdicts.set(`${id} ${program}`, isPassed);

export const allVerdicts = () => [...verdicts];

/** Grading starts from its own, and never from what a student's stored work says. @param {[string, boolean][]} known */
export function knowOnly(known) {
  verdicts.clear();
  for (const [program, isPassed] of known) verdicts.set(program, isPassed);
}
