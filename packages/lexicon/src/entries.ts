import { checkDocumentLength } from "@syntagm/text-files/limits";
import { SyntagmError } from "@syntagm/utterance";
import type { LexiconEntry } from "./entry.ts";
import { entriesOfLines } from "./lines.ts";
import { entriesOfPls } from "./pls.ts";
import { entriesOfSpreadsheet } from "./spreadsheet.ts";

/** A lexicon in JSON is one flat object. Up to this many more are parsed, so that an error can name their entry. */
const MAX_JSON_BRACKETS = 10_000;

const OPENS_JSON = /^\s*(?:(?:```|\/\/)[^\r\n]*\s+){0,20}(?:\{|\[\s*[{"[])/;
/** What people and chats put in JSON: comments, a last comma and a fence. The group holds a string, which stays. */
const BESIDE_JSON = /("[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,2000}")|(?:\/\/|```)[^\r\n]*|,(?=\s{0,200}\})/g;

/** An entry of an object. There may be a million, so they share one `fault`. */
class ObjectEntry implements LexiconEntry {
  constructor(
    readonly word: string,
    readonly pronunciation: string,
    private readonly name: string,
  ) {}

  fault(message: string): SyntagmError {
    return new SyntagmError(`${this.name}, entry ${JSON.stringify(this.word)}: ${message}`);
  }
}

const notAnObject = (name: string) => new SyntagmError(`${name} must be an object that maps words to pronunciations`);

/** The entries of an object that maps words to pronunciations. */
export function entriesOfObject(object: unknown, name: string): LexiconEntry[] {
  if (typeof object !== "object" || object === null || Array.isArray(object)) throw notAnObject(name);
  return (object instanceof Map ? [...object.keys()] : Object.keys(object)).map((word) => {
    const pronunciation = object instanceof Map ? object.get(word) : Reflect.get(object, word);
    const entry = new ObjectEntry(word, pronunciation, name);
    if (typeof word !== "string" || typeof pronunciation !== "string")
      throw entry.fault("the pronunciation must be a string");
    return entry;
  });
}

/** The entries of a file in PLS, in JSON, in columns or in lines. The last two are read afresh on each pass, to save memory. */
export function entriesOfFile(text: string, name: string): Iterable<LexiconEntry> {
  checkDocumentLength(text.length, name);
  if (/^\s*<[?!\w]/.test(text)) return entriesOfPls(text, name);
  if (text.trim() === "") throw new SyntagmError(`${name} is empty`);
  if (!OPENS_JSON.test(text))
    return entriesOfSpreadsheet(text, name) ?? { [Symbol.iterator]: () => entriesOfLines(text, name) };
  // Spaces take the place of what is no JSON, so that an error's position is still right.
  const json = /\/\/|```|,\s{0,200}\}/.test(text)
    ? text.replace(BESIDE_JSON, (found, string) => string ?? " ".repeat(found.length))
    : text;
  if (bracketsIn(json) > MAX_JSON_BRACKETS) throw notAnObject(name);
  let object: unknown;
  try {
    object = JSON.parse(json);
  } catch (error) {
    throw new SyntagmError(`${name} is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}`);
  }
  return entriesOfObject(object, name);
}

/** How many objects and arrays a JSON text opens. */
function bracketsIn(json: string): number {
  let [count, inString] = [0, false];
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === "\\") at++;
    else if (character === '"') inString = !inString;
    else if (!inString && (character === "{" || character === "[")) count++;
  }
  return count;
}
