// A stored plan, read in batches of sentences. Parsed whole, a long one would take several times its size of the heap.
import { type Plan, type PlannedSentence, SyntagmError } from "@syntagm/engine";
import { checkPlan, type VoiceSet } from "@syntagm/engine/internal";
import { inputName } from "./input.ts";

/** In characters, like the limits below. */
const BATCH = 1 << 20;
const MAX_PLAN = 200_000_000;
/** For one sentence, or for all that is not a sentence. The longest sentence that a plan may have takes less. */
const MAX_PART = 20_000_000;
/** Commas and opening brackets in such a part. A value may take two characters of text, and 60 bytes of the heap. */
const MAX_PART_VALUES = 1_000_000;

const OPENS_SENTENCES = /"sentences"\s*:\s*\[$/;
const KEY_LENGTH = 200;

/** JSON with its earlier sentences taken out, as bytes, which are not on the heap. */
interface Split {
  readonly batches: readonly Buffer[];
  readonly rest: string;
}

/** Only follows strings and brackets. Whether the JSON is sound is for `JSON.parse` to say. */
async function split(pieces: AsyncIterable<string>, name: string, batchLength: number): Promise<Split> {
  const batches: Buffer[] = [];
  /** What stands before the first sentence, once that place is found, and what has come since the last cut. */
  let [head, held] = ["", ""];
  let [length, depth, values] = [0, 0, 0];
  let [inString, escaped, inSentences] = [false, false, false];
  for await (const piece of pieces) {
    length += piece.length;
    if (length > MAX_PLAN) throw new SyntagmError(`${name} is longer than ${MAX_PLAN} characters: split it`);
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      if (escaped) escaped = false;
      else if (inString) {
        escaped = character === "\\";
        inString = character !== '"';
      } else if (character === '"') inString = true;
      else if (character === "]" || character === "}") inSentences = --depth >= 2 && inSentences;
      else if (character === "[" || character === "{") {
        values++;
        if (++depth !== 2 || head) continue;
        const before =
          (at < KEY_LENGTH ? held.slice(-KEY_LENGTH) : "") + piece.slice(Math.max(0, at - KEY_LENGTH), at + 1);
        inSentences = OPENS_SENTENCES.test(before);
        if (inSentences) [head, held, from] = [held + piece.slice(0, at + 1), "", at + 1];
      } else if (character === "," && inSentences && depth === 2 && held.length + at - from >= batchLength) {
        batches.push(Buffer.from(`[${held}${piece.slice(from, at)}]`));
        [held, from, values] = ["", at + 1, 0];
      } else if (character === ",") values++;
    }
    held += piece.slice(from);
    if (held.length > MAX_PART || values > MAX_PART_VALUES)
      throw new SyntagmError(`${name} is not a plan, or one of its sentences is too large`);
  }
  return { batches, rest: head + held };
}

/** Reads a plan's JSON. The result checks all of it against some voices, and then gives its sentences. */
export async function readPlan(
  pieces: AsyncIterable<string>,
  path: string,
  batchLength = BATCH,
): Promise<(voiceSet: VoiceSet) => Iterable<PlannedSentence>> {
  const name = inputName(path);
  const parse = <T>(json: string): T => {
    try {
      return JSON.parse(json);
    } catch (error) {
      throw new SyntagmError(`${name} is not a plan from \`syntagm plan\`: ${(error as Error).message}`);
    }
  };
  const { batches, rest } = await split(pieces, name, batchLength);
  const plan = parse<Plan>(rest);
  function* sentences(): Generator<PlannedSentence> {
    for (const batch of batches) yield* parse<PlannedSentence[]>(batch.toString());
    yield* plan.sentences;
  }
  return (voiceSet) => {
    let first = 0;
    for (const batch of batches) {
      const part = { ...plan, sentences: parse<PlannedSentence[]>(batch.toString()) };
      checkPlan(part, voiceSet, first);
      first += part.sentences.length;
    }
    checkPlan(plan, voiceSet, first);
    return sentences();
  };
}
