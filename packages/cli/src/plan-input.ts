// A stored plan, read a sentence at a time. Parsed whole, a long one would take several times its size of the heap.
import { type Plan, type PlannedSentence, SyntagmError } from "@syntagm/engine";
import { checkPlan, type VoiceSet } from "@syntagm/engine/internal";
import { inputName } from "./input.ts";

/** In characters. */
const MAX_PLAN = 200_000_000;
/** In one sentence, or in all that is not a sentence. A token may take one character of text, and 30 bytes of the heap. */
const MAX_TOKENS = 1_000_000;
/** What a character of prose comes to in a plan. */
const BYTES_A_CHARACTER = 85;

/** A plan that has been read. */
export interface StoredPlan {
  /** Checks all of it against some voices, and then gives its sentences. */
  checkedSentences(voiceSet: VoiceSet): Iterable<PlannedSentence>;
  /** About how many characters its text had. */
  readonly characters: number;
}

/** Reads a plan's JSON. */
export async function readPlan(pieces: AsyncIterable<string>, path: string): Promise<StoredPlan> {
  const name = inputName(path);
  const { JSONParser } = await import("@streamparser/json");
  // With a separator, the parser lets white space follow the plan.
  const parser = new JSONParser({ paths: ["$.sentences.*", "$"], separator: "" });
  /** As bytes, which are not on the heap. */
  const stored: Buffer[] = [];
  const plans: Plan[] = [];
  let [length, tokens] = [0, 0];
  const fault = (why: string): Error => new SyntagmError(`${name} is not a plan from \`syntagm plan\`: ${why}`);
  parser.onToken = () => {
    if (plans.length > 0) throw new Error("more follows its end");
    if (++tokens > MAX_TOKENS) throw new SyntagmError(`${name} is not a plan, or one of its sentences is too large`);
  };
  parser.onValue = ({ value, parent, stack }) => {
    if (stack.length === 0) plans.push(value as unknown as Plan);
    if (!Array.isArray(parent)) return;
    stored.push(Buffer.from(JSON.stringify(parent.pop())));
    tokens = 0;
  };
  parser.onError = (error) => {
    throw error instanceof SyntagmError ? error : fault(error.message);
  };
  for await (const piece of pieces) {
    length += piece.length;
    if (length > MAX_PLAN) throw new SyntagmError(`${name} is longer than ${MAX_PLAN} characters: split it`);
    parser.write(piece);
  }
  parser.end();
  const [plan] = plans;
  if (plan === undefined) throw fault("it is cut short");

  function* sentences(): Generator<PlannedSentence> {
    for (const bytes of stored) yield JSON.parse(bytes.toString());
  }
  const checkedSentences = (voiceSet: VoiceSet): Iterable<PlannedSentence> => {
    checkPlan(plan, voiceSet);
    let index = 0;
    for (const sentence of sentences()) checkPlan({ ...plan, sentences: [sentence] }, voiceSet, index++);
    return sentences();
  };
  return { checkedSentences, characters: stored.reduce((sum, bytes) => sum + bytes.length, 0) / BYTES_A_CHARACTER };
}
