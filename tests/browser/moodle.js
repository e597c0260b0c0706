// A stand-in for Moodle's SCORM player, with the habits that were seen in a real one or read in its source.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import JSZip from "jszip";
import { serve } from "../../scripts/lib/static-server.mjs";
import { partsOf } from "./fixtures.js";

/** Runs in the player's page. What reaches the server is kept in sessionStorage. */
function play({ file, isPreview, isNewAttempt, forcesCompleted }) {
  const STATUS = "cmi.core.lesson_status";
  const attempts = JSON.parse(sessionStorage.attempts ?? "[{}]");
  if (isNewAttempt) attempts.push({});
  const stored = attempts.at(-1);
  const mode = isPreview ? "browse" : stored[STATUS] === "completed" ? "review" : "normal";
  const values = {
    "cmi.core.student_id": "s7",
    "cmi.core.student_name": "Student, Seventh",
    "cmi.core.lesson_mode": mode,
    [STATUS]: "not attempted",
    ...stored,
  };
  const sent = { ...values };
  function commit() {
    const changed = Object.entries(values).filter(([name, value]) => value !== sent[name]);
    Object.assign(sent, values);
    // It falls back to a beacon, and answers "true" whatever becomes of that.
    if (!navigator.onLine || window.isCutOff || mode === "review") return "true";
    Object.assign(stored, Object.fromEntries(changed));
    if (forcesCompleted && "cmi.core.score.raw" in stored) stored[STATUS] = "completed";
    sessionStorage.attempts = JSON.stringify(attempts);
    return "true";
  }
  window.API = {
    LMSInitialize: () => "true",
    LMSGetValue: (name) => values[name] ?? "",
    LMSSetValue(name, value) {
      values[name] = name.endsWith("score.raw") ? Number(value) : value;
      return "true";
    },
    LMSCommit: commit,
    LMSFinish() {
      if (values[STATUS] === "not attempted") values[STATUS] = "completed";
      window.isFinished = true;
      return commit();
    },
    LMSGetLastError: () => "0",
    LMSGetErrorString: () => "",
  };
  document.querySelector("iframe").src = file;
}

const PLAYER = `<!doctype html><div style="height:40px"></div><iframe width="650" height="666"></iframe><div style="height:2000px"></div>`;

/** Makes a package of each deck, as a lecturer does, and serves them. */
export async function moodleWith({ app, page }, info, ...decks) {
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(join(info.outputDir, "index.html"), PLAYER);
  for (const [at, text] of decks.entries()) {
    await app.open(`deck?text=${encodeURIComponent(text)}`);
    await app.button("Set as homework").click();
    const zip = await JSZip.loadAsync(await app.download(app.button("SCORM 1.2 package")));
    writeFileSync(join(info.outputDir, `${at}.html`), await zip.file("seqstep.html").async("nodebuffer"));
  }
  const server = await serve(info.outputDir);
  const content = page.frameLocator("iframe");
  const attempts = () => page.evaluate(() => JSON.parse(sessionStorage.attempts ?? "[{}]"));
  await page.goto(server.url);
  return {
    content,
    sco: partsOf(content),
    attempts,
    /** The highest of all attempts. */
    grade: async () => Math.max(0, ...(await attempts()).map((one) => one["cmi.core.score.raw"] ?? 0)),
    async enter({ deck = 0, ...options } = {}) {
      await page.goto(server.url);
      await page.evaluate(play, { file: `${deck}.html`, ...options });
      await content.getByText("Student, Seventh (s7)").waitFor();
    },
    async leave() {
      await page.evaluate(() => Object.assign(document.querySelector("iframe"), { src: "about:blank" }));
      await page.waitForFunction(() => window.isFinished);
    },
    close: () => server.close(),
  };
}
