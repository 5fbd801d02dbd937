/**
 * Whether each optional sound rule is followed, by its name. A rule that is left out is as in the standard. A word's
 * variants must include its sounds with each rule the other way, so that the aligner can hear which was said.
 */
export type Habits = Readonly<Record<string, boolean>>;
