import { readFileSync } from "node:fs";
import { type Language, readText } from "@syntagm/linguistic";

/** A sentence, the offset where a word ends in it, and the liaison's consonant there, or "" if none may be made. */
export interface LiaisonCase {
  readonly line: string;
  readonly text: string;
  readonly at: number;
  readonly consonant: string;
}

/** The cases of liaison-cases.txt. */
export function liaisonCases(): LiaisonCase[] {
  const lines = readFileSync(new URL("liaison-cases.txt", import.meta.url), "utf8").match(/^[^#\n].*/gm)!;
  return lines.map((line) => {
    const { 0: mark, 1: consonant = "", index } = /‿(.)‿|,? \| |-\|/.exec(line)!;
    const joint = consonant ? (line[index + mark.length] === "-" ? "" : " ") : mark.replace(/\| ?/, "");
    return { line, text: line.slice(0, index) + joint + line.slice(index + mark.length), at: index, consonant };
  });
}

/** The consonant that is heard at a case's place and is not heard when the text stops there, or "". */
export function liaisonHeard({ text, at }: LiaisonCase, language: Language): string {
  const phonesAt = (source: string) => {
    const word = [...readText(source, language)].flatMap(({ words }) => words).find(({ end }) => end >= at)!;
    return word.syllables
      .flatMap(({ phones }) => phones.map(({ symbol }) => symbol))
      .filter((symbol) => symbol !== "ə");
  };
  // Inside a compound, the first part is compared with the start of the whole.
  const [inPlace, alone] = [phonesAt(text), phonesAt(text.slice(0, at))];
  const isConsonant = (symbol = "a") => /^[ztnʁpvɡ]$/.test(symbol);
  const changed = inPlace[alone.length - 1] !== alone.at(-1) && isConsonant(inPlace[alone.length - 1]);
  const heard = inPlace[changed ? alone.length - 1 : alone.length];
  return isConsonant(heard) ? heard! : "";
}
