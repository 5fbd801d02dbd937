import { pluralOf } from "./morphology.ts";
import { demote } from "./stress.ts";
import type { Tables } from "./tables.ts";

/**
 * The phones of a word whose accents tell it from the one that the dictionary has without them, as "rosé" from "rose".
 * `plain` gives the phones of that other word.
 */
export function accentedPhones(written: string, tables: Tables, plain: () => readonly string[]): string | undefined {
  const word = written.normalize("NFC").toLowerCase();
  const stem = word.replace(/['’]?s$/, "");
  const listed = tables("accented", word) ?? tables("accented", stem);
  if (listed) return tables("accented", word) ?? pluralOf(listed.split(" ")).join(" ");
  if (!/ée?$/.test(word)) return undefined;
  // A last "é" is never silent.
  const phones = plain();
  const last = phones.at(-1)!;
  if (/^(?:EY|IY)/.test(last)) return undefined;
  return [...demote(last === "AH0" ? phones.slice(0, -1) : phones), "EY1"].join(" ");
}
