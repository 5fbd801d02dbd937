// An utterance as pieces of encoded audio, each of which is a short turn of its thread.
import { type Audio, encodeStream } from "@syntagm/encoders";
import type { PhoneTiming, SpeechChunk, WordTiming } from "@syntagm/engine";
import { streamSpeech } from "@syntagm/engine/internal";
import { type Seconds, SyntagmError } from "@syntagm/utterance";
import { type Piece, SAMPLE_RATE, type Utterance } from "./orders.ts";
import type { Voices } from "./voices.ts";

/** Encoding costs more than speaking, so a listener gets only this much before other newcomers get theirs. */
const FIRST_PIECE: Seconds = 0.85;
/** Later pieces are as long as all that went before, up to this. A slow, long sentence then holds up nobody. */
const LONGEST_PIECE: Seconds = 4;
/** A WAV or FLAC of a text this short is sent whole, so that its header can state its length. */
const SHORT_TEXT = 200;
/** Unless it lasts longer than this, as a row of symbols can. */
const LONGEST_WHOLE: Seconds = 60;
/** Programs that cut a text into sentences also send pieces such as "...", and expect audio for them. */
const SILENCE: Seconds = 0.25;
const HAS_WORDS = /[\p{L}\p{N}]/u;

/** Speaks and encodes. An MP3 never states its length, since clients join those of several requests end to end. */
export async function* piecesOf(
  { voice, format, timings, text: whole, sampleRate, ...options }: Utterance,
  text: string | AsyncIterable<string>,
  voices: Voices,
  signal: AbortSignal,
): AsyncGenerator<Piece, void> {
  const voiceSet = await voices.get(voice);
  const speaker = voiceSet.get(undefined)!;
  // A sentence is resampled whole, which at a high rate is a long turn. The encoder does it a piece at a time.
  const spokenRate = Math.min(sampleRate ?? SAMPLE_RATE, Math.max(SAMPLE_RATE, speaker.sampleRate));
  const words: WordTiming[] = [];
  const phones: PhoneTiming[] = [];
  let seconds = 0;
  let hasWords = HAS_WORDS.test(whole ?? "");
  let unread = false;

  async function* watched(live: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const part of live) {
      hasWords ||= HAS_WORDS.test(part);
      yield part;
    }
  }
  function* slicesOf({ samples }: SpeechChunk): Generator<Audio> {
    for (let at = 0; at < samples.length; ) {
      const length = Math.round(spokenRate * Math.min(Math.max(FIRST_PIECE, seconds), LONGEST_PIECE));
      const slice = samples.subarray(at, at + length);
      at += length;
      seconds += slice.length / spokenRate;
      yield { samples: slice, sampleRate: spokenRate };
    }
  }
  async function* audio(): AsyncGenerator<Audio> {
    const input = { text: typeof text === "string" ? text : watched(text) };
    for await (const [, chunk] of streamSpeech([input], voiceSet, { ...options, sampleRate: spokenRate, signal })) {
      unread ||= chunk.warnings.length > 0;
      if (timings) words.push(...chunk.words);
      if (timings) phones.push(...chunk.phones);
      yield* slicesOf(chunk);
    }
    if (seconds > 0) return;
    if (unread && hasWords)
      throw new SyntagmError(`input has no words that this voice can read: it speaks "${speaker.language.code}".`);
    yield { samples: new Float32Array(Math.round(SILENCE * spokenRate)), sampleRate: spokenRate };
  }

  const held: Uint8Array[] = [];
  const release = (last: boolean): Piece => {
    // A copy, since a Buffer may share its memory, and this is handed to another thread.
    const bytes = new Uint8Array(Buffer.concat(held.splice(0)));
    return { bytes, seconds, words: words.splice(0), phones: phones.splice(0), last };
  };
  const short = (format === "wav" || format === "flac") && whole !== undefined && whole.length <= SHORT_TEXT;
  const holding = (): boolean => short && seconds <= LONGEST_WHOLE;
  let header = new Uint8Array();
  for await (const bytes of encodeStream(audio(), format, { sampleRate, onHeader: (exact) => (header = exact) })) {
    held.push(bytes);
    yield holding() ? { bytes: new Uint8Array(), seconds, words: [], phones: [], last: false } : release(false);
  }
  const last = release(true);
  if (holding()) last.bytes.set(header);
  yield last;
}
