import { END_OF_SENTENCE } from "@syntagm/engine/internal";
import type { Milliseconds } from "@syntagm/utterance";

/** After a whole line, a silence this long means that its writer has finished for now. */
const AFTER_LINE: Milliseconds = 300;
/** Within a line, the writer is more likely to be thinking, as a language model does. */
const WITHIN_LINE: Milliseconds = 3000;

/** Passes on the pieces of a live text, and ends the sentence wherever the text falls silent. */
export async function* endingAtSilences(
  pieces: AsyncIterable<string>,
): AsyncGenerator<string | typeof END_OF_SENTENCE> {
  const source = pieces[Symbol.asyncIterator]();
  let patience: Milliseconds | undefined;
  for (;;) {
    const next = source.next();
    // Its failure is heard when its turn comes.
    next.catch(() => {});
    if (patience !== undefined && (await takesLonger(next, patience))) yield END_OF_SENTENCE;
    const { done, value } = await next;
    if (done) return;
    if (value.trim() !== "" || /[\r\n]/.test(value))
      patience = /[\r\n]/.test(value.slice(value.trimEnd().length)) ? AFTER_LINE : WITHIN_LINE;
    yield value;
  }
}

function takesLonger(work: Promise<unknown>, time: Milliseconds): Promise<boolean> {
  return new Promise((resolve) => {
    // Timers run before input is read, so text that came while this thread was busy gets one more turn to show.
    const timer = setTimeout(() => setImmediate(resolve, true), time);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    work.then(settle, settle);
  });
}
