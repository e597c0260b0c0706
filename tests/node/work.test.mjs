import assert from "node:assert/strict";
import { test } from "node:test";
import { fileOf, workIn } from "../../www/work/file.js";

const WORK = {
  records: { "deck.a": '{"version":1,"text":"# Zwölf π\\n","saved":5}', "damaged.code.kmp.own": "{oops" },
  inputs: { "4-abc": "ACGT" },
  large: { "genome-2-x": "AC" },
};
const TEXT = await fileOf(WORK).text();
const read = (content) => workIn(new Blob([content]), "it");
const changed = (change) => JSON.stringify({ ...JSON.parse(TEXT), ...change });

test("a file of work comes back the same, however an editor has saved it", async () => {
  const utf16 = Buffer.from(`\ufeff${TEXT}`, "utf16le");
  const forms = [
    TEXT,
    `\ufeff${TEXT.replaceAll("\n", "\r\n")}`,
    utf16,
    Buffer.from(utf16).swap16(),
    changed({ more: 1 }),
  ];
  for (const form of forms) assert.deepEqual(await read(form), WORK);
});

test("the first version's file opens", async () => {
  const first = '{"seqstep":"work","version":1,"records":{"lab":"{}"},"inputs":{},"large":{}}';
  assert.deepEqual(await read(first), { records: { lab: "{}" }, inputs: {}, large: {} });
});

test("a file that is cut short anywhere after its first words is said to be", async () => {
  const bytes = Buffer.from(TEXT.trim());
  for (let length = TEXT.indexOf(","); length < bytes.length; length++)
    await assert.rejects(read(bytes.subarray(0, length)), /cut short/, `${length} bytes`);
});

test("any other file is refused with its cause", async () => {
  const many = Object.fromEntries(Array.from({ length: 20_001 }, (_, at) => [`code.${at}`, "{}"]));
  for (const [content, cause] of [
    ["", /is empty/],
    ["null", /not a file of work/],
    [Buffer.from([0x89, 0x50, 0xc3, 0x28]), /not a file of work/],
    ['{"seqstep":"receipt","version":1}', /homework receipt/],
    ["<!-- seqstep deck 1 -->\n# Talk", /looks like a deck/],
    [Buffer.from(TEXT, "latin1"), /another encoding/],
    [`// mine\n${TEXT}`, /has been edited/],
    [changed({ version: 2 }), /later seqstep/],
    [changed({ version: undefined }), /its version/],
    [changed({ records: [] }), /“records” is missing/],
    [changed({ records: { "deck.a": {} } }), /damaged at “deck.a”/],
    [changed({ inputs: { "a b": "A" } }), /damaged at “a b”/],
    [changed({ records: many }), /20,001 pieces, and the limit is 20,000/],
  ])
    await assert.rejects(read(content), cause);
  await assert.rejects(workIn({ size: 2 ** 30 }, "it"), /1,073,741,824 bytes, and the limit is 134,217,728/);
});
