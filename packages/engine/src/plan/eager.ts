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
  // Only the wait for text uses speech up. While a listener holds the stream back, the text is gathering in its source.
  let ahead: Milliseconds = 0;
  function* counted(segments: Iterable<Segment>): Generator<Segment> {
    for (const segment of segments) {
      ahead += (segment.tokens.reduce((sum, { text }) => sum + text.length + 1, 0) * TIME_OF_A_LETTER) / rate;
      yield segment;
    }
  }
  let askedAt = performance.now();
  for await (const piece of endingAtSilences(pieces, true)) {
    ahead = Math.max(0, ahead - (performance.now() - askedAt));
    yield* counted(piece === END_OF_SENTENCE ? segmenter.end() : segmenter.push(piece));
    if (ahead < LEAST_AHEAD) yield* counted(segmenter.cutEarly());
    askedAt = performance.now();
  }
}
