import { type BuiltInVoice, listVoices } from "@syntagm/engine";
import { primaryLanguage } from "@syntagm/engine/internal";
import { SyntagmError } from "@syntagm/utterance";
import type { ServerSettings } from "./settings.ts";

/** OpenAI's voices, by the kind of built-in voice that stands in for each. */
const OPENAI_VOICES = {
  female: ["alloy", "coral", "marin", "nova", "sage", "shimmer"],
  male: ["ash", "ballad", "cedar", "echo", "fable", "onyx", "verse"],
} as const;

/** Kokoro-FastAPI listens on our port, and its clients ask for these. */
const KOKORO_VOICES = [
  { alias: "af_heart", language: "en", gender: "female" },
  { alias: "am_michael", language: "en", gender: "male" },
  { alias: "ff_siwis", language: "fr", gender: "female" },
] as const;

/** A voice that requests can name. */
export interface ServedVoice {
  readonly name: string;
  /** Where it is loaded from. No client sees this. */
  readonly source: string;
  readonly language: string;
}

/** The voices by every name that a request can give, in lower case. A request's name is only ever looked up here. */
export type VoiceTable = ReadonlyMap<string, ServedVoice>;

/** A voice before it has loaded, when only a built-in one has a known language. */
export type NamedVoice = Omit<ServedVoice, "language"> & { readonly language?: string };

/** The built-in voices, then others' names for them, and over both the server's own. */
export function voiceNames({ voices = {}, language = "en" }: ServerSettings): Map<string, NamedVoice> {
  const builtIn = listVoices();
  const speakers = builtIn.filter((voice) => voice.language === primaryLanguage(language));
  const usual = speakers.find((voice) => voice.default);
  if (!usual) throw new SyntagmError(`there is no built-in voice for the language "${language}"`);
  const table = new Map<string, NamedVoice>();
  const add = (alias: string, { name, language }: BuiltInVoice) => table.set(alias, { name, language, source: name });
  for (const voice of builtIn) add(voice.name, voice);
  add("default", usual);
  for (const [gender, aliases] of Object.entries(OPENAI_VOICES))
    for (const alias of aliases) add(alias, speakers.find((voice) => voice.gender === gender) ?? usual);
  for (const { alias, language, gender } of KOKORO_VOICES) {
    const alike = builtIn.filter((voice) => voice.language === language && voice.gender === gender);
    const voice = alike.find(({ name }) => alias.endsWith(`_${name}`)) ?? alike[0];
    if (voice) add(alias, voice);
  }
  for (const [name, source] of Object.entries(voices)) table.set(name.toLowerCase(), { name, source });
  return table;
}

/** The table as a client sees it. */
export function voiceList(table: VoiceTable): object {
  const data = [...table].map(([id, { name, language }]) => ({
    id,
    object: "voice",
    name: id,
    language,
    ...(id !== name.toLowerCase() && { alias_of: name }),
  }));
  // OpenAI has no such route. `data` is the shape of its other lists, and `voices` is where chat programs look.
  return { object: "list", data, voices: data };
}
