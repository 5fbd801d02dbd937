// A sentence that the voice holds whole is planned as it was spoken: with the speaker's variants, and the speaker's pauses.
import type { AsRecorded, ReadWord } from "@syntagm/linguistic";
import type { Milliseconds } from "@syntagm/utterance";
import type { PreparedVoice } from "../load/voice.ts";
import type { PlanOptions } from "../options.ts";

/** A voice does not keep the lengths of its pauses. This is a short one, for where the text has no mark. */
const UNMARKED_PAUSE: Milliseconds = 150;
/** So many recordings of the same words are tried for one that ends as the sentence does. */
const MOST_READINGS = 16;

/** Rate, pitch and volume are added to any units, so they ask for no other recording. */
function asksForMelody({ emphasis, prosody }: ReadWord): boolean {
  return emphasis !== undefined || prosody?.range !== undefined || prosody?.span !== undefined;
}

/** Phrases words as the voice recorded them, unless other prosody is asked for. */
export function asRecordedBy({ selector, voice }: PreparedVoice, options: PlanOptions): AsRecorded | undefined {
  const { intonation, duration, tempo = "normal", style = "neutral", rate = 1 } = options;
  if (intonation || duration || tempo !== "normal" || style !== "neutral" || voice.borrowsProsody) return undefined;
  return (words, phrase) => {
    if (words.some(asksForMelody)) return undefined;
    let tries = 0;
    for (const reading of selector.recorded.readingsOf(words)) {
      if (tries++ === MOST_READINGS) break;
      // A pause that markup fixed must be one that was recorded.
      if (
        words
          .slice(0, -1)
          .some(({ pauseAfter }, i) => pauseAfter !== undefined && pauseAfter > 0 !== reading[i]!.pauseFollows)
      )
        continue;
      const sentence = phrase(
        words.map((word, i) => {
          const { syllables, pauseFollows } = reading[i]!;
          const marked = i === words.length - 1 || /[,.?!;:—…()[\]]/.test(word.punctuation);
          if (word.pauseAfter !== undefined || marked === pauseFollows) return { ...word, syllables };
          return { ...word, syllables, pauseAfter: pauseFollows ? Math.round(UNMARKED_PAUSE / rate) : 0 };
        }),
      );
      const paused = sentence.syntagms.map((syntagm) => ({ pause: UNMARKED_PAUSE, ...syntagm }));
      if (selector.holds({ ...sentence, syntagms: paused })) return sentence;
    }
    return undefined;
  };
}
