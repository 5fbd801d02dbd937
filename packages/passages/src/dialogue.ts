// Finds what the characters of a story say, by the marks that books set it off with.
import type { Stretch } from "./passages.ts";
import type { PassagePiece, Run } from "./pieces.ts";

/** A quotation ends with its paragraph, so that much is held. A longer one is taken in parts of this many characters. */
const MAX_HELD = 20_000;
/** Each opening mark, with the marks that close it in one country or another. */
const CLOSERS: Readonly<Record<string, string>> = {
  "“": '”"',
  "„": '”“"',
  '"': '"”',
  "«": "»",
  "»": "«",
  "‘": "’'",
  "'": "'’",
};
/** A mark opens at the start of a word. Only French puts a space after it, and `'tis` and `'90s` quote nothing. */
const OPENER = /[«„]|(?<![^\s(—–:[-])(?:[“"»](?=\S)|[‘'](?!\s|\d|(?:[Tt]is|[Tt]was|em|n|til|cause)\b))/g;
/** As in French, Ukrainian and Hungarian, and with the narrator between dashes: "— Yes, — she said. — Go." */
const DASH_OF_A_TURN = /^[ \t]*(?:[—–―]|--)\s*(?=[\p{L}«“„…])/u;
const DASH_OF_AN_ASIDE = /(?<=[,.?!…]\s*)[—–―]|[—–―](?=\s*[,.;:])/g;
/** The Hungarian way has no comma before the narrator's dash. */
const EN_DASH = /(?<=\s)–/g;
/** More words than this in quotation marks are speech, however they are punctuated. */
const MAX_MENTION_WORDS = 5;

/** The stretches of a paragraph that somebody says. */
export function speechIn(paragraph: string): Stretch[] {
  return DASH_OF_A_TURN.test(paragraph) ? betweenDashes(paragraph) : betweenQuotes(paragraph);
}

function betweenDashes(paragraph: string): Stretch[] {
  const from = DASH_OF_A_TURN.exec(paragraph)![0].length;
  const rest = paragraph.slice(from);
  const dashes = Array.from(rest.matchAll(/^\s*–/.test(paragraph) ? EN_DASH : DASH_OF_AN_ASIDE), ({ index }) => index);
  const edges = [0, ...dashes, rest.length].map((edge) => from + edge);
  return edges.flatMap((start, i) => (i % 2 === 0 && i + 1 < edges.length ? { start, end: edges[i + 1]! } : []));
}

function betweenQuotes(paragraph: string): Stretch[] {
  const found: Stretch[] = [];
  const opener = new RegExp(OPENER);
  for (let match = opener.exec(paragraph); match; match = opener.exec(paragraph)) {
    const start = match.index;
    const close = closeOf(paragraph, start);
    const opensParagraph = paragraph.slice(0, start).trim() === "";
    // A speech of several paragraphs closes only its last. Elsewhere, a lone single mark is an apostrophe.
    if (close === undefined && !opensParagraph && /[‘']/.test(match[0])) continue;
    const end = close === undefined ? paragraph.length : close + 1;
    if (close === undefined || isSpoken(paragraph, start, close)) found.push({ start, end });
    opener.lastIndex = end;
  }
  return found;
}

/** The place of the mark that closes the one at `start`. */
function closeOf(paragraph: string, start: number): number | undefined {
  const opening = paragraph[start]!;
  const isSingle = /[‘']/.test(opening);
  let [depth, doubtful]: [number, number?] = [0];
  for (let at = start + 1; at < paragraph.length; at++) {
    const mark = paragraph[at]!;
    if (mark === "«" && opening === "«") depth++;
    if (isSingle && doubtful !== undefined && mark === opening && /\s/.test(paragraph[at - 1]!)) return doubtful;
    if (!CLOSERS[opening]!.includes(mark) || depth-- > 0) continue;
    depth = 0;
    if (!isSingle) return at;
    if (/\s/.test(paragraph[at - 1]!) || /\p{L}/u.test(paragraph[at + 1] ?? "")) continue;
    // After a letter it may be the apostrophe of "the boys’" or "goin’".
    if (!/\p{L}/u.test(paragraph[at - 1]!)) return at;
    doubtful ??= at;
  }
  return doubtful;
}

/** Whether quotation marks hold speech, and not a title or a word that is only mentioned: the so-called "expert". */
function isSpoken(paragraph: string, start: number, close: number): boolean {
  const inside = paragraph.slice(start + 1, close).trim();
  if (inside.split(/\s+/).length > MAX_MENTION_WORDS) return true;
  const before = paragraph.slice(Math.max(0, start - 4), start);
  const isAnnounced = /[,:.?!…—–]\s*$|^\s*$/.test(before);
  const after = paragraph.slice(close + 1, close + 3);
  return /[?!…—–]$/.test(inside) || (isAnnounced && (/[,.;:]$/.test(inside) || /^\s*(?:[,.—–]|$)/.test(after)));
}

/** Gives the speech in passages to a voice, as they arrive. Text that has a voice already keeps it. */
export class DialogueMarker {
  #held: PassagePiece[] = [];
  #text = "";

  constructor(private readonly voice: string) {}

  /** Takes more pieces, and gives those of the paragraphs that have ended. */
  *push(pieces: Iterable<PassagePiece>): Generator<PassagePiece> {
    for (const piece of pieces) {
      this.#held.push(piece);
      if ("text" in piece) this.#text += piece.text;
      if ("text" in piece ? this.#text.length > MAX_HELD : piece.kind !== "sentence") yield* this.flush();
    }
  }

  /** Gives all that is held, as if the paragraph ended here. */
  *flush(): Generator<PassagePiece> {
    const [pieces, edges] = [this.#held, speechIn(this.#text).flatMap(({ start, end }) => [start, end])];
    [this.#held, this.#text] = [[], ""];
    let [at, next] = [0, 0];
    for (const piece of pieces) {
      if (!("text" in piece)) {
        yield piece;
        continue;
      }
      const isDivisible = !piece.style?.say;
      for (let from = 0; from < piece.text.length; ) {
        while (next < edges.length && edges[next]! <= at + from) next++;
        const to = Math.min(piece.text.length, isDivisible ? (edges[next] ?? Infinity) - at : Infinity);
        const part = partOfRun(piece, from, to);
        yield next % 2 === 0 ? part : { ...part, style: { ...part.style, voice: part.style?.voice ?? this.voice } };
        from = to;
      }
      if (piece.text === "") yield piece;
      at += piece.text.length;
    }
  }
}

function partOfRun(run: Run, from: number, to: number): Run {
  const text = run.text.slice(from, to);
  const isLiteral = run.end - run.start === run.text.length;
  return isLiteral ? { ...run, text, start: run.start + from, end: run.start + to } : { ...run, text };
}
