import { button, h } from "../lib/dom.js";
import { applyTheme, isDark, prefer } from "../state/preferences.js";

export function themeButton() {
  const label = () => (isDark() ? "Light theme" : "Dark theme");
  const element = button(label(), () => {
    prefer({ theme: isDark() ? "light" : "dark" });
    applyTheme();
    element.textContent = label();
  });
  return element;
}

/** @param {...(import("../lib/dom.js").Child | import("../lib/dom.js").Child[])} parts */
export const header = (...parts) =>
  h("header", { class: "top" }, h("a", { class: "brand", href: "#/" }, "seqstep"), ...parts);
