import { button, h } from "./dom.js";

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http and some frames have no clipboard API.
    const [box, focused] = [h("textarea", { class: "unseen" }, text), document.activeElement];
    (focused?.closest("dialog") ?? document.body).append(box);
    box.select();
    const copied = document.execCommand("copy");
    box.remove();
    if (focused instanceof HTMLElement) focused.focus();
    return copied;
  }
}

/**
 * @param {string} label
 * @param {() => string} text
 */
export function copyButton(label, text) {
  const outcome = h("span", { class: "muted", "aria-live": "polite" });
  const act = async () => {
    outcome.textContent = (await copy(text())) ? " Copied." : " The browser refused. Select the text and copy it.";
  };
  return h("div", {}, button(label, act), outcome);
}
