import {
  COMMUNICATIVE_TYPES,
  MAX_SILENCE,
  type Milliseconds,
  PARAGRAPH_PLACES,
  PARTS_OF_SPEECH,
  type PhoneSet,
  type PlannedSentence,
  PROSODY_RANGES,
  phonesOf,
  SyntagmError,
  type Warning,
} from "@syntagm/utterance";
import type { VoiceSet } from "../load/voice-set.ts";
import { shown } from "../options.ts";
import { F0_RANGE } from "./adjust.ts";

/** The version that this code writes, and the newest that it reads. */
export const PLAN_VERSION = 1;

/** What is to be said and how, as plain JSON: phones, milliseconds and hertz. It can be read, edited and stored. */
export interface Plan {
  readonly format: "syntagm-plan";
  readonly version: number;
  /** The ISO 639-1 code. Any voice of this language can render the plan. */
  readonly language: string;
  readonly sentences: readonly PlannedSentence[];
  /** Present if text was skipped, or markup was not followed. */
  readonly warnings?: readonly Warning[];
}

/** Bounds that no real plan meets, and that keep a mistyped number from asking for gigabytes. */
const PHONE_MS: readonly [Milliseconds, Milliseconds] = [1, 10_000];
const PAUSE_MS: readonly [Milliseconds, Milliseconds] = [0, MAX_SILENCE];
const MAX_SENTENCE_MS: Milliseconds = 3_600_000;
const MAX_SENTENCE_PHONES = 20_000;

// The checks are written by hand because every program and page carries them, and a schema library would add to each
// one's size and start-up. They also depend on the loaded voices, and must not copy a plan that may be very large.
type Check = (value: unknown, path: string) => void;

function refuse(path: string, wanted: string, value: unknown): never {
  throw new SyntagmError(`${path} must be ${wanted}, not ${shown(value)}`);
}

const text: Check = (value, path) => typeof value === "string" || refuse(path, "a string", value);
const between =
  ([low, high]: readonly [number, number]): Check =>
  (value, path) =>
    (typeof value === "number" && value >= low && value <= high) ||
    refuse(path, `a number from ${low} to ${high}`, value);
const oneOf =
  (choices: readonly unknown[]): Check =>
  (value, path) =>
    choices.includes(value) || refuse(path, `one of ${choices.join(", ")}`, value);
const optional =
  (check: Check): Check =>
  (value, path) =>
    value === undefined || check(value, path);
const listOf =
  (check: Check, least = 0, first = 0): Check =>
  (value, path) => {
    if (!Array.isArray(value) || value.length < least)
      refuse(path, least > 0 ? "a list that is not empty" : "a list", value);
    for (let i = 0; i < value.length; i++) check(value[i], `${path}[${first + i}]`);
  };
/** `index` names a field that must point into a list of the same object. */
const shape =
  (fields: Record<string, Check>, index?: readonly [field: string, list: string]): Check =>
  (value, path) => {
    if (typeof value !== "object" || value === null) refuse(path, "an object", value);
    const record = value as Record<string, unknown>;
    for (const name in fields) fields[name]!(record[name], `${path}.${name}`);
    if (index) oneOf([...(record[index[1]] as unknown[]).keys()])(record[index[0]], `${path}.${index[0]}`);
  };

const points =
  (fields: Record<string, Check>, least = 0): Check =>
  (value, path) => {
    listOf(shape({ at: between([0, 1]), ...fields }), least)(value, path);
    const list = value as { at: number }[];
    if (list.some(({ at }, i) => i > 0 && at < list[i - 1]!.at))
      throw new SyntagmError(`${path} must be in order of "at"`);
  };

function sentenceCheck(phoneSet: PhoneSet): Check {
  const offset = between([0, Number.MAX_SAFE_INTEGER]);
  const marks = optional(listOf(text));
  const phone = shape({
    symbol: (value, path) => phoneSet.has(value as string) || refuse(path, "a phone of the language", value),
    ms: between(PHONE_MS),
    f0: points({ hz: between(F0_RANGE) }),
    level: optional(between([-120, 40])),
  });
  const word = shape({
    text,
    start: offset,
    end: offset,
    caption: optional(text),
    pos: oneOf(PARTS_OF_SPEECH),
    emphasis: optional(oneOf(["reduced", "moderate", "strong"])),
    prosody: optional(
      shape({
        rate: optional(between(PROSODY_RANGES.rate)),
        pitch: optional(between(PROSODY_RANGES.pitch)),
        range: optional(between(PROSODY_RANGES.range)),
        volume: optional(between(PROSODY_RANGES.volume)),
        span: optional(
          shape({
            id: offset,
            ms: optional(offset),
            contour: optional(points({ pitch: between(PROSODY_RANGES.pitch) }, 1)),
          }),
        ),
      }),
    ),
    marks,
    pauseMarks: optional(listOf(shape({ name: text, after: between(PAUSE_MS) }))),
    syllables: listOf(shape({ stress: oneOf([0, 1, 2]), phones: listOf(phone, 1) }), 1),
  });
  const syntagm = shape(
    {
      type: oneOf(COMMUNICATIVE_TYPES),
      boundary: oneOf(["final", "comma", "unmarked"]),
      pause: optional(between(PAUSE_MS)),
      groups: listOf(shape({ words: listOf(word, 1) }, ["accent", "words"]), 1),
    },
    ["nucleus", "groups"],
  );
  return shape({
    start: offset,
    end: offset,
    lead: optional(between(PAUSE_MS)),
    place: optional(oneOf(PARAGRAPH_PLACES)),
    voice: optional(text),
    voicePitch: optional(between(F0_RANGE)),
    marks,
    syntagms: listOf(syntagm),
  });
}

/** Refuses a sentence whose sound would not fit in memory. */
function checkSize(sentence: PlannedSentence, path: string): void {
  const phones = phonesOf(sentence);
  const pauses = sentence.syntagms.reduce((sum, { pause = 0 }) => sum + pause, sentence.lead ?? 0);
  if (
    phones.length > MAX_SENTENCE_PHONES ||
    phones.reduce((sum, { phone }) => sum + phone.ms, pauses) > MAX_SENTENCE_MS
  )
    throw new SyntagmError(
      `${path} is too long: a sentence can have ${MAX_SENTENCE_PHONES} phones and last ${MAX_SENTENCE_MS / 60_000} minutes`,
    );
}

/** Refuses a plan that was edited into nonsense, or that needs other voices, naming the place. A part of a plan starts at sentence `first`. */
export function checkPlan(plan: Plan, voiceSet: VoiceSet, first = 0): void {
  if (plan?.format !== "syntagm-plan")
    throw new SyntagmError('this is not a plan: its "format" must be "syntagm-plan"');
  if (typeof plan.version === "number" && plan.version > PLAN_VERSION) {
    throw new SyntagmError(
      `the plan has format version ${plan.version}, and this Syntagm reads up to version ${PLAN_VERSION}: update Syntagm`,
    );
  }
  const { code } = voiceSet.get(undefined)!.language;
  if (plan.language !== code)
    throw new SyntagmError(`the plan is in ${shown(plan.language)} but the voice speaks "${code}"`);
  const checks = new Map([...voiceSet].map(([name, { language }]) => [name, sentenceCheck(language.phones)]));
  const sentence: Check = (value, path) => {
    const { voice } = (value ?? {}) as PlannedSentence;
    (checks.get(voice) ?? refuse(`${path}.voice`, "the name of a loaded voice", voice))(value, path);
    checkSize(value as PlannedSentence, path);
  };
  shape({ version: oneOf([PLAN_VERSION]), sentences: listOf(sentence, 0, first) })(plan, "plan");
}
