// How soon an eager stream speaks, and whether its listener ever runs out of speech. The tokens come on a simulated clock,
// to which the engine's processor time is added, so other load on the machine changes nothing.
// Usage: npx tsx bench/eager/main.ts [--answers FILE.json] [--wavs FOLDER]
// With --wavs, each answer's first sentence is saved from both kinds of stream, for the judge.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { wavData, wavHeader } from "@syntagm/encoders/wav";
import { type SpeechChunk, Synthesizer } from "@syntagm/engine";
import { joinSamples } from "@syntagm/signal";
import { type Milliseconds, quantile } from "@syntagm/utterance";

const TOKEN_TIME: Milliseconds = 50;
/** About as a language model cuts text: a word with the space before it, a part of a long one, three figures, or a sign. */
const TOKEN = / ?\p{L}{1,7}| ?\d{1,3}| ?\S|\s+?/gu;
/** By then the speech is far ahead of the text. */
const MOST_TOKENS = 120;

const { values } = parseArgs({ options: { answers: { type: "string" }, wavs: { type: "string" } } });
const answers: string[] = values.answers
  ? JSON.parse(readFileSync(values.answers, "utf8"))
  : readFileSync(new URL("answers.txt", import.meta.url), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.replaceAll("⏎", "\n"));

let clock: Milliseconds = 0;
performance.now = () => clock;
const processorTime = (): Milliseconds => Object.values(process.cpuUsage()).reduce((sum, part) => sum + part) / 1000;

const tts = await Synthesizer.load();
await tts.synthesize(answers.slice(0, 10).join("\n\n").slice(0, 2000));

interface Trial {
  /** How many words had begun to arrive when the first audio came. */
  readonly words: number;
  /** How long the listener was left in silence after that, beyond the speech's own pauses. */
  readonly gap: Milliseconds;
  readonly chunks: readonly SpeechChunk[];
}

async function listen(answer: string, eager: boolean): Promise<Trial> {
  let arrived = "";
  let working = processorTime();
  function* tokens(): Generator<string> {
    for (const [index, token] of answer.match(TOKEN)!.slice(0, MOST_TOKENS).entries()) {
      clock = Math.max(clock, index * TOKEN_TIME);
      arrived += token;
      working = processorTime();
      yield token;
    }
  }
  clock = 0;
  const chunks: SpeechChunk[] = [];
  let [words, gap, heardAt] = [0, 0, 0];
  for await (const chunk of tts.stream(tokens(), { eager })) {
    clock += processorTime() - working;
    if (chunks.length === 0) words = arrived.match(/\S*[\p{L}\d]\S*/gu)!.length;
    else gap += Math.max(0, clock - heardAt);
    heardAt = Math.max(heardAt, clock) + 1000 * chunk.duration;
    chunks.push(chunk);
    working = processorTime();
  }
  return { words, gap, chunks };
}

function save(folder: string, index: number, chunks: readonly SpeechChunk[]): void {
  const samples = joinSamples(chunks.map((chunk) => chunk.samples));
  mkdirSync(folder, { recursive: true });
  const bytes = Buffer.concat([wavHeader(tts.voice.sampleRate, samples.length), wavData(samples)]);
  writeFileSync(join(folder, `${String(index + 1).padStart(4, "0")}.wav`), bytes);
}

const trials = { eager: [] as Trial[], whole: [] as Trial[] };
for (const answer of answers) {
  trials.eager.push(await listen(answer, true));
  trials.whole.push(await listen(answer, false));
}
console.table(
  Object.fromEntries(
    Object.entries(trials).map(([kind, list]) => {
      const words = list.map((trial) => trial.words).sort((a, b) => a - b);
      const row = {
        answers: list.length,
        "words before audio, median": quantile(words, 0.5),
        worst: words.at(-1),
        "answers with a gap": list.filter(({ gap }) => gap > 0).length,
        "longest, ms": Math.round(Math.max(...list.map(({ gap }) => gap))),
      };
      return [kind, row];
    }),
  ),
);

if (values.wavs) {
  const lines = trials.whole.map(({ chunks: [first] }, index) => {
    const { end } = first!.sentences[0]!;
    save(join(values.wavs!, "whole"), index, [first!]);
    const pieces = trials.eager[index]!.chunks.filter(({ sentences: [piece] }) => piece && piece.start < end);
    save(join(values.wavs!, "eager"), index, pieces);
    return first!.words.map(({ text }) => text).join(" ");
  });
  writeFileSync(join(values.wavs, "text.txt"), `${lines.join("\n")}\n`);
}
