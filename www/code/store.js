// A student's programs in this browser: one for each exercise, one for its bug, and one for each link that was edited.
import { Shelf } from "../work/shelf.js";

/**
 * @typedef {"unbroken" | "broken" | "mended"} Hunt How far Find the bug has got.
 * @typedef {{ program: string, hunt?: Hunt, input?: import("./calls.js").Values }} Kept `input` is the student's own.
 */

export const NOT_SAVED = "This browser will not keep your program. Copy it before you leave.";

/** Each lies under `ID.SLOT`. @type {Shelf<Kept>} */
export const programs = new Shelf("code", 1, ({ program, hunt, input }) => {
  if (typeof program !== "string") return undefined;
  const typed = Object.entries(input ?? {}).filter(([, value]) => typeof value === "string");
  // The first release kept no `hunt`, and kept a program only once it had been broken.
  const known = ["unbroken", "mended"].includes(hunt) ? hunt : "broken";
  return { program, hunt: known, input: input && Object.fromEntries(typed) };
});
