import { headingOf } from "@syntagm/text-files/tables";
import { HEADINGS } from "./headings.ts";
import type { Row } from "./tables.ts";

/** A string, and then what JSON forbids but people and Python write: a comment, a code fence, a last comma, or NaN. */
const LOOSE = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^```.*|,(?=\s*(?:[\]}]|$(?![\s\S])))|(NaN|-?Infinity)/gm;

/** A string, with the colon after it if it is a key. */
const STRING = /"((?:[^"\\\n]|\\.)*)"(\s*:)?/g;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value of a JSON text, or undefined if it has none. */
function parseJson(text: string): unknown {
  return parsed(text) ?? parsed(text.replace(LOOSE, (_, string, number) => string ?? (number ? "null" : "")));
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** The records of a list, of an object that holds a list, or of an object whose keys are the recordings' names. */
function recordsOf(whole: object, text: string): unknown[] {
  if (Array.isArray(whole)) return whole;
  const entries = Object.entries(whole);
  const lists = entries.map(([, value]) => value).filter((value) => Array.isArray(value) && value.some(isObject));
  if (lists.length > 0) return lists.flat();
  if (entries.some(([key]) => HEADINGS.text.test(headingOf(key)))) return [whole];
  // Of two equal keys JSON keeps the last, so each is parsed with its place in the text before it.
  const placed = parseJson(text.replace(STRING, (all, inner, colon, at) => (colon ? `"${at} ${inner}":` : all)));
  const unplaced = (object: object): [string, unknown][] =>
    Object.entries(object).map(([key, value]) => [
      key.replace(/^\d+ /, ""),
      isObject(value) ? Object.fromEntries(unplaced(value)) : value,
    ]);
  return unplaced(placed as object).map(([file, value]) =>
    isObject(value) ? { file, ...value } : { file, text: value },
  );
}

/** JSON or JSON Lines as a table, with the keys for its header. A record that is damaged is one cell. */
export function jsonRows(text: string): Row[] {
  const whole = parseJson(text);
  const records = isObject(whole)
    ? recordsOf(whole, text)
    : text.split("\n").map((row) => (row.trimStart().startsWith("{") ? (parseJson(row.trim()) ?? row) : undefined));
  const keys = [...new Set(records.flatMap((record) => (isObject(record) ? Object.keys(record) : [])))];
  // Hugging Face's data sets have `{"audio": {"path": …}}`.
  const cellOf = (value: unknown): string => (isObject(value) ? cellOf(value.path) : String(value ?? ""));
  const rows = records.map((record, index) => ({
    cells: isObject(record) ? keys.map((key) => cellOf(record[key])) : [cellOf(record)],
    line: index + 1,
  }));
  return records.some(Array.isArray) ? rows : [{ cells: keys, line: 0 }, ...rows];
}
