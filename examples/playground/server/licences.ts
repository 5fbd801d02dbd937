import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const FILE_NAME = "licences.txt";
const SOURCES = [
  "LICENSE",
  "THIRD-PARTY-NOTICES.md",
  "voices/heart/LICENSE",
  "voices/john/LICENSE",
  "dist/LICENSES.txt",
];

/** Puts the notices of all that the site hands out beside its page. `root` is the package's folder. */
export function licences(root: string): Plugin {
  // The byte-order mark tells a browser the encoding when a static host does not.
  const text = (): string => `\uFEFF${SOURCES.map((path) => readFileSync(join(root, path), "utf8")).join("\n\n")}`;
  return {
    name: "licences",
    configureServer({ middlewares }) {
      middlewares.use(`/${FILE_NAME}`, (_, response) => response.setHeader("Content-Type", "text/plain").end(text()));
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: FILE_NAME, source: text() });
    },
  };
}
