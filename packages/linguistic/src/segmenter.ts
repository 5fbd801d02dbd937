import { type Passages, PlainReader, piecesOfPassages } from "@syntagm/passages";
import type { Warning } from "@syntagm/utterance";
import type { Language } from "./language.ts";
import { MAX_HELD, SentenceFinder } from "./segments/finder.ts";
import { withPoints } from "./segments/points.ts";
import type { Segment, SegmentOptions } from "./segments/segment.ts";

/** Cuts plain text into segments as it arrives. They do not depend on where the text was cut into pieces. */
export class Segmenter {
  readonly #reader: PlainReader;
  readonly #finder: SentenceFinder;

  /** Unless the text is `live`, a sentence waits for the next word, which takes less work. */
  constructor(language: Language, onWarning: (warning: Warning) => void, options: SegmentOptions = {}, live = true) {
    this.#reader = new PlainReader(options.skip?.includes("thinking"));
    this.#finder = new SentenceFinder(language, onWarning, options, live);
  }

  /** Takes more text, and gives the sentences that are now certain. Use them all before the next call. */
  *push(text: string): Generator<Segment> {
    for (let at = 0; at < text.length; at += MAX_HELD)
      yield* this.#finder.push(this.#reader.push(text.slice(at, at + MAX_HELD)));
  }

  /** Gives the first clause of the unfinished sentence, if it has one, to be spoken as a continuation. */
  cutEarly(): Segment[] {
    return this.#finder.cutEarly();
  }

  /** Gives what is left when the text has ended, or has stopped for now. */
  end(): Segment[] {
    return [...this.#finder.push(this.#reader.flush()), ...this.#finder.flush()];
  }
}

/** The segments of a whole text, lazily. */
export function* segmentsOf(
  text: string | Passages,
  language: Language,
  onWarning: (warning: Warning) => void,
  options: SegmentOptions = {},
): Generator<Segment> {
  if (typeof text === "string") {
    const segmenter = new Segmenter(language, onWarning, options, false);
    yield* segmenter.push(text);
    return yield* segmenter.end();
  }
  const finder = new SentenceFinder(language, onWarning, options, false);
  function* segments(passages: Passages): Generator<Segment> {
    yield* finder.push(piecesOfPassages(passages));
    yield* finder.flush();
  }
  yield* text.points?.length ? withPoints(segments(text), text.points) : segments(text);
}
