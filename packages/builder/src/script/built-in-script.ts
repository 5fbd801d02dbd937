import { readFile } from "node:fs/promises";
import { languagePack, loadLanguage } from "@syntagm/engine/internal";
import { selectScript } from "./select-script.ts";

/**
 * A language's own sentences for recording, or none if it has no script. They lie beside its data as `script.txt`, in
 * any order. No code of the language names that file, so no bundler copies it.
 */
export async function scriptLines(code: string): Promise<string[]> {
  const { dataUrl } = await languagePack(code);
  const text = await readFile(new URL("script.txt", dataUrl), "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  return text?.split(/\r?\n/).filter(Boolean) ?? [];
}

/** Those sentences, the most useful first. */
export async function builtInScript(code: string, minutes = Infinity): Promise<string[]> {
  // As paragraphs, no two lines can be taken for one sentence.
  const text = (await scriptLines(code)).join("\n\n");
  return text ? selectScript(text, { language: await loadLanguage(code), minutes, soundsFirst: true }) : [];
}
