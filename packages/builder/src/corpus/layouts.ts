import { parseJson } from "./json.ts";
import {
  AUDIO_KEYS,
  type NamesRecording,
  NUMBERED_ROW,
  PHONES_KEY,
  type Prompt,
  SPEAKER_KEY,
  TEXT_KEYS,
} from "./prompt.ts";
import { readTables } from "./tables.ts";

const NOTE = /\[[^\]]*\]|<[^>]*>|\([^)]*\)/g;

type Fields = readonly [id: string, text: string, speaker?: string];
type RowParser = (row: string) => Fields | undefined;

/** `( id "text" )`, where a backslash escapes a quote. */
const festvox: RowParser = (row) => {
  const match = /^\(\s*([^\s"“]+)\s*["“](.*)["”]\s*\)$/.exec(row);
  return match ? [match[1]!, match[2]!.replace(/\\(.)/g, "$1")] : undefined;
};

/** `id: text`, where brackets hold notes that are not spoken. */
const asterisk: RowParser = (row) => {
  const match = /^([^:|\t"]+):(.*)$/.exec(row);
  return match ? [match[1]!, match[2]!.replace(NOTE, " ")] : undefined;
};

/** `id text`, as Kaldi and LibriSpeech have it. */
const spaced: RowParser = (row) => {
  const match = /^(\S+)\s+([^|:;,].*)$/.exec(row);
  return match ? [match[1]!, match[2]!] : undefined;
};

/** `7. text`, for a recording named `7` or `0007`. */
const numbered: RowParser = (row) => {
  const match = NUMBERED_ROW.exec(row);
  return match ? [match[1]!, match[2]!] : undefined;
};

function fromRecord(record: unknown, namesRecording: NamesRecording): ReturnType<RowParser> {
  if (typeof record !== "object" || record === null) return undefined;
  const fields = Object.entries(record)
    .map(([key, value]): [string, unknown] => [key, value?.path ?? value])
    .filter(([key, value]) => !PHONES_KEY.test(key) && (typeof value === "string" || Number.isInteger(value)));
  const under = (keys: readonly RegExp[]): string[] =>
    keys.flatMap((key) => fields.filter(([name]) => key.test(name)).map(([, value]) => String(value)));
  const ids = under(AUDIO_KEYS);
  const id = ids.find(namesRecording) ?? ids[0];
  return id === undefined
    ? undefined
    : [id, under(TEXT_KEYS).find((text) => text.trim() !== "") ?? "", under([SPEAKER_KEY])[0]];
}

function promptOf([id, text, speaker]: Fields, line: number): Prompt {
  return { id: id.trim(), text: text.replace(/\s+/g, " ").trim(), line, speaker: speaker?.trim() || undefined };
}

function parseRows(text: string, parse: RowParser): Prompt[] {
  return text.split("\n").flatMap((row, index) => {
    const isBlank = /^\s*(?:$|;|#|\/\/)/.test(row);
    return isBlank ? [] : [promptOf(parse(row.trim()) ?? ["", ""], index + 1)];
  });
}

/** Reads a transcript file in whichever layout gives the most recordings a text. Empty if none gives any. */
export function readPrompts(text: string, namesRecording: NamesRecording): Prompt[] {
  const whole = parseJson(text);
  // Any prose fits these layouts, so most of its rows must name recordings.
  const ifMostNamed = (parse: RowParser): Prompt[] => {
    const prompts = parseRows(text, parse);
    return prompts.filter(({ id }) => namesRecording(id)).length > Math.max(1, prompts.length / 2) ? prompts : [];
  };
  const readings = [
    Array.isArray(whole)
      ? whole.map((record, index) => promptOf(fromRecord(record, namesRecording) ?? ["", ""], index + 1))
      : parseRows(text, (row) => (row.startsWith("{") ? fromRecord(parseJson(row), namesRecording) : undefined)),
    parseRows(text, festvox),
    ...readTables(text, namesRecording).map((rows) =>
      rows.map(({ id, text, line, speaker }) => promptOf([id, text, speaker], line)),
    ),
    parseRows(text, asterisk),
    ...[numbered, spaced].map(ifMostNamed),
  ];
  let best: Prompt[] = [];
  let most = 0;
  for (const prompts of readings) {
    const matched = prompts.filter(({ id, text }) => text !== "" && namesRecording(id));
    // Lists of durations, checksums or paths name recordings too.
    const worded = matched.filter(({ text }) => /\p{L}/u.test(text) && !/^\S*[/\\_]\S*$|^[\da-f]{32,}$/.test(text));
    if (matched.length > most && 2 * worded.length > matched.length) [best, most] = [prompts, matched.length];
  }
  return best;
}
