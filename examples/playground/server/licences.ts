import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { voicesIn } from "./built-in-voices.ts";

const FILE_NAME = "licences.txt";

/** Puts the notices of all that the site hands out beside its page. `root` is the package's folder. */
export function licences(root: string): Plugin {
  async function text(): Promise<string> {
    const ofVoices = (await voicesIn(root)).map(({ name }) => `voices/${name}/LICENSE`);
    const sources = ["LICENSE", "THIRD-PARTY-NOTICES.md", ...ofVoices, "dist/LICENSES.txt"];
    // The byte-order mark tells a browser the encoding when a static host does not.
    return `\uFEFF${sources.map((path) => readFileSync(join(root, path), "utf8")).join("\n\n")}`;
  }
  return {
    name: "licences",
    configureServer({ middlewares }) {
      middlewares.use(`/${FILE_NAME}`, (_, response, next) => {
        text().then((notices) => response.setHeader("Content-Type", "text/plain").end(notices), next);
      });
    },
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: FILE_NAME, source: await text() });
    },
  };
}
