import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { english } from "syntagm/en";
import type { Plugin } from "vite";

const MODULE = "virtual:vowels";

/** The symbols of a language's vowels, as the package in a folder has them. */
export async function vowelsOf(root: string, language: string): Promise<string[]> {
  const entry: Record<string, typeof english> = await import(pathToFileURL(join(root, `dist/${language}.js`)).href);
  const pack = Object.values(entry).find(({ code }) => code === language)!;
  const { phones } = pack.create(readFileSync(pack.dataUrl));
  return [...phones.values()].filter(({ manner }) => manner === "vowel").map(({ symbol }) => symbol);
}

/** A module with each language's vowels, so that the page need not load a language beside the worker's copy. */
export function vowels(root: string): Plugin {
  return {
    name: "vowels",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const table: Record<string, string[]> = {};
      // A voice of the user's may be in a language that has no built-in one.
      const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { exports: object };
      const languages = Object.keys(exports).flatMap((entry) => /^\.\/([a-z]{2})$/.exec(entry)?.[1] ?? []);
      for (const language of languages) table[language] = await vowelsOf(root, language);
      return `export default ${JSON.stringify(table)};`;
    },
  };
}
