import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import JSZip from "jszip";
import { serve } from "../../scripts/lib/static-server.mjs";
import { violationsOn } from "./axe.js";
import { expect, partsOf, test } from "./fixtures.js";
import { isInstalled, pagesOf } from "./tools.js";

const DECK = `# Week <3> & more

## Suffixes

![](#/suffix-array?text=ABA&view=check)

## A reminder

Read this first.

## Costs

![](#/nw?a=A&b=C&mismatch=5&gap=7&view=practise)`;

const deck = (more = "", text = DECK) => `deck?text=${encodeURIComponent(text)}${more}`;
const file = (name, content) => ({ name, mimeType: "application/json", buffer: Buffer.from(content) });

async function signIn(app, name, id) {
  await app.field("Your name").fill(name);
  await app.field("Student id").fill(id);
  await app.button("Start").click();
}

async function fillTable(app, values) {
  for (const [col, value] of values.entries()) await app.field(`Row 0, column ${col}`).fill(String(value));
  await app.button("Hand in this table").click();
}

const FIRST = "&view=homework";

async function answer(app, ...answers) {
  for (const text of answers) {
    await app.field("Your answer").fill(text);
    await app.button("Check").click();
    await app.button("Go on").click();
  }
}

/** By the definition. */
const borders = (word) =>
  [...word].map((_, end) =>
    [...Array(end + 1).keys()].findLast((k) => word.slice(0, end + 1).endsWith(word.slice(0, k))),
  );

test("two students do an assignment, and the lecturer grades both receipts", async ({ app, page }) => {
  await app.open(deck());
  await app.button("Set as homework").click();
  await expect(page.getByRole("dialog")).toContainText("cannot stop a determined cheat");
  const grading = await page.getByRole("link", { name: "Grade receipts" }).getAttribute("href");
  await page.goto(await app.field("Link for students").inputValue());

  await signIn(app, "=First, Student", "s1");
  await fillTable(app, [3, 2, 0, 1]);
  await expect(page.getByText("Handed in: 4 of 4 cells right.")).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
  await app.button("Next stop").click();
  await expect(page.getByText("Read this first.")).toBeVisible();
  await app.button("Next stop").click();
  await expect(page.getByRole("main")).toContainText("Mismatch: 5");
  expect(await violationsOn(page)).toEqual([]);
  await answer(app, "5", "diagonal");
  await expect(page.getByText("Your score is 100%.")).toBeVisible();
  const first = await app.download(app.button("Save the receipt"));

  await app.button("Not you?").click();
  await signIn(app, "Second", "s2");
  await app.field("Row 0, column 0").fill("0");
  await page.reload();
  await expect(app.field("Row 0, column 0")).toHaveValue("0");
  await fillTable(app, [3, 2, 0, 0]);
  // The second exercise is the third stop, and has the number that its grade will have.
  await app.button("2").click();
  await answer(app, "14");
  // A reload gives no second try.
  await page.reload();
  await expect(page.getByText("Question 2 of 2.")).toBeVisible();
  await answer(app, "diagonal");
  const second = await app.download(app.button("Save the receipt"));

  await app.open(grading.slice(2));
  const files = [
    file("1.json", first),
    file("2.json", second),
    file("again.json", second),
    file("cut.json", first.subarray(0, 90)),
  ];
  await page.locator("input[type=file]").setInputFiles(files);
  await expect(page.getByRole("status")).toHaveText("Graded 2 receipts.");
  await app.button("Forget these receipts").click();
  await expect(page.getByRole("region", { name: /^Assignment/ })).toHaveCount(0);
  await app.button("Undo").click();
  await expect(page.getByText("Graded 2 receipts.")).toBeVisible();
  await page.reload();
  await expect(app.alert).toContainText("cut.json: This receipt is damaged");
  const rows = String(await app.download(app.button("Save CSV"))).split("\r\n");
  expect(rows[1]).toMatch(/^s1,"'=First, Student",100,100,100,,20/);
  expect(rows[2]).toMatch(/^s2,Second,62.5,75,50,,20/);
  await expect(page.getByRole("row", { name: /^s2/ })).toContainText(/, 20\d\d, \d+:\d\d/);
  const missed = page.getByRole("group", { name: "Most often missed" }).getByRole("row");
  await expect(missed).toHaveText([/question/, /SA\[3\]1 of 210/, /What is M\[1\]\[1\].*1 of 2514/]);
  expect(await violationsOn(page)).toEqual([]);
});

test("varied, each id has its own input, and 300 receipts are graded at once", async ({ app, page }) => {
  const receipts = [];
  await app.open(deck("&view=homework&vary=1", "## Borders\n\n![](#/prefix-function?pattern=ABAB&view=check)"));
  for (const id of ["s1", "s2"]) {
    await signIn(app, "Someone", id);
    await fillTable(app, borders(await page.locator(".given b").textContent()));
    await app.button("Finish").click();
    receipts.push(JSON.parse(await app.download(app.button("Save the receipt"))));
    await app.button("Not you?").click();
  }
  expect(receipts[0].work[0].input).not.toEqual(receipts[1].work[0].input);

  // The rest of the class hands in the first student's work under their own ids.
  const zip = new JSZip().file("big.json", " ".repeat(30_000_000));
  for (let at = 3; at <= 300; at++)
    zip.file(`class/${at}.json`, JSON.stringify({ ...receipts[0], student: { id: `s${at}`, name: "Copy" } }));
  await app.open("grade");
  const archive = file("class.zip", await zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE" }));
  await page
    .locator("input[type=file]")
    .setInputFiles([archive, ...receipts.map((one) => file("own.json", JSON.stringify(one)))]);
  await expect(page.getByRole("status")).toHaveText("Graded 300 receipts.");
  await expect(app.alert).toContainText("big.json: It has over 2,000,000 bytes");
  const rows = String(await app.download(app.button("Save CSV")))
    .split("\r\n")
    .slice(1, -1);
  expect(rows.filter((row) => /^s[12],Someone,100,100,,/.test(row))).toHaveLength(2);
  expect(rows.filter((row) => row.includes("not those of this id")).length).toBeGreaterThan(290);
});

test("where storage is blocked, the student is told, and can still finish", async ({ app, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await app.open(deck("&view=homework"));
  await signIn(app, "Someone", "s1");
  await expect(app.alert).toContainText("will not keep your work");
  await fillTable(app, [3, 2, 0, 1]);
  await app.button("Receipt").click();
  expect(JSON.parse(await app.download(app.button("Save the receipt"))).work[0].isDone).toBe(true);
});

const PLATFORM = `<!doctype html><script src="scorm12.js"></script><iframe width="900" height="700"></iframe>`;

for (const source of ["the site", "the single file"])
  test(`a SCORM package from ${source} reports its score and completion, and resumes`, async ({ app, page }, info) => {
    if (source === "the site") await app.open(deck());
    else await page.goto(`${pathToFileURL("dist/seqstep.html")}#/${deck()}`);
    await app.button("Set as homework").click();
    const zip = await JSZip.loadAsync(await app.download(app.button("SCORM 1.2 package")));
    const manifest = await page.evaluate(
      (xml) => {
        const root = new DOMParser().parseFromString(xml, "text/xml");
        return [root.querySelector("item title").textContent, root.querySelector("resource").getAttribute("href")];
      },
      await zip.file("imsmanifest.xml").async("string"),
    );
    expect(manifest[0]).toBe("Week <3> & more");

    mkdirSync(info.outputDir, { recursive: true });
    writeFileSync(join(info.outputDir, manifest[1]), await zip.file(manifest[1]).async("nodebuffer"));
    writeFileSync(join(info.outputDir, "index.html"), PLATFORM);
    writeFileSync(join(info.outputDir, "scorm12.js"), readFileSync("node_modules/scorm-again/dist/scorm12.js"));
    const server = await serve(info.outputDir);
    const content = page.frameLocator("iframe");
    const sco = partsOf(content);
    async function launch(cmi) {
      await page.goto(server.url);
      await page.evaluate(
        ([cmi, href]) => {
          const api = new window.Scorm12API({ logLevel: 5 });
          Object.assign(window, { API: api, errors: [] });
          api.loadFromJSON({ cmi });
          for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
            const call = api[name].bind(api);
            api[name] = (...given) => {
              const result = call(...given);
              if (api.lastErrorCode !== "0") window.errors.push([name, ...given, api.lastErrorCode]);
              return result;
            };
          }
          document.querySelector("iframe").src = href;
        },
        [cmi, manifest[1]],
      );
    }
    async function leave() {
      await page.evaluate(() => Object.assign(document.querySelector("iframe"), { src: "about:blank" }));
      await page.waitForFunction(() => window.API.isTerminated());
      expect(await page.evaluate(() => window.errors)).toEqual([]);
      return page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
    }

    const student = { student_id: "s7", student_name: "Student, Seventh" };
    await launch({ core: student });
    await expect(content.getByText("Student, Seventh (s7)")).toBeVisible();
    await fillTable(sco, [3, 2, 0, 9]);
    const { core, suspend_data } = await leave();
    expect(core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "37.5" } });

    await launch({ core: { ...student, entry: "resume" }, suspend_data });
    await answer(sco, "5", "diagonal");
    await sco.button("1 done").click();
    await expect(sco.field("Row 0, column 3")).toHaveValue("9");
    expect((await leave()).core).toMatchObject({ lesson_status: "completed", score: { raw: "87.5", max: "100" } });
    server.close();
  });

test("worksheets mix a deck's lessons, and their link prints the same sheets again", async ({ app, page }, info) => {
  await app.open(deck());
  await app.button("Worksheets").click();
  await page.getByRole("combobox", { name: "Inputs" }).selectOption("New inputs: medium");
  await page.getByRole("combobox", { name: "Versions" }).selectOption("2");
  const given = page.locator(".paper .given");
  await expect(given).toHaveCount(12);
  const inputs = await given.allTextContents();
  expect(inputs[0]).not.toBe(inputs[3]);
  await expect(page.locator(".paper article").first()).toContainText(/Sort its suffixes.*Positions count from 0/);
  await page.reload();
  await expect(given).toHaveText(inputs);
  expect(await violationsOn(page)).toEqual([]);
  if (!isInstalled("pdftotext")) return;
  const pages = pagesOf(info, "sheets.pdf", await page.pdf({ format: "A4" }));
  expect(pages[0]).toMatch(/^\s*Week <3> & more, version A/);
  expect(pages.filter((text) => text.includes("Answer key"))).toHaveLength(2);
});

test("an exercise that cannot be set is named", async ({ app, page }) => {
  await app.open(deck("", `## Long\n\n![](#/kmp?text=${"A".repeat(201)}&pattern=A&view=practise)`));
  await app.button("Set as homework").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(
    "Exercise 1, “Long”, cannot be set. Text has 201 symbols, and the limit in an exercise is 200.",
  );
  await app.open(deck("&view=homework", "## No exercise"));
  await expect(app.alert).toContainText("This deck has no exercise");
});

test("a tap only fills the box, and what cannot be read is asked again", async ({ app, page }) => {
  await app.open(
    deck(
      FIRST,
      "## Count\n\n![](#/count?text=ACA&symbol=A&view=practise)\n\n## SA\n\n![](#/suffix-array?text=A&view=check)",
    ),
  );
  await signIn(app, "Someone", "s1");
  await page.locator(".stage svg text").getByText("C", { exact: true }).first().click({ force: true });
  await app.field("Your answer").fill("1 or 2");
  await app.button("Check").click();
  await expect(page.getByText("Nothing has been counted.")).toBeVisible();
  await page.reload();
  await expect(page.getByText(/^Question 1 of/)).toBeVisible();
  await expect(app.field("Your answer")).toHaveValue("1 or 2");
  await app.button("2").click();
  await fillTable(app, [1, "o"]);
  await expect(page.getByText(/Not handed in yet. “o” in SA\[1\] cannot be read/)).toBeVisible();
  await fillTable(app, [1, 0]);
  await expect(page.getByText("Handed in: 2 of 2 cells right.")).toBeVisible();
});

test("on a shared computer it asks who is there, and keeps each student's work apart", async ({
  app,
  page,
  context,
}) => {
  await app.open(deck(FIRST));
  await signIn(app, "First", "s1");
  await app.field("Row 0, column 0").fill("3");
  await app.button("Not you?").click();
  await page.reload();
  await app.button("Go on as First (s1)").click();
  await expect(page.getByText("First (s1)")).toBeInViewport();

  const other = await context.newPage();
  await other.goto(page.url());
  await signIn(partsOf(other), "First", "S1");
  await partsOf(other).field("Row 0, column 1").fill("2");
  await expect(app.field("Row 0, column 1")).toHaveValue("2");
  await expect(app.field("Row 0, column 0")).toHaveValue("3");
  await other.close();

  await app.open(deck(FIRST));
  await signIn(app, "Second", "s2");
  await expect(app.field("Row 0, column 0")).toHaveValue("");
  await app.open(deck(FIRST));
  await expect(page.getByText("give the same id to go on")).toBeVisible();
});

test("a resit starts afresh, and a damaged record is set aside", async ({ app, page }) => {
  for (const text of [DECK, DECK.replace("Week <3>", "Resit")]) {
    await app.open(deck(FIRST, text));
    await signIn(app, "Someone", "s1");
    await expect(app.field("Row 0, column 0")).toHaveValue("");
    await fillTable(app, [3, 2, 0, 1]);
  }
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage)) localStorage[key] = localStorage[key].slice(0, 80);
  });
  await page.reload();
  await expect(page.getByText("It has been set aside")).toBeVisible();
  await expect(app.field("Row 0, column 0")).toBeEditable();
});

test("work that the first release stored opens whole, by the link that it made", async ({ app, page }) => {
  const { link, tally, stored } = JSON.parse(readFileSync("tests/released/browser-1.json", "utf8"));
  await app.open("licences");
  await page.evaluate((all) => Object.assign(localStorage, all), stored);
  await app.open(link.slice(2));
  await app.button("Go on as Student (S 9)").click();
  await expect(page.getByText("Question 2 of 3.")).toBeVisible();
  await app.button("1 done").click();
  await expect(page.getByText(tally)).toBeVisible();
  await app.button("3").click();
  await expect(page.getByText("This target language is your own")).toBeVisible();
  await app.open("");
  await expect(page.locator(".practised")).toHaveText([/^✓.*1 table right/, /^Begun: 1 of 2 right/]);
});

test("another's id is queried, a wrong drawing is not handed in by one tap, and the grader is told of doubts", async ({
  app,
  page,
}) => {
  const text = "## SA\n\n![](#/suffix-array?text=A&view=check)\n\n## Draw\n\n![](#/equivalence?view=draw)";
  await app.open(deck(FIRST, text));
  await signIn(app, "First", "s1");
  await fillTable(app, [1, "o"]);
  await app.button("2").click();
  await page.reload();
  await app.button("Hand in this automaton").click();
  await expect(page.getByText("Not handed in, since it is not right yet.")).toBeVisible();
  await app.button("Receipt").click();
  const receipt = String(await app.download(app.button("Save the receipt")));
  await app.button("Not you?").click();
  await signIn(app, "Second", "s1");
  await app.button("No, let me type my id again").click();
  await expect(app.button("Go on as First (s1)")).toBeVisible();

  await app.open("grade");
  await page
    .locator("input[type=file]")
    .setInputFiles([file("1.json", receipt), file("2.json", receipt.replace("First", "Second"))]);
  await expect(page.locator(".doubts li")).toHaveText([
    /s1 comes with the names First and Second/,
    /“o” in SA\[1\] could not be read/,
  ]);
});

test("a table in another convention is not marked wrong", async ({ app, page }) => {
  await app.open(deck(FIRST));
  await signIn(app, "Someone", "s1");
  await fillTable(app, [2, 0, 1]);
  await expect(page.getByText("Your text has no $.")).toBeVisible();
  await app.button("Rewrite it this page's way").click();
  await app.button("Hand in this table").click();
  await expect(page.getByText("Handed in: 4 of 4 cells right.")).toBeVisible();
});
