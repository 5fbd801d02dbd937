// Times a novel from EPUB to M4B, beside eSpeak NG piped into the same FFmpeg. Linux only, since it reads /proc.
//   npm run benchmark:book -- [--hours 10] [--format m4b] [--no-peer] [-- MORE FLAGS OF say]
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { strToU8, zipSync } from "fflate";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** At the default voice's pace, with a little to spare. */
const CHARACTERS_AN_HOUR = 58_000;
const CHAPTERS_AN_HOUR = 4;
const TICKS_A_SECOND = 100;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    hours: { type: "string", default: "10" },
    format: { type: "string", default: "m4b" },
    "no-peer": { type: "boolean" },
  },
});

/** Chapters of paragraphs. Each sentence joins two of the recording script's, so that hardly any comes twice. */
function novel(hours: number): string[][] {
  const lines = readFileSync(join(ROOT, "packages/language-en/data/script.txt"), "utf8").trim().split("\n");
  let seed = 1;
  const pick = (): string => {
    seed = (seed * 48_271) % 2_147_483_647;
    return lines[seed % lines.length]!;
  };
  const sentence = (): string => `${pick().replace(/\W+$/, "")}, and ${pick().replace(/^\w/, (c) => c.toLowerCase())}`;
  const count = Math.ceil(hours * CHAPTERS_AN_HOUR);
  return Array.from({ length: count }, () => {
    const paragraphs: string[] = [];
    for (let left = (hours * CHARACTERS_AN_HOUR) / count; left > 0; left -= paragraphs.at(-1)!.length)
      paragraphs.push([sentence(), sentence(), sentence()].join(" "));
    return paragraphs;
  });
}

function epubOf(chapters: readonly (readonly string[])[]): Uint8Array {
  const items = chapters.map((_, i) => `<item id="c${i}" href="${i}.xhtml" media-type="application/xhtml+xml"/>`);
  const pages = chapters.map((paragraphs, i) => [
    `${i}.xhtml`,
    `<html><body><h1>Chapter ${i + 1}</h1>${paragraphs.map((text) => `<p>${text}</p>`).join("")}</body></html>`,
  ]);
  const files = Object.entries<string>({
    mimetype: "application/epub+zip",
    "META-INF/container.xml": '<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>',
    "book.opf": `<package version="3.0"><metadata><dc:title>A Long Novel</dc:title></metadata><manifest>${items.join("")}</manifest>
      <spine>${chapters.map((_, i) => `<itemref idref="c${i}"/>`).join("")}</spine></package>`,
    ...Object.fromEntries(pages),
  });
  return zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
}

/** The resident megabytes of a process and all below it. */
function memoryOf(pid: string): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1000;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + memoryOf(child), own);
  } catch {
    return 0;
  }
}

/** The user and system time of all the children that have ended. */
function childSeconds(): number {
  const fields = readFileSync("/proc/self/stat", "utf8").split(") ")[1]!.split(" ");
  return (Number(fields[13]) + Number(fields[14])) / TICKS_A_SECOND;
}

/** Prints a row, and gives the seconds that it took. */
async function measure(name: string, [command, ...args]: readonly string[], output: string): Promise<number> {
  const [start, cpuBefore] = [performance.now(), childSeconds()];
  const child = spawn(command!, args, { cwd: folder, stdio: "ignore" });
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, memoryOf(String(child.pid)))), 50);
  const [status] = await once(child, "exit");
  clearInterval(watch);
  if (status !== 0) throw new Error(`${name} stopped with status ${status}`);
  const [seconds, cpu] = [(performance.now() - start) / 1000, childSeconds() - cpuBefore];
  const probe = ["-v", "error", "-show_entries", "format=duration", "-of", "csv=p=0", join(folder, output)];
  const hours = Number(execFileSync("ffprobe", probe)) / 3600;
  console.log(
    `${name}: ${hours.toFixed(2)} h in ${seconds.toFixed(1)} s (${cpu.toFixed(1)} s of CPU), at most ${peak.toFixed(0)} MB`,
  );
  return seconds;
}

const folder = mkdtempSync(join(tmpdir(), "syntagm-book-"));
try {
  const chapters = novel(Number(values.hours));
  writeFileSync(join(folder, "book.epub"), epubOf(chapters));
  writeFileSync(join(folder, "book.txt"), chapters.flat().join("\n\n"));
  console.log(`${chapters.length} chapters on ${availableParallelism()} cores. The memory includes FFmpeg's.`);
  const output = `book.${values.format}`;
  const say = [process.execPath, join(ROOT, "dist/cli.js"), "say", "-f", "book.epub", "-o", output, ...positionals];
  const ours = await measure("Syntagm", say, output);
  if (!values["no-peer"]) {
    const pipe = `espeak-ng -f book.txt --stdout | ffmpeg -i - -aac_coder fast -b:a 64k peer.${values.format}`;
    const peer = await measure("eSpeak NG", ["sh", "-c", pipe], `peer.${values.format}`);
    console.log(`Syntagm takes ${(ours / peer).toFixed(2)} times as long`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
