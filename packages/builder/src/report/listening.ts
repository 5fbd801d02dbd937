import { Synthesizer } from "@syntagm/engine";
import { wavData, wavHeader } from "@syntagm/engine/internal";
import type { Hertz } from "@syntagm/utterance";
import { FULL_SCALE } from "../analysis/condition.ts";
import type { AnnotatedCorpus } from "../annotated-take.ts";
import { dataUrl, html, type Markup, table } from "./html.ts";

/** Sentences that no corpus is likely to hold, since a recorded one would simply be played back. */
const NEW_SENTENCES: Readonly<Record<string, readonly string[]>> = {
  en: [
    "This is my new voice, and nobody ever recorded this sentence.",
    "Would you like to hear the weather for Thursday?",
    "The 8:45 train to Boston leaves from platform 12, just behind the bookshop.",
    "Where did you put the yellow umbrella?",
  ],
  fr: [
    "Voici ma nouvelle voix, et personne n'a enregistré cette phrase.",
    "Voulez-vous entendre la météo de jeudi ?",
    "Le train de 8 h 45 pour Grenoble partira de la voie 12.",
    "Où as-tu rangé le parapluie jaune ?",
  ],
  hu: [
    "Ez az új hangom, és ezt a mondatot senki sem vette fel.",
    "Szeretné meghallgatni a csütörtöki időjárást?",
    "A szegedi vonat 8:45-kor indul a 12. vágányról.",
    "Hová tetted a sárga esernyőt?",
  ],
  uk: [
    "Це мій новий голос, і цього речення ніхто не записував.",
    "Хочете почути прогноз погоди на четвер?",
    "Потяг до Львова вирушає з другої колії через 15 хвилин.",
    "Де ти залишив жовту парасольку?",
  ],
};

/** Stored samples, with full scale at ±1. */
export function toFloats(samples: Int16Array): Float32Array {
  return Float32Array.from(samples, (sample) => sample / FULL_SCALE);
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
  const rows = [["Recorded", player(toFloats(typical.samples), sampleRate), typical.text]];
  for (const text of NEW_SENTENCES[synthesizer.voice.language] ?? [typical.text]) {
    const speech = await synthesizer.synthesize(text);
    rows.push(["Synthesized", player(speech.samples, speech.sampleRate), text]);
  }
  return html`<h2>Listen</h2>${table(["Kind", "Sound", "Text"], rows)}`;
}
