import { listVoices } from "@syntagm/engine";
import { packagedVoiceUrl } from "@syntagm/engine/internal";
import { SyntagmError } from "@syntagm/utterance";
import type { ServerSettings } from "./settings.ts";

/** OpenAI's voices, by the kind of built-in voice that stands in for each. */
const OPENAI_VOICES = {
  female: ["alloy", "coral", "marin", "nova", "sage", "shimmer"],
  male: ["ash", "ballad", "cedar", "echo", "fable", "onyx", "verse"],
} as const;

/** A voice that requests can name. */
export interface ServedVoice {
  readonly name: string;
  /** Where it is loaded from. No client sees this. */
  readonly source: string;
  /** Known beforehand only for a built-in voice. */
  readonly language?: string;
}

/** The voices by every name that a request can give, in lower case. A request's name is only ever looked up here. */
export type VoiceTable = ReadonlyMap<string, ServedVoice>;

/** The built-in voices, then OpenAI's names for them, and over both the server's own. */
export function voiceTable({ voices = {}, language = "en" }: Pick<ServerSettings, "voices" | "language">): VoiceTable {
  const builtIn = listVoices();
  const table = new Map<string, ServedVoice>(
    builtIn.map(({ name, language }) => [name, { name, language, source: packagedVoiceUrl(name).href }]),
  );
  const speakers = builtIn.filter((voice) => voice.language === language);
  const usual = speakers.find((voice) => voice.default);
  if (!usual) throw new SyntagmError(`there is no built-in voice for the language "${language}"`);
  table.set("default", table.get(usual.name)!);
  for (const [gender, aliases] of Object.entries(OPENAI_VOICES)) {
    const { name } = speakers.find((voice) => voice.gender === gender) ?? usual;
    for (const alias of aliases) table.set(alias, table.get(name)!);
  }
  for (const [name, source] of Object.entries(voices)) table.set(name.toLowerCase(), { name, source });
  return table;
}

/** The table as a client sees it. */
export function voiceList(table: VoiceTable, languages: ReadonlyMap<string, string>): unknown {
  const data = [...table].map(([id, { name, source, language = languages.get(source) }]) => ({
    id,
    object: "voice",
    name: id,
    language,
    ...(id !== name.toLowerCase() && { alias_of: name }),
  }));
  // OpenAI has no such route. `data` is the shape of its other lists, and `voices` is where chat programs look.
  return { object: "list", data, voices: data };
}
