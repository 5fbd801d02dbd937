import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";

const MODULE = "virtual:built-in-voices";

/** The built-in voices of the package in a folder, which must have been built. */
export async function voicesIn(root: string): Promise<{ name: string; language: string }[]> {
  return (await import(pathToFileURL(join(root, "dist/index.js")).href)).listVoices();
}

/** A module that imports each of them. An app would write these imports by hand. */
export function builtInVoices(root: string): Plugin {
  return {
    name: "built-in-voices",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const voices = await voicesIn(root);
      const imports = voices.map(({ name }) => `import ${name} from "syntagm/voices/${name}";`);
      const rows = voices.map(({ name, language }) => `{ name: "${name}", language: "${language}", source: ${name} }`);
      return `${imports.join("\n")}\nexport default [${rows.join(", ")}];`;
    },
  };
}
