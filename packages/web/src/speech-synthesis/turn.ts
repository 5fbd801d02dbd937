import { OPTION_RANGES } from "@syntagm/engine/internal";
import type { Speaker, SpeakerListeners, SpeakOptions } from "../index.ts";
import type { WithBaseline } from "../protocol.ts";
import { SpeechSynthesisErrorEvent, SpeechSynthesisEvent, type SpeechSynthesisUtterance } from "./utterance.ts";

const SSML_DOCUMENT = /^\s*(?:<\?xml\b[^>]*>\s*)?(?:<!(?:--[\s\S]*?--|DOCTYPE[^>]*)>\s*)*<speak[\s>/]/;

/** A mark's tag, or a place where one would be only text. */
const MARK = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|(<(?:[\w-]+:)?(?:book)?mark[\s/>])/gs;

const clamp = (value: number, [low, high]: readonly [number, number]): number => Math.max(low, Math.min(high, value));

/** One call of `speak`: an utterance with the settings that it had then. */
export class Turn {
  readonly utterance: SpeechSynthesisUtterance;
  readonly settings: Readonly<Pick<SpeechSynthesisUtterance, "text" | "lang" | "voice" | "volume" | "rate" | "pitch">>;
  /** When its sound began, by `performance.now()`. */
  #startedAt: number | undefined;
  #charIndex = 0;

  constructor(utterance: SpeechSynthesisUtterance) {
    const { text, lang, voice, volume, rate, pitch } = utterance;
    this.utterance = utterance;
    // Pages pass the strings of their sliders, which the browser's own class turns into numbers.
    this.settings = {
      text: String(text),
      lang: String(lang ?? ""),
      voice,
      volume: +volume,
      rate: +rate,
      pitch: +pitch,
    };
  }

  get started(): boolean {
    return this.#startedAt !== undefined;
  }

  /** Whether its numbers are numbers. Those out of range are brought into it, as browsers do. */
  get isValid(): boolean {
    const { volume, rate, pitch } = this.settings;
    return [volume, rate, pitch].every(Number.isFinite);
  }

  /** Speaks it, and tells its listeners of all but the end. */
  play(speaker: Speaker, ending: Pick<SpeakerListeners, "end" | "error">): void {
    const { text, volume, rate, pitch } = this.settings;
    let lastWord = -1;
    const boundary = (name: string, { start, end }: { start: number; end: number }): void => {
      this.#charIndex = start;
      this.tell("boundary", { name, charLength: end - start });
    };
    speaker.volume = clamp(volume, [0, 1]);
    const prosody = {
      rate: clamp(rate, OPTION_RANGES.rate),
      pitch: clamp(12 * Math.log2(Math.max(0, pitch)), OPTION_RANGES.pitch),
    };
    const ssml = SSML_DOCUMENT.test(text);
    const manner: SpeakOptions & WithBaseline = ssml ? { ssml, baseline: prosody } : prosody;
    // Marks are passed in the order in which they are written.
    const marks = Array.from(text.matchAll(MARK), ({ 1: tag, index }) => (tag ? index : [])).flat();
    void speaker.speak(text, {
      ...manner,
      on: {
        ...ending,
        start: () => this.start(),
        sentence: (sentence) => boundary("sentence", sentence),
        word: (word) => {
          // "$3" is two words to the ear, and one in the text.
          if (word.start !== lastWord) boundary("word", word);
          lastWord = word.start;
        },
        mark: ({ name }) => {
          this.#charIndex = marks.shift() ?? this.#charIndex;
          this.tell("mark", { name });
        },
      },
    });
  }

  /** Tells of the start, unless that has been done. */
  start(): void {
    if (this.started) return;
    this.#startedAt = performance.now();
    this.tell("start");
  }

  tell(type: string, fields: Partial<SpeechSynthesisEventInit> = {}): void {
    this.utterance.dispatchEvent(new SpeechSynthesisEvent(type, { ...this.#fields(), ...fields }));
  }

  fail(error: SpeechSynthesisErrorCode, message = ""): void {
    this.utterance.dispatchEvent(new SpeechSynthesisErrorEvent("error", { ...this.#fields(), error, message }));
  }

  #fields(): SpeechSynthesisEventInit {
    const elapsedTime = this.#startedAt === undefined ? 0 : (performance.now() - this.#startedAt) / 1000;
    return { utterance: this.utterance, charIndex: this.#charIndex, elapsedTime };
  }
}
