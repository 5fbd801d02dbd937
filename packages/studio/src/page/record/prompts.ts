import type { StudioState } from "../../protocol.ts";
import { chosenTake, keyOf, type Line, type Take, takesByLine } from "../../take.ts";

/** A line to read, and its takes, the oldest first. */
export interface Prompt extends Line {
  readonly takes: readonly Take[];
  /** False for a sentence that was recorded under an earlier script. */
  readonly listed: boolean;
  readonly done: boolean;
}

/**
 * The sentences or the messages: those that are listed, and then any others that have takes. The one on show stays
 * when its last take is deleted, so that the page does not move under the reader's hand.
 */
export function promptsOf(state: StudioState, message: boolean, shown: Line | undefined): Prompt[] {
  const byLine = takesByLine(state.takes);
  const listed = new Set(message ? state.messages : state.script);
  const others = state.takes.filter((take) => take.message === message && (!take.deleted || take.text === shown?.text));
  return Array.from(new Set([...listed, ...others.map(({ text }) => text)]), (text) => {
    const takes = byLine.get(keyOf({ text, message })) ?? [];
    return { text, message, takes, listed: listed.has(text), done: chosenTake(takes) !== undefined };
  });
}

/** The first that needs a take, from a place onwards and then from the top. */
export function nextToDo(prompts: readonly Prompt[], from: number): Prompt | undefined {
  return [...prompts.slice(from), ...prompts.slice(0, from)].find(({ done, listed }) => listed && !done);
}

/** What is wrong with a take and what to do about it, if it is not simply good. */
export function warningOn({ interrupted, flaw }: Take): { readonly name: string; readonly advice: string } | undefined {
  if (flaw === "silent")
    return { name: "no speech", advice: "No speech was heard. Check the microphone, and try again." };
  if (flaw === "clipped")
    return { name: "too loud", advice: "That was too loud for the microphone. Move back a little, and try again." };
  if (interrupted)
    return { name: "interrupted", advice: "That take was interrupted. Use it if it is whole, or record it again." };
  if (flaw === "broken")
    return { name: "drops out", advice: "The sound drops out. Close busy programs, and try again." };
  if (flaw === "quiet")
    return { name: "quiet", advice: "That was rather quiet. Move closer to the microphone if you can." };
  return undefined;
}
