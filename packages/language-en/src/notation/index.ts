import type { Notation } from "@syntagm/linguistic";
import { pluralOf } from "../morphology.ts";
import { fromArpabet, fromIpa } from "./alphabets.ts";
import { readRole } from "./roles.ts";
import { sayAs } from "./say-as.ts";

/** What English knows of the notations in SSML and lexicons. */
export const NOTATION: Notation = { sayAs, readRole, fromIpa, fromSymbols: fromArpabet, possessive: pluralOf };
