/** Remakes the corpus of `john`: a script, our phones for it, and a Piper voice's reading of them. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { english } from "@syntagm/language-en";
import { analyzeText, type Language } from "@syntagm/linguistic";
import { Option, program } from "commander";
import { selectScript } from "../../packages/builder/src/script/select-script.ts";
import { sourceSentences } from "../heart/source-text.ts";
import { parseMinutes, setUpPython } from "../runner/corpus-command.ts";
import { modelPhonemes } from "./model-phonemes.ts";

const HERE = fileURLToPath(new URL(".", import.meta.url));

/** By `selectScript`'s estimate. The models' reading takes about as long. */
const SCRIPT_MINUTES = 260;
/** One of our own lines follows this many chosen sentences, so that a short corpus has both. */
const CHOSEN_PER_OWN_LINE = 2;
/** Pruning reads every second short sentence of the sources, some 110,000 words, and our own lines this often. */
const PRUNING_STRIDE = 2;
const LONGEST_PRUNING_LINE = 110;
const OWN_LINE_REPEATS = 4;

function readLines(path: string): string[] {
  return readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
}

/** The lines of several lists, each spread evenly over the whole. */
function interleave(lists: readonly (readonly string[])[]): string[] {
  return lists
    .flatMap((lines) => lines.map((line, index) => ({ line, at: index / lines.length })))
    .sort((a, b) => a.at - b.at)
    .map(({ line }) => line);
}

function ownLines(): string[] {
  return interleave(["everyday.txt", "conversation.txt"].map((name) => readLines(join(HERE, "../heart", name))));
}

/** Sentences that were not recorded, since recorded ones would only choose themselves, and what an engine says most. */
function makePruningText(script: readonly string[]): string {
  const recorded = new Set(script);
  const unseen = sourceSentences(join(HERE, "../.cache")).filter((line) => !recorded.has(line));
  const sample = unseen.filter((line, index) => line.length < LONGEST_PRUNING_LINE && index % PRUNING_STRIDE === 0);
  return [...sample, ...Array.from({ length: OWN_LINE_REPEATS }, ownLines).flat()].join("\n\n");
}

function makeScript(language: Language): string[] {
  const own = ownLines();
  const text = sourceSentences(join(HERE, "../.cache")).join("\n\n");
  const chosen = selectScript(text, { language, minutes: SCRIPT_MINUTES });
  const first = chosen.splice(0, own.length * CHOSEN_PER_OWN_LINE);
  return [...interleave([first, own]), ...chosen];
}

const options = program
  .name("npm run corpus:john --")
  .description("Make or extend the corpus of john. Recordings that are already there are kept.")
  .option("--minutes <n>", "how long the corpus should be", parseMinutes, 185)
  .addOption(new Option("--speaker <name>", "the Piper voice").choices(["ljspeech", "john"]).default("john"))
  .option("--output <folder>", "where the corpus goes", join(HERE, "corpus"))
  .option("--python <path>", "an interpreter that already has requirements.txt installed")
  .parse()
  .opts<{ minutes: number; speaker: string; output: string; python?: string }>();

const language = english.create(readFileSync(english.dataUrl));
// The script stays with the corpus, so that a change to the language does not reorder what is already recorded.
const scriptPath = join(options.output, "script.txt");
if (!existsSync(scriptPath)) {
  mkdirSync(options.output, { recursive: true });
  writeFileSync(scriptPath, `${makeScript(language).join("\n")}\n`);
}
writeFileSync(join(options.output, "pruning.txt"), makePruningText(readLines(scriptPath)));
const lines = readLines(scriptPath).map((text) => ({
  text,
  phonemes: Array.from(analyzeText(text, language), modelPhonemes).join(" "),
}));
execFileSync(
  options.python ?? setUpPython(join(HERE, ".venv"), HERE),
  [join(HERE, "read_script.py"), options.output, `--speaker=${options.speaker}`, `--minutes=${options.minutes}`],
  { input: JSON.stringify(lines), stdio: ["pipe", "inherit", "inherit"] },
);
