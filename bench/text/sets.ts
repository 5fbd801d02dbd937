import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The path of a public text set. */
export function textSet(name: string): string {
  return resolve(process.env.SYNTAGM_DATA ?? "../shared/data", "text", name);
}

/** The rows of a set's file, or of one at an absolute path, with tabs between its columns. */
export function readRows(name: string): string[][] {
  return readFileSync(textSet(name), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
}

/** A score as it is printed. */
export function share(right: number, all: number): string {
  return `${((100 * right) / all).toFixed(1)}% of ${all}`;
}
