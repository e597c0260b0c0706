// Runs before the course, and says why it cannot start, if it cannot. It is a classic script in old syntax, since it
// must run where the modules do not. docs/hosting.md lists the same browsers.
const OLDEST = "Safari 16.4 (iOS 16.4), Chrome or Edge 112, or Firefox 127";

/** Tries the newest features that the course needs, which between them mark those versions. */
function isRecent() {
  try {
    return (
      /(?<=a)b/.test("ab") &&
      "toSorted" in [] &&
      "showModal" in document.createElement("dialog") &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("height", "1lh")
    );
  } catch (_error) {
    return false;
  }
}

/**
 * @param {string} tag
 * @param {string} text
 */
function append(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  document.getElementsByTagName("main")[0].appendChild(element);
  return element;
}

/** @param {string} why */
function refuse(why) {
  document.getElementsByTagName("main")[0].textContent = "";
  append("h1", "seqstep");
  append("p", why).setAttribute("role", "alert");
}

/** seqstep.html is all inline, which a host's policy may forbid. */
function mayRunInline() {
  const probe = document.createElement("script");
  probe.textContent = "document.currentScript.id = 'ran'";
  return document.head.appendChild(probe).id === "ran";
}

function explainFailure() {
  // In a sandboxed frame, or on a disk, the page has no origin of its own, and may not load modules.
  const isConfined = window.origin === "null" || location.protocol === "file:";
  if (isConfined && mayRunInline()) return location.replace(`seqstep.html${location.hash}`);
  if (!isConfined) {
    refuse("The site's script could not be loaded. The site may be being updated, or the connection may be down.");
    return append("button", "Reload").addEventListener("click", () => location.reload());
  }
  refuse("The page around this frame does not let the course load its files.");
  const link = append("a", "Open in a new tab");
  link.setAttribute("href", location.href);
  link.setAttribute("target", "_blank");
  append("p", `If that does nothing, copy this address into a new tab: ${location.href}`);
}

if (!isRecent()) {
  document.documentElement.setAttribute("data-too-old", "");
  refuse(`This browser is too old for seqstep, which needs at least ${OLDEST}. Update it, or use another device.`);
} else {
  const course = document.querySelector("script[type=module][src]");
  if (course) course.addEventListener("error", explainFailure);
}
