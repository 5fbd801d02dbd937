import type { DocumentText } from "@syntagm/documents/text";
import { type Language, phrase } from "@syntagm/linguistic";
import { type Seconds, type Sentence, SyntagmError, wordsOf } from "@syntagm/utterance";
import { type Candidate, greedyCover } from "./coverage.ts";
import { FeatureTable } from "./features.ts";
import { nothingToRecord, siftSentences } from "./readable.ts";

/** What script to make. */
export interface ScriptOptions {
  readonly language: Language;
  /** How long the script should take to read aloud. */
  readonly minutes: number;
  /** Takes every sound within the first few sentences. In a text that nobody has checked, the rarest are mistakes. */
  readonly soundsFirst?: boolean;
  /** Called once, with a line that says how many sentences were passed over as unfit to record, and why. */
  readonly onSummary?: ((summary: string) => void) | undefined;
}

/** A phone's mean length in read speech. */
const PHONE_LENGTH: Seconds = 0.085;
/** What a syntagm adds: its slow end, and a pause. */
const SYNTAGM_LENGTH: Seconds = 0.2;
/** The silence at the two ends of a recording. */
const TAKE_MARGINS: Seconds = 0.3;

/**
 * Chooses the sentences of a text that are most worth recording for a voice, the best first, so that a reader may stop
 * anywhere. Each is one line. A text with too few usable sentences gives them all.
 */
export function selectScript(text: string | DocumentText, options: ScriptOptions): string[] {
  const { language, minutes, soundsFirst, onSummary } = options;
  if (!(minutes > 0)) throw new SyntagmError(`a script's minutes must be a number above 0, not ${minutes}`);
  const table = new FeatureTable(language.phones, soundsFirst);
  const lines: string[] = [];
  const candidates: Candidate[] = [];
  const sifted = siftSentences(text, language, ({ line, reading }) => {
    const sentence = phrase(reading, language);
    lines.push(line);
    candidates.push({ features: table.add(sentence), seconds: readingTime(sentence) });
  });
  if (sifted.fit === 0) throw nothingToRecord(sifted, language);
  onSummary?.(sifted.summary);
  return greedyCover(candidates, table.worths(), minutes * 60).map((index) => lines[index]!);
}

function readingTime(sentence: Sentence): Seconds {
  let seconds = TAKE_MARGINS + SYNTAGM_LENGTH * sentence.syntagms.length;
  for (const word of wordsOf(sentence))
    for (const { phones } of word.syllables) seconds += PHONE_LENGTH * phones.length;
  return seconds;
}
