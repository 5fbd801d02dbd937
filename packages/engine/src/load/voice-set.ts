import { untrainedDuration } from "@syntagm/duration";
import { untrainedIntonation } from "@syntagm/intonation";
import { primaryLanguage, regionOf } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import { type TransferOptions, unlessAborted } from "../host/transfer.ts";
import { BUILT_IN_VOICES, type BuiltInName, voiceOfLanguage } from "./built-in-voices.ts";
import { LANGUAGES, loadLanguage } from "./languages.ts";
import { addLexicons, type Lexicon } from "./lexicons.ts";
import { loadPreparedVoice, loadVoice, type PreparedVoice, type VoiceSource } from "./voice.ts";

/** What to load. */
export interface LoadOptions extends TransferOptions {
  /** The default is the built-in voice of `language`. */
  readonly voice?: VoiceSource | undefined;
  /** `en`, `uk` or `fr`, or a tag such as `en-GB`, whose region says how dates are written. The default is the language of `voice`, or English. */
  readonly language?: string | undefined;
  /** More voices, by the names that SSML's `voice` element calls them. */
  readonly voices?: Readonly<Record<string, VoiceSource>> | undefined;
  /** More languages, such as `["fr"]`. Text that is marked as one of them is read by its rules, in the nearest sounds. */
  readonly languages?: readonly string[] | undefined;
  /** How to say particular words. Where several lexicons have a word, the last counts. */
  readonly lexicon?: Lexicon | readonly Lexicon[] | undefined;
  /** Another voice, whose rhythm and melodies the main voice takes in its own range; or `untrained`, for nobody's. */
  readonly prosody?: VoiceSource | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The loaded voices by name. The main one is under `undefined` too. */
export type VoiceSet = ReadonlyMap<string | undefined, PreparedVoice>;

/** Loads all the voices, with their lexicons. */
export async function loadVoiceSet(options: LoadOptions): Promise<VoiceSet> {
  const { voice, language, voices = {}, lexicon = [], prosody, signal, cache, progressive, onProgress } = options;
  if (Object.prototype.toString.call(voices) !== "[object Object]")
    throw new SyntagmError('voices must be an object that maps names to voices, such as { anna: "anna.voice" }');
  const transfer = { signal, cache, progressive };
  const [own, ...others] = await Promise.all([
    loadPreparedVoice(voice === undefined ? builtInFor(primaryLanguage(String(language ?? "en"))) : voice, {
      ...transfer,
      onProgress,
    }),
    ...Object.values(voices).map((source) => loadPreparedVoice(source, transfer)),
  ]);
  if (language !== undefined && primaryLanguage(String(language)) !== own.language.code)
    throw new SyntagmError(
      `the voice "${own.voice.description.name}" speaks "${own.language.code}", not "${language}"`,
    );
  const lead = prosody === undefined ? own : await withProsody(own, prosody, options);
  const region = regionOf(language ?? "");
  if (region && voice === undefined) tellOfStandIn(own, region);
  const regional = [lead, ...others].map((each) =>
    region && each.language.code === own.language.code ? { ...each, language: { ...each.language, region } } : each,
  );
  const lexicons = [lexicon].flat();
  if (lexicons.length > 0) await fetchAllData(regional, signal);
  const [first, ...named] = await addLexicons(regional, lexicons, signal);
  const otherLanguages = await Promise.all(
    [options.languages ?? []].flat().map((tag) => loadLanguage(tag, { signal, cache })),
  );
  const main = { ...first!, otherLanguages };
  return new Map<string | undefined, PreparedVoice>([
    [undefined, main],
    ["default", main],
    [main.voice.description.name, main],
    ...Object.keys(voices).map((name, index) => [name, named[index]!] as const),
  ]);
}

/** Waits until the languages of some voices have all their data, for work that cannot be done again. */
export async function fetchAllData(voices: Iterable<PreparedVoice>, signal: AbortSignal | undefined): Promise<void> {
  await unlessAborted(Promise.all(Array.from(voices, ({ language }) => language.pending?.fetchAll())), signal);
}

function builtInFor(code: string): BuiltInName {
  if (LANGUAGES.includes(code) && !Object.values(BUILT_IN_VOICES).some(({ language }) => language === code))
    throw new SyntagmError(
      `the language "${code}" has no built-in voice: make one from your recordings with \`syntagm build-voice --language ${code}\`, and give it as the voice`,
    );
  return voiceOfLanguage(code);
}

/** A program that loads a voice many times is told once. */
const toldOfStandIn = new Set<string>();

/** Whoever asks for `en-GB` expects a British accent too, and must not learn by ear that there is none. */
function tellOfStandIn({ voice, language }: PreparedVoice, region: string): void {
  const tag = `${language.code}-${region}`;
  if (region === language.region || toldOfStandIn.has(tag)) return;
  toldOfStandIn.add(tag);
  console.warn(
    `Syntagm has no ${tag} voice: "${voice.description.name}" (${language.code}-${language.region}) stands in, and reads dates as ${tag} writes them`,
  );
}

async function withProsody(
  prepared: PreparedVoice,
  source: VoiceSource,
  { signal, cache }: LoadOptions,
): Promise<PreparedVoice> {
  const { voice, language } = prepared;
  const { range } = voice.intonation;
  if (source === "untrained")
    return {
      ...prepared,
      voice: {
        ...voice,
        duration: untrainedDuration(language),
        intonation: untrainedIntonation(range),
        borrowsProsody: true,
      },
    };
  const { description, duration, intonation } = await loadVoice(source, { signal, cache });
  if (description.language !== language.code)
    throw new SyntagmError(
      `the prosody of "${description.name}" is for the language "${description.language}", and the voice speaks "${language.code}"`,
    );
  return { ...prepared, voice: { ...voice, duration, intonation: { ...intonation, range }, borrowsProsody: true } };
}
