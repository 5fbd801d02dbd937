import type { Plan, Synthesizer } from "@syntagm/engine";
import { wordsOf } from "@syntagm/utterance";

/** A one-phrase plan, and the number of the word that is to have its nucleus. */
export interface Focus {
  readonly plan: Plan;
  readonly word: number;
}

/** One case for each word in capitals. `mark` ends each sentence. */
export function focusesOf(tts: Synthesizer, texts: readonly string[], mark: string): Focus[] {
  return texts.flatMap((text) => {
    const plan = tts.plan(text.toLowerCase() + mark);
    return text.split(" ").flatMap((written, word) => (written === written.toUpperCase() ? [{ plan, word }] : []));
  });
}

/** The plan with its nucleus moved to the word, which may also get moderate emphasis. It needs replanning. */
export function withFocus({ plan, word: index }: Focus, emphasised: boolean): Plan {
  const sentence = plan.sentences[0]!;
  const target = wordsOf(sentence)[index]!;
  const syntagms = sentence.syntagms.map((syntagm) => {
    const nucleus = syntagm.groups.findIndex(({ words }) => words.includes(target));
    if (nucleus < 0) return syntagm;
    const { words } = syntagm.groups[nucleus]!;
    const accent = words.indexOf(target);
    const group = { accent, words: emphasised ? words.with(accent, { ...target, emphasis: "moderate" }) : words };
    return { ...syntagm, nucleus, groups: syntagm.groups.with(nucleus, group) };
  });
  return { ...plan, sentences: [{ ...sentence, syntagms }] };
}
