import { type ContourPoint, contourAt, type ProsodySpan, type Warning } from "@syntagm/utterance";
import { captionsOf } from "../captions.ts";
import type { Language } from "../language.ts";
import { inCaseOf } from "../notation.ts";
import { readSentence } from "../read.ts";
import type { Reading, ReadOptions, ReadWord } from "../reading.ts";
import { type Mark, type ScannedWord, scan } from "../scan.ts";
import { splitSentences } from "../sentences.ts";
import type { Extent, Passage, Run, Style } from "./passage.ts";

/** A sentence of a passage, with its words' places in the passage and their styles. */
export interface StyledReading {
  /** Its offsets point into the document. */
  readonly reading: Reading;
  readonly places: readonly number[];
  readonly styles: readonly Style[];
}

/** Reads a passage as plain text is read, and gives each word what the markup asked of it. */
export function* readPassage(passage: Passage, language: Language, options: ReadOptions): Generator<StyledReading> {
  const { text } = passage;
  const onWarning = (warning: Warning): void => options.onWarning?.({ ...warning, ...passage.inSource(warning) });
  const pieces = scan(text, language, onWarning, 0, (offset) => passage.runAt(offset).style.region);
  for (const sentence of splitSentences(withReplacements(pieces, passage))) {
    const reading = readSentence(sentence, language, { ...options, onWarning });
    const runs = reading.words.map(({ start, end }) =>
      passage.runAt(start + Math.max(0, text.slice(start, end).search(/[\p{L}\p{N}]/u))),
    );
    const captions = captionsOf(text, reading.words, reading.end);
    const spans = spansOf(reading.words, runs, passage.before);
    const words = reading.words.map((word, index): ReadWord => {
      const { style, replacement, at, length } = runs[index]!;
      const span = spans[index];
      const prosody = span ? { ...style.prosody, span } : style.prosody;
      const caption = captions[index]!;
      return {
        ...word,
        ...passage.inSource(word),
        caption: replacement ? caption.replace(text.slice(at, at + length), () => replacement.shown) : caption,
        ...(style.emphasis && { emphasis: style.emphasis }),
        ...(prosody && { prosody }),
      };
    });
    yield {
      reading: { ...reading, ...passage.inSource(reading), words },
      places: reading.words.map(({ start }) => start),
      styles: runs.map(({ style }) => style),
    };
  }
}

/** Exchanges each stand-in for the words of its element, and gives each word its role. */
function* withReplacements(pieces: Iterable<ScannedWord | Mark>, passage: Passage): Generator<ScannedWord | Mark> {
  const pending = passage.runs.filter(({ replacement }) => replacement);
  let next = 0;
  let replacedTo = 0;
  function* replace({ at, length, replacement }: Run): Generator<ScannedWord> {
    replacedTo = at + length;
    for (const word of inCaseOf(replacement!.shown, replacement!.words)) yield { ...word, start: at, end: replacedTo };
  }
  for (const piece of pieces) {
    while (next < pending.length && pending[next]!.at <= piece.start) yield* replace(pending[next++]!);
    if (piece.start < replacedTo) continue;
    const { usage } = passage.runAt(piece.start).style;
    yield usage && "text" in piece ? { ...piece, ...usage } : piece;
  }
  for (const run of pending.slice(next)) yield* replace(run);
}

/** For each word, the part of its element's contour and duration that falls to this sentence, by share of the text. */
function spansOf(words: readonly ReadWord[], runs: readonly Run[], before: number): (ProsodySpan | undefined)[] {
  const spans: (ProsodySpan | undefined)[] = [];
  for (let first = 0, last = 0; last < words.length; last++) {
    const { extent } = runs[first]!.style;
    if (last + 1 < words.length && runs[last + 1]!.style.extent === extent) continue;
    const span = extent && spanOf(extent, before + words[first]!.start, before + words[last]!.end, first);
    for (; first <= last; first++) spans.push(span);
  }
  return spans;
}

/** Spaces and punctuation at an element's edges take no time, so words this near an edge reach it. */
const EDGE_CHARACTERS = 4;

function spanOf({ from, to, contour, ms }: Extent, start: number, end: number, id: number): ProsodySpan {
  const low = start - from <= EDGE_CHARACTERS ? 0 : (start - from) / (to - from);
  const high = to - end <= EDGE_CHARACTERS ? 1 : (end - from) / (to - from);
  const cropped = (points: readonly ContourPoint[]): ContourPoint[] => [
    { at: 0, pitch: contourAt(points, low) },
    ...points
      .filter(({ at }) => at > low && at < high)
      .map(({ at, pitch }) => ({ at: (at - low) / (high - low), pitch })),
    { at: 1, pitch: contourAt(points, high) },
  ];
  return {
    id,
    ...(contour && { contour: cropped(contour) }),
    ...(ms !== undefined && { ms: ms * Math.max(0, high - low) }),
  };
}
