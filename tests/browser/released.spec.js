// Links and stored values as the release at commit 24d29d4 wrote them. They must open whole in every later one.
import { expect, test } from "./fixtures.js";

/** Each link, with what its narration and its result must then hold. */
const LINKS = [
  ["kmp?text=ABABA&pattern=ABA&step=7", "π[2] = 1", "0 0 1"],
  ["kmp-two-index?text=ABABA&pattern=ABA&base=1&find=1", "ABA occurs at 3", "2 occurrences"],
  ["naive?text=a%20b%2Bc&pattern=%20b%2B&text.name=notes.txt&step=end", "at 1", "1 occurrence"],
  ["rabin-karp?text=31415&pattern=41&radix=10&modulus=11&step=end", "at 2", "1 occurrence"],
  [
    "word-in-language?word=AC&use=automaton&automaton=start%3A%20p%0Aterminal%3A%20r%0Ap%20A%20p%0Ap%20A%20q%0Aq%20C%20r&step=end",
    "AC is accepted",
    "Accepted",
  ],
  ["word-in-language?word=CT&language=%7BA*%2C%20CTT%2C%20CA*%7D&step=end", "CT is rejected", "Rejected"],
  ["aho-corasick?text=ushers&patterns=he%0Ashe%0Ahis%0Ahers&step=end", "3 matches", "hers at 2"],
  ["suffix-automaton?text=AACTACT&step=end", "8 suffixes", "terminal"],
  ["repeats-erase?text=GATTAGAT&minLength=2&step=end", "1 maximal repeat", "GAT at 0 and 5"],
  ["lcs?a=ATCTGAT&b=TGCATA&ties=left&step=end", "TGAT is a longest", "of length 4"],
  ["nw?a=HEAGAWGHEE&b=PAWHEAE&matrix=BLOSUM50&gap=-8&step=end", "the best score, 1", "Best score 1"],
  ["nw-yourself?a=GAT&b=AT&moves=DPP&step=end", "1, the optimum", "the best is 1"],
  ["gotoh?a=TGAC&b=GAG&local=true&convention=k&step=end", "the best score, 2", "Best score 2"],
];

test("released links open on the same input and step", async ({ app }) => {
  for (const [link, narration, result] of LINKS) {
    await app.open(link);
    await expect(app.narration, link).toContainText(narration);
    await expect(app.result, link).toContainText(result);
  }
});

test("released views and routes open", async ({ app, page }) => {
  await app.open("kmp?text=ABABA&pattern=ABA&view=practise");
  await expect(app.field("Your answer")).toBeVisible();
  for (const view of ["present", "embed"]) {
    await app.open(`kmp?text=ABABA&pattern=ABA&step=end&view=${view}`);
    await expect(app.narration).toContainText("2 occurrences");
    await expect(app.field("Text")).toBeHidden();
  }
  await app.open("lab");
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/lab/i);
});

test("released preferences and long inputs are read", async ({ app, page }) => {
  await app.open("");
  await page.evaluate(() => {
    localStorage.setItem("seqstep.preferences", '{"theme":"dark","base":1,"speed":2}');
    localStorage.setItem("seqstep.inputs", "5002-1k3x9");
    localStorage.setItem("seqstep.input.5002-1k3x9", `${"A".repeat(5000)}CG`);
  });
  await app.open("kmp?text.stored=5002-1k3x9&pattern=ACG&step=end");
  await expect(app.narration).toContainText("1 occurrence, at 4999");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
