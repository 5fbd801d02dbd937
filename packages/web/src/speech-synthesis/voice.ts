import type { LoadOptions } from "@syntagm/engine";
import { BUILT_IN_VOICES, regionOf } from "@syntagm/engine/internal";

/** The engine's own function for this lies beside its table of languages, which would bring them all into the page. */
const partsOf = (lang: string): string[] => lang.toLowerCase().split(/[-_]/);

/** A voice to offer: how it is listed, and the options with which `Speaker.load` loads it. */
export interface VoiceOptions extends Omit<LoadOptions, "signal"> {
  readonly name: string;
  /** A BCP 47 tag. */
  readonly lang: string;
  /** Makes it the default voice. */
  readonly default?: boolean | undefined;
}

/** A voice, as `getVoices` lists it. */
export class SpeechSynthesisVoice {
  readonly voiceURI: string;
  readonly name: string;
  readonly lang: string;
  readonly localService: boolean = true;
  default = false;

  constructor(name: string, lang: string) {
    this.voiceURI = `syntagm:${name}`;
    this.name = name;
    this.lang = lang;
  }
}

/** The tag whose dates a voice is to read: the first of those asked for that has its language and a region, or its own. */
export function regionalTag(
  { lang }: SpeechSynthesisVoice,
  asked: readonly (string | undefined)[],
): string | undefined {
  const [code] = partsOf(lang);
  const tag = [...asked, lang].find((each) => each && partsOf(each)[0] === code && regionOf(each));
  return tag && Object.values(BUILT_IN_VOICES).some(({ language }) => language === code)
    ? `${code}-${regionOf(tag)}`
    : undefined;
}

/** The best of some voices for a language: one of the same region first, and the default among equals. */
export function voiceFor(tag: string, voices: readonly SpeechSynthesisVoice[]): SpeechSynthesisVoice | undefined {
  const [language, region] = partsOf(tag);
  const fit = ({ lang, default: isDefault }: SpeechSynthesisVoice): number =>
    2 * Number(region !== undefined && partsOf(lang)[1] === region) + Number(isDefault);
  return voices.filter(({ lang }) => partsOf(lang)[0] === language).sort((a, b) => fit(b) - fit(a))[0];
}
