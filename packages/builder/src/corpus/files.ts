import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { join, posix } from "node:path";
import { gunzipSync } from "node:zlib";
import { type DecodeOptions, decodeText } from "@syntagm/text-files/encoding";
import { SyntagmError } from "@syntagm/utterance";

/** A file under a corpus's folder. */
export interface CorpusFile {
  readonly path: string;
  /** The path from the folder, with `/`. */
  readonly name: string;
  /** `name` without its extension. */
  readonly stem: string;
  /** In lower case, without the dot. */
  readonly extension: string;
}

/** What archivers and tools leave behind. */
const LITTER = /^(?:\.|__MACOSX$|node_modules$)/;
const GZIP_MAGIC = 0x1f8b;

/** Describes a file by its path and the name that messages give it. */
export function corpusFile(path: string, name: string): CorpusFile {
  const dotted = posix.extname(name);
  return { path, name, stem: name.slice(0, name.length - dotted.length), extension: dotted.slice(1).toLowerCase() };
}

/** The error for a file that cannot be opened. */
export function unreadable(name: string, { code }: NodeJS.ErrnoException): SyntagmError {
  return new SyntagmError(`cannot read ${name}: ${code === "ENOENT" ? "there is no such file" : code}`);
}

/** Every file under a folder, sorted by name. Links are followed, but no folder is read twice. */
export async function listFiles(folder: string): Promise<CorpusFile[]> {
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) throw new SyntagmError(`${folder} is not a folder`);
  const files: CorpusFile[] = [];
  const seen = new Set<string>();
  const [plain, linked]: [string[], string[]] = [[""], []];
  // Links wait until last, so that a folder is known by its own name.
  for (let inner = plain.pop(); inner !== undefined; inner = plain.pop() ?? linked.shift()) {
    const real = await realpath(join(folder, inner));
    if (seen.has(real)) continue;
    seen.add(real);
    const found = await readdir(real, { withFileTypes: true }).catch((error) => {
      if (inner === "") throw unreadable(folder, error);
      return [];
    });
    for (const entry of found.filter(({ name }) => !LITTER.test(name))) {
      const name = posix.join(inner, entry.name);
      const path = join(folder, name);
      const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (target?.isDirectory()) (target === entry ? plain : linked).push(name);
      else if (target?.isFile()) files.push(corpusFile(path, name));
    }
  }
  return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The bytes of a file, which may be gzipped. */
export async function readBytesOf({ path, name }: CorpusFile): Promise<Buffer> {
  try {
    const bytes = await readFile(path);
    return bytes.length > 2 && bytes.readUInt16BE(0) === GZIP_MAGIC ? gunzipSync(bytes) : bytes;
  } catch (error) {
    throw unreadable(name, error as NodeJS.ErrnoException);
  }
}

/** The text of a file, with `\n` for every line end. */
export async function readTextOf(file: CorpusFile, options: DecodeOptions): Promise<string> {
  const { encoding, codePages } = options;
  const text = await decodeText(await readBytesOf(file), { name: file.name, encoding, codePages });
  // Python's `csv` on Windows ends its rows with `\r\r\n`.
  return text.replace(/\r{0,2}\n|\r/g, "\n");
}
