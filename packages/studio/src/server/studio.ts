import { createHash, randomUUID } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { builtInScript, SoundCounter } from "@syntagm/builder/script";
import { Synthesizer } from "@syntagm/engine";
import { LANGUAGES, loadLanguage } from "@syntagm/engine/internal";
import { decodeText } from "@syntagm/text-files/encoding";
import { SyntagmError } from "@syntagm/utterance";
import { Corpus, type TakeChange } from "../folder/corpus.ts";
import type { Layout } from "../folder/layout.ts";
import { readWav, type Sound } from "../folder/read-wav.ts";
import { readStored, SETTINGS, type Settings, writeStored } from "../folder/stored.ts";
import type { Building, BuiltVoice, StudioState } from "../protocol.ts";
import { parseScript, tidyLine } from "../script.ts";
import { chosenTakes, type Line } from "../take.ts";
import { asSpoken } from "./as-spoken.ts";
import { STARTING } from "./plain-words.ts";
import { runBuild } from "./run-build.ts";

/** What the studio needs of the folder's language. */
interface LanguageScript {
  readonly script: readonly string[];
  readonly counter: SoundCounter;
  readonly codePages: readonly string[] | undefined;
}

const NO_SOUNDS = { sounds: 0, pairs: 0 };

async function loadLanguageScript(code: string): Promise<LanguageScript> {
  const [language, script] = [await loadLanguage(code), await builtInScript(code)];
  return { script, counter: new SoundCounter(script, language), codePages: language.codePages };
}

/** What can be done with one folder. */
export class Studio {
  readonly #layout: Layout;
  readonly #corpus: Corpus;
  #settings: Settings;
  #language: LanguageScript | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #build: { readonly stop: AbortController; progress: Building; ended?: Promise<void> } | undefined;
  #buildFault: string | undefined;
  #loaded: { readonly written: number; readonly synthesizer: Synthesizer } | undefined;

  private constructor(layout: Layout, corpus: Corpus, settings: Settings) {
    this.#layout = layout;
    this.#corpus = corpus;
    this.#settings = settings;
  }

  /** Opens a folder that is prepared and locked. */
  static async open(layout: Layout, language: string | undefined): Promise<Studio> {
    const fresh: Settings = { version: 1, id: randomUUID(), messages: [], phrases: [], oneSpeaker: false };
    const settings = (await readStored(layout.settings, SETTINGS)) ?? fresh;
    const studio = new Studio(layout, await Corpus.open(layout), settings);
    if (settings.language) studio.#language = await loadLanguageScript(settings.language);
    await studio.#change(() => studio.#save({}));
    if (language) await studio.setLanguage(language);
    return studio;
  }

  /** What tells this folder from any other. */
  get id(): string {
    return this.#settings.id;
  }

  /** All that the page shows. */
  state(): Promise<StudioState> {
    return this.#inTurn(async () => {
      const { language, script, messages, phrases } = this.#settings;
      const { takes } = this.#corpus;
      const counter = this.#language?.counter;
      const recorded = counter?.count(chosenTakes(takes).map(({ text }) => text)) ?? NO_SOUNDS;
      return {
        folder: this.#layout.root,
        language,
        languages: LANGUAGES,
        script: script ?? this.#language?.script ?? [],
        isOwnScript: script !== undefined,
        messages,
        phrases,
        takes,
        coverage: { recorded, total: counter?.total ?? NO_SOUNDS },
        voice: await this.#voice(),
        building: this.#build?.progress,
        buildFault: this.#buildFault,
      };
    });
  }

  /** Chooses the language, which a folder keeps once it has a take. */
  setLanguage(language: string): Promise<void> {
    return this.#change(async () => {
      const before = this.#settings.language;
      if (before && before !== language && this.#corpus.takes.some(({ deleted }) => !deleted))
        throw new SyntagmError(`this folder has takes in language "${before}": use another folder for "${language}"`);
      const loaded = await loadLanguageScript(language);
      await this.#save({ language });
      this.#language = loaded;
    });
  }

  /** Reads from the sentences of a file, or with none from the language's own. Every take stays. */
  async setScript(file: Uint8Array | undefined): Promise<void> {
    const text = file && (await decodeText(file, { name: "This", codePages: this.#language?.codePages }));
    const script = text === undefined ? undefined : parseScript(text);
    await this.#change(() => this.#save({ script }));
  }

  /** Adds a text to the messages to record or the phrases to speak, or removes it. */
  setListed(list: "messages" | "phrases", text: string, listed: boolean): Promise<void> {
    return this.#change(() => {
      const texts = new Set(this.#settings[list]);
      texts[listed ? "add" : "delete"](text);
      return this.#save({ [list]: [...texts] });
    });
  }

  /** Stores a take, and gives its name. */
  addTake(line: Line, sound: Sound, interrupted: boolean): Promise<string> {
    return this.#change(() => this.#corpus.add(line, sound, interrupted));
  }

  /** Keeps a take despite its faults, deletes it, or undoes that. */
  changeTake(name: string, change: TakeChange): Promise<void> {
    return this.#change(() => this.#corpus.change(name, change));
  }

  /** A take's WAV file. */
  takeFile(name: string): Promise<Buffer<ArrayBuffer>> {
    return this.#inTurn(() => this.#corpus.wav(name));
  }

  /** Starts a build, unless one is running. `oneSpeaker` is the reader's word that every take is theirs, and it lasts. */
  startBuild(oneSpeaker: boolean): Promise<void> {
    return this.#inTurn(async () => {
      const { language } = this.#settings;
      if (!language) throw new SyntagmError("Choose a language first.");
      if (this.#build) return;
      await this.#settle();
      if (oneSpeaker) await this.#save({ oneSpeaker });
      this.#buildFault = undefined;
      this.#build = { stop: new AbortController(), progress: STARTING };
      this.#build.ended = this.#seeBuildThrough(language, this.#build.stop.signal);
    });
  }

  /** Stops the build, if one is running, and waits for all that has been asked. */
  async stopBuild(): Promise<void> {
    await this.#queue;
    this.#build?.stop.abort();
    await this.#build?.ended;
  }

  /** The voice's file. */
  async voiceFile(): Promise<Buffer<ArrayBuffer>> {
    if (!(await this.#voice())) throw new SyntagmError("There is no voice yet. Build it first.");
    return readFile(this.#layout.voice);
  }

  /** A text as a WAV file. A recorded message is its take itself, so it needs no build and no build can alter it. */
  async speak(text: string): Promise<Uint8Array<ArrayBuffer>> {
    const line = tidyLine(text);
    const take = chosenTakes(this.#corpus.takes).find((take) => take.message && take.text === line);
    if (take) return asSpoken(take, readWav(await this.takeFile(take.name)));
    const written = (await stat(this.#layout.voice).catch(() => undefined))?.mtimeMs ?? 0;
    if (this.#loaded?.written !== written)
      this.#loaded = { written, synthesizer: await Synthesizer.load({ voice: await this.voiceFile() }) };
    const speech = await this.#loaded.synthesizer.synthesize(text);
    if (speech.words.length === 0) throw new SyntagmError("There are no words in this that the voice can say.");
    return speech.toWav();
  }

  async #seeBuildThrough(language: string, signal: AbortSignal): Promise<void> {
    const from = this.#corpusDigest();
    const onProgress = (progress: Building): void => void Object.assign(this.#build!, { progress });
    const onFault = ({ message }: Error): undefined => {
      this.#buildFault = message;
    };
    const { oneSpeaker } = this.#settings;
    const outcome = await runBuild(this.#layout, { language, oneSpeaker, signal, onProgress }).catch(onFault);
    await this.#change(async () => {
      this.#build = undefined;
      if (outcome) await this.#save({ built: { ...outcome, from } });
    }).catch(onFault);
  }

  async #voice(): Promise<BuiltVoice | undefined> {
    const path = this.#layout.voice;
    const file = await stat(path).catch(() => undefined);
    const { built } = this.#settings;
    return file && { path, bytes: file.size, outcome: built, stale: built?.from !== this.#corpusDigest() };
  }

  #corpusDigest(): string {
    const rows = chosenTakes(this.#corpus.takes).map(({ name, text }) => `${name}|${text}`);
    return createHash("sha256").update(rows.sort().join("\n")).digest("base64url");
  }

  async #save(changes: Partial<Settings>): Promise<void> {
    const settings = { ...this.#settings, ...changes };
    await writeStored(this.#layout.settings, settings);
    this.#settings = settings;
  }

  /** While a build reads the corpus, new takes wait beside it. */
  async #settle(): Promise<void> {
    if (!this.#build) await this.#corpus.settle(this.#language?.codePages);
  }

  #change<T>(work: () => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      const result = await work();
      await this.#settle();
      return result;
    });
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}
