import type { Segment, Segmenter } from "@syntagm/linguistic";
import type { Milliseconds } from "@syntagm/utterance";
import { endingAtSilences } from "./silences.ts";
import { END_OF_SENTENCE, type Piece } from "./text-source.ts";

/** A little less than any built-in voice takes for a letter or the gap after a word, so that speech is never overrated. */
const TIME_OF_A_LETTER: Milliseconds = 55;
/** With less speech than this in hand, the next words may not come in time for a whole sentence. */
const LEAST_AHEAD: Milliseconds = 500;

/** Cuts a live text at its first clause, and at later ones only while its listener would otherwise run out of speech. */
export async function* eagerSegments(
  pieces: AsyncIterable<Piece>,
  segmenter: Segmenter,
  rate: number,
): AsyncGenerator<Segment> {
  /** When the speech so far will have been heard. */
  let heardAt = 0;
  function* counted(segments: Iterable<Segment>): Generator<Segment> {
    for (const segment of segments) {
      const letters = segment.tokens.reduce((sum, { text }) => sum + text.length + 1, 0);
      heardAt = Math.max(heardAt, performance.now()) + (letters * TIME_OF_A_LETTER) / rate;
      yield segment;
    }
  }
  for await (const piece of endingAtSilences(pieces, true)) {
    yield* counted(piece === END_OF_SENTENCE ? segmenter.end() : segmenter.push(piece));
    if (heardAt - performance.now() < LEAST_AHEAD) yield* counted(segmenter.cutEarly());
  }
}
