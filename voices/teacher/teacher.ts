import type { Language, LanguagePack } from "@syntagm/linguistic";
import type { CommunicativeType, GeneralContour, Hertz, PhoneInContext, Semitones, Sentence } from "@syntagm/utterance";

/** How Kokoro reads one built-in voice's corpus. */
export interface Teacher {
  readonly language: LanguagePack;
  /** Names of style files in the package `kokoro-js`, such as `af_heart`. The teacher is their mean. */
  readonly speakers: readonly string[];
  /** Kokoro's own factor of speed. */
  readonly speed: number;
  /** The speaker's median F0, and the interval that one unit of the language's contours stands for. */
  readonly median: Hertz;
  readonly deviation: Semitones;
  /** How long the corpus should be. */
  readonly minutes: number;
  /** Melodies to steer by in place of the language's own. */
  readonly contours?: Partial<Record<CommunicativeType, GeneralContour>>;
  /** Whether plain statements are given the language's melody too, for a language that the teacher does not speak. */
  readonly steersStatements?: boolean;
  /** Kokoro's tokens for each of a sentence's phones, stress mark included. Spaces and punctuation are added later. */
  spell(phones: readonly PhoneInContext[]): string[];
  /** Whether a word runs into the next with no space between them, as after an elision. */
  joinsNext?(last: PhoneInContext): boolean;
  /** A factor of each phone's length as the teacher would say it. */
  stretch?(phones: readonly PhoneInContext[], sentence: Sentence): number[];
  /**
   * The lines to read, so ordered that any start of them is a good corpus. A word between asterisks is emphasised.
   * `cache` is a folder for downloads.
   */
  script(language: Language, cache: string): string[];
  /** Text like that which the voice will be asked to say, less the `recorded` lines. Pruning keeps what it uses. */
  pruningText(recorded: ReadonlySet<string>, cache: string): string[];
}
