import type { Viseme } from "@syntagm/engine";
import type { Seconds } from "@syntagm/utterance";
import type { SliceCue } from "../protocol.ts";
import type { Part } from "./parts.ts";

/** The events in a part, in the order in which they are heard. Of those at one moment, the larger unit is first. */
export function cuesOf(part: Part, frameAt: (time: Seconds) => number): SliceCue[] {
  const { marks, sentences, words, phones, firstSentence, firstWord } = part;
  const cues: SliceCue[] = [];
  for (const [i, { start, end, startTime }] of sentences.entries())
    cues.push({
      frame: frameAt(startTime),
      type: "sentence",
      detail: { index: firstSentence + i, start, end, startTime },
    });
  for (const detail of marks) cues.push({ frame: frameAt(detail.time), type: "mark", detail });
  for (const [i, detail] of words.entries()) {
    const place = { sentence: firstSentence, word: firstWord + i };
    cues.push({ frame: frameAt(detail.startTime), type: "word", detail, place });
  }
  let mouth: Viseme = "sil";
  const shape = (viseme: Viseme, time: Seconds): void => {
    if (viseme !== mouth) cues.push({ frame: frameAt(time), type: "viseme", detail: { viseme } });
    mouth = viseme;
  };
  for (const [index, detail] of phones.entries()) {
    cues.push({ frame: frameAt(detail.startTime), type: "phone", detail });
    shape(detail.viseme, detail.startTime);
    const next = phones[index + 1];
    if (!next || frameAt(next.startTime) > frameAt(detail.endTime)) shape("sil", detail.endTime);
  }
  return cues.sort((a, b) => a.frame - b.frame);
}
