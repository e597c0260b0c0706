// What a tap on the picture puts in the answer's box. It hands nothing in, and it touches no element.
import { membersOf, readSet } from "./names.js";
import { readNumber } from "./numbers.js";

/** @import { Cell, Question } from "seqstep" */

/**
 * The members so far, with this one added or taken out.
 * @param {string} typed
 * @param {string} label
 * @param {{ labels: string[], single: boolean }} set
 */
export function toggled(typed, label, { labels, single }) {
  const [value = "[]"] = readSet(typed, labels).values;
  const members = membersOf(value);
  return labels.filter((one) => (one === label ? !members.includes(one) : !single && members.includes(one))).join(", ");
}

/**
 * @param {Question} question
 * @param {{ cell: Cell, shown: string, isState: boolean }} tapped `shown` is what the cell or the state holds.
 * @param {string} typed What the box holds.
 * @returns {string | undefined} Nothing if the tap is no answer to this question.
 */
export function afterTap({ expects, answers: [right] }, { cell, shown, isState }, typed) {
  const isOnItsGrid = right.cell?.id === cell.id;
  switch (expects.type) {
    case "choice":
      return expects.options.find(
        (option) => option.cell?.id === cell.id && option.cell.row === cell.row && option.cell.col === cell.col,
      )?.spellings[0];
    case "cell":
      return isOnItsGrid ? `${cell.row}, ${cell.col}` : undefined;
    case "set":
      return expects.labels.includes(shown) ? toggled(typed, shown, expects) : undefined;
    case "word":
      if (isState || [...shown].length !== 1) return undefined;
      return expects.single ? shown : typed + shown;
    case "number":
    case "state":
      // A place is numbered as the right one is. Any other cell stands for its value, as when it is read from a table.
      if (right.cell && isOnItsGrid && !isState) return String(Number(right.spellings[0]) - right.cell.col + cell.col);
      return readNumber(shown).problem ? undefined : shown;
    default:
      return undefined;
  }
}
