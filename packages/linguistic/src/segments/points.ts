// Breaks and marks go to the words around them.
import type { Point } from "@syntagm/passages";
import { MAX_SILENCE, type Milliseconds, type PauseMark, SyntagmError } from "@syntagm/utterance";
import type { Asked, Segment, StyledToken } from "./segment.ts";

/** What the breaks and marks between two words come to. */
interface Interval {
  /** Undefined if there is no break. */
  readonly pause: Milliseconds | undefined;
  /** Whether a break of strength `none` forbids a boundary here. */
  readonly joined: boolean;
  /** The marks that a break follows. */
  readonly inPause: readonly PauseMark[];
  /** The marks after the last break. */
  readonly marks: readonly string[];
}

/** A segment that waits to learn what comes between it and the next. */
interface Draft {
  segment: Segment;
  readonly tokens: StyledToken[];
  silence: Milliseconds;
}

/** The segments with the points that lie among them. A break takes the place of any pause that would have been there. */
export function* withPoints(segments: Iterable<Segment>, points: readonly Point[]): Generator<Segment> {
  let next = 0;
  let held: Draft | undefined;

  /** Spends the points up to an offset on the gap after a word, or on the start of the speech. */
  function* spend(until: number, draft: Draft | undefined, index: number): Generator<Segment, Interval | undefined> {
    const from = next;
    while (next < points.length && points[next]!.at <= until) next++;
    if (next === from) return undefined;
    const start = points[from]!.at;
    const endsSegment = draft !== undefined && index === draft.tokens.length - 1;
    const closing = points.slice(from, next).filter((point) => endsSegment && "mark" in point && point.closes);
    if (closing.length > 0) draft!.segment = { ...draft!.segment, marks: intervalOf(closing).marks };
    const interval = intervalOf(
      points.slice(from, next).filter((point) => !(endsSegment && "mark" in point && point.closes)),
    );
    const { pause, joined, inPause } = interval;
    if ((draft?.silence ?? 0) + (pause ?? 0) > MAX_SILENCE) {
      const fault = new SyntagmError(`the breaks in and after one sentence can come to at most ${MAX_SILENCE / 1000}s`);
      throw Object.assign(fault, { start, end: start });
    }
    if (draft) {
      const pauseAfter = pause ?? (joined && endsSegment ? 0 : undefined);
      draft.silence += pause ?? 0;
      if (joined && !endsSegment) draft.tokens[index] = { ...draft.tokens[index]!, punctuation: "" };
      ask(draft, index, {
        ...(pauseAfter !== undefined && { pauseAfter }),
        ...(inPause[0] && { pauseMarks: inPause }),
      });
      return interval;
    }
    let passed = 0;
    for (const { name, after } of inPause) {
      yield { ...silentAt(start), lead: after - passed, marks: [name] };
      passed = after;
    }
    if (pause) yield { ...silentAt(start), lead: pause - passed };
    return interval;
  }
  const afterHeld = (until: number) => spend(until, held, (held?.tokens.length ?? 0) - 1);

  for (const segment of segments) {
    const draft: Draft = { segment, tokens: [...segment.tokens], silence: 0 };
    for (const [index, { start }] of segment.tokens.entries()) {
      const interval = yield* index > 0 ? spend(start, draft, index - 1) : afterHeld(start);
      if (interval?.marks.length) ask(draft, index, { marks: interval.marks });
      if (index === 0 && (interval?.joined || interval?.pause !== undefined))
        draft.segment = { ...segment, opens: undefined };
    }
    if (held) yield { ...held.segment, tokens: held.tokens };
    held = draft;
  }
  const marks = (yield* afterHeld(Infinity))?.marks ?? [];
  if (held) yield { ...held.segment, tokens: held.tokens };
  if (marks.length > 0) yield { ...silentAt(points.at(-1)!.at), marks };
}

function silentAt(start: number): Segment {
  return { start, end: start, tokens: [], captions: [] };
}

function ask({ tokens }: Draft, index: number, asked: Asked): void {
  tokens[index] = { ...tokens[index]!, asked: { ...tokens[index]!.asked, ...asked } };
}

/** Adds up the breaks between two words, and places the marks among them. */
function intervalOf(points: readonly Point[]): Interval {
  const inPause: PauseMark[] = [];
  let pause: Milliseconds | undefined;
  let joined = false;
  let marks: string[] = [];
  for (const point of points) {
    if ("mark" in point) marks.push(point.mark);
    else if (point.pause === "none") joined = true;
    else {
      for (const name of marks) inPause.push({ name, after: pause ?? 0 });
      marks = [];
      pause = (pause ?? 0) + point.pause;
    }
  }
  return { pause, joined: joined && pause === undefined, inPause, marks };
}
