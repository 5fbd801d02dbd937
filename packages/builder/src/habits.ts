import { joinPhones, type Language, readText } from "@syntagm/linguistic";
import { wordsOf } from "@syntagm/utterance";
import type { Accent } from "@syntagm/voice";
import type { AnnotatedTake } from "./annotated-take.ts";

/** With fewer different words than this, the habit may be those words' own. */
const LEAST_WORDS = 6;
/** One way must have this many times the words of the other. The aligner splits a close pair of sounds about evenly. */
const LEAD = 2;

/** The part of a take that tells how its words were said. */
type SpokenTake = Pick<AnnotatedTake, "text" | "sentences">;

/** How many different words the speaker mostly says with an optional rule, and how many without it. */
function countHabit(
  takes: readonly SpokenTake[],
  language: Language,
  name: string,
): [followed: number, ignored: number] {
  const votes = new Map<string, number>();
  for (const { text, sentences } of takes) {
    const [on = [], off = []] = [true, false].map((followed) =>
      [...readText(text, language, { habits: { [name]: followed } })].flatMap((reading) => reading.words),
    );
    sentences.flatMap(wordsOf).forEach((word, index) => {
      if (on[index]?.text !== word.text) return;
      const spoken = joinPhones(word.syllables);
      const vote =
        Number(spoken === joinPhones(on[index].syllables)) - Number(spoken === joinPhones(off[index]!.syllables));
      votes.set(word.text, (votes.get(word.text) ?? 0) + vote);
    });
  }
  const sums = [...votes.values()];
  return [sums.filter((sum) => sum > 0).length, sums.filter((sum) => sum < 0).length];
}

/** Finds which of the language's optional sound rules the speaker follows, from the variants that the aligner heard. */
export function learnHabits(takes: readonly SpokenTake[], language: Language): Pick<Accent, "habits"> {
  if (!language.habits) return {};
  const habits: Record<string, boolean> = {};
  for (const name of Object.keys(language.habits)) {
    const [followed, ignored] = countHabit(takes, language, name);
    if (followed + ignored >= LEAST_WORDS && Math.max(followed, ignored) >= LEAD * Math.min(followed, ignored))
      habits[name] = followed > ignored;
  }
  return { habits };
}
