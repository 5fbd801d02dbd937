import { fileURLToPath } from "node:url";
import { LANGUAGES } from "../../packages/engine/src/load/languages.ts";

/** The repository's folder. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Where code runs. Each has a flat folder of its own, so that any chunk reaches the data by the same path. */
export const OUTPUT_FOLDERS = { node: "dist", browser: "dist/browser" } as const;

/** The name of a place where code runs. */
export type Platform = keyof typeof OUTPUT_FOLDERS;

/** A file that starts a bundle. */
export interface Entry {
  /** The output is `NAME.js`. */
  readonly name: string;
  readonly source: string;
  readonly platforms: readonly Platform[];
  /** Whether users import it. It then gets `dist/NAME.d.ts`, and needs a place in package.json's `exports`. */
  readonly typed: boolean;
  /** How the sources import an entry that is built apart, if not as `@syntagm/NAME`. */
  readonly specifier?: string;
}

/** `syntagm/web`. */
export const WEB: Entry = { name: "web", source: "packages/web/src/index.ts", platforms: ["browser"], typed: true };

/** `syntagm/web/bare`: the same, but it names no voice, so a bundler copies only those that the app imports. */
export const BARE_WEB: Entry = { ...WEB, name: "web-bare" };

/** `syntagm/speech-synthesis`, which imports the finished `syntagm/web`. */
export const SPEECH_SYNTHESIS: Entry = {
  ...WEB,
  name: "speech-synthesis",
  source: "packages/web/src/speech-synthesis/index.ts",
};

/** What reads a page's own elements. `syntagm/web` fetches it when it is first needed. */
export const PAGE_READER: Entry = {
  name: "web-elements",
  source: "packages/documents/src/live/read.ts",
  specifier: "@syntagm/documents/live",
  platforms: ["browser"],
  typed: false,
};

/** The entries that ./web.ts builds. */
export const PAGE_ENTRIES: readonly Entry[] = [WEB, BARE_WEB, SPEECH_SYNTHESIS];

/** `syntagm/encoders`, which ./encoders.ts builds. */
export const ENCODERS: Entry = {
  name: "encoders",
  source: "packages/encoders/src/index.ts",
  platforms: ["node", "browser"],
  typed: true,
};

/** `syntagm/documents`, which ./documents.ts builds. */
export const DOCUMENTS: Entry = { ...ENCODERS, name: "documents", source: "packages/documents/src/index.ts" };

/** The detector of encodings, which is large and seldom needed. ./documents.ts builds it. */
export const DETECTOR: Entry = {
  name: "encoding-detector",
  source: "packages/text-files/src/detector.ts",
  specifier: "@syntagm/text-files/detector",
  platforms: ["node", "browser"],
  typed: false,
};

/** What binds chapters into a tagged file, for the command. ./encoders.ts builds it. */
export const AUDIOBOOK: Entry = {
  name: "audiobook",
  source: "packages/audiobook/src/index.ts",
  platforms: ["node"],
  typed: false,
};

/** The entries that are built by themselves. Other code imports the finished file in place of the workspace. */
export const APART_ENTRIES: readonly Entry[] = [ENCODERS, DOCUMENTS, DETECTOR, AUDIOBOOK];

/** To add a worker for Node, list it here and start it with `new Worker(new URL("./its-source.ts", import.meta.url))`. */
export const ENTRIES: readonly Entry[] = [
  { name: "index", source: "packages/engine/src/index.ts", platforms: ["node", "browser"], typed: true },
  ...LANGUAGES.map(
    (name): Entry => ({
      name,
      source: `packages/language-${name}/src/entry.ts`,
      platforms: ["node", "browser"],
      typed: true,
    }),
  ),
  ...PAGE_ENTRIES,
  ...APART_ENTRIES,
  { name: "builder", source: "packages/builder/src/index.ts", platforms: ["node"], typed: true },
  { name: "job-worker", source: "packages/engine/src/deliver/jobs/worker.ts", platforms: ["node"], typed: false },
  { name: "commands", source: "packages/cli/src/main.ts", platforms: ["node"], typed: false },
  { name: "mp3-worker", source: "packages/cli/src/mp3-worker.ts", platforms: ["node"], typed: false },
  { name: "server-worker", source: "packages/server/src/threads/worker.ts", platforms: ["node"], typed: false },
  { name: "studio-build", source: "packages/studio/src/server/build-process.ts", platforms: ["node"], typed: false },
  { name: "builder-worker", source: "packages/builder/src/workers/worker.ts", platforms: ["node"], typed: false },
];

/** The worker of `syntagm/web`, which ./web.ts builds too. */
export const WORKER: Entry = {
  name: "worker",
  source: "packages/web/src/worker/main.ts",
  platforms: ["browser"],
  typed: false,
};

/** The content of each built file, by its path from the root. */
export type Outputs = ReadonlyMap<string, string | Uint8Array>;
