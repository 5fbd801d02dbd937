/** Prints our phones for each line of standard input, in the alphabet of a neural peer: `kokoro` or `piper`. */
import { readFileSync } from "node:fs";
import { english } from "@syntagm/language-en";
import { analyzeText } from "@syntagm/linguistic";
import { teacher } from "../../voices/heart/teacher.ts";
import { cueSheet } from "../../voices/teacher/cue-sheet.ts";
import { modelPhonemes } from "./piper-phonemes.ts";

const language = english.create(readFileSync(english.dataUrl));

function forKokoro(text: string): string {
  const { phones } = cueSheet(text, language, teacher);
  return phones.map(({ tokens, after }) => tokens + after).join("");
}

function forPiper(text: string): string {
  return Array.from(analyzeText(text, language), modelPhonemes).join(" ");
}

const spell = process.argv[2] === "kokoro" ? forKokoro : forPiper;
for (const line of readFileSync(0, "utf8").trimEnd().split("\n")) console.log(spell(line).trimEnd());
