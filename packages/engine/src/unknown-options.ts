// A misspelt option would otherwise do nothing in silence. It is never an error, since a program may pass an object
// that holds more than our options.
import type { LoadOptions } from "./load/voice-set.ts";
import type { SpeechOptions } from "./options.ts";

/** `plan` and `render` each take only some of the options of speech, but one object is often passed to both. */
type Stage = "load" | "speech";

const OPTIONS: { load: Record<keyof LoadOptions, 0>; speech: Record<keyof SpeechOptions, 0> } = {
  load: {
    voice: 0,
    language: 0,
    voices: 0,
    languages: 0,
    lexicon: 0,
    prosody: 0,
    cache: 0,
    progressive: 0,
    onProgress: 0,
    signal: 0,
  },
  speech: {
    ...{ ssml: 0, rate: 0, pitch: 0, volume: 0, tempo: 0, style: 0, intonation: 0, duration: 0, onWarning: 0 },
    ...{ modify: 0, sampleRate: 0, trace: 0, jobs: 0, eager: 0, skip: 0, dialogueVoice: 0, signal: 0 },
  },
};

/** What other libraries call our options. */
const SYNONYMS = new Map(
  Object.entries({
    rate: "speed speakingrate playbackrate",
    volume: "gain loudness",
    language: "lang locale languagecode",
    voice: "speaker model voiceid voicename",
    lexicon: "dictionary",
    jobs: "threads workers",
    signal: "abortsignal",
  }).flatMap(([ours, theirs]) => theirs.split(" ").map((name) => [name, ours])),
);

/** A program that speaks in a loop is told once. */
const told = new Set<string>();
const MOST_TOLD = 100;

/** Warns on the console of each option that this stage does not know, with the nearest that it does. */
export function warnOfUnknownOptions(options: object, stage: Stage): void {
  if (typeof options !== "object" || options === null) return;
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || Object.hasOwn(OPTIONS[stage], name)) continue;
    const message = `Syntagm ignores the unknown option ${JSON.stringify(name)}: ${advice(name, stage)}`;
    if (told.has(message) || told.size >= MOST_TOLD) continue;
    told.add(message);
    console.warn(message);
  }
}

/** Only the options of speech, out of an object that holds more. */
export function speechOptionsIn(options: SpeechOptions): SpeechOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(OPTIONS.speech, name)));
}

function advice(name: string, stage: Stage): string {
  const own = Object.keys(OPTIONS[stage]);
  const plain = name.toLowerCase().replace(/[-_]/g, "");
  const distance = (known: string): number => editDistance(plain, known.toLowerCase());
  const nearest = [...own, ...Object.keys(OPTIONS[stage === "load" ? "speech" : "load"])].reduce((best, each) =>
    distance(each) < distance(best) ? each : best,
  );
  const meant = SYNONYMS.get(plain) ?? (distance(nearest) <= Math.ceil(nearest.length / 3) ? nearest : undefined);
  if (meant === undefined) return `the options here are ${own.join(", ")}`;
  if (own.includes(meant)) return `did you mean "${meant}"?`;
  return stage === "load" ? `give "${meant}" with the text, not to load()` : `give "${meant}" to load()`;
}

/** Levenshtein's distance. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length]!;
}
