import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";

/** The path of an installed tool's command. */
export const tool = (name: string): string => join(inject("home"), "node_modules/.bin", name);

/** Makes a user's project out of these files, in a folder from which the package and the tools can be imported. */
export function app(name: string, files: Readonly<Record<string, string>>): string {
  const folder = mkdtempSync(join(inject("home"), `${name}-`));
  for (const [path, text] of Object.entries({ "package.json": '{ "private": true }', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
