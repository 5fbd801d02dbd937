/// <reference types="vite/client" />
import builtInVoices from "virtual:built-in-voices";
import type { VoiceSource } from "syntagm";
import { Speaker } from "syntagm/web";
import { byId, html } from "./dom.ts";
import { onFileDrop } from "./file-drop.ts";
import { recall, remember } from "./memory.ts";
import { messageOf, showError, showStatus } from "./messages.ts";

/** A voice in the menu. */
export interface Voice {
  /** A built-in voice's name, or a file's. */
  readonly name: string;
  readonly builtIn: boolean;
  readonly source: VoiceSource;
  /** That of a file is not known until it has been loaded. */
  readonly language?: string;
}

/** Who hears of a change of voice. */
export interface VoiceListener {
  /** A voice has been asked for, and the one in use should speak no more. */
  loading(): void;
  loaded(speaker: Speaker, voice: Voice): void;
  /** The voice in use, if there is one, stays. */
  failed(): void;
}

const languageName = (code: string): string => new Intl.DisplayNames("en", { type: "language" }).of(code) ?? code;

/** The menus of languages and voices. The voice in use stays until another has loaded. */
export class Voices {
  readonly #languageMenu = byId<HTMLSelectElement>("language");
  readonly #voiceMenu = byId<HTMLSelectElement>("voice");
  readonly #progress = byId<HTMLProgressElement>("voice-progress");
  readonly #voices = new Map<string, Voice>(builtInVoices.map((voice) => [voice.name, { ...voice, builtIn: true }]));
  /** That of the last visit, or else the first that is built in. */
  readonly first: Voice = this.#voices.get(recall("voice").name ?? "") ?? [...this.#voices.values()][0]!;
  readonly #listener: VoiceListener;
  /** All voices share it, so that a press of Speak while one loads is still leave to make sound. */
  #context: AudioContext | undefined;
  #current: { readonly voice: Voice; readonly speaker: Speaker } | undefined;
  #loading = new AbortController();

  constructor(listener: VoiceListener) {
    this.#listener = listener;
    const picker = byId<HTMLInputElement>("voice-file");
    const open = (file: File): void => {
      const name = this.#voices.get(file.name)?.builtIn ? `./${file.name}` : file.name;
      void this.#load({ name, builtIn: false, source: file });
    };
    byId("choose-voice").addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => {
      if (picker.files?.[0]) open(picker.files[0]);
      // Otherwise the same file, built again, could not be chosen twice running.
      picker.value = "";
    });
    onFileDrop(open);
    this.#voiceMenu.addEventListener("change", () => void this.#load(this.#voices.get(this.#voiceMenu.value)!));
    this.#languageMenu.addEventListener("change", () => {
      void this.#load([...this.#voices.values()].find(({ language }) => language === this.#languageMenu.value)!);
    });
  }

  /** Loads the first voice, and lists those that the development server offers. */
  async start(): Promise<void> {
    const { first } = this;
    this.#showMenus(first);
    void this.#load(first);
    if (!import.meta.env.DEV) return;
    const names: string[] = await (await fetch("local-voices/")).json();
    for (const name of names.filter((each) => !this.#voices.has(each)).map((each) => `${each}.voice`))
      this.#voices.set(name, { name, builtIn: false, source: `local-voices/${encodeURIComponent(name)}` });
    this.#showMenus(this.#current?.voice ?? first);
  }

  /** Takes the browser's leave to make sound, which must be done while the user's gesture lasts. */
  unlockSound(): void {
    void this.#context?.resume();
  }

  #showMenus(chosen: Voice): void {
    const voices = [...this.#voices.values()];
    const languages = new Set(voices.flatMap(({ language }) => language ?? []));
    const offered = voices.filter(({ language = chosen.language }) => language === chosen.language);
    this.#languageMenu.replaceChildren(
      ...Array.from(languages, (value) => html("option", { value }, languageName(value))),
    );
    this.#voiceMenu.replaceChildren(...offered.map(({ name }) => html("option", { value: name }, name)));
    this.#languageMenu.value = chosen.language ?? "";
    this.#voiceMenu.value = chosen.name;
  }

  async #load(asked: Voice): Promise<void> {
    this.#loading.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    this.#listener.loading();
    showError();
    showStatus(`Loading the voice “${asked.name}”…`);
    this.#progress.removeAttribute("value");
    this.#progress.hidden = false;
    try {
      this.#context ??= new AudioContext();
      const options = { voice: asked.source, context: this.#context, progressive: true, signal };
      const speaker = await Speaker.load({
        ...options,
        onProgress: ({ loaded, total }) => this.#progress.setAttribute("value", String(loaded / total)),
      });
      const before = this.#current?.speaker;
      const voice = { ...asked, language: speaker.voice.language };
      this.#current = { voice, speaker };
      this.#voices.set(voice.name, voice);
      if (voice.builtIn) remember("voice", { name: voice.name });
      describe(speaker);
      this.#listener.loaded(speaker, voice);
      before?.dispose();
    } catch (error) {
      if (signal.aborted) return;
      this.#listener.failed();
      showStatus(this.#current ? `The voice is still “${this.#current.voice.name}”.` : "");
      showError(`Cannot load “${asked.name}”: ${messageOf(error)}`);
    }
    this.#progress.hidden = true;
    if (this.#current) this.#showMenus(this.#current.voice);
    else this.#voiceMenu.selectedIndex = -1;
  }
}

function describe({ voice: { language, sampleRate, licence } }: Speaker): void {
  byId("voice-facts").textContent = `This one speaks ${languageName(language)}, at ${sampleRate / 1000} kHz.`;
  byId("voice-licence").textContent = licence || "This voice states no licence.";
}
