// The voices as Wyoming lists and chooses them.
import { primaryLanguage, shown } from "@syntagm/engine/internal";
import { SyntagmError } from "@syntagm/utterance";
import type { ServedVoice, VoiceTable } from "../voice-table.ts";

const ARTIFACT = { attribution: { name: "Syntagm", url: "" }, installed: true, version: null };

/** Each voice once, without the names that stand for it. */
const ownNames = (voices: VoiceTable): ServedVoice[] =>
  [...voices].flatMap(([id, voice]) => (id === voice.name.toLowerCase() ? voice : []));

/** The data of the `info` event. Home Assistant shows a voice by its description. */
export function infoOf(table: VoiceTable): Record<string, unknown> {
  const voices = ownNames(table).map(({ name, language }) => ({
    ...ARTIFACT,
    name,
    description: name,
    languages: [language],
  }));
  const description = "Unit-selection text-to-speech";
  return { tts: [{ ...ARTIFACT, name: "syntagm", description, voices, supports_synthesize_streaming: true }] };
}

/** The voice of a name, or else of a language such as `fr-FR`, or else the default. */
export function chooseVoice(asked: unknown, table: VoiceTable): ServedVoice {
  const { name, language } = (asked ?? {}) as Record<string, unknown>;
  const voices = [table.get("default")!, ...ownNames(table)];
  const found = name
    ? table.get(String(name).toLowerCase())
    : voices.find((voice) => !language || voice.language === primaryLanguage(String(language)));
  if (found) return found;
  const choices = new Set(voices.map((voice) => (name ? voice.name : voice.language)));
  throw new SyntagmError(
    `The ${name ? "voice" : "language"} must be one of ${[...choices].join(", ")}, not ${shown(name || language)}.`,
  );
}
