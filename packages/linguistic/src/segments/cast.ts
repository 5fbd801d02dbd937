import type { Run, Style } from "@syntagm/passages";
import { SyntagmError, type Warning } from "@syntagm/utterance";
import type { Language, Said } from "../language.ts";
import { primaryLanguage, regionOf } from "../language-tag.ts";
import { wordsOfReplacement } from "./replacements.ts";
import type { SegmentOptions } from "./segment.ts";
import { withSkips } from "./skip.ts";

/** Who says some text, and by which language's rules. There is one object for each such pair. */
export interface Speaker {
  /** Undefined for the main voice. */
  readonly voice: string | undefined;
  readonly language: Language;
  /** The voice's own language, if it is another. */
  readonly sounds?: Language | undefined;
}

/** What a run's style comes to with the voices that are loaded. */
export interface Manner {
  readonly speaker: Speaker;
  readonly said?: readonly Said[] | undefined;
  readonly usage?: Pick<Said, "pos" | "sense"> | undefined;
}

/** Gives each run its speaker, and warns of what cannot be followed. */
export class Cast {
  readonly main: Speaker;
  readonly #voices: NonNullable<SegmentOptions["voices"]>;
  /** By the voice and the language that a style names. So each that is missing is warned of once. */
  readonly #asked = new Map<string, Speaker>();
  readonly #speakers = new Map<string, Speaker>();

  constructor(
    language: Language,
    private readonly onWarning: (warning: Warning) => void,
    private readonly options: SegmentOptions,
  ) {
    this.#voices = options.voices ?? new Map([[undefined, { language }]]);
    this.main = this.#speaker(undefined, language, undefined);
  }

  mannerOf(run: Run): Manner {
    const { style, text } = run;
    if (!style) return { speaker: this.main };
    const { start, end } = style.place ?? run;
    const warn = (message: string): undefined => void this.onWarning({ message, start, end });
    const key = `${style.voice}\n${style.language}`;
    if (!this.#asked.has(key)) this.#asked.set(key, this.#choose(style, warn));
    const speaker = this.#asked.get(key)!;
    const usage = style.role && text.trim() ? usageOf(style.role, text.trim(), speaker.language, warn) : undefined;
    try {
      return { speaker, usage, said: style.say && wordsOfReplacement(style.say, text, speaker.language) };
    } catch (error) {
      if (!(error instanceof SyntagmError)) throw error;
      warn(`read "${text.slice(0, 40)}" as plain text: ${error.message}`);
      return { speaker, usage };
    }
  }

  #choose({ voice, language: tag }: Style, warn: (message: string) => void): Speaker {
    const voices = this.#voices;
    if (voice !== undefined && !voices.has(voice)) warn(`no voice named "${voice}" is loaded, so the main voice reads`);
    const name = voices.has(voice) && voices.get(voice) !== voices.get(undefined) ? voice : undefined;
    const own = voices.get(name)!.language;
    const [code, region] = tag ? [primaryLanguage(tag), regionOf(tag)] : [own.code];
    // These tags say that the language is unknown, or that the text is in none.
    if (code === own.code || /^(?:|und|mul|zxx|x)$/.test(code))
      return this.#speaker(name, own, code === own.code ? region : undefined);
    for (const [other, { language }] of voices)
      if (language.code === code) return this.#speaker(other, language, region);
    const foreign = this.options.languages?.find((language) => language.code === code);
    if (foreign) return this.#speaker(name, foreign, region, own);
    warn(`no loaded voice speaks "${tag}", so its words are read as "${own.code}"`);
    return this.#speaker(name, own, undefined);
  }

  #speaker(voice: string | undefined, plain: Language, asked: string | undefined, sounds?: Language): Speaker {
    const region = asked ?? plain.region;
    const key = `${voice}\n${plain.code}\n${region}`;
    if (!this.#speakers.has(key)) {
      const language = withSkips(region === plain.region ? plain : { ...plain, region }, this.options.skip ?? []);
      this.#speakers.set(key, { voice, language, sounds });
    }
    return this.#speakers.get(key)!;
  }
}

function usageOf(role: string, word: string, language: Language, warn: (message: string) => void): Manner["usage"] {
  const usage = role
    .split(/\s+/)
    .map((name) => language.notation?.readRole?.(name.slice(name.indexOf(":") + 1)))
    .find(Boolean);
  if (!usage) warn(`ignored the role "${role.slice(0, 60)}", which the language "${language.code}" does not know`);
  else if (usage.sense === "second" && !hasSenses(word, language))
    warn(`ignored the role "${role.slice(0, 60)}": the word has no second sense`);
  return usage;
}

function hasSenses(written: string, language: Language): boolean {
  const text = language.spell(written);
  if (!text) return false;
  const [first, second] = (["first", "second"] as const).map((sense) => {
    const tokens = [{ text, written, sense, start: 0, end: written.length, punctuation: "" }];
    return JSON.stringify(language.transcribe(tokens, language.tag(tokens)));
  });
  return first !== second;
}
