import type { DocumentText, Plan, SpeechOptions, TextSource } from "@syntagm/engine";
import {
  checkOptions,
  checkPlan,
  chunkAt,
  fetchAllData,
  fetchAudio,
  OPTION_RANGES,
  piecesOf,
  planTask,
  renderOpening,
  type SpeechData,
  speakTask,
  type Task,
  tasksOfPieces,
  tasksOfPlan,
  tasksOfText,
  type VoiceSet,
  warnOfUnknownOptions,
  withData,
} from "@syntagm/engine/internal";
import { isPassages } from "@syntagm/passages";
import type { PlannedPhone, PlannedSentence, Word } from "@syntagm/utterance";
import type { Baseline, Course, Place, WithBaseline } from "../protocol.ts";
import { isSpeech } from "../web-speech.ts";
import { fromWord, type Part, wordAt } from "./parts.ts";

type ReadingOptions = SpeechOptions & WithBaseline & { readonly signal: AbortSignal };

/** A stream may never end, so only its latest sentences can be gone back to. This is over an hour of speech. */
const KEPT_OF_A_STREAM = 1000;

/** Most of what cutting a sentence looks at: its words, and the first of the next. */
const SENTENCE_AHEAD = /^.{0,400}?[.?!]\W+\p{Lu}\p{L}*|^.{0,400}/su;
const WORD = /\p{L}[\p{L}']*/gu;

/** An utterance in the worker. It keeps the sentences that it has read, so it can be spoken again from any of them. */
export class Reading {
  readonly #input: TextSource | DocumentText | Plan | SpeechData;
  readonly #voiceSet: VoiceSet;
  readonly #options: ReadingOptions;
  readonly #baseline: Baseline | undefined;
  readonly #kept = new Map<number, Promise<Task | undefined>>();
  readonly #warned = new WeakSet<Task>();
  #source: Iterator<Task, void> | AsyncIterator<Task, void> | undefined;
  /** Where the last sentence that was cut ends. */
  #end = 0;
  #oldest = 0;
  #turn = 0;

  constructor(
    input: TextSource | DocumentText | Plan | SpeechData,
    voiceSet: VoiceSet,
    { baseline, ...options }: ReadingOptions,
  ) {
    this.#input = input;
    this.#voiceSet = voiceSet;
    this.#options = options;
    this.#baseline = baseline;
  }

  get isOfPlan(): boolean {
    return !isSpeech(this.#input) && isPlan(this.#input as TextSource | Plan);
  }

  get #isStream(): boolean {
    return Symbol.asyncIterator in Object(this.#input);
  }

  /** Speaks by sentences, as `Synthesizer.stream` does, but with the first phrase ahead. It ends any earlier call. */
  async *parts({ rate, from, time = 0 }: Course = { rate: 1 }): AsyncGenerator<Part, void> {
    const input = this.#input;
    if (isSpeech(input)) return yield* partOfSpeech({ startTime: 0, ...input, firstSentence: 0, firstWord: 0 }, from);
    warnOfUnknownOptions(this.#options, "speech");
    checkOptions(this.#options);
    const turn = ++this.#turn;
    // Reading starts afresh whenever data is lacking, which a stream does not allow and a long way into a text is slow.
    if (from || this.#isStream) await fetchAllData(this.#voiceSet.values(), this.#options.signal);
    const { sampleRate } = this.#voiceSet.get(undefined)!.source;
    const options = { ...this.#options, sampleRate, rate: inRange(rate * (this.#options.rate ?? 1)) };
    const start = Math.round(time * sampleRate);
    let samples = start;
    for (let index = this.#oldest; ; index++) {
      const task = await this.#task(index);
      if (!task || turn !== this.#turn) return;
      if (from && isBefore(task, index, from)) continue;
      if ("segment" in task)
        await this.#fetchWords(
          task.segment.tokens.map(({ text }) => text),
          task.segment.voice,
        );
      const plan = () => planTask(withBaseline(task, this.#baseline), this.#voiceSet, options);
      const { planned, warnings } = await withData(plan, options.signal);
      if (turn !== this.#turn) return;
      if (!this.#warned.has(task)) for (const warning of warnings) options.onWarning?.(warning);
      this.#warned.add(task);
      const sentence = "planned" in task ? hastened(planned, rate) : planned;
      const prepared = this.#voiceSet.get(sentence.voice)!;
      const placed = (data: SpeechData): Part => ({ ...chunkAt(data, samples), firstSentence: index, firstWord: 0 });
      const inside =
        from && ("offset" in from ? from.offset > sentence.start : from.word !== undefined) ? from : undefined;
      from = undefined;

      const opening = samples === start && !inside && (await renderOpening(sentence, prepared, options));
      if (opening && opening.sampleRate === sampleRate) yield { ...placed(opening), opening: true };
      await fetchAudio(sentence, prepared, options.signal);
      let part = placed(speakTask({ planned: sentence, warnings: [] }, this.#voiceSet, options));
      if (inside) {
        const word = wordAt(part, inside);
        if (!part.words[word]) continue;
        part = fromWord(part, word, part.startTime);
        // After a change of rate, the sentence has been announced already.
        if ("word" in inside && word > 0) part = { ...part, sentences: [] };
      }
      samples += part.samples.length;
      yield part;
    }
  }

  /** Sentences are asked for in order. An abandoned call may be waiting for the same one, so the promise is shared. */
  #task(index: number): Promise<Task | undefined> {
    if (!this.#kept.has(index)) {
      this.#kept.set(index, this.#cut(index));
      if (this.#isStream && this.#kept.size > KEPT_OF_A_STREAM) this.#kept.delete(this.#oldest++);
    }
    return this.#kept.get(index)!;
  }

  async #cut(index: number): Promise<Task | undefined> {
    const text = isPassages(this.#input) ? this.#input.text : this.#input;
    if (typeof text === "string" && this.#voiceSet.get(undefined)!.language.pending)
      await this.#fetchWords(SENTENCE_AHEAD.exec(text.slice(this.#end))![0].toLowerCase().match(WORD) ?? []);
    const { value: task } = await withData(async () => {
      // A source that has thrown is spent.
      const source = this.#source ?? this.#open();
      for (let passed = this.#source ? index : 0; passed < index; passed++) await source.next();
      this.#source = undefined;
      const next = await source.next();
      this.#source = source;
      return next;
    }, this.#options.signal);
    if (task && "segment" in task) this.#end = task.segment.end;
    return task ?? undefined;
  }

  /** Fetches what the dictionary lacks of some words in one go. Left to the reading, each would take a round trip. */
  async #fetchWords(words: readonly string[], voice?: string): Promise<void> {
    const { language } = this.#voiceSet.get(voice)!;
    if (language.pending?.complete !== false) return;
    await Promise.all(words.map((word) => withData(() => language.knows?.(word), this.#options.signal)));
  }

  #open(): Iterator<Task, void> | AsyncIterator<Task, void> {
    const input = this.#input as TextSource | DocumentText | Plan;
    if (isPassages(input)) return tasksOfText(input, this.#voiceSet, this.#options);
    if (!isPlan(input)) return tasksOfPieces(piecesOf(input, this.#options.signal), this.#voiceSet, this.#options);
    checkPlan(input, this.#voiceSet);
    return tasksOfPlan(input.sentences, this.#voiceSet, this.#options);
  }
}

function isPlan(input: TextSource | Plan): input is Plan {
  return typeof input === "object" && input !== null && ("format" in input || "sentences" in input);
}

function inRange(rate: number): number {
  const [slowest, fastest] = OPTION_RANGES.rate;
  return Math.max(slowest, Math.min(fastest, rate));
}

function withBaseline(task: Task, baseline: Baseline | undefined): Task {
  if (!baseline || !("segment" in task)) return task;
  const tokens = task.segment.tokens.map((token) => ({
    ...token,
    asked: { ...token.asked, prosody: { ...baseline, ...token.asked?.prosody } },
  }));
  return { ...task, segment: { ...task.segment, tokens } };
}

function isBefore(task: Task, index: number, place: Place): boolean {
  if ("sentence" in place) return index < place.sentence;
  return ("segment" in task ? task.segment : task.planned).end <= place.offset;
}

function partOfSpeech(whole: Part, from: Place | undefined): Part[] {
  if (!from) return [whole];
  const word = wordAt(whole, from);
  return word < 0 ? [] : [fromWord(whole, word, 0)];
}

/** A sentence of a plan, so many times as fast. Its words ask for the rate, so that the units follow their targets. */
function hastened(sentence: PlannedSentence, rate: number): PlannedSentence {
  if (rate === 1) return sentence;
  const hasten = (word: Word<PlannedPhone>): Word<PlannedPhone> => ({
    ...word,
    prosody: { ...word.prosody, rate: rate * (word.prosody?.rate ?? 1) },
    syllables: word.syllables.map((syllable) => ({
      ...syllable,
      phones: syllable.phones.map((phone) => ({ ...phone, ms: phone.ms / rate })),
    })),
  });
  return {
    ...sentence,
    lead: (sentence.lead ?? 0) / rate,
    syntagms: sentence.syntagms.map((syntagm) => ({
      ...syntagm,
      pause: (syntagm.pause ?? 0) / rate,
      groups: syntagm.groups.map((group) => ({ ...group, words: group.words.map(hasten) })),
    })),
  };
}
