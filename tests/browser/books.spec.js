// Input as books, exercise sites and other programs give it.
import { expect, test } from "./fixtures.js";

const paste = (field, text) =>
  field.evaluate((box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    box.select();
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, text);

test("a sequence keeps its end mark, pasted or opened, and another mark is offered as one", async ({ app }) => {
  await app.open("bwt");
  await paste(app.field("Text"), "GATTACAGAT\nTACAGGCA$");
  await expect(app.field("Text")).toHaveValue("GATTACAGATTACAGGCA$");
  await paste(app.field("Text"), ">Rosalind_1\nGATT\nACA$\n");
  await expect(app.field("Text")).toHaveValue("GATTACA$");
  await app.open("bwt?text=banana%23&step=end");
  await app.button("Take # as the end mark").click();
  await expect(app.result).toContainText("annb$aa");
  await app.open("bwt-inverse");
  await app.upload("ACTTCGGAAA$TTAA\n", "rosalind.txt");
  await expect(app.field("Transform")).toHaveValue("ACTTCGGAAA$TTAA");
  await app.button("Last step").click();
  await expect(app.result).toContainText("GATTACAGATTACA");
});

test("a table is rewritten in one click, whether it was refused or read as transitions", async ({ app, page }) => {
  for (const table of ["a b\n→p q p\nq q r\n*r q p", "start: p\nterminal: r\np q p\nq q r\nr q p"]) {
    await app.open(`minimise?${new URLSearchParams({ automaton: table })}`);
    await expect(page.getByText(/looks like a transition table/)).toBeVisible();
    await expect(app.field("Automaton")).toHaveValue(table);
    await app.button("Rewrite it").click();
    await expect(app.field("Automaton")).toHaveValue(/p a q\np b p\nq a q\nq b r/);
    await app.button("Last step").click();
    await expect(app.result).toContainText("3 states");
    await expect(app.button("Rewrite it")).toBeHidden();
  }
});

test("the complete automaton is one click away", async ({ app }) => {
  await app.open("minimise?language=ab&step=end");
  await expect(app.narration).toContainText(/3 states.*counts 4/);
  await app.button("Add a dead state").click();
  await expect(app.field("Automaton")).toHaveValue(/dead a dead\ndead b dead/);
});

const structure = (type, ...parts) => `<structure type="${type}">&#13;\n${parts.join("")}</structure>`;
const state = (id, tag = "state") => `<${tag}><name>s${id}</name><id>${id}</id></${tag}>`;
const move = (from, input, to) =>
  `<fsa_trans><input>${input}</input>${state(from, "from")}${state(to, "to")}</fsa_trans>`;
const PLACES =
  "<state_point_map><state_point><state>4</state><point><x>110.5</x><y>218.0</y></point></state_point></state_point_map>";
const version8 = (type) =>
  structure(
    "editor_panel",
    structure(
      "transition_graph",
      structure(
        type,
        structure("final_states", state(0)),
        structure("transition_set", move(4, "a", 2), move(2, "", 0)),
        structure("state_set", state(0), state(2), state(4)),
        structure("start_state", state(4)),
      ),
      PLACES,
    ),
  );

test("JFLAP 8's finite automata are read, and its other kinds are refused by name", async ({ app }) => {
  await app.open("minimise");
  await app.upload(version8("fsa"), "machine.jflap");
  await expect(app.field("Automaton")).toHaveValue(/^start: s4\nterminal: s0\ns4 a s2\ns2 ε s0\n.*\n# at s4 111 218/);
  for (const [file, kind] of [
    [version8("pda"), "a pushdown automaton"],
    [version8("moore_machine"), "a Moore machine"],
    [version8("block_tm"), "a Turing machine"],
    [structure("grammar", structure("terminal_alph")), "a grammar"],
  ]) {
    await app.upload(file, "machine.jflap");
    await expect(app.alert).toContainText(`holds ${kind}`);
  }
});
