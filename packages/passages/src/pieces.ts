// Passages as they arrive. The text processor reads these, so a stream and a whole document go the same way.
import { mayBeVerse, OPENING_LENGTH, standsAlone } from "./lines.ts";
import type { Block, BlockKind, Division, Passages, Stretch, Style } from "./passages.ts";
import { inSource, RUN_FIELDS, runAt } from "./places.ts";

/** Some text in one style, and its place in the source. If both are of one length, they match character by character. */
export interface Run extends Stretch {
  readonly text: string;
  readonly style?: Style | undefined;
}

/** Ends the block, if one is open, and says what comes next. Of several in a row, the last `kind` counts. */
export interface Edge {
  readonly kind: BlockKind;
  readonly opens?: Division | undefined;
  /** What the block that ends here has turned out to be. */
  readonly after?: BlockKind | undefined;
}

/** A step through passages. */
export type PassagePiece = Run | Edge;

/** In the text of a run, the end of a line of verse. It is white space, but no line end to a language's rules. */
export const VERSE_BREAK = "\v";

/** Whole passages as pieces. The runs hold every character of `text`, and a replacement is one run. */
export function* piecesOfPassages(passages: Passages): Generator<PassagePiece> {
  const { text, sourceMap, blocks, spans } = passages;
  let at = 0;
  let nextSpan = 0;
  function* runsTo(end: number, written?: string): Generator<Run> {
    while (at < end) {
      while (nextSpan < spans.length && spans[nextSpan]!.end <= at) nextSpan++;
      const span = spans[nextSpan];
      const style = span && span.start <= at ? span.style : undefined;
      const runEnd = (!style?.say && sourceMap[runAt(sourceMap, at) + RUN_FIELDS]) || text.length;
      const to = Math.min(end, runEnd, (style ? span?.end : span?.start) ?? end);
      const place = inSource(passages, { start: at, end: to });
      yield { text: written?.repeat(to - at) ?? text.slice(at, to), start: place.start, end: place.end, style };
      at = to;
    }
  }

  for (const [index, block] of blocks.entries()) {
    yield { kind: block.kind, opens: block.opens };
    for (const { offset, ends } of lineBreaksIn(text, block)) {
      if (offset < at) continue;
      yield* runsTo(offset);
      yield* runsTo(offset + 1, ends === "verse" ? VERSE_BREAK : undefined);
      if (ends === "sentence") yield { kind: block.kind === "code" ? "code" : "sentence" };
    }
    yield* runsTo(block.end);
    const next = blocks[index + 1];
    if (next) yield* runsTo(next.start, next.kind === "sentence" ? " " : undefined);
  }
}

/** The line feeds of a block that end more than a word. */
function* lineBreaksIn(text: string, block: Block): Generator<{ offset: number; ends: "verse" | "sentence" }> {
  if (block.kind === "heading") return;
  const lines = text.slice(block.start, block.end).split("\n");
  const isVerse = (index: number): boolean => mayBeVerse(lines[index] ?? "");
  let offset = block.start - 1;
  for (let index = 0; index < lines.length - 1; index++) {
    offset += lines[index]!.length + 1;
    const inPoem = () => isVerse(index) && isVerse(index + 1) && (isVerse(index - 1) || isVerse(index + 2));
    if (block.kind === "code") yield { offset, ends: "sentence" };
    else if (block.kind === "verse" || inPoem()) yield { offset, ends: "verse" };
    else if (standsAlone(lines[index]!, lines[index + 1]!.slice(0, OPENING_LENGTH))) yield { offset, ends: "sentence" };
  }
}
