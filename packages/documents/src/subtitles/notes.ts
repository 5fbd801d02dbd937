// Subtitles put sounds and speakers in brackets. They also put in brackets what is said: "Press [Enter]".
import type { Stretch } from "@syntagm/passages";

const BRACKETS = /\[[^\][]{0,200}\]|\([^()]{1,100}\)/g;
/** The words that make a note of brackets even in the middle of a sentence. */
const SOUND =
  /^.[\s_*♪]*.$|(?<!\p{L})(?:music|applause|laugh(?:s|ing|ter)|chuckl(?:es|ing)|giggl(?:es|ing)|sigh(?:s|ing)|gasp(?:s|ing)|cough(?:s|ing)|groan(?:s|ing)|grunt(?:s|ing)|scream(?:s|ing)|sob(?:s|bing)|sniff(?:s|les)|scoffs|whisper(?:s|ing)|cheer(?:s|ing)|clears throat|inaudible|indistinct|unintelligible|crosstalk|silence|bleep|musique|rires?|applaudissements|soupire?|музика|сміх|сміється|оплески|zene|nevetés|taps)(?!\p{L})/iu;
const MAX_SOUND_WORDS = 4;
/** What may stand between the end of a sentence and a note. */
const ENDS_SENTENCE = /(?:^|[.!?…:♪♫\]]|\n\s*[-–—]|>>)["'”’»\s–—-]*$/;
const STARTS_SENTENCE = /^[\s"'“‘«–—-]*(?:$|[:[(♪♫\p{Lu}\d]|\.\.|…)/u;
const CONTEXT = 40;

/**
 * The notes in a subtitle, given its text without tags. Brackets are a note if they name a sound, or stand outside any
 * sentence. Round ones must be in capitals as well, since an aside is written so too.
 */
export function notesIn(text: string): Stretch[] {
  const notes: Stretch[] = [];
  for (const { 0: found, index: start } of text.matchAll(BRACKETS)) {
    const end = start + found.length;
    const since = Math.max(notes.at(-1)?.end ?? 0, start - CONTEXT);
    const [before, after] = [text.slice(since, start), text.slice(end, end + CONTEXT)];
    const isSquare = found[0] === "[";
    const hasLine = isSquare && /\n\s*$/.test(before) && /^\s*$|^[ \t]*\n/.test(after);
    const standsApart = hasLine || (ENDS_SENTENCE.test(before) && STARTS_SENTENCE.test(after));
    const isInCapitals = found === found.toUpperCase() && found !== found.toLowerCase();
    const words = found.split(/\s+/).length;
    const isSound = SOUND.test(found) && words <= (isSquare || standsApart || isInCapitals ? MAX_SOUND_WORDS : 1);
    if (isSound || (standsApart && (isSquare || isInCapitals))) notes.push({ start, end });
  }
  return notes;
}
