import { type Decibels, type Milliseconds, type PlannedSentence, phonesOf, phoneTargets } from "@syntagm/utterance";
import { pauseFollows } from "@syntagm/voice";
import type { Modify, PhoneRequest, UnitSource } from "./request.ts";
import { renderStretch } from "./stretch.ts";
import { addToSentence, beginSentence, sentenceSamples, signalOf, silence } from "./work-area.ts";

/** Brings speech from the level of the recordings to −20 dBFS, which suits speakers and leaves room for its peaks. */
const OUTPUT_GAIN: Decibels = 3;

/** A sentence as sound. All positions are in samples at the source's rate. */
export interface Rendering {
  readonly samples: Float32Array<ArrayBuffer>;
  readonly length: number;
  /** For each unit. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The time and length of each pitch period, one pair after another. */
  readonly pulses: readonly number[];
}

/**
 * Joins a sentence's units, two for each phone, and puts in its pauses. The units may stop at any pause. `copy` takes the
 * samples out of the work area, and may resample them on the way.
 */
export function renderUnits(
  sentence: PlannedSentence,
  units: Int32Array,
  source: UnitSource,
  modify: Modify,
  copy = (borrowed: Float32Array): Float32Array<ArrayBuffer> => borrowed.slice(),
): Rendering {
  const phones = phonesOf(sentence);
  const requests = phoneTargets(phones, source.inventory.medianHz).map(
    ({ ms, pitchAt, salient, edit }, index): PhoneRequest => {
      const { phone, within } = phones[index]!;
      const { rate = 1, pitch = 0, volume = 0 } = within.word.prosody ?? {};
      return { ms, pitchAt, salient, edit, level: phone.level, rate, shift: pitch, volume: volume + OUTPUT_GAIN };
    },
  );

  const lengthOf = (ms: Milliseconds = 0): number => Math.round((ms * source.sampleRate) / 1000);
  const starts = new Int32Array(units.length);
  const ends = new Int32Array(units.length);
  const pulses: number[] = [];
  let pause = lengthOf(sentence.lead);
  beginSentence();
  for (let first = 0, last = 0; 2 * last < units.length; last++) {
    if (!pauseFollows(phones, last)) continue;
    const offset = addToSentence(signalOf(silence(pause)));
    const own = units.subarray(2 * first, 2 * last + 2);
    const stretch = renderStretch(own, requests.slice(first, last + 1), source, modify);
    addToSentence(stretch.samples);
    for (let i = 0; i < own.length; i++) {
      starts[2 * first + i] = offset + stretch.boundaries[i]!;
      ends[2 * first + i] = offset + stretch.boundaries[i + 1]!;
    }
    for (let i = 0; i < stretch.pulses.length; i += 2) pulses.push(stretch.pulses[i]! + offset, stretch.pulses[i + 1]!);
    pause = lengthOf(phones[last]!.within.syntagm.pause);
    first = last + 1;
  }
  const length = addToSentence(signalOf(silence(pause)));
  return { samples: copy(sentenceSamples()), length, starts, ends, pulses };
}
