// A task is one sentence's work as plain data. It depends on no other, so any thread can do it.
import { type DocumentText, inSource, isDocumentText } from "@syntagm/documents/text";
import { analyzeSegment, checkDocumentLength, type Segment, Segmenter } from "@syntagm/linguistic";
import { type PlannedSentence, type Sentence, SyntagmError, type Warning } from "@syntagm/utterance";
import { analyzeSsml } from "#markup";
import type { VoiceSet } from "../load/voice-set.ts";
import type { PlanOptions } from "../options.ts";
import { withOptions } from "./adjust.ts";
import { planSentence, roleOf } from "./plan-sentence.ts";
import { END_OF_SENTENCE, type Piece } from "./text-source.ts";

/** A sentence at some stage of the pipeline, with the warnings that have arisen since the last. */
export type Task = { readonly warnings: readonly Warning[] } & (
  | { readonly segment: Segment }
  | { readonly phrased: Sentence }
  | { readonly planned: PlannedSentence }
);

type Span = Pick<Warning, "start" | "end">;

/** Cuts a text into tasks as it arrives. SSML is gathered first, since a document is checked whole. */
class TaskCutter {
  #warnings: Warning[] = [];
  #document = "";
  readonly #segmenter: Segmenter;

  constructor(
    private readonly voiceSet: VoiceSet,
    private readonly options: PlanOptions,
  ) {
    this.#segmenter = new Segmenter(voiceSet.get(undefined)!.language, (warning) => this.#warnings.push(warning));
  }

  *push(piece: Piece): Generator<Task> {
    if (piece === END_OF_SENTENCE) {
      if (!this.options.ssml) yield* this.end();
    } else if (this.options.ssml) {
      checkDocumentLength(this.#document.length + piece.length, "SSML");
      this.#document += piece;
    } else for (const segment of this.#segmenter.push(piece)) yield { segment, warnings: this.#warnings.splice(0) };
  }

  *end(): Generator<Task> {
    if (this.options.ssml) {
      const preparedVoices = [...new Set(this.voiceSet.values())];
      const ofVoice = new Map(preparedVoices.map((prepared) => [prepared, roleOf(prepared, this.options)]));
      const roles = new Map([...this.voiceSet].map(([name, prepared]) => [name, ofVoice.get(prepared)!]));
      for (const phrased of analyzeSsml(this.#document, roles, (warning) => this.#warnings.push(warning)))
        yield { phrased, warnings: this.#warnings.splice(0) };
    } else for (const segment of this.#segmenter.end()) yield { segment, warnings: this.#warnings.splice(0) };
    // Warnings that no sentence follows travel with an empty one.
    const end = this.#warnings.at(-1)?.end;
    if (end !== undefined) yield { planned: { start: end, end, syntagms: [] }, warnings: this.#warnings.splice(0) };
  }
}

/** The tasks of a whole text. */
export function* tasksOfText(text: string | DocumentText, voiceSet: VoiceSet, options: PlanOptions): Generator<Task> {
  if (isDocumentText(text)) return yield* tasksOfDocument(text, voiceSet, options);
  if (typeof text !== "string") throw new SyntagmError("the text must be a string");
  const cutter = new TaskCutter(voiceSet, options);
  yield* cutter.push(text);
  yield* cutter.end();
}

/** The tasks of a document, or of a part of its text, with offsets that point into its source. */
export function* tasksOfDocument(
  document: DocumentText,
  voiceSet: VoiceSet,
  options: PlanOptions,
  part: Span = { start: 0, end: document.text.length },
): Generator<Task> {
  if (options.ssml) throw new SyntagmError("a document cannot be read as SSML");
  const placed = <T extends Span>(span: T): T => ({
    ...span,
    ...inSource(document, { start: part.start + span.start, end: part.start + span.end }),
  });
  for (const task of tasksOfText(document.text.slice(part.start, part.end), voiceSet, options)) {
    const warnings = task.warnings.map(placed);
    if ("segment" in task)
      yield { segment: { ...placed(task.segment), tokens: task.segment.tokens.map(placed) }, warnings };
    else if ("planned" in task) yield { planned: placed(task.planned), warnings };
  }
}

/** The same tasks, from the text in pieces. */
export async function* tasksOfPieces(
  pieces: AsyncIterable<Piece>,
  voiceSet: VoiceSet,
  options: PlanOptions,
): AsyncGenerator<Task> {
  const cutter = new TaskCutter(voiceSet, options);
  for await (const piece of pieces) yield* cutter.push(piece);
  yield* cutter.end();
}

/** Takes a task as far as its plan. */
export function planTask(
  task: Task,
  voiceSet: VoiceSet,
  options: PlanOptions,
): { planned: PlannedSentence; warnings: readonly Warning[] } {
  if ("planned" in task) return task;
  const warnings = [...task.warnings];
  const main = voiceSet.get(undefined)!;
  const onWarning = (warning: Warning): number => warnings.push(warning);
  const sentence =
    "phrased" in task
      ? task.phrased
      : analyzeSegment(task.segment, main.language, { ...roleOf(main, options), onWarning });
  return { planned: planSentence(withOptions(sentence, options), voiceSet.get(sentence.voice)!, options), warnings };
}
