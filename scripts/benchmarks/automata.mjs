import { addStopwatch, quantile, randomDna, timeStepping } from "./harness.mjs";

/** @type {import("./harness.mjs").Suite} */
export async function automata(page, url, report) {
  await addStopwatch(page);
  await page.goto(`${url}#/suffix-automaton?text=${randomDna(1000)}`);
  await page.getByRole("slider").waitFor();
  await timeStepping(page, "Suffix automaton, 1,000 bases", report);

  /** @param {number} length */
  const build = (length) =>
    page.evaluate(async (text) => {
      const seqstep = await import("./seqstep.js");
      await seqstep.default();
      return Array.from({ length: 7 }, () => {
        const start = performance.now();
        seqstep.run("suffix-automaton", { text });
        return performance.now() - start;
      });
    }, randomDna(length));
  const [small, large] = [quantile(await build(100_000)), quantile(await build(1_000_000))];
  report("Suffix automaton, untraced, 1,000,000 bases", large, {
    against: "10 × the time for 100,000",
    limit: 10 * small,
    most: Infinity,
  });
}
