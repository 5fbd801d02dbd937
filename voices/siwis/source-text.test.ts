import { expect, it } from "vitest";
import { plainSentences } from "./source-text.ts";

it("keeps plain sentences, with French spacing, and drops violence, figures and format strings", () => {
  const paragraph = "L’eau est froide!  Vous tuez le zombie. Il reste 3 pommes. Vous prenez %s. Où est\nla clé\u00a0?";
  expect(plainSentences(paragraph)).toEqual(["L'eau est froide !", "Où est la clé ?"]);
});
