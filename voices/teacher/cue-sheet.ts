import { createHash } from "node:crypto";
import { type Language, phrase, readText } from "@syntagm/linguistic";
import { endsSyntagm, type PhoneInContext, phoneClass, phonesOf, type Syntagm } from "@syntagm/utterance";
import { withStarredEmphasis } from "../../packages/builder/src/analysis/starred-emphasis.ts";
import { seededRandom } from "./seeded.ts";
import { type Anchor, steeredMelodies } from "./steering.ts";
import type { Teacher } from "./teacher.ts";

/** A phone as the teacher gets it. */
interface CuedPhone {
  readonly tokens: string;
  /** The punctuation and space after it. */
  readonly after: string;
  /** Whether it is a vowel or a sonorant, which can carry a melody. */
  readonly sonorant: boolean;
  /** A factor of its length. */
  readonly stretch: number;
}

/** All that `read_script.py` needs to record one line. */
export interface CueSheet {
  readonly name: string;
  readonly text: string;
  readonly phones: readonly CuedPhone[];
  readonly melodies: readonly (readonly Anchor[])[];
}

function punctuation({ type, boundary }: Syntagm, last: boolean): string {
  if (!last) return boundary === "unmarked" ? "" : boundary === "comma" ? "," : ";";
  if (type === "yes-no-question" || type === "wh-question") return "?";
  return type === "exclamation" ? "!" : ".";
}

function endsWord({ phoneIndex, within: { syllable, word } }: PhoneInContext): boolean {
  return syllable === word.syllables.at(-1) && phoneIndex === syllable.phones.length - 1;
}

/** Depends on the text alone, so that a change to the language never makes a take be recorded again. */
export function takeName(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

/** How the teacher should read a line. */
export function cueSheet(text: string, language: Language, teacher: Teacher): CueSheet {
  const random = seededRandom(text);
  const phones: CuedPhone[] = [];
  const melodies: Anchor[][] = [];
  for (const reading of readText(text, language)) {
    const sentence = phrase(withStarredEmphasis(reading, text), language);
    for (const melody of steeredMelodies(sentence, language, teacher, random)) {
      melodies.push(melody.map(([phone, pitch]) => [phones.length + phone, pitch]));
    }
    const places = phonesOf(sentence);
    const tokens = teacher.spell(places);
    const stretches = teacher.stretch?.(places, sentence);
    places.forEach((place, index) => {
      const { manner } = phoneClass(language, place.phone.symbol);
      const mark = endsSyntagm(place) ? punctuation(place.within.syntagm, index === places.length - 1) : "";
      phones.push({
        tokens: tokens[index]!,
        after: mark + (endsWord(place) && (mark || !teacher.joinsNext?.(place)) ? " " : ""),
        sonorant: manner !== "stop" && manner !== "affricate" && manner !== "fricative",
        stretch: stretches?.[index] ?? 1,
      });
    });
  }
  return { name: takeName(text), text, phones, melodies };
}
