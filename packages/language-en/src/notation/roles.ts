import type { Said } from "@syntagm/linguistic";

/** Amazon's roles are Penn tags, and the W3C's examples use those of CLAWS. */
const ROLES: readonly (readonly [RegExp, Pick<Said, "pos" | "sense">])[] = [
  [/^V[BV][DN]$/, { pos: "VERB", sense: "past" }],
  [/^V[BV][0GIPZ]?$/, { pos: "VERB", sense: "verb" }],
  [/^NN[S12]?$/, { pos: "NOUN", sense: "nominal" }],
  [/^JJ$/, { pos: "ADJ", sense: "nominal" }],
  [/^DT$/, { pos: "DET" }],
  [/^IN$/, { pos: "ADP" }],
  [/^DEFAULT$/, { sense: "first" }],
  [/^SENSE_1$/, { sense: "second" }],
];

/** What a role of SSML's `w`, without its prefix, says about the word. */
export function readRole(role: string): Pick<Said, "pos" | "sense"> | undefined {
  return ROLES.find(([pattern]) => pattern.test(role.toUpperCase()))?.[1];
}

/** The number of the sense that markup asks of a homograph, or undefined if it does not tell the senses apart. */
export function askedSense({ text, sense }: Said, verbal: boolean): number | undefined {
  if (sense === undefined) return undefined;
  if (sense === "first" || sense === "second") return Number(sense === "second");
  if (text === "read" || text === "wound") return Number(sense === "past");
  return verbal ? Number(sense !== "nominal") : undefined;
}
