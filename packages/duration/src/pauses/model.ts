import type { Milliseconds, Opening, Syntagm } from "@syntagm/utterance";

/** The tempos of reading. */
export const TEMPOS = ["slow", "normal", "fast"] as const;

/** A tempo of reading, which decides the length of phrases and pauses. */
export type Tempo = (typeof TEMPOS)[number];

/** How speech is divided at one tempo. */
export interface TempoPhrasing {
  /** The most accent groups that a syntagm may have. */
  readonly maxGroups: number;
  /** The silence after a syntagm, by what ends it. */
  readonly pauses: Readonly<Record<Syntagm["boundary"], Milliseconds>>;
}

/** How speech is divided at each tempo. */
export type Phrasing = Readonly<Record<Tempo, TempoPhrasing>>;

/** The published values for neutral reading, drawn from six speakers. */
export const GENERAL_PHRASING: Phrasing = {
  slow: { maxGroups: 5, pauses: { final: 600, comma: 450, unmarked: 300 } },
  normal: { maxGroups: 7, pauses: { final: 400, comma: 300, unmarked: 200 } },
  fast: { maxGroups: 9, pauses: { final: 200, comma: 150, unmarked: 100 } },
};

/**
 * The pause before what a sentence opens, in pauses between sentences. At a normal tempo that is 0.7 s before a paragraph
 * and 2 s before a chapter. A heading is nearer to its own text than to the text before it.
 */
const PAUSE_FACTORS: Readonly<Record<Opening, number>> = {
  item: 1.25,
  paragraph: 1.75,
  body: 2.25,
  heading: 2.75,
  scene: 3.75,
  chapter: 5,
};

/** What a new block adds to the pause after the sentence before it. A stream has given that one before it can know. */
export function leadBefore(opening: Opening, tempo: Tempo): Milliseconds {
  return (PAUSE_FACTORS[opening] - 1) * GENERAL_PHRASING[tempo].pauses.final;
}

/** The most accent groups that the speaker puts in one syntagm. */
export function maxGroups(models: { readonly phrasing: Phrasing }, tempo: Tempo): number {
  return models.phrasing[tempo].maxGroups;
}

/** The silence that the speaker leaves after a syntagm. */
export function pauseAfter(
  { boundary }: Syntagm,
  endsSentence: boolean,
  phrasing: Phrasing,
  tempo: Tempo,
): Milliseconds {
  const own = phrasing[tempo].pauses[boundary];
  // The speaker's final pause was heard at colons and semicolons, which part less than a full stop does.
  return endsSentence && boundary === "final" ? Math.max(own, GENERAL_PHRASING[tempo].pauses.final) : own;
}
