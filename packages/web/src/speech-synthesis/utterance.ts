import { addHandlerProperties } from "./handlers.ts";

type Native = globalThis.SpeechSynthesisUtterance;

/** A text to speak, and how. */
export class SpeechSynthesisUtterance extends EventTarget {
  /** Plain text, or a whole SSML document. */
  text: string;
  /** A BCP 47 tag. The default is the page's language. */
  lang = "";
  voice: SpeechSynthesisVoice | null = null;
  /** From 0 to 1. */
  volume = 1;
  /** A factor of speed. Syntagm goes from 0.25 to 4. */
  rate = 1;
  /** A factor of the voice's pitch. Syntagm goes from 0.5 to 2. */
  pitch = 1;
  declare onstart: Native["onstart"];
  declare onend: Native["onend"];
  declare onerror: Native["onerror"];
  declare onpause: Native["onpause"];
  declare onresume: Native["onresume"];
  declare onmark: Native["onmark"];
  declare onboundary: Native["onboundary"];
  declare addEventListener: Native["addEventListener"];
  declare removeEventListener: Native["removeEventListener"];

  constructor(text = "") {
    super();
    this.text = String(text);
    addHandlerProperties(this, ["start", "end", "error", "pause", "resume", "mark", "boundary"]);
  }
}

/** Something that has happened to an utterance. */
export class SpeechSynthesisEvent extends Event {
  readonly utterance: Native;
  /** An offset into its text, in UTF-16 code units. */
  readonly charIndex: number;
  readonly charLength: number;
  /** Seconds since it began to be spoken. */
  readonly elapsedTime: number;
  /** A mark's name, or the kind of a boundary: `word` or `sentence`. */
  readonly name: string;

  constructor(type: string, init: SpeechSynthesisEventInit) {
    super(type, init);
    this.utterance = init.utterance;
    this.charIndex = init.charIndex ?? 0;
    this.charLength = init.charLength ?? 0;
    this.elapsedTime = init.elapsedTime ?? 0;
    this.name = init.name ?? "";
  }
}

/** Why an utterance was not spoken to its end. */
export class SpeechSynthesisErrorEvent extends SpeechSynthesisEvent {
  readonly error: SpeechSynthesisErrorCode;
  /** Syntagm's own account of the fault, where it has one. The standard has no such field. */
  readonly message: string;

  constructor(type: string, init: SpeechSynthesisErrorEventInit & { readonly message?: string }) {
    super(type, init);
    this.error = init.error;
    this.message = init.message ?? "";
  }
}
