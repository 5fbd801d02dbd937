// A task is one sentence's work as plain data. It depends on no other, so any thread can do it.
import { type DocumentText, isDocumentText } from "@syntagm/documents/text";
import { leadBefore } from "@syntagm/duration";
import { analyzeSegment, type Segment, Segmenter, type SegmentOptions, segmentsOf } from "@syntagm/linguistic";
import { type Passages, partOf, type Stretch, THOUGHT } from "@syntagm/passages";
import { type PlannedSentence, type Sentence, SyntagmError, type Warning } from "@syntagm/utterance";
import { checkDocumentLength, faultInSource, readSsml } from "#markup";
import type { VoiceSet } from "../load/voice-set.ts";
import type { PlanOptions, SpeechOptions } from "../options.ts";
import { withOptions } from "./adjust.ts";
import { asRecordedBy } from "./as-recorded.ts";
import { eagerSegments } from "./eager.ts";
import { planSentence, roleOf } from "./plan-sentence.ts";
import { END_OF_SENTENCE, type Piece } from "./text-source.ts";

/** A sentence at some stage of the pipeline, with the warnings that have arisen since the last. */
export type Task = { readonly warnings: readonly Warning[] } & (
  | { readonly segment: Segment }
  | { readonly planned: PlannedSentence }
);

/** A task that may also be between those two stages. */
export type TaskInHand = Task | { readonly phrased: Sentence; readonly warnings: readonly Warning[] };

/** Cuts one text into segments with the loaded voices, and makes each a task. */
class TaskCutter {
  readonly #warnings: Warning[] = [];
  readonly #warn = (warning: Warning): void => void this.#warnings.push(warning);
  readonly #options: SegmentOptions;

  constructor(
    private readonly voiceSet: VoiceSet,
    { skip, dialogueVoice, rate }: PlanOptions,
  ) {
    const [main, second] = [undefined, dialogueVoice].map((name) => voiceSet.get(name)?.language.code);
    if (!second)
      throw new SyntagmError(`dialogueVoice must name one of the voices that were loaded, not "${dialogueVoice}"`);
    if (second !== main)
      throw new SyntagmError(`the dialogue's voice speaks "${second}", and the main voice "${main}"`);
    this.#options = { voices: voiceSet, languages: voiceSet.get(undefined)!.otherLanguages, skip, dialogueVoice, rate };
  }

  ofPlainText(): Segmenter {
    return new Segmenter(this.voiceSet.get(undefined)!.language, this.#warn, this.#options);
  }

  ofPassages(passages: Passages): Iterable<Segment> {
    return segmentsOf(passages, this.voiceSet.get(undefined)!.language, this.#warn, this.#options);
  }

  *ofSsml(source: string): Generator<Segment> {
    const roles = [...this.voiceSet].map(
      ([name, { language, voice }]) => [name, { language: language.code, compass: voice.intonation.range }] as const,
    );
    const passages = readSsml(source, new Map(roles), this.#warn);
    try {
      yield* this.ofPassages(passages);
    } catch (error) {
      const hasPlace = error instanceof SyntagmError && error.start !== undefined;
      throw hasPlace ? faultInSource(source, "SSML", { start: error.start! }, error.message) : error;
    }
  }

  *tasks(segments: Iterable<Segment>): Generator<Task> {
    for (const segment of segments) yield { segment, warnings: this.#warnings.splice(0) };
  }

  /** Warnings that no sentence follows travel with an empty one. */
  *end(segments: Iterable<Segment>): Generator<Task> {
    yield* this.tasks(segments);
    const end = this.#warnings.at(-1)?.end;
    if (end !== undefined) yield { planned: { start: end, end, syntagms: [] }, warnings: this.#warnings.splice(0) };
  }
}

/** The tasks of a whole text. */
export function* tasksOfText(text: string | DocumentText, voiceSet: VoiceSet, options: PlanOptions): Generator<Task> {
  if (isDocumentText(text)) return yield* tasksOfDocument(text, voiceSet, options);
  if (typeof text !== "string") throw new SyntagmError("the text must be a string");
  const cutter = new TaskCutter(voiceSet, options);
  if (options.ssml) return yield* cutter.end(cutter.ofSsml(text));
  const segmenter = cutter.ofPlainText();
  yield* cutter.tasks(segmenter.push(text));
  yield* cutter.end(segmenter.end());
}

/** The tasks of a document, or of one of its subtitles, with offsets that point into its source. */
export function* tasksOfDocument(
  document: DocumentText & { readonly source?: string },
  voiceSet: VoiceSet,
  options: PlanOptions,
  subtitle?: Stretch,
): Generator<Task> {
  if (options.ssml) throw new SyntagmError("a document cannot be read as SSML");
  const cutter = new TaskCutter(voiceSet, options);
  const part = subtitle && partOf(document, subtitle.start, subtitle.end);
  // A subtitle has no time to spare for a longer pause between its speakers.
  const passages = part
    ? { ...part, blocks: part.blocks.map((block) => ({ ...block, kind: "sentence" as const })) }
    : document;
  const segments = cutter.ofPassages(passages);
  const thinks = options.skip?.includes("thinking") && document.source !== undefined;
  yield* cutter.end(thinks ? withoutThoughts(segments, document.source!) : segments);
}

/** A model's answer may be saved as Markdown, whose reader makes nothing of `<think>`. */
function* withoutThoughts(segments: Iterable<Segment>, source: string): Generator<Segment> {
  const thoughts = source.matchAll(THOUGHT);
  let thought = thoughts.next().value;
  let isFirst = true;
  for (const segment of segments) {
    const kept = segment.tokens.map(({ start }) => {
      while (thought && thought.index + thought[0].length <= start) thought = thoughts.next().value;
      return !thought || start < thought.index;
    });
    const [tokens, captions] = [segment.tokens.filter((_, i) => kept[i]), segment.captions.filter((_, i) => kept[i])];
    if (!tokens[0]) continue;
    yield { ...segment, start: tokens[0].start, tokens, captions, opens: isFirst ? undefined : segment.opens };
    isFirst = false;
  }
}

/**
 * The same tasks, from the text in pieces: those that each piece makes certain. Use them all before asking for more. SSML is
 * gathered first, since a document is checked whole.
 */
export async function* tasksByPiece(
  pieces: AsyncIterable<Piece>,
  voiceSet: VoiceSet,
  options: SpeechOptions,
): AsyncGenerator<Iterable<Task>> {
  if (options.ssml) {
    let source = "";
    for await (const piece of pieces) {
      if (piece !== END_OF_SENTENCE) source += piece;
      checkDocumentLength(source.length, "SSML");
    }
    return yield tasksOfText(source, voiceSet, options);
  }
  const cutter = new TaskCutter(voiceSet, options);
  const segmenter = cutter.ofPlainText();
  if (options.eager)
    for await (const segment of eagerSegments(pieces, segmenter, options.rate ?? 1)) yield cutter.tasks([segment]);
  else
    for await (const piece of pieces)
      yield cutter.tasks(piece === END_OF_SENTENCE ? segmenter.end() : segmenter.push(piece));
  yield cutter.end(segmenter.end());
}

/** The same, one at a time. */
export async function* tasksOfPieces(...inputs: Parameters<typeof tasksByPiece>): AsyncGenerator<Task> {
  for await (const tasks of tasksByPiece(...inputs)) yield* tasks;
}

/** Takes a task at least as far as its syntagms. */
export function phraseTask(
  task: TaskInHand,
  voiceSet: VoiceSet,
  options: PlanOptions,
): Exclude<TaskInHand, { segment: Segment }> {
  if (!("segment" in task)) return task;
  const { segment, warnings } = task;
  const { tempo = "normal", rate = 1 } = options;
  const prepared = voiceSet.get(segment.voice)!;
  const sentence = analyzeSegment(
    segment,
    prepared.language,
    roleOf(prepared, options),
    asRecordedBy(prepared, options),
  );
  const lead = segment.opens && Math.round(leadBefore(segment.opens, tempo) / rate);
  return { phrased: withOptions(lead ? { ...sentence, lead } : sentence, options), warnings };
}

/** Takes a task as far as its plan. */
export function planTask(
  given: TaskInHand,
  voiceSet: VoiceSet,
  options: PlanOptions,
): { planned: PlannedSentence; warnings: readonly Warning[] } {
  const task = phraseTask(given, voiceSet, options);
  if ("planned" in task) return task;
  const { phrased, warnings } = task;
  return { planned: planSentence(phrased, voiceSet.get(phrased.voice)!, options), warnings };
}
