/** Makes a built-in voice's corpus: a script, our phones and melodies for it, and Kokoro's reading of them. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Argument, program } from "commander";
import { parseMinutes, setUpPython } from "../runner/corpus-command.ts";
import { cueSheet, takeName } from "./cue-sheet.ts";
import { lackingLines } from "./lacking.ts";
import { fetchPackage } from "./packages.ts";
import type { Teacher } from "./teacher.ts";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const VOICES = join(HERE, "..");
/** Its authors' package, which has the speakers' style vectors. */
const KOKORO_JS = "1.2.1";

function readLines(path: string): string[] {
  return readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
}

const taught = readdirSync(VOICES).filter((name) => name !== "teacher" && existsSync(join(VOICES, name, "teacher.ts")));
program
  .name("npm run corpus --")
  .description("Make or extend a built-in voice's corpus. Recordings that are already there are kept.")
  .addArgument(new Argument("[voice]", "whose corpus").choices(taught).default("heart"))
  .option("--minutes <n>", "how long the corpus should be", parseMinutes)
  .option("--output <folder>", "where the corpus goes (default: voices/VOICE/corpus)")
  .option("--script <file>", "read these lines in place of the voice's script")
  .option("--mend <voice>", "a build of the corpus so far: record next what it says worst")
  .option("--cache <folder>", "where downloads and the Python environment go", join(VOICES, ".cache"))
  .option("--python <path>", "an interpreter that already has requirements.txt installed")
  .parse();
const voice = program.processedArgs[0] as string;
const options = program.opts<{
  minutes?: number;
  output?: string;
  script?: string;
  mend?: string;
  cache: string;
  python?: string;
}>();
const { cache, output = join(VOICES, voice, "corpus") } = options;

const { teacher }: { teacher: Teacher } = await import(pathToFileURL(join(VOICES, voice, "teacher.ts")).href);
const language = teacher.language.create(readFileSync(teacher.language.dataUrl));
mkdirSync(output, { recursive: true });
// The script stays with the corpus, so that a change to the language does not reorder what is already recorded.
const scriptPath = options.script ?? join(output, "script.txt");
if (!existsSync(scriptPath)) writeFileSync(scriptPath, `${teacher.script(language, cache).join("\n")}\n`);
const minutes = options.minutes ?? teacher.minutes;
if (options.mend) {
  const isRecorded = (line: string): boolean => existsSync(join(output, "wavs", `${takeName(line)}.wav`));
  const recorded = readLines(scriptPath).filter(isRecorded);
  const text = teacher.pruningText(new Set(recorded), cache).filter((line) => !isRecorded(line));
  const lines = new Set([...recorded, ...(await lackingLines(options.mend, text, minutes / 2))]);
  writeFileSync(scriptPath, `${[...lines].join("\n")}\n`);
}
const script = readLines(scriptPath);
if (!options.script) {
  writeFileSync(join(output, "pruning.txt"), teacher.pruningText(new Set(script), cache).join("\n\n"));
}

const job = {
  corpus: output,
  stages: join(cache, "kokoro"),
  styles: teacher.speakers.map((name) => join(fetchPackage("kokoro-js", KOKORO_JS, cache), "voices", `${name}.bin`)),
  speed: teacher.speed,
  median: teacher.median,
  minutes,
  lines: script.map((text) => cueSheet(text, language, teacher)),
};
execFileSync(options.python ?? setUpPython(join(cache, "teacher-venv"), HERE), [join(HERE, "read_script.py")], {
  // One thread leaves the other cores free, and glibc keeps freed memory, since faulting it in again is slow.
  env: { ...process.env, OPENBLAS_NUM_THREADS: "1", MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: "2000000000" },
  input: JSON.stringify(job),
  stdio: ["pipe", "inherit", "inherit"],
});
