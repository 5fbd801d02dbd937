// Prints a Ukrainian corpus's median melodies and its rhythm, so that the teacher can be held to a real speaker's.
import { loadLanguage } from "@syntagm/engine/internal";
import { type PhoneInContext, type PlannedPhone, phonesOf } from "@syntagm/utterance";
import { analyzeCorpus } from "../../packages/builder/src/analysis/analyze-corpus.ts";
import { rhythmClass } from "../../voices/sara/rhythm.ts";

/** A melody is shown if this many accent groups have it. */
const FEWEST_GROUPS = 20;
const FRAMES_PER_SECOND = 200;
/** Where the six targets of an accented vowel lie in it. */
const IN_VOWEL = [0.1, 0.26, 0.42, 0.58, 0.74, 0.9];

type Place = PhoneInContext<PlannedPhone>;

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("give the corpus's folder");
const { takes, sampleRate } = await analyzeCorpus(folder, { language: await loadLanguage("uk") });

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const median = (values: readonly number[]): number =>
  values.filter(Number.isFinite).sort((a, b) => a - b)[values.filter(Number.isFinite).length >> 1] ?? Number.NaN;
const voiced = takes.flatMap(({ f0 }) => [...f0].filter(Boolean));
const centre = median(voiced);
const semitones = (hertz: number): number => 12 * Math.log2(hertz / centre);
const deviation = Math.sqrt(mean(voiced.map((hertz) => semitones(hertz) ** 2)));

const lengths = new Map<string, number[]>();
const melodies = new Map<string, number[][]>();
for (const { sentences, phones, f0 } of takes) {
  const places = sentences.flatMap((sentence) => phonesOf(sentence));
  const pitchIn = (place: Place | undefined, share: number): number => {
    const phone = place && phones[places.indexOf(place)];
    const sample = phone ? phone.start + share * (phone.end - phone.start) : Number.NaN;
    return semitones(f0[Math.round((sample / sampleRate) * FRAMES_PER_SECOND)] || Number.NaN) / deviation;
  };
  places.forEach((place, index) => {
    const kind = rhythmClass(places, index);
    lengths.set(kind, [...(lengths.get(kind) ?? []), place.phone.ms]);
    const { syntagm, group, wordIndex } = place.within;
    if (!place.phone.symbol.endsWith("1") || wordIndex !== group.accent || syntagm.groups.length < 2) return;
    const vowels = places.filter((other) => other.within.group === group && /\d$/.test(other.phone.symbol));
    const [head, tail] = [vowels.slice(0, vowels.indexOf(place)), vowels.slice(vowels.indexOf(place) + 1)];
    const name = `${syntagm.type}, ${group === syntagm.groups[syntagm.nucleus] ? "nucleus" : "before it"}`;
    const ends = (run: Place[]) => [pitchIn(run[0], 0.3), pitchIn(run.at(-1), 0.7)];
    const targets = [...ends(head), ...IN_VOWEL.map((share) => pitchIn(place, share)), ...ends(tail)];
    melodies.set(name, [...(melodies.get(name) ?? []), targets]);
  });
}

console.log(`median ${centre.toFixed(0)} Hz, deviation ${deviation.toFixed(1)} semitones`);
for (const [name, rows] of melodies) {
  const shape = rows[0]!.map((_, point) => median(rows.map((row) => row[point]!)).toFixed(2));
  if (rows.length >= FEWEST_GROUPS) console.log(`${name} (${rows.length}): ${shape.join(" ")}`);
}
for (const [kind, values] of [...lengths].sort())
  console.log(`${kind} (${values.length}): ${mean(values).toFixed(0)} ms`);
