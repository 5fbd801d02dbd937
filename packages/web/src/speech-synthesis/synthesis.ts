import { BUILT_IN_VOICES, DEFAULT_VOICE } from "@syntagm/engine/internal";
import { Speaker, type SpeakerOptions, SyntagmError } from "../index.ts";
import { addHandlerProperties } from "./handlers.ts";
import { Turn } from "./turn.ts";
import { SpeechSynthesisUtterance } from "./utterance.ts";
import { regionalTag, SpeechSynthesisVoice, type VoiceOptions, voiceFor } from "./voice.ts";

/** A listed voice, which is loaded when it first speaks. */
interface Offer {
  readonly voice: SpeechSynthesisVoice;
  readonly options: SpeakerOptions;
  /** By the tag whose dates each reads. */
  readonly speakers: Map<string | undefined, Promise<Speaker>>;
}

/** The queue of utterances, and the voices. */
export class SpeechSynthesis extends EventTarget {
  declare onvoiceschanged: globalThis.SpeechSynthesis["onvoiceschanged"];
  readonly #offers = new Map<string, Offer>();
  readonly #waiting: Turn[] = [];
  #current: Turn | undefined;
  /** The speaker of the current turn, once it has loaded. */
  #speaker: Speaker | undefined;
  #context: AudioContext | undefined;
  #paused = false;

  constructor() {
    super();
    addHandlerProperties(this, ["voiceschanged"]);
    this.#offer({ name: DEFAULT_VOICE, lang: `${BUILT_IN_VOICES[DEFAULT_VOICE].language}-US`, default: true });
  }

  /** Whether any utterance is waiting for its turn. */
  get pending(): boolean {
    return this.#waiting.length > 0;
  }

  /** Whether an utterance has begun and not ended, even if it is paused. */
  get speaking(): boolean {
    return this.#current !== undefined;
  }

  get paused(): boolean {
    return this.#paused;
  }

  getVoices(): globalThis.SpeechSynthesisVoice[] {
    return Array.from(this.#offers.values(), ({ voice }) => voice);
  }

  /** Lists another voice, or replaces the one of that name. The standard has no such method. */
  addVoice(options: VoiceOptions): void {
    if (typeof options?.name !== "string" || typeof options.lang !== "string")
      throw new SyntagmError(
        'addVoice needs a name and a language, as in { name: "sara", lang: "uk-UA", voice: sara }',
      );
    this.#offer(options);
    queueMicrotask(() => this.dispatchEvent(new Event("voiceschanged")));
  }

  /** Adds an utterance to the queue. It does not lift a pause. */
  speak(utterance: SpeechSynthesisUtterance): void {
    if (!(utterance instanceof SpeechSynthesisUtterance))
      throw new TypeError('speak takes a SpeechSynthesisUtterance from "syntagm/speech-synthesis"');
    this.#waiting.push(new Turn(utterance));
    this.#wake();
    this.#advance();
  }

  /** Stops, and empties the queue. It does not lift a pause. */
  cancel(): void {
    const [current, speaker, waiting] = [this.#current, this.#speaker, this.#waiting.splice(0)];
    this.#current = this.#speaker = undefined;
    speaker?.stop();
    queueMicrotask(() => {
      current?.fail(current.started ? "interrupted" : "canceled");
      for (const turn of waiting) turn.fail("canceled");
    });
  }

  pause(): void {
    if (this.#paused) return;
    this.#paused = true;
    this.#speaker?.pause();
    this.#tellSoon("pause");
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    this.#wake();
    this.#speaker?.resume();
    this.#tellSoon("resume");
    this.#advance();
  }

  #offer({ name, lang, default: isDefault, ...options }: VoiceOptions): void {
    const voice = new SpeechSynthesisVoice(name, lang);
    voice.default = isDefault || (this.#offers.get(voice.voiceURI)?.voice.default ?? false);
    if (isDefault) for (const other of this.#offers.values()) other.voice.default = false;
    this.#offers.set(voice.voiceURI, { voice, options: { progressive: true, ...options }, speakers: new Map() });
  }

  #tellSoon(type: string): void {
    const turn = this.#current;
    if (turn?.started) queueMicrotask(() => turn.tell(type));
  }

  /** The browser's leave to make sound must be taken now: the user's gesture will be over when a voice has loaded. */
  #wake(): void {
    if (typeof AudioContext === "undefined") return;
    this.#context ??= new AudioContext();
    this.#context.resume().catch(() => {});
  }

  #advance(): void {
    if (this.#current || this.#paused) return;
    this.#current = this.#waiting.shift();
    if (this.#current) void this.#take(this.#current);
  }

  async #take(turn: Turn): Promise<void> {
    const finish = (tell: () => void): void => {
      if (this.#current !== turn) return;
      this.#current = this.#speaker = undefined;
      tell();
      this.#advance();
    };
    const fail = (code: SpeechSynthesisErrorCode, message: string): void => finish(() => turn.fail(code, message));
    // No event comes before `speak` has returned.
    await Promise.resolve();
    if (!turn.isValid) return fail("invalid-argument", "rate, pitch and volume must be numbers");
    const offer = this.#offerFor(turn);
    if (!offer && turn.settings.voice) return fail("voice-unavailable", "the voice is not one that getVoices() lists");
    if (!offer) return fail("language-unavailable", `no voice speaks "${turn.settings.lang}": add one with addVoice()`);
    const language = regionalTag(offer.voice, [
      turn.settings.lang,
      offer.options.language,
      globalThis.document?.documentElement.lang,
    ]);
    let speaker: Speaker;
    try {
      const loading =
        offer.speakers.get(language) ??
        Speaker.load({ context: this.#context, ...offer.options, ...(language && { language }) });
      offer.speakers.set(language, loading);
      speaker = await loading;
    } catch (error) {
      offer.speakers.delete(language);
      return fail("synthesis-unavailable", (error as Error).message);
    }
    if (this.#current !== turn) return;
    this.#speaker = speaker;
    turn.play(speaker, {
      end: () => {
        // A text with no sound starts and ends all the same.
        if (this.#current === turn) turn.start();
        finish(() => turn.tell("end", { charIndex: turn.settings.text.length }));
      },
      error: ({ message }) => fail(/blocked audio/.test(message) ? "not-allowed" : "synthesis-failed", message),
    });
    if (this.#paused) speaker.pause();
  }

  /** A language that the utterance names must be there. The page's own is only a preference. */
  #offerFor({ settings: { voice, lang } }: Turn): Offer | undefined {
    const voices = this.getVoices();
    const chosen =
      voice ??
      voiceFor(lang || (globalThis.document?.documentElement.lang ?? ""), voices) ??
      (lang ? undefined : voices.find((each) => each.default));
    return chosen && this.#offers.get(chosen.voiceURI);
  }
}
