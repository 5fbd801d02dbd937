import { jsonRows } from "./json.ts";
import { areTranscripts, type NamesRecording, NUMBERED_ROW, type Prompt, unwrapNumbered } from "./prompt.ts";
import { readDelimited, readTable } from "./tables.ts";

const NOTE = /\[[^\]]*\]|<[^>]*>|\([^)]*\)/g;

/** A layout of one prompt to a line: a pattern that captures the id and the text, and what to do to the text. */
interface Layout {
  readonly row: RegExp;
  readonly clean?: (text: string) => string;
}

/** `( id "text" )`, where a backslash escapes a quote. */
const FESTVOX: Layout = { row: /^\(\s*([^\s"“]+)\s*["“](.*)["”]\s*\)$/, clean: (text) => text.replace(/\\(.)/g, "$1") };
/** `id: text`, where brackets hold notes that are not spoken. */
const ASTERISK: Layout = { row: /^([^:|\t"]+):(.*)$/, clean: (text) => text.replace(NOTE, " ") };
/** `id - text` or `id = text`. */
const DASHED: Layout = { row: /^(.+?)(?:\s[-–—]\s|=)(.*)$/ };
/** `id text`, as Kaldi and LibriSpeech have it. */
const SPACED: Layout = { row: /^(\S+)\s+([^|:;,].*)$/ };

function parseRows(content: string, { row: pattern, clean = (text) => text }: Layout): Prompt[] {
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

/** Reads a transcript file in whichever layout gives the most recordings a text. Empty if none gives any. */
export function readPrompts(text: string, names: NamesRecording): Prompt[] {
  // Any prose fits some layouts, so most of their rows must name recordings.
  const ifMostNamed = (prompts: Prompt[]): Prompt[] =>
    prompts.filter(({ id }) => names(id)).length > Math.max(1, prompts.length / 2) ? prompts : [];
  const readings = [
    readTable(jsonRows(text), names),
    parseRows(text, FESTVOX),
    ...["|", "\t", "==", ";", ","].map((delimiter) => readDelimited(text, names, delimiter)),
    parseRows(text, ASTERISK),
    parseRows(text, DASHED),
    ifMostNamed(parseRows(unwrapNumbered(text), { row: NUMBERED_ROW })),
    ifMostNamed(parseRows(text, SPACED)),
  ];
  let best: Prompt[] = [];
  let most = 0;
  for (const prompts of readings.map((reading) => reading.map(tidied))) {
    const count = countTranscripts(prompts, names);
    if (count > most) [best, most] = [prompts, count];
  }
  // Rows that count from 1 over files that count from 0 name every recording wrongly, so they must go by their order.
  const isOneOff = best.every(({ id }, index) => id === String(index + 1)) && names("0") && most === best.length - 1;
  return isOneOff && !names(String(best.length)) ? [] : best;
}
