import { forget, keptKeys, recall, remember } from "./memory.ts";
import type { Sample } from "./samples.ts";

const PREFIX = "Your ";
/** A text is kept under its name without the prefix. Each has its own key, so that two tabs do not undo each other's. */
const KEY = /^text(?: \d+)?$/;

/** The texts that the user has written. Only typing in one changes it: typing in a sample starts another. */
export class OwnTexts {
  readonly #texts = new Map<string, Sample>();

  constructor() {
    for (const key of keptKeys().filter((each) => KEY.test(each))) {
      const { text, ssml } = recall(key);
      if (text) this.#texts.set(PREFIX + key, { name: PREFIX + key, text, ssml: ssml === "true" });
    }
  }

  get all(): Sample[] {
    return [...this.#texts.values()].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  }

  has(name: string): boolean {
    return this.#texts.has(name);
  }

  /** A name that no text has. */
  freeName(): string {
    const taken = new Set([...this.#texts.keys(), ...keptKeys().map((key) => PREFIX + key)]);
    let name = `${PREFIX}text`;
    for (let number = 2; taken.has(name); number++) name = `${PREFIX}text ${number}`;
    return name;
  }

  keep(own: Sample): void {
    this.#texts.set(own.name, own);
    remember(own.name.slice(PREFIX.length), { text: own.text, ssml: String(own.ssml) });
  }

  drop(name: string): void {
    if (this.#texts.delete(name)) forget(name.slice(PREFIX.length));
  }
}
