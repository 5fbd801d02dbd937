import { isBuiltin } from "node:module";
import { basename } from "node:path";
import { type BuildOptions, type BuildResult, build } from "esbuild";
import {
  APART_ENTRIES,
  ENTRIES,
  OUTPUT_FOLDERS,
  type Outputs,
  PAGE_ENTRIES,
  PAGE_READER,
  type Platform,
  ROOT,
  WEB,
} from "./entries.ts";
import { entriesApart, fileUrls, requiredBuiltins, withoutDecoderWorkers } from "./plugins.ts";

/** Too large to inline, and needed only to train a voice's network. */
const OPTIONAL_PEERS = ["@tensorflow/tfjs", "@tensorflow/tfjs-backend-wasm"];

/** LAME, mpg123 and the parser of audio frames are under the LGPL, so they stay dependencies that a user can replace. */
const DEPENDENCIES = ["wasm-media-encoders", "codec-parser", "mpg123-decoder"];

/** The code for one platform. */
export interface Bundle {
  readonly files: Outputs;
  /** The source files that have code in it. */
  readonly sources: readonly string[];
}

/** What all of a platform's code is built with. */
export function optionsFor(platform: Platform) {
  return {
    absWorkingDir: ROOT,
    outdir: OUTPUT_FOLDERS[platform],
    bundle: true,
    format: "esm",
    platform,
    target: "es2022",
    // A page may load these files as they are. Modules are always read as UTF-8, and escapes would swell the decoder.
    ...(platform === "browser" && { minify: true, charset: "utf8" }),
    external: [...OPTIONAL_PEERS, ...DEPENDENCIES],
    // dist/LICENSES.txt has them in full.
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "warning",
  } as const satisfies BuildOptions;
}

/** The entries that a program which only speaks can load. */
const SPEAKING = /^packages\/(?:engine|language-\w+)\//;

/**
 * Bundles a platform's entries, with the libraries inlined. Those that speak share no chunks with the tools, so a program
 * loads half as many files, and nothing that only the builder or the server calls.
 */
export async function bundle(platform: Platform, part: "speaking" | "tools"): Promise<Bundle> {
  const entries = ENTRIES.filter(
    (entry) => !APART_ENTRIES.includes(entry) && !PAGE_ENTRIES.includes(entry) && entry.platforms.includes(platform),
  ).filter(({ source }) => SPEAKING.test(source) === (part === "speaking"));
  const result = await build({
    ...optionsFor(platform),
    entryPoints: entries.map(({ name, source }) => ({ in: source, out: name })),
    splitting: true,
    plugins: [
      entriesApart(),
      fileUrls(platform),
      withoutDecoderWorkers(),
      ...(platform === "node" ? [requiredBuiltins()] : []),
    ],
  });
  return bundleOf(platform, result);
}

/** Checks what esbuild made, and names its files. */
export function bundleOf(
  platform: Platform,
  { outputFiles, metafile }: BuildResult<{ write: false; metafile: true }>,
): Bundle {
  const folder = OUTPUT_FOLDERS[platform];
  const outputs = Object.entries(metafile.outputs);
  for (const [file, { imports }] of outputs) {
    for (const { path, external } of imports) {
      if (path === `./${WEB.name}.js` || path === `./${PAGE_READER.name}.js`) continue;
      if (DEPENDENCIES.includes(path) || APART_ENTRIES.some(({ name }) => path === `./${name}.js`)) continue;
      if (external && !(platform === "node" && (isBuiltin(path) || OPTIONAL_PEERS.includes(path))))
        throw new Error(`${file} imports ${path}, which is not there in the ${platform} build`);
    }
  }
  return {
    files: new Map(outputFiles.map(({ path, text }) => [`${folder}/${basename(path)}`, text])),
    sources: outputs.flatMap(([, { inputs }]) => Object.keys(inputs).filter((path) => inputs[path]!.bytesInOutput > 0)),
  };
}
