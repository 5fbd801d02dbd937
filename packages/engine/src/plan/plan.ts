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
import * as v from "valibot";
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

// Each message says what a value must be.
const between = ([low, high]: readonly [number, number]) =>
  v.custom<number>(
    (value) => typeof value === "number" && value >= low && value <= high,
    `a number from ${low} to ${high}`,
  );
const oneOf = (choices: readonly (string | number)[]) => v.picklist(choices, `one of ${choices.join(", ")}`);
const shape = <Fields extends v.ObjectEntries>(fields: Fields) => v.object(fields, "an object");
const listOf = <Item extends v.GenericSchema>(item: Item) => v.array(item, "a list");
const someOf = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(listOf(item), v.nonEmpty("a list that is not empty"));
const inOrder = <Points extends { at: number }[]>() =>
  v.check<Points, string>((list) => list.every(({ at }, i) => i === 0 || at >= list[i - 1]!.at), 'in order of "at"');
/** Checks that a field points into a list of the same object. */
const pointsInto = <Holder extends Record<string, unknown>>(field: string, list: string) =>
  v.rawCheck<Holder>(({ dataset: { value, typed }, addIssue }) => {
    const places = typed ? [...(value[list] as unknown[]).keys()] : undefined;
    if (!typed || places!.includes(value[field] as number)) return;
    const step = { type: "object", origin: "value", input: value, key: field, value: value[field] } as const;
    addIssue({ message: `one of ${places!.join(", ")}`, input: value[field], path: [step] });
  });

function sentenceSchema(phoneSet: PhoneSet): v.GenericSchema {
  const text = v.string("a string");
  const offset = between([0, Number.MAX_SAFE_INTEGER]);
  const at = between([0, 1]);
  const marks = v.optional(listOf(text));
  const phone = shape({
    symbol: v.custom((value) => phoneSet.has(value as string), "a phone of the language"),
    ms: between(PHONE_MS),
    f0: v.pipe(listOf(shape({ at, hz: between(F0_RANGE) })), inOrder()),
    level: v.optional(between([-120, 40])),
  });
  const contour = v.pipe(someOf(shape({ at, pitch: between(PROSODY_RANGES.pitch) })), inOrder());
  const prosody = shape({
    rate: v.optional(between(PROSODY_RANGES.rate)),
    pitch: v.optional(between(PROSODY_RANGES.pitch)),
    range: v.optional(between(PROSODY_RANGES.range)),
    volume: v.optional(between(PROSODY_RANGES.volume)),
    span: v.optional(shape({ id: offset, ms: v.optional(offset), contour: v.optional(contour) })),
  });
  const word = shape({
    text,
    start: offset,
    end: offset,
    caption: v.optional(text),
    pos: oneOf(PARTS_OF_SPEECH),
    emphasis: v.optional(oneOf(["reduced", "moderate", "strong"])),
    prosody: v.optional(prosody),
    marks,
    pauseMarks: v.optional(listOf(shape({ name: text, after: between(PAUSE_MS) }))),
    syllables: someOf(shape({ stress: oneOf([0, 1, 2]), phones: someOf(phone) })),
  });
  const group = v.pipe(shape({ accent: v.unknown(), words: someOf(word) }), pointsInto("accent", "words"));
  const syntagm = shape({
    type: oneOf(COMMUNICATIVE_TYPES),
    nucleus: v.unknown(),
    boundary: oneOf(["final", "comma", "unmarked"]),
    pause: v.optional(between(PAUSE_MS)),
    groups: someOf(group),
  });
  return shape({
    start: offset,
    end: offset,
    lead: v.optional(between(PAUSE_MS)),
    place: v.optional(oneOf(PARAGRAPH_PLACES)),
    voice: v.optional(text),
    voicePitch: v.optional(between(F0_RANGE)),
    recorded: v.optional(v.boolean("true or false")),
    marks,
    syntagms: listOf(v.pipe(syntagm, pointsInto("nucleus", "groups"))),
  });
}

/** Refuses a value that does not fit, naming the first place where it fails to. */
function check(schema: v.GenericSchema, value: unknown, path: string): void {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (!issue) return;
  const steps = issue.path ?? [];
  const place = path + steps.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  if (steps.at(-1)?.origin === "key") throw new SyntagmError(`${place} is missing`);
  throw new SyntagmError(
    `${place} must be ${issue.message}${issue.type === "check" ? "" : `, not ${shown(issue.input)}`}`,
  );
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
  check(shape({ version: oneOf([PLAN_VERSION]), sentences: listOf(v.unknown()) }), plan, "plan");
  const schemas = new Map([...voiceSet].map(([name, { language }]) => [name, sentenceSchema(language.phones)]));
  // A sentence at a time, since a schema copies what it checks and a plan may be very large.
  for (const [index, sentence] of plan.sentences.entries()) {
    const path = `plan.sentences[${first + index}]`;
    const schema = schemas.get(sentence?.voice);
    if (!schema)
      throw new SyntagmError(`${path}.voice must be the name of a loaded voice, not ${shown(sentence.voice)}`);
    check(schema, sentence, path);
    checkSize(sentence, path);
  }
}
