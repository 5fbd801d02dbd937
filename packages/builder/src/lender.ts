import { BUILT_IN_VOICES, loadVoice, planText } from "@syntagm/engine/internal";
import type { Lender } from "@syntagm/intonation/training";
import type { Language } from "@syntagm/linguistic";
import { builtInScript } from "./script/built-in-script.ts";

/** A plain statement of one clause has nothing to lend: every speaker records enough of those. */
const NOT_PLAIN = /[?!,;:(]/;

/** The built-in voice of a language, with the questions, exclamations and lists of its script. Undefined if it has none. */
export async function lenderOf(language: Language): Promise<Lender | undefined> {
  const name = Object.entries(BUILT_IN_VOICES).find(([, voice]) => voice.language === language.code)?.[0];
  if (name === undefined) return undefined;
  const [voice, script] = await Promise.all([loadVoice(name), builtInScript(language.code)]);
  const text = script.filter((line) => NOT_PLAIN.test(line));
  return { models: voice.intonation, sentences: text.flatMap((line) => [...planText(line, { voice, language }, {})]) };
}
