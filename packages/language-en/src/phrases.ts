import type { Token } from "@syntagm/linguistic";
import type { Tables } from "./tables.ts";

/** For each word of a sentence, its phones if a phrase such as "faux pas" or "Des Moines" settles them. */
export function phrasePhones(tokens: readonly Token[], tables: Tables): (string | undefined)[] {
  const settled: (string | undefined)[] = [];
  for (let index = 0; index < tokens.length - 1; index++) {
    const phrases = tables("phrase", tokens[index]!.text);
    const next = tokens[index + 1]!.text;
    if (!phrases?.includes(next)) continue;
    for (const phrase of phrases.split(";")) {
      const [rest = "", phones = ""] = phrase.split("=");
      const words = rest.split(" ");
      const fits = (word: string, at: number) =>
        tokens[index + at + 1]?.text === word && (words.length > 1 || /^-?$/.test(tokens[index + at]!.punctuation));
      if (!words.every(fits)) continue;
      for (const [at, each] of phones.split(",").entries()) if (each !== "_") settled[index + at] = each;
      index += words.length;
      break;
    }
  }
  return settled;
}
