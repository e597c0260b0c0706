// Collects work, of this site or of another on its origin, with the long values that it names.
import { recall, storedInputs } from "../state/long-input.js";
import { isWork } from "./kinds.js";
import { largeKeys, recallLarge } from "./large.js";
import { recordNames, recordText } from "./records.js";

/** @returns {Record<string, string>} */
export const ownRecords = () =>
  Object.fromEntries(recordNames().flatMap((name) => (isWork(name) ? [[name, recordText(name) ?? ""]] : [])));

/**
 * @param {Record<string, string>} records
 * @param {string} [site] The folder of the site that they are from, if not this one.
 * @returns {Promise<import("./file.js").Work>}
 */
export async function gather(records, site) {
  const texts = Object.values(records);
  /** @type {(keys: string[], read: (key: string) => unknown) => Promise<Record<string, string>>} */
  async function named(keys, read) {
    const wanted = keys.filter((key) => texts.some((text) => text.includes(key)));
    const entries = await Promise.all(wanted.map(async (key) => [key, await read(key)]));
    return Object.fromEntries(entries.filter(([, value]) => value && typeof value === "string"));
  }
  const genomes = (await largeKeys(site)).filter((key) => key.startsWith("genome-"));
  return {
    records,
    inputs: await named(storedInputs(), recall),
    large: await named(genomes, (key) => recallLarge(key, site)),
  };
}
