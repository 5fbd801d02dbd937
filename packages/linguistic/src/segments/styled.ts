// Gives the words of a sentence what their styles ask, and cuts it where the voice changes.
import type { Extent } from "@syntagm/passages";
import { type ContourPoint, contourAt, type ProsodySpan } from "@syntagm/utterance";
import type { Token } from "../language.ts";
import type { TokenSentence } from "../sentences.ts";
import { captionsOf } from "./captions.ts";
import type { HeldRun, HeldText, Window } from "./held-text.ts";
import { inNearestSounds } from "./nearest-sounds.ts";
import type { Asked, Segment, StyledToken } from "./segment.ts";

/** More words than this in italics are a title, a quotation or a thought, and no emphasis. */
const MAX_HIGHLIGHTED_WORDS = 4;
/** Spaces and punctuation at an element's edges take no time, so words this near an edge reach it. */
const EDGE_CHARACTERS = 4;

/** The segments of a sentence that was found in a window. */
export function styledSegments(sentence: TokenSentence, { origin, text }: Window, held: HeldText): Segment[] {
  const placed = (start: number, end: number) => held.inSource({ start: origin + start, end: origin + end });
  const found = sentence.tokens;
  const captions = captionsOf(text, found, sentence.end);
  // "$<b>5</b>" has the style of its figure.
  const runs = found.map(({ start, end }) =>
    held.runAt(origin + start + Math.max(0, text.slice(start, end).search(/[\p{L}\p{N}]/u))),
  );
  const tokens = found.map((token): StyledToken => Object.assign({}, token, placed(token.start, token.end)));
  const whole = { ...sentence, ...placed(sentence.start, sentence.end), tokens, captions };
  if (!runs.some(({ style }) => style)) return [whole];

  const ask = (index: number, asked: Asked): void => {
    tokens[index] = { ...tokens[index]!, asked: { ...tokens[index]!.asked, ...asked } };
  };
  for (const [index, { style, usage }] of runs.entries()) {
    if (usage) tokens[index] = { ...tokens[index]!, ...usage };
    if (style?.emphasis && style.everyWord) ask(index, { emphasis: style.emphasis });
    if (style?.prosody) ask(index, { prosody: style.prosody });
  }
  for (const [highlight, from, to] of stretchesOf(runs, ({ style }) =>
    style?.everyWord ? undefined : style?.emphasis,
  ))
    if (highlight && isEmphatic(found, from, to)) for (let index = from; index < to; index++) ask(index, { highlight });
  for (const [typed, , to] of stretchesOf(runs, ({ style }) => style?.typed)) if (typed) ask(to - 1, typed);
  for (const [extent, from, to] of stretchesOf(runs, ({ style }) => style?.extent)) {
    if (!extent) continue;
    const span = spanOf(extent, origin + found[from]!.start, origin + found[to - 1]!.end, from);
    for (let index = from; index < to; index++) ask(index, { prosody: { ...runs[index]!.style?.prosody, span } });
  }
  for (const [{ language, sounds }, from, to] of stretchesOf(runs, ({ speaker }) => speaker))
    if (sounds) tokens.splice(from, to - from, ...inNearestSounds(tokens.slice(from, to), language, sounds));

  return Array.from(
    stretchesOf(runs, ({ speaker }) => speaker.voice),
    ([voice, from, to]): Segment => {
      const isLast = to === tokens.length;
      if (!isLast && !/[,;:.?!—…()[\]\v]/.test(tokens[to - 1]!.punctuation)) ask(to - 1, { pauseAfter: 0 });
      return {
        start: tokens[from]!.start,
        end: isLast ? whole.end : tokens[to - 1]!.end,
        tokens: tokens.slice(from, to),
        captions: captions.slice(from, to),
        ...((isLast ? whole.continues : !/[.?!]/.test(tokens[to - 1]!.punctuation)) && { continues: true }),
        ...(voice !== undefined && { voice }),
      };
    },
  );
}

/** The stretches of words whose runs agree in something. `to` is exclusive. */
function* stretchesOf<T>(runs: readonly HeldRun[], of: (run: HeldRun) => T): Generator<[T, from: number, to: number]> {
  for (let from = 0, to = 1; from < runs.length; to++) {
    if (to < runs.length && of(runs[to]!) === of(runs[from]!)) continue;
    yield [of(runs[from]!), from, to];
    from = to;
  }
}

/** Whether italics or bold type stress these words, and do not set off a title, a label or the whole sentence. */
function isEmphatic(sentence: readonly Token[], from: number, to: number): boolean {
  const words = sentence.slice(from, to).filter((_, index) => index === 0 || !sentence[from + index - 1]!.joinsNext);
  const { punctuation } = sentence[to - 1]!;
  const isTitle = words.length > 1 && [words[0]!, words.at(-1)!].every(({ written }) => /^\p{Lu}\p{Ll}/u.test(written));
  const isLabel = from === 0 && (/[:—]/.test(punctuation) || (to === sentence.length && punctuation !== "!"));
  return words.length <= MAX_HIGHLIGHTED_WORDS && !isTitle && !isLabel;
}

/** The part of an extent's contour and duration that falls to some of its words, by their share of its text. */
function spanOf({ start: from, end: to, contour, ms }: Extent, start: number, end: number, id: number): ProsodySpan {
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
