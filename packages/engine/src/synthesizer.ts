import type { DocumentText } from "@syntagm/documents/text";
import { type Hertz, mapPhones, SyntagmError, type Warning } from "@syntagm/utterance";
import { annotationOf, checkPlan, PLAN_VERSION, withPredictions } from "#plans";
import { joinChunks, type Speech, type SpeechChunk } from "./deliver/speech.ts";
import { type SpeechInput, streamSpeech } from "./deliver/stream.ts";
import { type LoadOptions, loadVoiceSet, type VoiceSet } from "./load/voice-set.ts";
import {
  checkOptions,
  type PlanOptions,
  type ProsodyOptions,
  type RenderOptions,
  type SpeechOptions,
} from "./options.ts";
import type { Plan } from "./plan/plan.ts";
import { planSentence } from "./plan/plan-sentence.ts";
import { planTask, tasksOfText } from "./plan/tasks.ts";
import type { TextSource } from "./plan/text-source.ts";
import { warnOfUnknownOptions } from "./unknown-options.ts";

/** A gigabyte, which is three hours at 24 kHz. */
const MAX_WHOLE_SAMPLES = 2 ** 28;

/** What a loaded voice says about itself. */
export interface VoiceInfo {
  readonly name: string;
  /** The ISO 639-1 code. */
  readonly language: string;
  readonly sampleRate: Hertz;
  readonly licence: string;
}

/** The voices of a synthesizer, for the web worker. */
export let voiceSetOf: (synthesizer: Synthesizer) => VoiceSet;

/** Turns text into speech. Nothing in it is random: the same input and options give the same speech. */
export class Synthesizer {
  /** The main voice. */
  readonly voice: VoiceInfo;
  readonly #voiceSet: VoiceSet;

  static {
    voiceSetOf = (synthesizer) => synthesizer.#voiceSet;
  }

  private constructor(voiceSet: VoiceSet) {
    const { voice, sampleRate } = voiceSet.get(undefined)!;
    const { name, language, licence } = voice.description;
    this.voice = { name, language, sampleRate, licence };
    this.#voiceSet = voiceSet;
  }

  /** Loads a voice and its language. */
  static async load(options: LoadOptions = {}): Promise<Synthesizer> {
    warnOfUnknownOptions(options, "load");
    return new Synthesizer(await loadVoiceSet(options));
  }

  /** Speaks a whole text, or a document from `syntagm/documents`. */
  synthesize(text: TextSource | DocumentText, options: SpeechOptions = {}): Promise<Speech> {
    return this.#collect({ text }, options);
  }

  /**
   * Speaks a text one sentence at a time, as it arrives. Each is made only when it is asked for, and the speech does
   * not depend on where the text was cut into pieces.
   */
  async *stream(text: TextSource | DocumentText, options: SpeechOptions = {}): AsyncGenerator<SpeechChunk, void> {
    warnOfUnknownOptions(options, "speech");
    for await (const [, chunk] of streamSpeech([{ text }], this.#voiceSet, options)) yield chunk;
  }

  /** Decides the phones, lengths and F0 for a text, without making sound. */
  plan(text: string | DocumentText, options: PlanOptions = {}): Plan {
    warnOfUnknownOptions(options, "speech");
    checkOptions(options);
    const warnings: Warning[] = [];
    const sentences = Array.from(tasksOfText(text, this.#voiceSet, options), (task) => {
      const result = planTask(task, this.#voiceSet, options);
      for (const warning of result.warnings) {
        warnings.push(warning);
        options.onWarning?.(warning);
      }
      return "planned" in task ? [] : [withPredictions(result.planned)];
    }).flat();
    const { language } = this.voice;
    return { format: "syntagm-plan", version: PLAN_VERSION, language, sentences, ...(warnings[0] && { warnings }) };
  }

  /** Predicts a plan's lengths and F0 afresh, after a change to its types, nuclei, emphasis or phones. Pauses are kept. */
  replan(plan: Plan, options: ProsodyOptions = {}): Plan {
    warnOfUnknownOptions(options, "speech");
    checkOptions(options);
    checkPlan(plan, this.#voiceSet);
    const bare = plan.sentences.map(({ recorded, ...sentence }) => mapPhones(sentence, ({ symbol }) => ({ symbol })));
    return {
      ...plan,
      sentences: bare.map((sentence) =>
        withPredictions(planSentence(sentence, this.#voiceSet.get(sentence.voice)!, options)),
      ),
    };
  }

  /** Speaks a plan. An unedited one gives the samples that `synthesize` gives. */
  async render(plan: Plan, options: RenderOptions = {}): Promise<Speech> {
    checkPlan(plan, this.#voiceSet);
    return this.#collect({ sentences: plan.sentences }, options);
  }

  /** A plan as the annotation of a speech database: a line for each allophone, with its length and its pitch periods in ms. */
  toAnnotation(plan: Plan): string {
    checkPlan(plan, this.#voiceSet);
    return annotationOf(plan.sentences, (sentence) => {
      const { voice, language } = this.#voiceSet.get(sentence.voice)!;
      return { phonology: language, median: voice.intonation.range.median };
    });
  }

  async #collect(input: SpeechInput, options: SpeechOptions): Promise<Speech> {
    warnOfUnknownOptions(options, "speech");
    const chunks: SpeechChunk[] = [];
    let samples = 0;
    for await (const [, chunk] of streamSpeech([input], this.#voiceSet, {
      ...options,
      shortCuts: { planAhead: true },
    })) {
      chunks.push(chunk);
      samples += chunk.samples.length;
      if (samples > MAX_WHOLE_SAMPLES)
        throw new SyntagmError("the speech is too long to hold in memory (1 GB): take it in chunks, from stream()");
    }
    return joinChunks(chunks, options.sampleRate ?? this.voice.sampleRate, options.trace ?? false);
  }
}
