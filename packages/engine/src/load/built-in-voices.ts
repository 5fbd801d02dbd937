import { SyntagmError } from "@syntagm/utterance";

/** The voices that come with Syntagm, and their languages. The first of a language is that language's own. */
export const BUILT_IN_VOICES = {
  heart: { language: "en" },
  john: { language: "en" },
  sara: { language: "uk" },
  siwis: { language: "fr" },
  duna: { language: "hu" },
} as const;

/** The name of a voice that comes with Syntagm. */
export type BuiltInName = keyof typeof BUILT_IN_VOICES;

/** The voice that the name `default` stands for. */
export const DEFAULT_VOICE: BuiltInName = "heart";

/** Bundlers recognise this form and copy the file, so only `DEFAULT_VOICE` is named in it. */
function defaultVoiceUrl(): URL {
  return new URL("../../../../voices/heart/heart.voice", import.meta.url);
}

/** Where the package has a built-in voice, or one that a recipe has built. */
export function packagedVoiceUrl(name: string): URL {
  const url = defaultVoiceUrl();
  return name === DEFAULT_VOICE ? url : new URL(`../${name}/${name}.voice`, url);
}

/** The built-in voice that a name stands for, if any. A file of the same name never hides it. */
export function builtInNamed(source: unknown): BuiltInName | undefined {
  if (source === "default") return DEFAULT_VOICE;
  return typeof source === "string" && Object.hasOwn(BUILT_IN_VOICES, source) ? (source as BuiltInName) : undefined;
}

/** The built-in voice of a language. */
export function voiceOfLanguage(code: string): BuiltInName {
  const voices = Object.entries(BUILT_IN_VOICES);
  const found = voices.find(([, { language }]) => language === code);
  if (found) return found[0] as BuiltInName;
  const codes = [...new Set(voices.map(([, { language }]) => language))];
  throw new SyntagmError(`language must be one of ${codes.join(", ")}, not ${JSON.stringify(code)}`);
}
