// The program of a thread that speaks and encodes. It does one piece of one utterance at a time.
import { type Audio, encode, encodeStream } from "@syntagm/encoders";
import { type SpeechOptions, SyntagmError, Synthesizer } from "@syntagm/engine";
import { serve } from "@syntagm/threads";
import type { Seconds } from "@syntagm/utterance";
import { type Answer, type Order, type Piece, SAMPLE_RATE, type Utterance } from "./orders.ts";

/** A text of up to this many characters is made in a moment, so it is sent whole, with its length in its header. */
const SHORT_TEXT = 200;
/** Programs that cut a text into sentences also send pieces such as "...", and expect audio for them. */
const SILENCE: Seconds = 0.25;
const HAS_WORDS = /[\p{L}\p{N}]/u;
/** Spoken unheard, so that the first client does not wait for code to be compiled. Every language reads digits. */
const WARM_UP = "1, 2, 345? 67, 890!";

const synthesizers = new Map<string, Synthesizer>();
const utterances = new Map<number, AsyncGenerator<Piece, void>>();

async function synthesizerOf(voice: string): Promise<Synthesizer> {
  if (!synthesizers.has(voice)) synthesizers.set(voice, await Synthesizer.load({ voice }));
  return synthesizers.get(voice)!;
}

/** The audio for a text that gave no sound. */
function silenceFor(text: string, { voice }: Synthesizer): Audio {
  if (HAS_WORDS.test(text))
    throw new SyntagmError(`input has no words that this voice can read: it speaks "${voice.language}".`);
  return { samples: new Float32Array(SILENCE * SAMPLE_RATE), sampleRate: SAMPLE_RATE };
}

async function* piecesOf({ text, voice, format, speed }: Utterance): AsyncGenerator<Piece, void> {
  const tts = await synthesizerOf(voice);
  const options: SpeechOptions = { rate: speed, sampleRate: SAMPLE_RATE };
  if (text.length <= SHORT_TEXT) {
    const speech = await tts.synthesize(text, options);
    const audio = speech.duration > 0 ? speech : silenceFor(text, tts);
    return yield { bytes: await encode(audio, format), seconds: speech.duration, last: true };
  }
  let seconds = 0;
  async function* chunks(): AsyncGenerator<Audio> {
    for await (const chunk of tts.stream(text, options)) {
      seconds += chunk.duration;
      if (chunk.duration > 0) yield chunk;
    }
    if (seconds === 0) yield silenceFor(text, tts);
  }
  for await (const bytes of encodeStream(chunks(), format)) yield { bytes, seconds, last: false };
  yield { bytes: new Uint8Array(), seconds, last: true };
}

async function obey(order: Order): Promise<Answer> {
  if (order.type === "load") {
    await piecesOf({ text: WARM_UP, voice: order.voice, format: "pcm", speed: 1 }).next();
    return (await synthesizerOf(order.voice)).voice.language;
  }
  if (order.type === "drop") {
    await utterances.get(order.id)?.return();
    utterances.delete(order.id);
    return undefined;
  }
  if (order.start) utterances.set(order.id, piecesOf(order.start));
  const { value } = (await utterances.get(order.id)?.next()) ?? {};
  if (!value) throw new Error("the utterance was lost with the thread that spoke it");
  return value;
}

serve(obey, (answer) => (typeof answer === "object" ? [answer.bytes.buffer] : []));
