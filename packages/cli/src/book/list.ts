import { streamSpeech } from "@syntagm/engine/internal";
import { clockTime, type Seconds } from "@syntagm/utterance";
import { oneLine } from "../messages.ts";
import { writeLines } from "../output.ts";
import type { Narration } from "./narration.ts";

/** So many characters are spoken, from the starts of all the chapters, to learn the pace. */
const SAMPLE = 20_000;

/** Prints each chapter's number, length and title. A long chapter's length is estimated. */
export async function listChapters({ chosen, voiceSet, flags }: Narration): Promise<void> {
  const pace = { seconds: 0, characters: 0 };
  const openings: { readonly seconds: Seconds; readonly left: number }[] = [];
  for (const chapter of chosen) {
    let [seconds, spoken, left] = [0, 0, 0];
    for await (const [, { duration, words }] of streamSpeech([{ text: chapter }], voiceSet, { ...flags, jobs: 1 })) {
      const characters = words.reduce((sum, { caption }) => sum + caption.length, 0);
      // The first sentence is mostly a heading, whose pause would slow the pace.
      const isTypical = spoken > 0;
      if (isTypical) [pace.seconds, pace.characters] = [pace.seconds + duration, pace.characters + characters];
      [seconds, spoken] = [seconds + duration, spoken + characters];
      if (!isTypical || spoken < SAMPLE / chosen.length) continue;
      left = Math.max(0, chapter.text.replace(/\s+/g, " ").length - spoken);
      break;
    }
    openings.push({ seconds, left });
  }
  const lengths = openings.map(({ seconds, left }) => seconds + (left * pace.seconds) / (pace.characters || 1));
  const width = String(chosen.at(-1)!.number).length;
  const row = (number: number | "", seconds: Seconds, title: string): string =>
    `${String(number).padStart(width)}  ${lengthOf(seconds).padStart(8)}  ${oneLine(title)}`;
  const total = lengths.reduce((sum, length) => sum + length);
  await writeLines([
    ...chosen.map(({ number, title }, index) => row(number, lengths[index]!, title)),
    row("", total, "in all"),
  ]);
}

/** As `1:02:03`. */
const lengthOf = (time: Seconds): string => clockTime(Math.round(time)).replace(/^0|\.000$/g, "");
