import { reload } from "../state/offline.js";
import { LoadError } from "./assets.js";
import { button, messageOf } from "./dom.js";

/**
 * What went wrong, with the way out if there is one.
 * @param {unknown} error
 * @returns {import("./dom.js").Child[]}
 */
export const failure = (error) =>
  error instanceof LoadError ? [`${error.message} `, button("Reload", reload)] : [messageOf(error)];
