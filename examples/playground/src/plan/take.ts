import type { Plan, PlannedPhone, SpeechOptions, Word } from "syntagm";
import { type Speaker, SyntagmError, type WebSpeech } from "syntagm/web";
import type { Edits } from "./edits.ts";
import { anchorsOf, bent } from "./melody.ts";
import { mapPhrases, mapWords } from "./phrases.ts";

/** About twenty minutes of speech, all of which is made again after each edit. */
const MAX_CHARACTERS = 20_000;

/** A text as it has been spoken. */
export interface Take {
  /** With the user's types and nuclei, but not the bends. */
  readonly predicted: Plan;
  readonly plan: Plan;
  readonly edits: Edits;
  /** The symbols of the language's vowels. */
  readonly vowels: readonly string[];
  readonly speech: WebSpeech;
}

/**
 * A new type's melody is a prediction, from which a unit may stray three semitones. A word that asks for a range of
 * pitch is followed closely, and a range of 1 asks for nothing else.
 */
function followedClosely(word: Word<PlannedPhone>): Word<PlannedPhone> {
  return { ...word, prosody: { range: 1, ...word.prosody } };
}

/** Plans a text, applies the user's edits, and renders it. */
export async function makeTake(
  speaker: Speaker,
  text: string,
  { modify, signal, ...options }: SpeechOptions,
  edits: Edits,
  vowels: readonly string[],
): Promise<Take> {
  if (text.length > MAX_CHARACTERS)
    throw new SyntagmError(`the text has ${text.length} characters, and the playground takes ${MAX_CHARACTERS}`);
  let predicted = await speaker.plan(text, options);
  signal?.throwIfAborted();

  const retyped = new Set<string>();
  const asked = mapPhrases(predicted, ({ key, syntagm }) => {
    const { type = syntagm.type, nucleus = syntagm.nucleus } = edits.get(key) ?? {};
    if (type !== syntagm.type || nucleus !== syntagm.nucleus) retyped.add(key);
    return { ...syntagm, type, nucleus };
  });
  if (retyped.size > 0) predicted = await speaker.replan(asked, options);

  const plan = mapPhrases(predicted, ({ key, syntagm }) => {
    const melody = bent(syntagm, anchorsOf(syntagm, vowels), edits.get(key)?.bends ?? {});
    if (!retyped.has(key)) return melody;
    return mapWords(melody, (word, group) => (group < syntagm.nucleus ? word : followedClosely(word)));
  });
  return { predicted, plan, edits, vowels, speech: await speaker.render(plan, { modify, signal, trace: true }) };
}
