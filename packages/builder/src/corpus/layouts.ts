import { comparing } from "./claims.ts";
import { jsonRows } from "./json.ts";
import { areTranscripts, type NamesRecording, NUMBERED_ROW, type Prompt, unwrapNumbered } from "./prompt.ts";
import { readDelimited, readTable } from "./tables.ts";

const NOTE = /\[[^\]]*\]|<[^>]*>|\([^)]*\)/g;

/** A layout of one prompt to a line: a pattern that captures the id and the text, and what to do to the text. */
interface RowForm {
  readonly row: RegExp;
  readonly clean?: (text: string) => string;
}

/** `( id "text" )`, where a backslash escapes a quote. */
const FESTVOX: RowForm = {
  row: /^\(\s*([^\s"“]+)\s*["“](.*)["”]\s*\)$/,
  clean: (text) => text.replace(/\\(.)/g, "$1"),
};
/** `id: text`, where brackets hold notes that are not spoken. */
const ASTERISK: RowForm = { row: /^([^:|\t"]+):(.*)$/, clean: (text) => text.replace(NOTE, " ") };
/** `id - text` or `id = text`. */
const DASHED: RowForm = { row: /^(.+?)(?:\s[-–—]\s|=)(.*)$/ };
/** `id text`, as Kaldi and LibriSpeech have it. */
const SPACED: RowForm = { row: /^(\S+) +([^|:;,\s].*)$/ };

function parseRows(content: string, { row: pattern, clean = (text) => text }: RowForm): Prompt[] {
  return content.split("\n").flatMap((row, index) => {
    if (/^\s*(?:$|;|#|\/\/)/.test(row)) return [];
    const [, id = "", text = ""] = pattern.exec(row.trim()) ?? [];
    return [{ id, text: clean(text), line: index + 1 }];
  });
}

function tidied({ id, text, speaker, tag, ...rest }: Prompt): Prompt {
  const [name, words] = [id.trim(), text.replace(/\s+/g, " ").trim()];
  return { ...rest, id: name, text: words, speaker: speaker?.trim() || undefined, tag: tag?.trim() };
}

/** How many recordings some prompts give a text, or 0 if they come from a file that is no list of transcripts. */
function countTranscripts(prompts: readonly Prompt[], names: NamesRecording): number {
  const matched = prompts.filter(({ id, text }) => text !== "" && names(id));
  // A book may name a recording, in a line such as "Chapter 1: The start", but its other lines are not like that one.
  const formed = prompts.filter(({ id, text }) => names(id) || (text !== "" && /^\S+$|\d/.test(id)));
  return areTranscripts(matched.map(({ text }) => text)) && 3 * formed.length > prompts.length ? matched.length : 0;
}

/** Any prose fits some layouts, so most of their rows must name recordings. */
const ifMostNamed = (prompts: Prompt[], names: NamesRecording): Prompt[] =>
  prompts.filter(({ id }) => names(id)).length > Math.max(1, prompts.length / 2) ? prompts : [];

type Reader = (text: string, names: NamesRecording) => Prompt[];

const table =
  (delimiter: string): Reader =>
  (text, names) =>
    readDelimited(text, names, delimiter);

/**
 * The layouts of docs/reference/recordings.md, by what messages call them.
 * The less a layout can fit by chance, the earlier it is.
 */
const LAYOUTS: Readonly<Record<string, Reader>> = {
  JSON: (text, names) => readTable(jsonRows(text), names),
  'rows like ( NAME "TEXT" )': (text) => parseRows(text, FESTVOX),
  "a table with | between its cells": table("|"),
  "a table with tabs between its cells": table("\t"),
  "rows like NAME==TEXT": table("=="),
  "a table with semicolons between its cells": table(";"),
  "a table with commas between its cells": table(","),
  "rows like NAME: TEXT": (text) => parseRows(text, ASTERISK),
  "rows like NAME - TEXT or NAME = TEXT": (text) => parseRows(text, DASHED),
  "a numbered list": (text, names) => ifMostNamed(parseRows(unwrapNumbered(text), { row: NUMBERED_ROW }), names),
  "rows like NAME TEXT": (text, names) => ifMostNamed(parseRows(text, SPACED), names),
};

/** A list of transcripts, and how it was read. */
export interface Listed {
  readonly prompts: readonly Prompt[];
  /** The layout's name. If another fits too and gives other words, it says so. */
  readonly layout: string;
}

/** Reads a transcript file in the first layout that gives the most recordings a text. It has no prompts if none gives any. */
export function readPrompts(text: string, names: NamesRecording): Listed {
  const [best, ...others] = Object.entries(LAYOUTS)
    .map(([layout, read]) => ({ layout, prompts: read(text, names).map(tidied) }))
    .map((reading) => ({ ...reading, count: countTranscripts(reading.prompts, names) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  if (!best || isOneOff(best.prompts, names)) return { prompts: [], layout: "" };
  const areAlike = comparing();
  const texts = new Map(best.prompts.map(({ line, text }) => [line, text]));
  for (const { layout, prompts } of others.filter(({ count }) => count === best.count)) {
    const unlike = prompts.find(({ id, line, text }) => names(id) && !areAlike(text, texts.get(line) ?? text));
    if (!unlike) continue;
    const example = `line ${unlike.line} would then say "${unlike.text}" and not "${texts.get(unlike.line)}"`;
    return { prompts: best.prompts, layout: `${best.layout}. It also fits ${layout}, but ${example}` };
  }
  return best;
}

/** Rows that count from 1 over files that count from 0 name every recording wrongly, so they must go by their order. */
function isOneOff(prompts: readonly Prompt[], names: NamesRecording): boolean {
  const isLast = (index: number): boolean => index === prompts.length - 1;
  return names("0") && prompts.every(({ id }, index) => id === String(index + 1) && names(id) !== isLast(index));
}
