import { basename } from "node:path";
import { type LoadOptions, type SpeechOptions, SyntagmError } from "@syntagm/engine";
import { LANGUAGES, OPTION_CHOICES, OPTION_RANGES, primaryLanguage, SKIPS } from "@syntagm/engine/internal";
import { InvalidArgumentError, Option } from "commander";

/** In `--help`, the heading of the flags that are for comparing models, and that everyday use has no need of. */
const MODELS = "The papers' models (the voice's own choices suit everyday use):";

/** Commander names each flag as the engine names its option, so the flags are handed to the engine as they are. */
export interface SpeechFlags extends SpeechOptions {
  readonly voice?: string;
  readonly language?: string;
  readonly voices?: readonly string[];
  readonly languages?: readonly string[];
  readonly lexicon?: readonly string[];
  readonly prosody?: string;
}

/** What the flags ask the engine to load. */
export function loadOptions(flags: SpeechFlags): LoadOptions {
  const { voice, language, languages, voices, dialogueVoice, lexicon, prosody } = flags;
  const named = { ...(dialogueVoice !== undefined && { [dialogueVoice]: dialogueVoice }), ...namedVoices(voices) };
  return { voice, language, languages: languages?.flatMap((list) => list.split(",")), voices: named, lexicon, prosody };
}

/** The voices of `--voices` by their names. A file that is given no name has its own. */
export function namedVoices(voices: readonly string[] = []): Record<string, string> {
  const named = voices.map((given) => /^([^=/\\]+)=(.*)$/s.exec(given)?.slice(1) ?? [basename(given, ".voice"), given]);
  const twice = named.find(([name], index) => named.findIndex(([other]) => other === name) < index);
  if (twice) throw new SyntagmError(`--voices gives the name "${twice[0]}" twice`);
  return Object.fromEntries(named);
}

/** The files that those flags name, which no output may replace. */
export function filesOf(flags: SpeechFlags): (string | undefined)[] {
  const { voice, prosody, lexicon = [] } = flags;
  return [voice, prosody, ...lexicon, ...Object.values(loadOptions(flags).voices ?? {}).map(String)];
}

/** A flag that can be given several times. */
export function listFlag(flags: string, meaning: string): Option {
  return new Option(flags, `${meaning} (repeatable)`).argParser((value, earlier: string[] = []) => [...earlier, value]);
}

/** The flag that names a user's lexicon. */
export function lexiconFlag(): Option {
  return listFlag("--lexicon <file>", "your own pronunciations, as PLS, JSON or simple lines");
}

/** The flag that leaves kinds of text out. */
export function skipFlag(): Option {
  return new Option("--skip <kinds>", `leave out any of ${SKIPS.join(",")}`).argParser(
    (text, earlier: string[] = []) => {
      const kinds = text.split(",").map((kind) => kind.trim());
      if (kinds.every((kind) => SKIPS.some((known) => known === kind))) return [...earlier, ...kinds];
      throw new InvalidArgumentError(`Give any of ${SKIPS.join(", ")}, with commas between.`);
    },
  );
}

/** A flag whose value is a number within a range. */
export function numberFlag(flags: string, meaning: string, [low, high]: readonly [number, number]): Option {
  return new Option(flags, `${meaning}, from ${low} to ${high}`).argParser((text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text.replace("−", "-"));
    if (!(value >= low && value <= high)) throw new InvalidArgumentError(`Give a number from ${low} to ${high}.`);
    return value;
  });
}

/** A flag whose value is a whole number within a range. `32k` is 32000. */
export function wholeNumberFlag(flags: string, meaning: string, [low, high]: readonly [number, number]): Option {
  return new Option(flags, `${meaning}, from ${low} to ${high}`).argParser((text) => {
    const value = /^\d+k?$/i.test(text) ? Number(text.replace(/k/i, "000")) : Number.NaN;
    if (!(value >= low && value <= high)) throw new InvalidArgumentError(`Give a whole number from ${low} to ${high}.`);
    return value;
  });
}

/** The flag that names a language. */
export function languageFlag(): Option {
  return new Option("--language <code>", "the language").choices(LANGUAGES).default("en");
}

/** The flag that names a language, perhaps with the region whose dates the text has. */
export function languageTagFlag(meaning: string): Option {
  return new Option("--language <tag>", `${meaning}; add a region, as in en-GB, for its dates`)
    .choices(LANGUAGES)
    .argParser((tag) => {
      if (LANGUAGES.includes(primaryLanguage(tag))) return tag;
      throw new InvalidArgumentError(`Allowed choices are ${LANGUAGES.join(", ")}, alone or with a region.`);
    });
}

/** The flags that shape a plan. */
export function planFlags(): Option[] {
  return [
    new Option("--ssml", "read the text as SSML"),
    new Option("--dialogue-voice <name|file>", "a second voice, for quoted speech"),
    lexiconFlag(),
    skipFlag(),
    new Option("--prosody <name|file>", "take rhythm and melodies from another voice, or `untrained`"),
    numberFlag("--rate <factor>", "speed", OPTION_RANGES.rate),
    numberFlag("--pitch <semitones>", "shift of pitch", OPTION_RANGES.pitch),
    numberFlag("--volume <dB>", "change of level", OPTION_RANGES.volume),
    new Option("--tempo <tempo>", "how long phrases and pauses are").choices(OPTION_CHOICES.tempo),
    new Option("--style <style>", "the manner of the intonation").choices(OPTION_CHOICES.style),
    new Option("--intonation <model>", "the model of pitch").choices(OPTION_CHOICES.intonation).helpGroup(MODELS),
    new Option("--duration <model>", "the model of phone length").choices(OPTION_CHOICES.duration).helpGroup(MODELS),
  ];
}

/** All the flags that `say` and `plan` share. */
export function speechFlags(): Option[] {
  return [
    new Option("--voice <name|file>", "a built-in voice, a .voice file, or the name of a built recipe"),
    languageTagFlag("speak with this language's built-in voice"),
    listFlag("--voices <name=file>", "a further voice, for SSML's <voice name> or for text in its language"),
    listFlag("--languages <codes>", "further languages, whose marked text is said in the nearest sounds"),
    ...planFlags(),
    new Option("--modify <when>", "when to fit a unit to its target").choices(OPTION_CHOICES.modify).helpGroup(MODELS),
    numberFlag("--sample-rate <Hz>", "samples a second", OPTION_RANGES.sampleRate),
    numberFlag("--jobs <count>", "how many threads share a long text (by default, one a core)", OPTION_RANGES.jobs),
  ];
}
