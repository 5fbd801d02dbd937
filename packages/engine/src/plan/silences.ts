import type { Milliseconds } from "@syntagm/utterance";
import { nextTurn } from "#host";
import { END_OF_SENTENCE, type Piece } from "./text-source.ts";

/** After a whole line, a silence this long means that its writer has finished for now. */
const AFTER_LINE: Milliseconds = 300;
/** Within a line, the writer is more likely to be thinking, as a language model does. */
const WITHIN_LINE: Milliseconds = 3000;
/** Whoever is eager has a listener waiting, and would sooner end a sentence too early. */
const WITHIN_LINE_IF_EAGER: Milliseconds = 1000;
/** A full stop after a figure or a short word with a capital may be that of "3.14" or of "Dr.". */
const ENDS_SENTENCE = /(?:[?!…:]|(?<!\d|(?<!\p{L})\p{Lu}\p{Ll}{0,2})\.)[\p{Pe}\p{Pf}"'*_]{0,3}\s*$/u;
const TAIL_LENGTH = 16;

/** Passes on the pieces of a live text, and ends the sentence wherever the text falls silent. */
export async function* endingAtSilences(pieces: AsyncIterable<Piece>, eager = false): AsyncGenerator<Piece> {
  const source = pieces[Symbol.asyncIterator]();
  let tail = "";
  let waiting = false;
  try {
    for (;;) {
      const next = source.next();
      waiting = true;
      // Its failure is heard when its turn comes.
      next.catch(() => {});
      if (tail !== "" && (await takesLonger(next, patienceAfter(tail, eager)))) {
        tail = "";
        yield END_OF_SENTENCE;
      }
      const { done, value } = await next;
      waiting = false;
      if (done) return;
      tail = value === END_OF_SENTENCE ? "" : (tail + value).slice(-TAIL_LENGTH);
      yield value;
    }
  } finally {
    // A source that is waiting for its next piece would hear of this only once that has come.
    if (!waiting) await source.return?.();
  }
}

function patienceAfter(tail: string, eager: boolean): Milliseconds {
  if (/[\r\n]\s*$/.test(tail) || (eager && ENDS_SENTENCE.test(tail))) return AFTER_LINE;
  return eager ? WITHIN_LINE_IF_EAGER : WITHIN_LINE;
}

function takesLonger(work: Promise<unknown>, time: Milliseconds): Promise<boolean> {
  return new Promise((resolve) => {
    // Timers run before input is read, so text that came while this thread was busy gets one more turn to show.
    const timer = setTimeout(async () => {
      await nextTurn();
      resolve(true);
    }, time);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    work.then(settle, settle);
  });
}
