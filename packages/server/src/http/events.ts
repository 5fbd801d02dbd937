import type { Seconds } from "@syntagm/utterance";
import type { Piece } from "../threads/orders.ts";
import type { SpeechRequest } from "./speech-request.ts";

/** OpenAI counts tokens here, and Syntagm has none. */
const DONE = { type: "speech.audio.done", usage: { input_tokens: 0, output_tokens: 0, total_tokens: 0 } };

const event = (data: object): string => `data: ${JSON.stringify(data)}\n\n`;

const rounded = (time: Seconds): Seconds => Math.round(1000 * time) / 1000;

const timesOf = ({ startTime, endTime }: { readonly startTime: Seconds; readonly endTime: Seconds }) => ({
  startTime: rounded(startTime),
  endTime: rounded(endTime),
});

/** For each offset in UTF-16 code units, the same in code points, by which Python and others index a string. */
function codePointOffsets(text: string): number[] {
  const characters = [...text];
  return [...characters.flatMap(({ length }, index) => (length > 1 ? [index, index] : index)), characters.length];
}

/** Speech as server-sent events. Timings go out no later than their audio. */
export class SpeechEvents {
  /** Absent unless timings were asked for. */
  readonly #offsets: readonly number[] | undefined;
  readonly #words: object[] = [];
  readonly #visemes: object[] = [];

  constructor({ text, timings }: Pick<SpeechRequest, "text" | "timings">) {
    this.#offsets = timings ? codePointOffsets(text) : undefined;
  }

  /** Keeps a piece's timings for the next event. */
  note({ words, phones }: Piece): void {
    for (const word of words) {
      const [startCodePoint, endCodePoint] = [this.#offsets?.[word.start], this.#offsets?.[word.end]];
      this.#words.push({ ...word, startCodePoint, endCodePoint, ...timesOf(word) });
    }
    for (const phone of phones) this.#visemes.push({ viseme: phone.viseme, ...timesOf(phone) });
  }

  async *of(audio: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
    for await (const bytes of audio) {
      const timings = this.#offsets && { words: this.#words.splice(0), visemes: this.#visemes.splice(0) };
      yield event({ type: "speech.audio.delta", audio: Buffer.from(bytes).toString("base64"), ...timings });
    }
    yield event(DONE);
  }
}
