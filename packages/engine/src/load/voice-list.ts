import { isPackaged } from "#host";
import { BUILT_IN_VOICES, type BuiltInName, voiceOfLanguage } from "./built-in-voices.ts";

/** A voice that comes with Syntagm. */
export interface BuiltInVoice {
  /** What to give as the option `voice`. */
  readonly name: string;
  /** The ISO 639-1 code. */
  readonly language: string;
  readonly gender: "female" | "male";
  readonly description: string;
  /** Whether it is the one that the option `language` picks. */
  readonly default: boolean;
}

const SPEAKERS: Readonly<Record<BuiltInName, Pick<BuiltInVoice, "gender" | "description">>> = {
  heart: { gender: "female", description: "American English" },
  john: { gender: "male", description: "American English" },
  sara: { gender: "female", description: "Ukrainian" },
  siwis: { gender: "female", description: "French" },
  duna: { gender: "female", description: "Hungarian" },
};

/** The voices that come with Syntagm. None of them is loaded. */
export function listVoices(): BuiltInVoice[] {
  return (Object.keys(BUILT_IN_VOICES) as BuiltInName[]).filter(isPackaged).map((name) => {
    const { language } = BUILT_IN_VOICES[name];
    return { name, language, ...SPEAKERS[name], default: name === voiceOfLanguage(language) };
  });
}
