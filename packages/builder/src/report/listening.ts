import { Synthesizer } from "@syntagm/engine";
import { wavData, wavHeader } from "@syntagm/engine/internal";
import type { Hertz } from "@syntagm/utterance";
import { inSpreadOrder } from "../analysis/spread.ts";
import type { AnnotatedCorpus } from "../annotated-take.ts";
import { fromIntegers } from "../audio/spool.ts";
import { scriptLines } from "../script/built-in-script.ts";
import { dataUrl, html, type Markup, table } from "./html.ts";

const SAMPLES = 4;

/** Sentences of the language's script that were not recorded, since those would simply be played back. */
async function newSentences(code: string, recorded: readonly string[]): Promise<string[]> {
  const [script, known] = [await scriptLines(code), new Set(recorded)];
  const fresh = inSpreadOrder(script).filter((line) => !known.has(line));
  // Whoever has read the whole script hears the start of one sentence with the end of the next.
  const words = recorded.slice(0, SAMPLES + 1).map((text) => text.split(" "));
  const spliced = words.slice(1).map((next, i) => [...words[i]!.slice(0, 3), ...next.slice(-3)].join(" "));
  return [...fresh, ...spliced].slice(0, SAMPLES);
}

/** A player that holds its sound. */
export function player(samples: Float32Array, sampleRate: Hertz): Markup {
  const wav = Buffer.concat([wavHeader(sampleRate, samples.length), wavData(samples)]);
  return html`<audio controls preload="metadata" src="${dataUrl("audio/wav", wav)}"></audio>`;
}

/** The new voice saying new sentences, and a recording to compare it with. */
export async function listeningSection(voice: Uint8Array, { takes, sampleRate }: AnnotatedCorpus): Promise<Markup> {
  const synthesizer = await Synthesizer.load({ voice });
  const typical = takes.toSorted((a, b) => a.f0.length - b.f0.length)[takes.length >> 1]!;
  const rows = [["Recorded", player(fromIntegers(typical.samples), sampleRate), typical.text]];
  const recorded = takes.map(({ text }) => text);
  for (const text of await newSentences(synthesizer.voice.language, recorded)) {
    const speech = await synthesizer.synthesize(text);
    rows.push(["Synthesized", player(speech.samples, speech.sampleRate), text]);
  }
  return html`<h2>Listen</h2>${table(["Kind", "Sound", "Text"], rows)}`;
}
