import type { Tables } from "../tables.ts";
import type { MathToken } from "./tokens.ts";

/** The part that a sign, a command or a name plays in a formula. `training/tables/maths.ts` describes each. */
export type Role =
  "relation" | "operator" | "function" | "large" | "term" | "accent" | "text" | "font" | "silent" | "skip";

/** What a token is and says, if the tables know it. A function has the same name with and without a backslash. */
export function meaningOf(token: MathToken | undefined, tables: Tables): { role: Role; words: string } | undefined {
  if (!token || token.kind === "number" || token.kind === "letter") return undefined;
  const entry =
    tables("maths", token.text) ?? (token.kind === "command" ? tables("maths", token.text.slice(1)) : undefined);
  if (entry === undefined) return undefined;
  const [role, ...words] = entry.split(" ");
  return { role: role as Role, words: words.join(" ") };
}

/** Whether a token stands between two terms. */
export function isInfix(token: MathToken | undefined, tables: Tables): boolean {
  const role = meaningOf(token, tables)?.role;
  return role === "relation" || role === "operator";
}
