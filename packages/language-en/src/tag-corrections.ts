import type { Tag, Token } from "@syntagm/linguistic";
import { headsCommand } from "./sense-rules.ts";

const IMPERATIVE: Tag = { pos: "VERB", detail: "VB" };

/** A word's tag, changed where speech needs a distinction that the treebank or the tagger does not make. */
export function correctTag(tokens: readonly Token[], tags: readonly Tag[], index: number): Tag {
  const { text } = tokens[index]!;
  const tag = tags[index]!;
  // A verb's particle is accented like an adverb, and a relative "that" is weak like the conjunction.
  if (tag.detail === "RP") return { ...tag, pos: "ADV" };
  if (text === "that" && tag.detail === "WDT") return { ...tag, pos: "SCONJ" };
  return headsCommand(tokens, tags, index) ? IMPERATIVE : tag;
}
