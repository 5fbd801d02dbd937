/** How good a voice from some recordings will be, in plain words. */
export interface Verdict {
  /** `unusable` means that there is too little speech to build a voice at all. */
  readonly grade: "good" | "fair" | "poor" | "unusable";
  /** The grade and its reasons, in a sentence or two. */
  readonly summary: string;
  /** Up to three things that would most improve the voice, the best first. */
  readonly improvements: readonly string[];
  /** What else was found in the recordings, and what the build does about it. */
  readonly findings: readonly string[];
  /** Of usable recordings. Before a build it is an estimate. */
  readonly minutes: number;
  /** Who speaks, by the names that the `speaker` option takes, the longest first. Empty if one person does. */
  readonly speakers: readonly string[];
}
