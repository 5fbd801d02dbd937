import type { SyllableInContext } from "./context.ts";

/**
 * Whether the melody on this syllable carries meaning that a merely natural one would lose: a range, contour or length
 * that markup asked for, a word with emphasis, a phrase whose nucleus has it, an aside, and the nucleus and tail of
 * every phrase but a plain statement or continuation. The last syllable before a comma counts too, or it would often
 * sound like a full stop. There the plan's F0 is followed closely.
 */
export function melodyMatters({ syntagm, groupIndex, word, syllable }: SyllableInContext): boolean {
  if (word.prosody?.range !== undefined || word.prosody?.span) return true;
  const { type, nucleus, groups } = syntagm;
  const main = groups[nucleus];
  if (word.emphasis || main?.words[main.accent]?.emphasis) return true;
  if (groupIndex < nucleus) return type === "parenthesis";
  if (type === "non-finality" && syntagm.boundary !== "unmarked" && syllable === lastSyllable(syntagm)) return true;
  return (type !== "finality" && type !== "non-finality") || nucleus < groups.length - 1;
}

function lastSyllable({ groups }: SyllableInContext["syntagm"]) {
  return groups.at(-1)?.words.at(-1)?.syllables.at(-1);
}
