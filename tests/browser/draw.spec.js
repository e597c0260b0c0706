import { expect, test } from "./fixtures.js";

const ENDS_IN_C = "equivalence?language=A*C&automaton=start:+p%0Aterminal:&view=draw";
const board = (page) => page.getByRole("group", { name: "Drawing" });
const state = (page, name) =>
  board(page)
    .getByRole("button", { name: new RegExp(`^State ${name}(,|$)`) })
    .locator("circle")
    .last();
const verdict = (page) => page.getByRole("status", { name: "Verdict" });
const jflap = (type, body) =>
  `<?xml version="1.0"?><!--made for a test--><structure><type>${type}</type>${body}</structure>`;
const edge = (from, to, read) => `<transition><from>${from}</from><to>${to}</to><read>${read}</read></transition>`;
const STATES =
  '<state id="7" name="end &lt;b&gt;"><x>300.5</x><y>90.0</y><final/></state><state id="3"><x>100</x><y>90</y><initial/></state>';
const file = (content) => ({ name: "machine.jff", mimeType: "text/xml", buffer: Buffer.from(content) });

/** `press` is a click or a tap. */
async function drawEndsInC(app, page, press) {
  const at = async (locator) => {
    await locator.scrollIntoViewIfNeeded();
    await app.settle();
    const { x, y, width, height } = await locator.boundingBox();
    await press(x + 0.6 * width, y + height / 2);
  };
  await at(board(page));
  await app.button("Terminal").click();
  for (const [to, symbol] of [
    ["q0", "C"],
    ["p", "A"],
  ]) {
    await at(state(page, "p"));
    await app.button("Edge from here").click();
    await at(state(page, to));
    await app.field(`From p to ${to} on`).fill(symbol);
    await app.button("Set").click();
  }
}

test("a drawing by mouse is judged, undone, and kept in step with its text", async ({ app, page }) => {
  await app.open(ENDS_IN_C);
  await expect(verdict(page)).toContainText("rejects C");
  await drawEndsInC(app, page, (x, y) => page.mouse.click(x, y));
  await expect(verdict(page)).toContainText("your automaton is right");
  await expect(app.field("Your automaton")).toHaveValue(/terminal: q0\np (C q0\np A p|A p\np C q0)\n# Where.*\n# at p/);
  await app.button("Undo").click();
  await expect(verdict(page)).toContainText("rejects AC");
  await app.button("Redo").click();

  await app.settle();
  const { x, y } = await state(page, "p").boundingBox();
  await page.mouse.move(x + 24, y + 24);
  await page.mouse.down();
  await page.mouse.move(x + 84, y + 104, { steps: 3 });
  await page.mouse.up();
  await expect(app.field("Your automaton")).toHaveValue(/# at p 1(39|40) 1(79|80)/);

  await app.field("Your automaton").fill("start: p\nterminal: r\np C r\np A");
  await expect(verdict(page)).toContainText("a transition is three words");
  await app.field("Your automaton").fill("start: p\nterminal: r\np C r\np A r");
  await expect(board(page).getByRole("button", { name: "Edge from p to r on A, C" })).toBeVisible();
  await app.button("Step through it").click();
  await expect(app.narration).toContainText("On A, yours goes to r");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });
  test("an automaton can be drawn by touch", async ({ app, page }) => {
    await app.open(ENDS_IN_C);
    await expect(verdict(page)).toContainText("rejects C");
    await drawEndsInC(app, page, (x, y) => page.touchscreen.tap(x, y));
    await expect(verdict(page)).toContainText("your automaton is right");
  });
});

test("an automaton can be drawn by keys alone", async ({ app, page }) => {
  await app.open(ENDS_IN_C.replace("A*C", "C"));
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await app.button("Add state").press("Enter");
  await keys("ArrowDown", "Tab", "Tab", "Enter");
  await keys("Shift+Tab", "Enter", "Tab", "Tab", "Enter", "Tab", "Enter", "C", "Enter");
  await expect(verdict(page)).toContainText("your automaton is right");
  await keys("Delete");
  await expect(state(page, "q0")).toHaveCount(0);
  await keys("Control+z");
  await expect(verdict(page)).toContainText("your automaton is right");
});

test("a JFLAP file keeps its places and empty moves, and comes back the same", async ({ app, page }) => {
  await app.open("equivalence?language=(AC)%2B&automaton=start:+p%0Aterminal:&view=draw");
  const picker = page.locator(".board input[type=file]");
  await picker.setInputFiles(file(jflap("fa", `<automaton>${STATES}${edge(3, 7, "AC")}${edge(7, 3, "")}</automaton>`)));
  await expect(verdict(page)).toContainText("your automaton is right");
  const text = await app.field("Your automaton").inputValue();
  expect(text).toContain("end_<b> ε q3");
  expect(text).toContain("# at end_<b> 301 90");
  const saved = await app.download(app.button("Save for JFLAP"));
  expect(saved.toString()).toContain("<read/>");
  await app.button("Undo").click();
  await picker.setInputFiles(file(saved));
  await expect
    .poll(async () => (await app.field("Your automaton").inputValue()).split("\n").sort())
    .toEqual(text.split("\n").sort());

  for (const [content, reason] of [
    [jflap("pda", ""), "a pushdown automaton"],
    [jflap("turing", ""), "a Turing machine"],
    [jflap("fa", STATES.replace("<initial/>", "")), "no start state"],
    [jflap("fa", STATES + edge(3, 9, "A")), "a state that it does not have"],
    [jflap("fa", STATES).slice(0, -9), "damaged"],
  ]) {
    await picker.setInputFiles(file(content));
    await expect(page.locator(".board").getByRole("alert")).toContainText(reason);
  }
  await expect(verdict(page)).toContainText("your automaton is right");
});

test("a lesson's form opens a JFLAP file too", async ({ app, page }) => {
  await app.open("minimise");
  await page.locator("input[type=file]").setInputFiles(file(jflap("fa", STATES + edge(3, 7, "[0-2]"))));
  await expect(app.field("Automaton")).toHaveValue(/q3 0 end_<b>\nq3 1 end_<b>\nq3 2 end_<b>/);
});

test("each construction hands its automaton to the next", async ({ app }) => {
  await app.open("thompson?language=(a|b)*abb&word=babb");
  for (const [offer, result] of [
    ["Make it deterministic", "5 states"],
    ["Minimise it", "4 states"],
  ]) {
    await app.button(offer).click();
    await expect(app.button(offer)).toHaveCount(0);
    await app.button("Last step").click();
    await expect(app.result).toContainText(result);
  }
  await app.button("Try words on it").click();
  await expect(app.field("More words").or(app.field("Word")).first()).toBeVisible();
  await app.field("Word").fill("aabb");
  await app.button("Last step").click();
  await expect(app.result).toContainText("Accepted");
});

test("a drawing is a stop of an assignment, survives a reload, and is graded again", async ({ app, page }) => {
  const deck = `# Automata\n\n## Ends in C\n\n![](#/${ENDS_IN_C.replace("*", "%2A")})\n`;
  await app.open(`deck?${new URLSearchParams({ text: deck, view: "homework" })}`);
  await app.field("Your name").fill("A student");
  await app.field("Student id").fill("s1");
  await app.button("Start").click();
  await expect(verdict(page)).toContainText("rejects C");
  await drawEndsInC(app, page, (x, y) => page.mouse.click(x, y));
  await page.reload();
  await expect(verdict(page)).toContainText("your automaton is right");
  await app.button("Hand in this automaton").click();
  await expect(page.getByText("Handed in.")).toBeVisible();
  await page
    .getByRole("button", { name: /^(Finish|Receipt|Next)/ })
    .last()
    .click();
  const right = await app.download(app.button("Save the receipt"));
  const wrong = String(right).replace("p A p", "p A q0").replace('"s1"', '"s2"');
  await app.open("grade");
  await page
    .locator("input[type=file]")
    .setInputFiles([right, wrong].map((one, at) => ({ ...file(one), name: `${at}.json` })));
  await expect(page.getByRole("row", { name: /s1/ })).toContainText("100");
  await expect(page.getByRole("row", { name: /s2/ })).not.toContainText("100");
});

test("a tap beside a state chooses it, and Clear can be undone", async ({ app, page }) => {
  await app.open("equivalence?view=draw");
  const states = board(page).getByRole("button", { name: /^State / });
  await expect(states).toHaveCount(3);
  await app.button("Clear").click();
  await app.settle();
  const { x, y, width, height } = await state(page, "q0").boundingBox();
  await page.mouse.click(x + width / 2, y + 1.4 * height);
  await expect(app.field("Name")).toHaveValue("q0");
  await expect(states).toHaveCount(1);
  await app.button("Undo").click();
  await expect(states).toHaveCount(3);
});

test("a file for JFLAP is well-formed whatever its states are named, and keeps its symbols", async ({ app, page }) => {
  const open = (automaton) => app.open(`word-in-language?${new URLSearchParams({ automaton, view: "draw" })}`);
  await open('start: ]]>\uffff\nterminal: <&"\n]]>\uffff < <&"');
  const read = await page.evaluate(
    (xml) =>
      [...new DOMParser().parseFromString(xml, "text/xml").querySelectorAll("state, read, parsererror")].map(
        (one) => one.getAttribute("name") ?? one.textContent,
      ),
    String(await app.download(app.button("Save for JFLAP"))),
  );
  expect(read).toEqual(["]]>\ufffd", '<&"', "<"]);
  await open("start: p\nterminal: q\np \uffff q");
  await app.button("Save for JFLAP").click();
  await expect(app.alert).toContainText("The edge from p to q reads a symbol that no XML file can hold.");
});
