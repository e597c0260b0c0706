// What is typed or drawn in a lesson is kept.
import { expect, test } from "./fixtures.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });
const board = (page) => page.getByRole("group", { name: "Drawing" });
const part = (page, name) => board(page).getByRole("button", { name });
const automaton = (page) => page.locator("#field-automaton");
const card = (page, topic) => page.getByRole("listitem").filter({ has: page.getByRole("heading", { name: topic }) });

async function tapState(page, name) {
  await part(page, new RegExp(`^State ${name}(,|$)`))
    .locator("circle")
    .last()
    .click();
}
const tapEmptyPlace = async (page) => {
  const { width } = await board(page).boundingBox();
  await board(page).click({ position: { x: width - 20, y: 20 } });
};

/** Leaves the box of a new edge from q0 to q1 open. */
async function beginEdge(app, page, id = "equivalence") {
  await app.open(`${id}?view=draw`);
  await app.button("Clear").click();
  await app.button("Add state").click();
  await tapState(page, "q0");
  await app.button("Edge from here").click();
  await tapState(page, "q1");
}

async function draw(app, page, id) {
  await beginEdge(app, page, id);
  await app.field("From q0 to q1 on").fill("A, C");
  await app.button("Set").click();
  return automaton(page).inputValue();
}

async function learnThenStep(page, between = () => {}) {
  await link(page, "Learn").click();
  await expect(page).toHaveTitle(/introduction/);
  await between();
  await link(page, "Step").click();
}

for (const [id, topic] of [
  ["equivalence", "Is my automaton right?"],
  ["minimise", "Minimising"],
  ["subset-construction", "Subset construction"],
  ["word-in-language", "Word in a language"],
])
  test(`a drawing in ${id} outlasts Learn, the index and a reload of either`, async ({ app, page }) => {
    const drawn = await draw(app, page, id);
    expect(drawn).toContain("q0 C q1");
    await learnThenStep(page);
    await expect(automaton(page)).toHaveValue(drawn);
    await learnThenStep(page, () => page.reload());
    await expect(automaton(page)).toHaveValue(drawn);
    await app.open("");
    await card(page, topic).getByRole("link", { name: "Step through it" }).click();
    await expect(automaton(page)).toHaveValue(drawn);
    await expect(automaton(page)).toBeVisible();
  });

test("a drawing comes back after another link, an example, or Clear and a reload", async ({ app, page }) => {
  const drawn = await draw(app, page);
  await app.open("equivalence");
  await expect(automaton(page)).not.toHaveValue(drawn);
  await app.button("Bring it back").click();
  await expect(automaton(page)).toHaveValue(drawn);
  await app.example("Random");
  await app.button("Bring it back").click();
  await expect(automaton(page)).toHaveValue(drawn);
  await app.button("Draw").click();
  await app.button("Clear").click();
  await expect(page).not.toHaveURL(/q1/);
  await page.reload();
  await app.button("Examples").click();
  await page.getByRole("button", { name: "2 transitions" }).click();
  await expect(automaton(page)).toHaveValue(drawn);
});

test("a board that opens blank offers the last drawing", async ({ app, page }) => {
  const drawn = await draw(app, page, "word-in-language");
  await app.open("word-in-language?word=A&language=A&view=draw");
  await expect(part(page, /^State/)).toHaveCount(1);
  await app.button("Bring it back").click();
  await expect(automaton(page)).toHaveValue(drawn);
  await expect(app.button("Bring it back")).toHaveCount(0);
});

test("symbols and a name count as they are typed, as one step to undo", async ({ app, page }) => {
  await beginEdge(app, page);
  await page.keyboard.type("A, C");
  await tapEmptyPlace(page);
  await expect(part(page, "Edge from q0 to q1 on A, C")).toBeVisible();
  await app.button("Undo").click();
  await expect(part(page, /^Edge/)).toHaveCount(0);
  await app.button("Redo").click();
  await tapState(page, "q1");
  await app.field("Name").fill("");
  await page.keyboard.type("end");
  await app.button("Terminal").click();
  await expect(automaton(page)).toHaveValue(/terminal: end\nq0 A end/);
  await app.field("Name").fill("other");
  await page.keyboard.press("Escape");
  await expect(automaton(page)).toHaveValue(/terminal: end\n/);
  await tapState(page, "end");
  await app.field("Name").fill("last");
  await expect(page).toHaveURL(/last/);
  await page.reload();
  await expect(part(page, "Edge from q0 to last on A, C")).toBeVisible();
});

test("what an edge cannot read stays in its box, with the reason", async ({ app, page }) => {
  await beginEdge(app, page);
  await page.keyboard.type("AC");
  await tapEmptyPlace(page);
  await expect(page.locator(".board").getByRole("alert")).toContainText("An edge reads one symbol");
  await expect(app.field("From q0 to q1 on")).toHaveValue("AC");
  await expect(automaton(page)).not.toHaveValue(/q0 A/);
  await app.field("From q0 to q1 on").fill("");
  await tapEmptyPlace(page);
  await expect(app.field("From q0 to q1 on")).toHaveCount(0);
});

test("words, expressions, scoring and refused input outlast Learn", async ({ app, page }) => {
  for (const [id, field, value] of [
    ["distance-axioms", "Word x", "GATTACA"],
    ["thompson", "Word", "abba"],
    ["kmp", "Pattern", ""],
  ]) {
    await app.open(id);
    await app.field(field).fill(value);
    await learnThenStep(page);
    await expect(app.field(field)).toHaveValue(value);
  }
  await app.open("nw");
  await page.locator(".options > button").click();
  await app.field("Gap").fill("7");
  await learnThenStep(page, () => page.reload());
  await expect(page.locator(".options > button")).toContainText("gap 7");
});

test("a variant keeps what only it has a box for", async ({ app, page }) => {
  await app.open("nw-yourself?a=GAT&b=AT&moves=DP");
  const variants = page.getByRole("navigation", { name: "Variants" }).getByRole("link");
  await variants.first().click();
  await expect(variants.first()).toHaveAttribute("aria-current");
  await variants.last().click();
  await expect(page).toHaveURL(/nw-yourself.*moves=DP/);
});

test("an example that was chosen last is what a later visit opens, and the input is still there", async ({
  app,
  page,
}) => {
  await app.open("naive");
  const example = await app.field("Text").inputValue();
  await app.field("Text").fill("");
  await page.keyboard.type("CATCAT");
  await app.example("Random");
  await app.open("");
  await card(page, "Naive search").getByRole("link", { name: "Step through it" }).click();
  await expect(app.field("Text")).toHaveValue(example);
  await app.button("Examples").click();
  await expect(page.getByRole("button", { name: /^CAT/ })).toHaveText([/^CATCAT · /]);
});

test("two tabs that go on from one input each keep theirs", async ({ app, page, context }) => {
  await app.open("naive");
  await app.field("Text").fill("CATCAT");
  await expect(page).toHaveURL(/CATCAT/);
  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByRole("textbox", { name: "Text" }).fill("CATCATG");
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("CATCATG");
  await app.field("Text").fill("CATCATA");
  await app.button("Examples").click();
  await expect(page.getByRole("button", { name: /^CAT/ })).toHaveText([/^CATCATA/, /^CATCATG/]);
});

test("typing in one long input does not cost another lesson its own", async ({ app, page }) => {
  await app.open("kmp");
  await app.upload(`>first\n${"ACGT".repeat(2000)}`);
  await expect(page).toHaveURL(/text\.stored/);
  const first = page.url().split("#/")[1];
  await app.open("naive");
  await app.field("Text").fill("A".repeat(5000));
  await page.keyboard.type("CGCGCGCGCGCG");
  await app.open(first);
  await expect(page.getByText(/8,000 symbols/)).toBeVisible();
});
