import { createHash } from "node:crypto";
import { readdir, readFile, rename } from "node:fs/promises";
import { join } from "node:path";
import { replaceFile } from "@syntagm/files";
import { type Seconds, SyntagmError } from "@syntagm/utterance";
import { assess } from "../assess.ts";
import { toWav } from "../pcm.ts";
import { hasWords } from "../script.ts";
import { chosenTakes, type Line, type Take } from "../take.ts";
import type { Layout } from "./layout.ts";
import { type Row, readMetadata, rowOf, writeMetadata } from "./metadata.ts";
import { readWav, type Sound } from "./read-wav.ts";
import { readStored, TAKE_RECORD, writeStored } from "./stored.ts";

interface StoredTake extends Take {
  readonly serial: number;
  readonly digest: string;
}

/** What the reader may change of a take. */
export type TakeChange = Partial<Pick<Take, "kept" | "deleted">>;

/** The builder knows a message by this start of its name. */
const MESSAGE_PREFIX = "message-";
const NAME_DIGITS = 4;
/** No word is shorter. */
const LEAST_LENGTH: Seconds = 0.1;

/** The names of a folder's files with this ending, without it. Links are not files. */
async function namesIn(folder: string, ending: string): Promise<Set<string>> {
  const files = (await readdir(folder, { withFileTypes: true })).filter((file) => file.isFile());
  // macOS leaves a hidden twin of each file on a memory stick.
  const names = files.map(({ name }) => name).filter((name) => name.endsWith(ending) && !name.startsWith("."));
  return new Set(names.map((name) => name.slice(0, -ending.length)));
}

const digestOf = (text: string, { samples }: Sound): string =>
  createHash("sha256").update(text).update(samples).digest("base64url");

/**
 * A folder's takes. A take's sound is written once, and never changed or removed. Its record says what became of it, and
 * `settle` makes wavs/ and metadata.csv agree with the records, from any state that a crash can leave.
 * The caller lets one change end before it starts the next.
 */
export class Corpus {
  readonly #layout: Layout;
  /** The oldest first. It holds those too whose sound someone has taken away, so that their names are not used again. */
  readonly #records: Map<string, StoredTake>;
  /** The folder that each take's sound is in. */
  #places = new Map<string, string>();
  /** The highest number in any name that has been seen. */
  #lastNumber = 0;

  private constructor(layout: Layout, records: readonly StoredTake[]) {
    this.#layout = layout;
    this.#records = new Map(records.map((take) => [take.name, take]));
    this.#reserve(this.#records.keys());
  }

  /** Reads the records. There are no takes until `settle` has found their sound. */
  static async open(layout: Layout): Promise<Corpus> {
    const records: StoredTake[] = [];
    for (const name of await namesIn(layout.takes, ".json"))
      records.push({ ...(await readStored(join(layout.takes, `${name}.json`), TAKE_RECORD))!, name });
    records.sort((a, b) => a.serial - b.serial);
    return new Corpus(layout, records);
  }

  /** Every take, the oldest first. */
  get takes(): StoredTake[] {
    return [...this.#records.values()].filter(({ name }) => this.#places.has(name));
  }

  /** A take's WAV file. */
  async wav(name: string): Promise<Buffer<ArrayBuffer>> {
    return readFile(join(this.#places.get(this.#take(name).name)!, `${name}.wav`));
  }

  /** Stores a take, unless it is there already, and gives its name. */
  async add(line: Line, sound: Sound, interrupted: boolean): Promise<string> {
    if (sound.samples.length < LEAST_LENGTH * sound.sampleRate) throw new SyntagmError("The take is empty.");
    const digest = digestOf(line.text, sound);
    const known = this.takes.find((take) => take.digest === digest);
    if (known) return known.name;
    this.#reserve(await readdir(this.#layout.wavs));
    const name = (line.message ? MESSAGE_PREFIX : "") + String(++this.#lastNumber).padStart(NAME_DIGITS, "0");
    await replaceFile(join(this.#layout.takes, `${name}.wav`), toWav(sound.samples, sound.sampleRate));
    await this.#enter({ ...line, name, interrupted, kept: false }, sound);
    this.#places.set(name, this.#layout.takes);
    return name;
  }

  /** Keeps a take despite its faults, deletes it, or undoes that. */
  change(name: string, change: TakeChange): Promise<void> {
    return this.#write({ ...this.#take(name), ...change });
  }

  /** Takes in what was changed by hand, and then leaves in the corpus the chosen take of each line and no other. */
  async settle(codePages: readonly string[] | undefined): Promise<void> {
    const { metadata, wavs, takes: aside } = this.#layout;
    const rows = await readMetadata(metadata, codePages);
    const places = new Map<string, string>();
    for (const folder of [aside, wavs]) for (const name of await namesIn(folder, ".wav")) places.set(name, folder);
    if (rows.length > 0 && [...places.values()].includes(wavs) && !rows.some(({ name }) => places.has(name)))
      throw new SyntagmError(`no row of ${metadata} starts with the name of a file in wavs/, as in 0001|What is said.`);
    this.#places = places;
    this.#reserve([...places.keys(), ...rows.map(({ name }) => name)]);
    await this.#followEdits(rows);

    const chosen = new Map(chosenTakes(this.takes).map((take) => [take.name, take]));
    const unwanted = new Set(this.takes.map(({ name }) => name).filter((name) => !chosen.has(name)));
    const listed = new Set(rows.map(({ name }) => name));
    const staying = rows.filter(({ name }) => !unwanted.has(name));
    const added = [...chosen.values()].filter(({ name }) => !listed.has(name)).map(rowOf);
    // In this order, no crash leaves a take in wavs/ without its row. So one that has none lost it by hand.
    for (const name of unwanted) await this.#move(name, aside);
    if (added.length > 0 || staying.length < rows.length) await writeMetadata(metadata, [...staying, ...added]);
    for (const name of chosen.keys()) await this.#move(name, wavs);
  }

  /** A new row with its WAV file is a take, a changed text is its take's, and a take whose row was removed is deleted. */
  async #followEdits(rows: readonly Row[]): Promise<void> {
    const texts = new Map(rows.map(({ name, text }) => [name, text]));
    for (const [name, text] of texts) {
      if (!this.#places.has(name) || !hasWords(text)) continue;
      const take = this.#records.get(name);
      if (!take) await this.#adopt(name, text);
      else if (take.text !== text) await this.#write({ ...take, text });
    }
    // With no rows at all the file was lost, and is written again.
    if (rows.length === 0) return;
    for (const { name, deleted } of this.takes) {
      const lostItsRow = this.#places.get(name) === this.#layout.wavs && !texts.has(name);
      if (lostItsRow && !deleted) await this.change(name, { deleted: true });
    }
  }

  async #adopt(name: string, text: string): Promise<void> {
    const sound = await readFile(join(this.#places.get(name)!, `${name}.wav`))
      .then(readWav)
      // The file and its row stay as they are, and the build says what is wrong with them.
      .catch(() => undefined);
    const message = name.startsWith(MESSAGE_PREFIX);
    if (sound) await this.#enter({ name, text, message, interrupted: false, kept: true }, sound);
  }

  #enter(take: Pick<Take, keyof Line | "name" | "interrupted" | "kept">, sound: Sound): Promise<void> {
    const serial = ([...this.#records.values()].at(-1)?.serial ?? 0) + 1;
    const digest = digestOf(take.text, sound);
    return this.#write({ ...take, serial, digest, deleted: false, ...assess(sound.samples, sound.sampleRate) });
  }

  async #write(take: StoredTake): Promise<void> {
    const { name, ...record } = take;
    await writeStored(join(this.#layout.takes, `${name}.json`), record);
    this.#records.set(name, take);
  }

  async #move(name: string, folder: string): Promise<void> {
    const from = this.#places.get(name)!;
    if (from === folder) return;
    await rename(join(from, `${name}.wav`), join(folder, `${name}.wav`));
    this.#places.set(name, folder);
  }

  #take(name: string): StoredTake {
    const take = this.#records.get(name);
    if (!take || !this.#places.has(name)) throw new SyntagmError(`There is no take named “${name}”.`);
    return take;
  }

  #reserve(names: Iterable<string>): void {
    for (const name of names) {
      const [, number = 0] = /^(\d{1,15})(?:\.|$)/.exec(name.replace(MESSAGE_PREFIX, "")) ?? [];
      this.#lastNumber = Math.max(this.#lastNumber, Number(number));
    }
  }
}
