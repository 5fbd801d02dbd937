// Lists the lines of a text that another build of Syntagm pronounces differently, to show what a change does.
//   npx tsx bench/text/compare.ts OTHER/dist/cli.js LANGUAGE TEXT
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const [other, language, file] = process.argv.slice(2);
if (!other || !language || !file) throw new Error("give the other build's cli.js, a language and a text file");

function pronounce(command: readonly string[]): string[] {
  const flags = ["pronounce", "--language", language!, "-f", file!];
  const options = { encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  return execFileSync(process.execPath, [...command, ...flags], {
    ...options,
    stdio: ["ignore", "pipe", "ignore"],
  }).split("\n");
}

const theirs = pronounce([other]);
const ours = pronounce(["--import", "tsx", fileURLToPath(new URL("../../packages/cli/src/main.ts", import.meta.url))]);
const lines = readFileSync(file, "utf8").split(/\r\n?|\n/);
const wordsOf = (line = ""): string[] => line.match(/\S+\[[^\]]*\]/g) ?? [];
const onlyIn = (one: string, two: string): string =>
  wordsOf(one)
    .filter((word) => !wordsOf(two).includes(word))
    .join(" ");
let changed = 0;
for (const [index, line] of ours.entries()) {
  const before = theirs[index] ?? "";
  if (line === before) continue;
  changed++;
  console.log(`${lines[index]}\n  - ${onlyIn(before, line)}\n  + ${onlyIn(line, before)}`);
}
console.log(`${changed} of ${lines.length} lines differ, in ${ours.flatMap(wordsOf).length} words`);
