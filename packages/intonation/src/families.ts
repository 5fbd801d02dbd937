import type { CommunicativeType } from "@syntagm/utterance";

/**
 * Types that end alike, whatever the language's melodies are: they close what is said, ask for a yes or a no, or leave
 * the sentence open. Voice files hold these names, which are after the English melodies.
 */
export type Family = "fall" | "rise" | "open";

/** The family of each type. */
export const FAMILIES: Readonly<Record<CommunicativeType, Family>> = {
  finality: "fall",
  "expressive-finality": "fall",
  "non-finality": "open",
  "yes-no-question": "rise",
  "wh-question": "fall",
  exclamation: "fall",
  enumeration: "open",
  parenthesis: "open",
  "wh-question-opening": "open",
  "relative-clause": "open",
};
