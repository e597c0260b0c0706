import { catalog } from "../node/library.mjs";
import { expect, test } from "./fixtures.js";

const MARKUP = `<img src=x onerror="document.title='owned'">`;

test("a damaged link gives a message, and a page that works", async ({ app }) => {
  const cases = [
    ["nope", "not in the course"],
    ["kmp?text=AC%E0%A4%A&pattern=A", "damaged"],
    ["kmp?step=abc", "neither a number"],
    ["kmp?step=99999999999999999999", "only 30 steps"],
    ["kmp?base=7", "base must be 0 or 1"],
    ["kmp?view=x", "view must be"],
    ["kmp?text=AC", "pattern is empty"],
    ["kmp?text.stored=9-x&pattern=A", "too long for this link"],
    ["nw?a=A&b=C&gap=lots", "not “lots”"],
    ["nw?a=A&b=C&mode=fast", "not “fast”"],
    ["nw?a=A&b=C&gap=1e99&view=embed", "from −1,000 to 1,000"],
    ["repeats-erase?text=AA&minLength=-1", "whole number"],
  ];
  for (const [link, message] of cases) {
    await app.open(link);
    await expect(app.alert, link).toContainText(message);
    if (link !== "nope") await app.button("Next step").click();
  }
});

test("every script keeps one symbol a cell, in order", async ({ app }) => {
  await app.open(`naive?${new URLSearchParams({ text: "🐱e\u0301q\u0301中אבג\u202e", pattern: "אב" })}&step=end`);
  await app.settle();
  const lefts = [];
  for (const symbol of ["🐱", "é", "q", "◌\u0301", "中", "א", "ב", "ג", "⬚"])
    lefts.push((await app.drawn(symbol).first().boundingBox()).x);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  await expect(app.result.getByRole("listitem")).toHaveText(["5"]);
});

test("markup in an input, a header or a link stays text", async ({ app, page }) => {
  await app.open(`kmp?${new URLSearchParams({ text: MARKUP, pattern: "<img", "text.name": MARKUP })}&step=end`);
  await expect(page.getByRole("region", { name: "Input" }).getByText(MARKUP)).toBeVisible();
  await app.upload(`>${MARKUP}\nACGT\n>${MARKUP}\nAC\n`);
  await page.getByRole("button", { name: "4 symbols" }).click();
  await app.visit(
    `word-in-language?${new URLSearchParams({ automaton: "start: <img>\nterminal: <img>", words: "<img>", word: "" })}&step=end`,
    "Word",
  );
  await expect(app.narration).toContainText("terminal state <img>");
  expect(await page.locator("img").count()).toBe(0);
  await app.visit(encodeURI(MARKUP), "No such");
  expect(await page.locator("img").count()).toBe(0);
});

/** Runs in the page: the same seeded clicks, keys, typing and seeking each time. */
async function fidget(seed) {
  let state = seed;
  const roll = (count) => {
    state = Math.imul(state, 1664525) + 1013904223;
    return (state >>> 8) % count;
  };
  const any = (list) => list[roll(list.length)];
  const all = (selector) => [...document.querySelectorAll(selector)];
  const enter = (field, value) => {
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const odd = [
    "",
    " ",
    "A",
    "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA",
    "ACGTTGCA",
    "🐱é",
    "-1",
    "0",
    "2",
    "0.5",
    "1e9",
    "(",
    "<b>",
    "ε",
    "A\nC",
  ];
  const acts = [
    () => any(all(".buttons button:not(.play)")).click(),
    () =>
      any(
        all(".pseudocode button, .results button, .stage-tools > *, .remarks button, .phases button").filter(
          (one) => !/Copy/.test(one.textContent),
        ),
      ).click(),
    () => enter(any(all(".inputs input[type=text], .inputs textarea")), any(odd)),
    () => enter(all("[type=range]")[0], roll(Number(all("[type=range]")[0].max) + 1)),
    () => dispatchEvent(new KeyboardEvent("keydown", { key: any(["ArrowRight", "ArrowLeft", "End", "n"]) })),
    () => {
      const { x, y, width, height } = all(".stage > svg")[0].getBoundingClientRect();
      all(".stage > svg")[0].dispatchEvent(
        new PointerEvent("pointermove", {
          clientX: x + roll(Math.floor(width)),
          clientY: y + roll(Math.floor(height)),
        }),
      );
    },
    () => {
      all(".examples > button")[0].click();
      any(
        all(".examples .menu-list button").filter((one) => !/lambda|Random|aemoglobin/.test(one.textContent)),
      ).click();
    },
  ];
  for (let turn = 0; turn < 60; turn++) {
    any(acts)();
    await null;
    if (/NaN|undefined|Infinity/.test(all(".stage")[0].innerHTML) || !all(".narration")[0].textContent)
      throw new Error(`broken at turn ${turn} of ${location.hash}`);
  }
}

/** Uses the lessons at random, twice over, and names each measure of memory that the second round made grow. */
async function whatGrows(app, page, lessons) {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.memories = [];
    WebAssembly.instantiate = async (...given) => {
      const made = await instantiate(...given);
      memories.push(made.instance.exports.memory);
      return made;
    };
    // So much use in so little time would trip the browser's limit on navigation.
    history.replaceState = () => {};
  });
  const devtools = await page.context().newCDPSession(page);
  async function round() {
    for (const [seed, { id, title }] of lessons.entries()) {
      await app.visit(id, title);
      await page.evaluate(fidget, seed);
    }
    await app.visit("nowhere", "No such");
    // A frame or a timer that is still due holds the last lesson for a moment. A leak holds it for good.
    for (let wait = 0; wait < 4; wait++) {
      await page.evaluate(() => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 250)));
      await devtools.send("HeapProfiler.collectGarbage");
    }
    const [{ usedSize }, { nodes, jsEventListeners }] = [
      await devtools.send("Runtime.getHeapUsage"),
      await devtools.send("Memory.getDOMCounters"),
    ];
    return {
      usedSize,
      nodes,
      jsEventListeners,
      wasm: await page.evaluate(() => memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0)),
    };
  }
  await app.open("");
  const [first, second] = [await round(), await round()];
  // Compiled code and the allocator's slack vary a little. A leak of one page a lesson would double these.
  return Object.keys(first).filter((measure) => !(second[measure] < 1.2 * first[measure]));
}

test("random use of every lesson raises no error, and memory does not grow", async ({ app, page }) => {
  test.setTimeout(600_000);
  expect(await whatGrows(app, page, catalog())).toEqual([]);
});

test("that measure catches a page that is kept after it has closed", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.kept = [];
    addEventListener("hashchange", () => kept.push(document.querySelector(".lesson")));
  });
  expect(await whatGrows(app, page, catalog().slice(0, 3))).toContain("nodes");
});
