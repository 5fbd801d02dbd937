import { MODIFY_MODES, type Modify } from "@syntagm/acoustic";
import { DURATION_MODELS, type DurationModelName, TEMPOS, type Tempo } from "@syntagm/duration";
import {
  INTONATION_MODELS,
  INTONATION_STYLES,
  type IntonationModelName,
  type IntonationStyle,
} from "@syntagm/intonation";
import { SKIPS, type Skip } from "@syntagm/linguistic";
import { type Decibels, type Hertz, type Semitones, SyntagmError, type Warning } from "@syntagm/utterance";

/** Which of the voice's prosody models to use, and how. */
export interface ProsodyOptions {
  readonly intonation?: IntonationModelName | undefined;
  readonly duration?: DurationModelName | undefined;
  /** How long phrases and pauses are. The default is `normal`. */
  readonly tempo?: Tempo | undefined;
  /** The default is `neutral`. */
  readonly style?: IntonationStyle | undefined;
}

/** How to turn text into a plan. */
export interface PlanOptions extends ProsodyOptions {
  /** Reads the text as an SSML document. Otherwise `<` is just a character. */
  readonly ssml?: boolean | undefined;
  /** What to leave out: `emoji`, blocks of `code`, `<think>` blocks (`thinking`), and `asides` such as `[laughs]`. */
  readonly skip?: readonly Skip[] | undefined;
  /** The name of a loaded voice, which reads quoted speech. Text is then spoken a paragraph at a time. */
  readonly dialogueVoice?: string | undefined;
  /** A factor of speed, from 0.25 to 4. */
  readonly rate?: number | undefined;
  /** From −12 to 12. */
  readonly pitch?: Semitones | undefined;
  /** From −60 to 12. */
  readonly volume?: Decibels | undefined;
  /** Hears of each of the result's `warnings` as it arises. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** How to turn a plan into sound. */
export interface RenderOptions {
  /** The default is `needed`. */
  readonly modify?: Modify | undefined;
  /** From 8000 to 96000. The default is the voice's own. */
  readonly sampleRate?: Hertz | undefined;
  /** Also report the chosen units and the achieved F0. */
  readonly trace?: boolean | undefined;
  /** How many threads share a long text in Node, from 1 to 64. The samples stay the same. */
  readonly jobs?: number | undefined;
  /** Stops the work between two sentences, or while it waits for text. */
  readonly signal?: AbortSignal | undefined;
}

/** How to turn text into sound. */
export interface SpeechOptions extends PlanOptions, RenderOptions {
  /** Starts a text that is still arriving at its first clause, and speaks what is pending when the text falls silent. */
  readonly eager?: boolean | undefined;
}

/** The values that numeric options can take. */
export const OPTION_RANGES = {
  rate: [0.25, 4],
  pitch: [-12, 12],
  volume: [-60, 12],
  sampleRate: [8000, 96000],
  jobs: [1, 64],
} as const;

/** The values that the other options can take. */
export const OPTION_CHOICES = {
  intonation: INTONATION_MODELS,
  duration: DURATION_MODELS,
  tempo: TEMPOS,
  style: INTONATION_STYLES,
  modify: MODIFY_MODES,
} as const;

/** A value as an error message shows it. */
export function shown(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "object" && value !== null)
    return Array.isArray(value) ? `a list of ${value.length}` : "an object";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Refuses options that are out of range, saying which values would do. */
export function checkOptions(options: SpeechOptions): void {
  const { skip = [] } = options;
  const [unknown] = Array.isArray(skip) ? skip.filter((kind) => !SKIPS.includes(kind)).map(shown) : [shown(skip)];
  if (unknown) throw new SyntagmError(`skip must be a list of any of ${SKIPS.join(", ")}, not ${unknown}`);
  for (const [name, [low, high]] of Object.entries(OPTION_RANGES)) {
    const value = options[name as keyof typeof OPTION_RANGES];
    if (value === undefined) continue;
    const whole = name === "sampleRate" || name === "jobs";
    if (typeof value !== "number" || !(value >= low && value <= high) || (whole && !Number.isInteger(value))) {
      throw new SyntagmError(
        `${name} must be a ${whole ? "whole " : ""}number from ${low} to ${high}, not ${shown(value)}`,
      );
    }
  }
  for (const [name, choices] of Object.entries<readonly string[]>(OPTION_CHOICES)) {
    const value = options[name as keyof typeof OPTION_CHOICES];
    if (value !== undefined && !choices.includes(value))
      throw new SyntagmError(`${name} must be one of ${choices.join(", ")}, not ${shown(value)}`);
  }
}
