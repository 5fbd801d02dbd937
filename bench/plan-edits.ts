// Edits one word at a time in plans that went through JSON, and has Praat measure what became of it.
// Usage: npx tsx bench/plan-edits.ts [SENTENCES]. It needs the judge's Python (docs/internals/judge.md).
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Plan, Synthesizer } from "@syntagm/engine";
import { mapPhones, type PlannedPhone, phonesOf, quantile, toSemitones, wordsOf } from "@syntagm/utterance";

const TEXTS = { heart: "tuning", john: "tuning", sara: "uk-tuning", siwis: "fr-scoring" };
const SHIFTS = [-6, -3, 3, 6];
const STRETCHES = [0.6, 1.5, 2];
const NOTES = [-2, 4];

interface Clip {
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

/** An edit, and the error of its result, given a clip's pitch by Praat. */
interface Trial {
  readonly row: string;
  readonly limit: number;
  error(pitchOf: (clip: Clip) => number): number;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "plan-edits-"));
const clips: Clip[] = [];
const trials: Trial[] = [];

async function speak(tts: Synthesizer, plan: Plan, word: number, edit: (phone: PlannedPhone) => PlannedPhone) {
  const [sentence] = plan.sentences;
  const phones = phonesOf(sentence!);
  const chosen = wordsOf(sentence!)[word];
  const edited = mapPhones(sentence!, (phone, i) => (phones[i]!.within.word === chosen ? edit(phone) : phone));
  const speech = await tts.render(JSON.parse(JSON.stringify({ ...plan, sentences: [edited] })));
  const { startTime, endTime } = speech.words[word]!;
  const clip: Clip = { path: join(folder, `${clips.length}.wav`), start: startTime, end: endTime };
  writeFileSync(clip.path, speech.toWav());
  clips.push(clip);
  return clip;
}

for (const [voice, text] of Object.entries(TEXTS)) {
  const tts = await Synthesizer.load({ voice });
  const lines = readFileSync(here(`benchmark/texts/${text}.txt`), "utf8").split("\n");
  for (const [number, line] of lines.slice(0, Number(process.argv[2] ?? 30)).entries()) {
    const plan = tts.plan(line);
    const words = wordsOf(plan.sentences[0]!);
    const longer = words.filter(({ syllables }) => {
      const phones = syllables.flatMap(({ phones }) => phones);
      return phones.length >= 3 && phones.some(({ f0 }) => f0.length > 0);
    });
    const word = words.indexOf(longer[number % longer.length]!);
    const plain = await speak(tts, plan, word, (phone) => phone);
    for (const shift of SHIFTS) {
      const clip = await speak(tts, plan, word, (phone) => ({
        ...phone,
        f0: phone.f0.map(({ at, hz }) => ({ at, hz: hz * 2 ** (shift / 12) })),
      }));
      const error: Trial["error"] = (pitchOf) => toSemitones(pitchOf(clip), pitchOf(plain)) - shift;
      trials.push({ row: `${voice}: moved by ${shift} semitones`, limit: 1, error });
    }
    for (const note of NOTES) {
      const hz = plan.sentences[0]!.voicePitch! * 2 ** (note / 12);
      const clip = await speak(tts, plan, word, (phone) => ({ ...phone, f0: [0, 1].map((at) => ({ at, hz })) }));
      const error: Trial["error"] = (pitchOf) => toSemitones(pitchOf(clip), hz);
      trials.push({ row: `${voice}: set to the median ${note > 0 ? "+" : ""}${note}`, limit: 1, error });
    }
    for (const stretch of STRETCHES) {
      const { start, end } = await speak(tts, plan, word, (phone) => ({ ...phone, ms: phone.ms * stretch }));
      const error = (): number => (end - start) / (plain.end - plain.start) / stretch - 1;
      trials.push({ row: `${voice}: ${stretch} times as long`, limit: 0.1, error });
    }
  }
}

const python = join(process.env.SYNTAGM_JUDGE_HOME ?? here("../.cache/judge"), "venv/bin/python");
const output = execFileSync(python, [here("median_pitch.py")], { input: JSON.stringify(clips) });
const pitches: (number | null)[] = JSON.parse(output.toString());
rmSync(folder, { recursive: true });
const pitchOf = (clip: Clip): number => pitches[clips.indexOf(clip)] ?? Number.NaN;
console.log("| Edit | Words within the limit | Median error |\n|---|---|---|");
for (const row of new Set(trials.map(({ row }) => row))) {
  const own = trials.filter((trial) => trial.row === row);
  const errors = own.map(({ error }) => Math.abs(error(pitchOf)));
  const within = errors.filter((error) => error <= own[0]!.limit).length;
  console.log(`| ${row} | ${within} of ${own.length} | ${quantile(errors.filter(Number.isFinite), 0.5).toFixed(2)} |`);
}
