/** @typedef {{ theme?: string, base?: number, speed?: number }} Preferences */

const KEY = "seqstep.preferences";

/** @type {Preferences} */
export const preferences = {};
try {
  Object.assign(preferences, JSON.parse(localStorage.getItem(KEY) ?? "{}"));
} catch {
  // Storage is blocked or damaged, so preferences last for this visit only.
}

/** @param {Preferences} change */
export function prefer(change) {
  Object.assign(preferences, change);
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {
    // As above.
  }
}

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
systemIsDark.addEventListener("change", applyTheme);

export const isDark = () => (preferences.theme ? preferences.theme === "dark" : systemIsDark.matches);

export function applyTheme() {
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
  dispatchEvent(new Event("themechange"));
}
