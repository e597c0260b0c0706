import { readFileSync } from "node:fs";
import JSZip from "jszip";
import { expect, test } from "./fixtures.js";
import { moodleWith } from "./moodle.js";

const deckOf = (mismatch) => `# Week 1\n\n## Costs\n\n![](#/nw?a=A&b=C&mismatch=${mismatch}&gap=7&view=practise)`;
const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

async function answer(sco, ...answers) {
  for (const text of answers) {
    await sco.field("Your answer").fill(text);
    await sco.button("Check").click();
    await sco.button("Go on").click();
  }
}

test("a preview says that it does not count and spoils no attempt, and a closed attempt says so", async ({
  app,
  page,
}, info) => {
  const moodle = await moodleWith({ app, page }, info, deckOf(5));
  const { content, sco } = moodle;
  await moodle.enter({ isPreview: true });
  await expect(content.getByText("This is a preview")).toBeVisible();
  await answer(sco, "5", "diagonal");
  await expect(content.getByRole("main")).not.toContainText("The platform gets your score");
  await moodle.leave();
  expect(await moodle.grade()).toBe(0);

  // With "Force completed", a look that answers nothing leaves the attempt open.
  await moodle.enter({ forcesCompleted: true });
  await moodle.leave();
  await moodle.enter();
  await answer(sco, "14", "diagonal");
  await moodle.leave();
  expect(await moodle.grade()).toBe(50);

  await moodle.enter();
  await expect(content.getByText("The platform has closed this attempt")).toBeVisible();
  await moodle.leave();
  await moodle.enter({ isNewAttempt: true });
  await answer(sco, "5", "diagonal");
  await moodle.leave();
  expect((await moodle.attempts()).map((one) => one["cmi.core.score.raw"])).toEqual([50, 100]);
  moodle.close();
});

test("an answer given while the network is down is said not to have arrived, and arrives later", async ({
  app,
  page,
  context,
}, info) => {
  const moodle = await moodleWith({ app, page }, info, deckOf(5));
  const { content, sco } = moodle;
  const warning = content.getByText("have not reached the platform");
  await moodle.enter();
  await answer(sco, "5");
  await context.setOffline(true);
  await answer(sco, "diagonal");
  await expect(warning).toBeInViewport();
  expect(await moodle.grade()).toBe(50);
  await context.setOffline(false);
  await expect(warning).toBeHidden();
  expect((await moodle.attempts())[0]).toMatchObject({
    "cmi.core.score.raw": 100,
    "cmi.core.lesson_status": "completed",
  });
  await moodle.leave();

  // The browser still takes itself to be online, and the student gives up before it is.
  await moodle.enter({ isNewAttempt: true });
  await page.evaluate(() => Object.assign(window, { isCutOff: true }));
  await page.route("**/0.html", (route) => route.abort());
  await answer(sco, "5");
  await expect(warning).toBeVisible();
  await moodle.leave();
  await page.unroute("**/0.html");
  await moodle.enter();
  await expect(content.getByText("Question 2 of 2.")).toBeVisible();
  expect((await moodle.attempts())[1]["cmi.core.score.raw"]).toBe(50);
  moodle.close();
});

test("a replaced package starts afresh, and one that follows the first release's goes on", async ({
  app,
  page,
}, info) => {
  const moodle = await moodleWith(
    { app, page },
    info,
    deckOf(5),
    deckOf(6),
    "# T\n\n## M\n\n![](#/nw?a=A&b=C&view=check)",
  );
  const { content, sco } = moodle;
  await moodle.enter();
  await answer(sco, "5");
  await moodle.leave();
  await moodle.enter({ deck: 1 });
  await expect(content.getByText("has been changed since")).toBeVisible();
  await expect(content.getByText("Question 1 of 2.")).toBeVisible();
  await moodle.leave();

  await page.evaluate(() => sessionStorage.setItem("attempts", JSON.stringify([{ "cmi.suspend_data": "1;rrrw.;9," }])));
  await moodle.enter({ deck: 2 });
  await expect(content.getByText("Your score is 75%.")).toBeVisible();
  await sco.button("1 done").click();
  await content.getByRole("link", { name: "See this step" }).click();
  await expect(content.getByRole("dialog")).toContainText("M[1][1]");
  await expect(content.getByRole("dialog").locator("svg text").getByText("ε").first()).toBeInViewport();
  await sco.button("Close").click();
  await expect(sco.field("Row 1, column 1")).toHaveValue("9");
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.frames()[1].evaluate(() => location.assign("#/glossary"));
  await content.getByRole("link", { name: "Back to the homework" }).click();
  await expect(content.getByText("Your score is 75%.")).toBeVisible();
  await expect(content.getByRole("heading", { name: "T", exact: true })).toBeInViewport();
  moodle.close();
});

test("the dialog that makes a package names Moodle's settings", async ({ app, page }) => {
  await app.open(`deck?text=${encodeURIComponent(deckOf(5))}`);
  await app.button("Set as homework").click();
  await expect(page.getByRole("dialog")).toContainText(
    /Number of attempts: 1.*Disable preview mode: Yes.*Force completed: No/,
  );
});

test.describe("in Germany", () => {
  test.use({ locale: "de-DE" });

  test("all submissions go to the gradebook with no typing, and each file is graded or named", async ({
    app,
    page,
  }) => {
    const receipt = JSON.parse(readFileSync("tests/released/receipt-1.json", "utf8"));
    const of = (id, name) => JSON.stringify({ ...receipt, student: { id, name } });
    const zip = new JSZip()
      .file("Erste Person_11_assignsubmission_file/receipt.json", of("typo", "Erste"))
      .file(
        "Zweite Person_12_assignsubmission_onlinetext/onlinetext.html",
        `<p>Hallo,</p><p>${of("s2", "Zweite").replaceAll("&", "&amp;")}</p><p>-- Gruß</p>`,
      )
      .file("Dritte Person_13_assignsubmission_file/scan.pdf", "%PDF-1.4");
    const rows = ["Erste", "Zweite", "Dritte"].map(
      (name, at) => `Teilnehmer/in${11 + at},"${name} Person",Abgegeben,,"20,00",Ja,-,-,`,
    );
    const worksheet = ["ID,Name,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Bewertet,Feedback", ...rows].join("\n");
    await app.open("grade");
    await page
      .locator("input[type=file]")
      .setInputFiles([
        file("Bewertungen.csv", worksheet),
        file("alle.zip", await zip.generateAsync({ type: "nodebuffer" })),
      ]);
    await expect(app.alert).toContainText("Dritte Person_13_assignsubmission_file/scan.pdf: This is not a receipt.");
    await expect(page.getByText("for want of a mark: Dritte Person.")).toBeVisible();
    const filled = String(await app.download(app.button("Save the filled worksheet"))).split("\r\n");
    expect(filled.slice(1, 4).map((row) => /Abgegeben,(.*),"20,00"/.exec(row)[1])).toEqual(['"12,5"', '"12,5"', ""]);
    expect(String(await app.download(app.button("Save CSV")))).toContain("\r\ns2;Zweite;62,5;75;50;");
  });
});
