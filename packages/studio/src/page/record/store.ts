import type { Hertz } from "@syntagm/utterance";
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { joined, type Pcm } from "../../pcm.ts";
import type { Line } from "../../take.ts";

/** What a browser remembers besides takes. */
export interface Settings {
  /** The name of the one that was chosen. A browser may change its id from one visit to the next. */
  readonly microphone: string;
  /** The script of the takes that belong to no folder. */
  readonly script: readonly string[];
  /** For each folder, the line on show. */
  readonly [place: `place ${string}`]: Line;
  /** For each folder, whether it has had its chance of the takes that belong to none. */
  readonly [offered: `offered ${string}`]: boolean;
}

/** A take as the browser holds it. Those of the recording page in releases before the studio have no folder. */
export interface HeldTake {
  readonly id?: number;
  readonly folder?: string;
  readonly text: string;
  readonly message?: boolean;
  readonly sampleRate: Hertz;
  /** The reader ended it. */
  readonly finished?: boolean;
}

interface Schema extends DBSchema {
  settings: { key: string; value: unknown };
  takes: { key: number; value: HeldTake };
  pieces: { key: [take: number, index: number]; value: Pcm };
}

/** That page's database, so that its takes are found. */
const DATABASE = "syntagm-recorder";
const VERSION = 1;

const piecesOf = (id: number): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

/** What IndexedDB holds: settings, and each take from its first sample until its folder has it. */
export class Store {
  readonly #database: Promise<IDBPDatabase<Schema>> = (async () =>
    openDB<Schema>(DATABASE, VERSION, {
      upgrade(empty) {
        empty.createObjectStore("settings");
        empty.createObjectStore("takes", { keyPath: "id", autoIncrement: true });
        empty.createObjectStore("pieces");
      },
    }))();

  /** A setting, if it was ever made. */
  recall<Name extends keyof Settings>(name: Name): Promise<Settings[Name] | undefined> {
    return this.#try((database) => database.get("settings", name)) as Promise<Settings[Name] | undefined>;
  }

  /** Makes a setting. */
  async remember<Name extends keyof Settings>(name: Name, value: Settings[Name]): Promise<void> {
    await this.#try((database) => database.put("settings", value, name));
  }

  /** The takes of a folder, or those of none, the oldest first. */
  async takes(folder: string | undefined): Promise<HeldTake[]> {
    return (await this.#try((database) => database.getAll("takes")))?.filter((take) => take.folder === folder) ?? [];
  }

  /** Starts a take or changes it. It gives the take's id, or nothing if that failed. */
  put(take: HeldTake): Promise<number | undefined> {
    return this.#try((database) => database.put("takes", take));
  }

  /** Adds a piece to a take's sound. It gives the take's id, or nothing if that failed. */
  append(id: number, index: number, samples: Pcm): Promise<number | undefined> {
    return this.#try((database) => database.add("pieces", samples, [id, index]).then(() => id));
  }

  /** A take's sound. */
  async samples(id: number): Promise<Pcm> {
    return joined(await (await this.#database).getAll("pieces", piecesOf(id)));
  }

  /** Deletes a take. */
  async delete(id: number): Promise<void> {
    await this.#try((database) => {
      const transaction = database.transaction(["takes", "pieces"], "readwrite");
      const [takes, pieces] = [transaction.objectStore("takes"), transaction.objectStore("pieces")];
      return Promise.all([takes.delete(id), pieces.delete(piecesOf(id)), transaction.done]);
    });
  }

  /** The folder is where takes are kept, so a browser whose storage is full or forbidden can still record. */
  #try<T>(work: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T | undefined> {
    return this.#database.then(work).catch(() => undefined);
  }
}
