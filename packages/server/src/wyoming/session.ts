// One connection in Home Assistant's Wyoming protocol.

import { once } from "node:events";
import type { Socket } from "node:net";
import { shown } from "@syntagm/engine/internal";
import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { maxRequestBytes, PATIENCE, type Service } from "../service.ts";
import { LiveText } from "../threads/live-text.ts";
import { SAMPLE_RATE } from "../threads/orders.ts";
import { Busy } from "../threads/speech-threads.ts";
import { bytesOfEvent, eventsIn, type WyomingEvent } from "./events.ts";
import { chooseVoice, infoOf } from "./voices.ts";

const AUDIO = { rate: SAMPLE_RATE, width: 2, channels: 1 };
/** A tenth of a second. Satellites with little memory get the chunks as they are. */
const CHUNK_BYTES = (AUDIO.rate * AUDIO.width) / 10;
/** How long a client has to read an error and hang up. To close on it while it sends would lose the error. */
const LINGER: Milliseconds = 2000;

/** Text that is being streamed. */
interface Stream {
  readonly text: LiveText;
  readonly spoken: Promise<void>;
  characters: number;
}

/** Answers one client's events, in order. */
export class Session {
  readonly #socket: Socket;
  readonly #service: Service;
  readonly #left = new AbortController();
  #stream: Stream | undefined;

  constructor(socket: Socket, service: Service) {
    this.#socket = socket;
    this.#service = service;
    socket.on("error", () => {}).once("close", () => this.#left.abort());
    socket.setTimeout(PATIENCE, () => socket.destroy());
  }

  /** It never rejects. */
  async run(): Promise<void> {
    const bytes = this.#socket.iterator({ destroyOnReturn: false });
    try {
      for await (const event of eventsIn(bytes, maxRequestBytes(this.#service.settings))) {
        if (!this.#left.signal.aborted) await this.#answer(event);
      }
      this.#left.abort();
      this.#socket.end();
    } catch (error) {
      this.#fail(error);
    }
    this.#socket.resume();
  }

  async #answer({ type, data }: WyomingEvent): Promise<void> {
    const stream = this.#stream;
    if (type === "describe") await this.#send("info", infoOf(this.#service.voices));
    else if (type === "ping") await this.#send("pong", { text: data.text ?? null });
    // Within a stream, `synthesize` repeats the whole text for servers that cannot stream.
    else if (type === "synthesize" && !stream) {
      const text = textOf(data);
      if ([...text].length > this.#service.settings.maxInput) throw this.#tooLong();
      await this.#speak(data, text);
    } else if (type === "synthesize-start" && !stream) {
      const text = new LiveText();
      this.#stream = { text, characters: 0, spoken: this.#speak(data, text).catch((error) => this.#fail(error)) };
    } else if (type === "synthesize-chunk" && stream) {
      const text = textOf(data);
      stream.characters += [...text].length;
      if (stream.characters > this.#service.settings.maxInput) {
        await this.#finish(stream);
        throw this.#tooLong();
      }
      stream.text.push(text);
    } else if (type === "synthesize-stop" && stream) {
      await this.#finish(stream);
      await this.#send("synthesize-stopped", {});
    }
  }

  async #finish({ text, spoken }: Stream): Promise<void> {
    this.#stream = undefined;
    text.push();
    await spoken;
  }

  async #speak(data: WyomingEvent["data"], text: string | LiveText): Promise<void> {
    const { settings, threads, voices } = this.#service;
    if ((data.text_format ?? "text") !== "text")
      throw new SyntagmError(`text_format must be "text", not ${shown(data.text_format)}.`);
    const utterance = { voice: chooseVoice(data.voice, voices).source, format: "pcm", skip: settings.skip } as const;
    const { signal } = this.#left;
    const pieces =
      typeof text === "string"
        ? threads.speak({ ...utterance, text }, signal)
        : threads.speak({ ...utterance, eager: true }, signal, text);
    let started = false;
    for await (const { bytes } of pieces) {
      if (!started) await this.#send("audio-start", AUDIO);
      started = true;
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
        await this.#send("audio-chunk", AUDIO, bytes.subarray(at, at + CHUNK_BYTES));
    }
    await this.#send("audio-stop", {});
  }

  async #send(type: string, data: WyomingEvent["data"], payload?: Uint8Array): Promise<void> {
    const { signal } = this.#left;
    signal.throwIfAborted();
    if (!this.#socket.write(bytesOfEvent({ type, data }, payload))) await once(this.#socket, "drain", { signal });
  }

  #tooLong(): SyntagmError {
    return new SyntagmError(`The text is over ${this.#service.settings.maxInput} characters: see --max-input.`);
  }

  /** The connection ends too, since some clients know no `error` event and would wait for audio for ever. */
  #fail(error: unknown): void {
    if (this.#left.signal.aborted || this.#socket.destroyed) return;
    this.#left.abort();
    const told = error instanceof SyntagmError || error instanceof Busy;
    if (!told) this.#service.settings.onFault(error);
    const code = error instanceof Busy ? "busy" : told ? "invalid-request" : "server-error";
    this.#socket.end(bytesOfEvent({ type: "error", data: { text: told ? error.message : "Speech failed.", code } }));
    this.#socket.setTimeout(LINGER);
  }
}

function textOf({ text }: WyomingEvent["data"]): string {
  if (typeof text !== "string") throw new SyntagmError(`text must be the text to speak, not ${shown(text)}.`);
  return text;
}
