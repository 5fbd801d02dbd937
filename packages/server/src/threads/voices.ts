import { loadLanguage, loadVoiceSet, type VoiceSet } from "@syntagm/engine/internal";
import type { Setup } from "./orders.ts";

/** The voices of one thread, each as a set of its own. Any that the setup does not list loads when it is first asked for. */
export class Voices {
  readonly #setup: Setup;
  #listed: Promise<VoiceSet> | undefined;
  readonly #others = new Map<string, Promise<VoiceSet>>();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  async get(source: string): Promise<VoiceSet> {
    const { voices, lexicon, tag } = this.#setup;
    const index = voices.indexOf(source);
    if (index < 0) {
      if (!this.#others.has(source)) this.#others.set(source, loadVoiceSet({ voice: source }));
      return this.#others.get(source)!;
    }
    // They load together, so that each entry of a lexicon finds the voices of its language.
    const [voice, ...rest] = voices;
    this.#listed ??= loadVoiceSet({ voice, voices: Object.fromEntries(rest.entries()), lexicon });
    const speaker = (await this.#listed).get(index === 0 ? undefined : String(index - 1))!;
    const { code, region } = await loadLanguage(tag);
    const language = speaker.language.code === code ? { ...speaker.language, region } : speaker.language;
    return new Map([[undefined, { ...speaker, language }]]);
  }
}
