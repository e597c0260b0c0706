import { addStopwatch, quantile, randomDna, timeStepping } from "./harness.mjs";

/** Runs in the page: edit distance, drawn as one HTML table with a number and its arrows in each cell. */
function plainTable([a, b]) {
  return timeToDraw(() => {
    const table = document.createElement("table");
    let above = [];
    for (let i = 0; i <= a.length; i++) {
      const [row, values] = [table.insertRow(), []];
      for (let j = 0; j <= b.length; j++) {
        const candidates = [above[j - 1] + Number(a[i - 1] !== b[j - 1]), above[j] + 1, values[j - 1] + 1];
        values.push(i && j ? Math.min(...candidates) : i + j);
        row.insertCell().textContent = [..."↖↑←"].filter((_, at) => candidates[at] === values[j]).join("") + values[j];
      }
      above = values;
    }
    document.body.replaceChildren(table);
  });
}

/** Runs in the page: types a new sequence while the last step is on show, so the finished table is drawn. */
function retype(sequence) {
  return timeToDraw(() => {
    const field = document.getElementById("field-a");
    field.value = sequence;
    field.dispatchEvent(new Event("input"));
  });
}

/** @type {import("./harness.mjs").Suite} */
export async function tables(page, url, report) {
  await addStopwatch(page);
  /** @type {(run: number, time: (seed: number) => Promise<number>) => Promise<number>} */
  const median = async (runs, time) => {
    const times = [];
    for (let seed = 10; seed < 10 + runs; seed++) times.push(await time(seed));
    return quantile(times);
  };
  const plain = await median(3, async (seed) => {
    await page.goto("about:blank");
    return page.evaluate(plainTable, [randomDna(300, seed), randomDna(300, 2)]);
  });
  /** @param {number} size */
  const finished = async (size) => {
    await page.goto(`${url}#/nw?a=${randomDna(size)}&b=${randomDna(size, 2)}&step=end`);
    await page.getByRole("slider").waitFor();
    return median(9, (seed) => page.evaluate(retype, randomDna(size, seed)));
  };
  const against = "plain HTML table, 300 × 300";
  report("New input to finished table, 300 × 300", await finished(300), { against, limit: plain, most: 0.1 });
  report("New input to finished table, 1,000 × 1,000", await finished(1000), { against, limit: plain });
  await timeStepping(page, "Needleman–Wunsch, 1,000 × 1,000", report);

  const megabytes = await page.evaluate(
    async ([a, b]) => {
      const { default: init, Trace } = await import("./seqstep.js");
      const { memory } = await init();
      let trace;
      return Array.from({ length: 101 }, (_, edit) => {
        trace?.free();
        trace = new Trace("nw-recursive", { a: a.slice(edit % 7), b: b.slice(edit % 3), mismatch: 3 });
        trace.seek(trace.length);
        trace.seek(trace.length - 1);
        return memory.buffer.byteLength / 1e6;
      });
    },
    [randomDna(2000), randomDna(2000, 2)],
  );
  report("wasm memory at 2,000 × 2,000, after 100 edits", megabytes[100], {
    against: "target",
    limit: 200,
    unit: "MB",
  });
  report("the same", megabytes[100], { against: "after 1 edit", limit: megabytes[1], unit: "MB" });
}
