import { randomDna } from "../../scripts/benchmarks/harness.mjs";
import { catalog, randomInput, Trace } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";

/** Runs in the page: visits each link and measures what the browser really drew, with the switches both ways. */
async function faultsAt(links) {
  const faults = [];
  let edgesSeen = 0;
  const inspect = (link) => {
    const [edges, states, labels] = document.querySelector(".stage svg svg > g.glides:has(> g:nth-child(4))").children;
    const discs = [...states.children].map((state) => {
      const { e: x, f: y } = new DOMMatrix(state.style.transform);
      return { x, y, r: state.querySelector("rect").rx.baseVal.value };
    });
    const boxes = [...labels.querySelectorAll("text")].map((text) => text.getBBox());
    const gap = (low, size, at) => Math.max(0, low - at, at - low - size);
    for (const [at, a] of boxes.entries()) {
      const touches = (b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      if (boxes.slice(0, at).some(touches)) faults.push(`labels touch: ${link}`);
      if (discs.some(({ x, y, r }) => Math.hypot(gap(a.x, a.width, x), gap(a.y, a.height, y)) <= r))
        faults.push(`label on a state: ${link}`);
    }
    for (const line of [...edges.children].map((edge) => edge.firstChild)) {
      edgesSeen++;
      // Not getPointAtLength, which is too slow for thousands of edges.
      const numbers = line
        .getAttribute("d")
        .match(/-?[\d.]+/g)
        .map(Number);
      for (let along = 0; along < (numbers.length - 2) / 6; along += 1 / 64) {
        const [first, t] = [6 * Math.floor(along), along % 1];
        const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
        const coordinate = (axis) =>
          weights.reduce((sum, weight, at) => sum + weight * numbers[first + 2 * at + axis], 0);
        const point = { x: coordinate(0), y: coordinate(1) };
        if (discs.some(({ x, y, r }) => Math.hypot(point.x - x, point.y - y) < r - 1))
          faults.push(`edge through a state: ${link}`);
      }
    }
  };
  for (const link of links) {
    await new Promise((resolve) => {
      addEventListener("hashchange", resolve, { once: true });
      // Never the same as the address on show, or nothing would happen.
      location.hash = `${link}&visit`;
    });
    inspect(link);
    const toggle = document.querySelector(".stage [type=checkbox]");
    toggle?.click();
    if (toggle) inspect(link);
  }
  return { faults: [...new Set(faults)], edgesSeen };
}

/** A suffix tree has no states with names; indexes.spec.js looks at those. */
const hasGraph = ({ id, examples }) => {
  const trace = new Trace(id, examples[0].input);
  trace.seek(trace.length);
  return trace
    .scene()
    .panels.flat()
    .some(({ type, text }) => type === "graph" && text === null);
};

/** Inputs of up to 12 symbols, beyond the gentle ones that the lesson makes up. */
function harshInput({ id, fields }, seed) {
  const word = (length, salt) => randomDna(length, 100 * seed + salt).replaceAll(seed % 2 ? /[GT]/g : /N/g, "A");
  if (id === "word-in-language") {
    const lines = [...word(12, 1)].map((symbol, at) => `q${(at * seed) % 5} ${symbol} q${(at * at + seed) % 7}`);
    return { automaton: `start: q0\nterminal: q1\n${lines.join("\n")}`, word: word(4, 2) };
  }
  const made = randomInput(id, seed, 2);
  const longer = fields
    .filter(({ name }) => ["text", "pattern"].includes(name))
    .map(({ name }, at) => [name, word(12 - (seed % 5), at)]);
  return { ...made, ...Object.fromEntries(longer) };
}

for (const lesson of catalog().filter(hasGraph)) {
  test(`${lesson.id} draws nothing on top of anything else`, async ({ app, page }) => {
    const { id, examples } = lesson;
    const seeds = Array.from({ length: 12 }, (_, seed) => seed);
    const inputs = [
      // Of a long line of states only a stretch is drawn, which a later test looks at.
      ...examples.map(({ input }) => input).filter(({ pattern = "" }) => pattern.length < 40),
      ...seeds.map((seed) => harshInput(lesson, seed)),
      ...seeds.slice(8).map((seed) => randomInput(id, seed)),
    ];
    const links = inputs.flatMap((input) => {
      const { length } = new Trace(id, input);
      const query = new URLSearchParams(
        Object.entries(input).map(([name, value]) => [name, [value].flat().join("\n")]),
      );
      return [length, Math.max(1, length - 2)].map((step) => `#/${id}?${query}&step=${step}`);
    });
    await app.open(`${id}?step=end`);
    await app.stage.locator("svg svg").first().waitFor();
    const { faults, edgesSeen } = await page.evaluate(faultsAt, [...new Set(links)]);
    expect(faults).toEqual([]);
    expect(edgesSeen).toBeGreaterThan(inputs.length);
  });
}

test("states appear where they will stay, and a clone is called one", async ({ app }) => {
  await app.open("suffix-automaton?text=AACTACT&step=8");
  const state = app.stage.locator("svg svg").first().getByText("2", { exact: true });
  await state.waitFor();
  await app.settle();
  const early = await state.boundingBox();
  await app.pseudocode.getByText("len[clone] ←").click();
  await expect(app.narration).toContainText("ends with AC but not with AAC");
  await expect(app.drawn("clone")).toBeVisible();
  await app.button("Last step").click();
  await app.settle();
  expect(await state.boundingBox()).toEqual(early);
  await app.result.getByRole("button", { name: "TACT", exact: true }).click();
  await expect(app.narration).toContainText("The suffix TACT spells this path");
});

test("a large automaton follows the current state, and zooms", async ({ app }) => {
  await app.open(`suffix-automaton?text=${randomDna(1000)}&step=3000`);
  await app.pseudocode.getByText("len[cur] ←").click();
  const name = /new state, (\d+)/.exec(await app.narration.textContent())[1];
  const state = app.stage.locator("svg svg").first().getByText(name, { exact: true });
  await expect(state).toBeInViewport();
  await app.settle();
  const { width } = await state.boundingBox();
  await app.button("Zoom out").click();
  await app.settle();
  expect((await state.boundingBox()).width).toBeLessThan(0.7 * width);
});

test("a student's automaton follows the typing, tests a list, and is completed in a click", async ({ app, page }) => {
  await app.open("word-in-language");
  await app.field("Language").fill("A(C");
  await expect(app.alert).toContainText("Line 1, column 2");
  await expect(app.field("Language")).toHaveValue("A(C");
  await app.field("Language").fill("AC*");
  await app.button("Options").click();
  await app.field("More words").fill("ACC CA");
  await page.keyboard.press("Escape");
  await expect(app.button("ACC accepted")).toBeVisible();
  await app.button("Complete it").click();
  await expect(app.field("Automaton")).toHaveValue(/dead C dead/);
  await expect(app.drawn("A, C")).toBeVisible();
  await app.button("CA rejected").click();
  await app.button("Last step").click();
  await page.reload();
  await expect(app.result).toContainText("stopped in a non-terminal state");
});
