import { primaryLanguage, regionOf } from "@syntagm/linguistic";
import type { Style } from "@syntagm/passages";
import type { Xml, XmlElement } from "@syntagm/text-files/xml";
import { COMMUNICATIVE_TYPES, type Milliseconds, PROSODY_RANGES } from "@syntagm/utterance";
import type { Roles } from "./roles.ts";
import { readContour, readPitch, readRange, readRate, readStrength, readTime, readVolume } from "./values.ts";

const EMPHASES = ["strong", "moderate", "none", "reduced"] as const;
const TYPE_ATTRIBUTE = "syntagm:type";
/** A break's time with no unit is in seconds for Google, which allows up to this many, and in milliseconds for Azure. */
const MAX_BARE_SECONDS = 10;
/** Those that any element may have. */
const GENERAL_ATTRIBUTE = /^(?:xml|xsi|xmlns):|^(?:xmlns|syntagm:type)$/;

/** Reads the attributes of one element. A malformed value is an error, and one that cannot be honoured a warning. */
export class Attributes {
  constructor(
    private readonly element: XmlElement,
    private readonly xml: Xml,
    private readonly roles: Roles,
    readonly warn: (message: string) => void,
  ) {}

  /** An attribute that the element must have. */
  required(name: string): string {
    const value = this.element.attributes[name];
    if (value === undefined) throw this.xml.fault(this.element, `<${this.element.name}> needs the attribute "${name}"`);
    return value;
  }

  /** Warns of attributes that mean nothing here, which are misspelt or another engine's. */
  allow(...names: string[]): void {
    for (const name of Object.keys(this.element.attributes)) {
      if (!names.includes(name) && !GENERAL_ATTRIBUTE.test(name))
        this.warn(`ignored the attribute "${name}" of <${this.element.name}>`);
    }
  }

  /** The length of a `break`. */
  pause(): Milliseconds | "none" {
    const strength = this.#read("strength", readStrength, "none, x-weak, weak, medium, strong or x-strong");
    const bare = /^\s*\d{1,9}(?:\.\d{1,9})?\s*$/.exec(this.element.attributes.time ?? "")?.[0].trim();
    if (bare !== undefined) {
      const unit = Number(bare) <= MAX_BARE_SECONDS ? "s" : "ms";
      if (Number(bare) > 0) this.warn(`the time "${bare}" has no unit, and was taken as ${bare}${unit}`);
      return readTime(bare + unit)!;
    }
    return (
      this.#read("time", readTime, "500ms or 2s") ?? (strength === 0 ? "none" : (strength ?? readStrength("medium")!))
    );
  }

  /** The style inside any element, after its language and communicative type. */
  general(outer: Style): Style {
    const type = this.#choice(TYPE_ATTRIBUTE, COMMUNICATIVE_TYPES);
    const tag = this.element.attributes["xml:lang"];
    // A voice that is named keeps its own language.
    const named = this.element.attributes.name !== undefined;
    const style = !tag || named ? outer : this.#inLanguage(tag, outer);
    return type ? { ...style, typed: { type } } : style;
  }

  /** The style inside `emphasis`. */
  emphasis(outer: Style): Style {
    const level = this.#choice("level", EMPHASES) ?? "moderate";
    return { ...outer, emphasis: level === "none" ? undefined : level, everyWord: true };
  }

  /** The style inside `voice`. */
  voice(outer: Style): Style {
    const { name, languages, language = languages } = this.element.attributes;
    if (name === undefined) return language ? this.#inLanguage(language, outer) : outer;
    const found = [name, ...name.split(/\s+/)].find((choice) => this.roles.has(choice));
    if (found !== undefined) {
      const tag = this.element.attributes["xml:lang"] ?? outer.language;
      const fits = tag !== undefined && primaryLanguage(tag) === this.roles.get(found)!.language;
      return { ...outer, voice: found, language: fits ? tag : undefined };
    }
    const names = [...this.roles.keys()].filter(Boolean).join(", ");
    this.warn(`no voice named "${name}" is loaded, so the voice stays as it is (loaded: ${names})`);
    return outer;
  }

  /** The style inside `prosody`, whose content starts after `from` characters. */
  prosody(outer: Style, from: number): Style {
    const { compass } = this.roles.get(outer.voice)!;
    const { rate = 1, pitch = 0, range = 1, volume = 0 } = outer.prosody ?? {};
    const asked = {
      rate: this.#read("rate", (text) => readRate(text, rate), "slow, 80% or +20%"),
      pitch: this.#read("pitch", (text) => readPitch(text, pitch, compass), "high, +2st, -10% or 120Hz"),
      range: this.#read("range", (text) => readRange(text, range, compass), "low, +50% or 60Hz"),
      volume: this.#read("volume", (text) => readVolume(text, volume), "soft or +6dB"),
    };
    const prosody = { ...outer.prosody };
    for (const name of ["rate", "pitch", "range", "volume"] as const) {
      const value = asked[name];
      if (value !== undefined) prosody[name] = this.#within(name, value);
    }
    const ms = this.#read("duration", readTime, "1500ms or 2s");
    const contour = this.#read("contour", (text) => readContour(text, pitch, compass), "(0%,+2st) (100%,-20Hz)")?.map(
      (point) => ({ ...point, pitch: this.#within("pitch", point.pitch) }),
    );
    return {
      ...outer,
      prosody,
      extent: contour || ms !== undefined ? { start: from, end: from, contour, ms } : outer.extent,
    };
  }

  #within(name: keyof typeof PROSODY_RANGES, value: number): number {
    const [low, high] = PROSODY_RANGES[name];
    if (value < low || value > high) this.warn(`the ${name} is beyond what a voice can do, and was held at its limit`);
    return Math.round(1000 * Math.max(low, Math.min(high, value))) / 1000 + 0;
  }

  #inLanguage(tag: string, outer: Style): Style {
    const code = primaryLanguage(tag);
    // "en" within "en-GB" stays British.
    const language = !regionOf(tag) && primaryLanguage(outer.language ?? "") === code ? outer.language : tag;
    const speaks = (voice: string | undefined): boolean => this.roles.get(voice)!.language === code;
    const voices = [outer.voice, ...this.roles.keys()].filter(speaks);
    return { ...outer, language, voice: voices.length > 0 ? voices[0] : outer.voice };
  }

  #choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.#read(name, (text) => choices.find((choice) => choice === text), choices.join(", "));
  }

  #read<T>(name: string, read: (text: string) => T | undefined, examples: string): T | undefined {
    const text = this.element.attributes[name];
    if (text === undefined) return undefined;
    const value = read(text.trim().toLowerCase());
    if (value !== undefined) return value;
    throw this.xml.fault(this.element, `${name} cannot be "${text.slice(0, 60)}": give a value such as ${examples}`);
  }
}
