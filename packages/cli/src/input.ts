// Every text that the command takes in is read and decoded here.
import { createReadStream, statSync } from "node:fs";
import { SyntagmError } from "@syntagm/engine";
import { fileFault } from "@syntagm/files";
import { type DecodeOptions, decodeStream } from "@syntagm/text-files/encoding";
import type { Command } from "commander";

/** Up to this many characters are read whole, and a longer text as it is spoken. */
const HELD_WHOLE = 1 << 22;
/** A pipe that stays open but gives little for this long is fed as its text is written, as by a language model. */
const STALL_MS = 300;
/** A text that is all there comes in pieces of more characters than this. */
const LITTLE = 1024;
/** The most characters for a command that needs its whole text at once. */
const MAX_WHOLE_TEXT = 200_000_000;

/** Merely to look at `process.stdin` opens it, which takes time. */
let readsStdin = false;

/** The flags that `takeText` adds, and the code pages of the text's language. */
export interface TextFlags extends Omit<DecodeOptions, "name"> {
  readonly file?: string;
  /** Has a pipe spoken from its first words. */
  readonly eager?: boolean | undefined;
}

/** A text that is read as it is used. */
export interface Input {
  readonly pieces: AsyncIterable<string> | Iterable<string>;
  /** In characters. A pipe that is still open has none. */
  readonly length?: number;
  /** Of a pipe that is still open, how much has come already. */
  readonly atLeast?: number;
}

/** Lets a command take its text as arguments, from a file or from stdin. */
export function takeText(command: Command): Command {
  return command
    .argument("[text...]", "the text; without it or -f, stdin is read")
    .option("-f, --file <file>", "read the text from a file (- for stdin)")
    .option("--encoding <name>", "the text's encoding, where it is not found by itself");
}

/** The text that the user gave, in whichever way. It is never blank. */
export async function readInput(words: readonly string[], flags: TextFlags): Promise<string> {
  return typedText(words, flags) ?? readTextFile(flags.file ?? "-", flags);
}

/** Like `readInput`, in bounded memory. A file that cannot be decoded is refused before any of it is given. */
export async function openInput(words: readonly string[], flags: TextFlags): Promise<Input> {
  const typed = typedText(words, flags);
  if (typed !== undefined) return { pieces: [typed], length: typed.length };
  const path = flags.file ?? "-";
  if (path === "-" || !statSync(path, { throwIfNoEntry: false })?.isFile()) return openPipe(path, flags);
  let length = 0;
  for await (const piece of piecesOfFile(path, flags)) length += piece.length;
  return { pieces: piecesOfFile(path, flags), length };
}

/** The content of a text file, or of stdin for `-`. It is never blank. */
export async function readTextFile(path: string, options: DecodeOptions = {}): Promise<string> {
  let text = "";
  for await (const piece of piecesOfFile(path, options)) {
    text += piece;
    if (text.length > MAX_WHOLE_TEXT)
      throw new SyntagmError(`${inputName(path)} is longer than ${MAX_WHOLE_TEXT} characters: split it`);
  }
  return text;
}

/** Opens stdin for reading. */
export function stdin(): NodeJS.ReadStream {
  readsStdin = true;
  return process.stdin;
}

/** Lets the process end though its stdin is still open, as after a failure in the middle of a live text. */
export function releaseStdin(): void {
  if (readsStdin) process.stdin.destroy();
}

/** What messages call an input. */
export function inputName(path: string): string {
  return path === "-" ? "stdin" : path;
}

/** The lines of a text, with any kind of line end. A line end after the last one starts no new line. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Like `linesOf`, for a text in pieces. */
export async function* linesIn(pieces: Input["pieces"]): AsyncGenerator<string> {
  let open = "";
  let afterReturn = false;
  for await (const piece of pieces) {
    const lines = (afterReturn ? piece.replace(/^\n/, "") : piece).split(/\r\n?|\n/);
    if (piece !== "") afterReturn = piece.endsWith("\r");
    lines[0] = open + lines[0];
    open = lines.pop()!;
    yield* lines;
  }
  if (open !== "") yield open;
}

/** The text of the arguments, or undefined if it is to be read from a file or stdin. */
export function typedText(words: readonly string[], { file }: TextFlags): string | undefined {
  if (words.length > 0 && file !== undefined) throw new SyntagmError("give either a text or -f, not both");
  if (words.length === 0 && file === undefined && process.stdin.isTTY)
    throw new SyntagmError("there is no text: give it as an argument, with -f FILE, or through a pipe");
  const typed = words.join(" ");
  if (words.length === 0 || typed === "-") return undefined;
  if (typed.trim() === "") throw new SyntagmError("the text is empty");
  return typed;
}

/** The text of a file, or of stdin for `-`, as it is read. It is never blank. */
export async function* piecesOfFile(path: string, { encoding, codePages }: DecodeOptions): AsyncGenerator<string> {
  const name = inputName(path);
  let blank = true;
  try {
    for await (const piece of decodeStream(path === "-" ? stdin() : createReadStream(path), {
      name,
      encoding,
      codePages,
    })) {
      blank &&= piece.trim() === "";
      yield piece;
    }
  } catch (error) {
    throw fileFault("read", name, error);
  }
  if (blank) throw new SyntagmError(`${name} is empty`);
}

/** Reads as much as comes at once. If that is all, its length is known. */
async function openPipe(path: string, options: TextFlags): Promise<Input> {
  const source = piecesOfFile(path, options);
  if (options.eager) return { pieces: source };
  let stallsAt = 0;
  const held: string[] = [];
  let length = 0;
  let next = source.next();
  while (length <= HELD_WHOLE) {
    let timer: NodeJS.Timeout | undefined;
    const stall = new Promise<undefined>((resolve) => {
      if (length > 0) timer = setTimeout(() => resolve(undefined), Math.max(0, stallsAt - performance.now()));
    });
    const result = await Promise.race([next, stall]).finally(() => clearTimeout(timer));
    if (!result) break;
    if (result.done) return { pieces: held, length };
    if (length === 0 || result.value.length > LITTLE) stallsAt = performance.now() + STALL_MS;
    held.push(result.value);
    length += result.value.length;
    next = source.next();
  }
  // Its failure is heard when its turn comes.
  next.catch(() => {});
  async function* pieces(): AsyncGenerator<string> {
    yield* held.splice(0);
    const result = await next;
    if (result.done) return;
    yield result.value;
    yield* source;
  }
  return { pieces: pieces(), atLeast: length };
}
