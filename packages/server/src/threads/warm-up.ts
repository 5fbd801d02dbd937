// Speech that nobody hears, so that the first clients do not wait for code to be compiled or encoders to start.
import { piecesOf } from "./pieces.ts";
import type { Voices } from "./voices.ts";

/** Every language reads digits. */
const DIGITS = "1, 2, 345? 67, 890!";
/** Words reach more of the code. A voice of another language reads them as foreign ones. */
const WORDS = [
  "Well, is Dr. Quillon reading it today?",
  "She paid $3.50 for 21 of them, and then she left!",
  "The quick answer isn't always the right one, but it will do for now.",
  "When you have finished, please close the window and switch off the light.",
  "How many people were waiting at the station on Monday morning?",
];
/** So many listeners at once, each of whom leaves an MP3 encoder ready for the next. */
const LISTENERS = 25;

/** Speaks a little with each voice, and more with the first. */
export async function warmUp(sources: readonly string[], voices: Voices): Promise<void> {
  const start = (text: string, voice: string) =>
    piecesOf({ text, voice, format: "mp3" }, text, voices, new AbortController().signal);
  const listeners = [
    ...sources.map((voice) => start(DIGITS, voice)),
    ...Array.from({ length: LISTENERS }, (_, i) => start(`${WORDS[i % WORDS.length]} ${DIGITS}`, sources[0]!)),
  ];
  // A voice that cannot say these is heard of when a client asks for it.
  for (const listener of listeners) await listener.next().catch(() => {});
  for (const listener of listeners) await listener.return();
}
