import { readFile } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import type { Plugin } from "esbuild";
import { APART_ENTRIES, ENTRIES, OUTPUT_FOLDERS, type Platform, ROOT, WORKER } from "./entries.ts";

/** How source code names a file that ships with the package. */
export const FILE_URL = /new URL\(\s*"(\.[^"]*)",\s*import\.meta\.url,?\s*\)/g;

/** The module through which the code for Node finds those files. */
export const PACKAGE_FILE = join(ROOT, "scripts/build/runtime/package-file.ts");

/** Where an address in a source file leads, as seen from the output: to the same file, or to an entry's bundle. */
export function outputAddress(platform: Platform, importer: string, address: string): string {
  const target = resolve(dirname(importer), address);
  if (target.endsWith(".ts")) {
    const entry = [...ENTRIES, WORKER].find(({ source }) => join(ROOT, source) === target);
    if (!entry?.platforms.includes(platform))
      throw new Error(`${address} must be a ${platform} entry in scripts/build/entries.ts`);
    return `./${entry.name}.js`;
  }
  const path = relative(join(ROOT, OUTPUT_FOLDERS[platform]), target).replaceAll(sep, "/");
  return address.endsWith("/") ? `${path}/` : path;
}

/**
 * Rewrites each `new URL("relative", import.meta.url)` to lead from the output. The form stays literal, since that is
 * what tells a user's bundler to copy the file. In Node it is the last resort, since few bundlers for servers do.
 */
export function fileUrls(platform: Platform): Plugin {
  return {
    name: "file-urls",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const source = await readFile(path, "utf8");
        if (path === PACKAGE_FILE || source.search(FILE_URL) < 0) return { loader: "ts", contents: source };
        const contents = source.replace(FILE_URL, (_, address: string) => {
          const output = outputAddress(platform, path, address);
          const literal = `new URL("${output}", import.meta.url)`;
          return platform === "node"
            ? `packageFile("${posix.join(OUTPUT_FOLDERS.node, output)}", () => ${literal})`
            : literal;
        });
        const imports = platform === "node" ? `\nimport { packageFile } from ${JSON.stringify(PACKAGE_FILE)};` : "";
        return { loader: "ts", contents: contents + imports };
      });
    },
  };
}

/**
 * The audio decoders each come with a class that runs them in a worker. Their index files name it in a call, which
 * would keep it in the bundle, and `node:worker_threads` with it.
 */
export function withoutDecoderWorkers(): Plugin {
  return {
    name: "without-decoder-workers",
    setup(build) {
      build.onLoad({ filter: /node_modules.*DecoderWebWorker\.js$/ }, () => ({ contents: "export default class {}" }));
    },
  };
}

/** Lets CommonJS libraries `require` Node's modules from inside an ES module, in their own chunks only. */
export function requiredBuiltins(): Plugin {
  const namespace = "required-builtin";
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: /^[a-z]/ }, ({ kind, path }) =>
        kind === "require-call" && isBuiltin(path) ? { path, namespace } : undefined,
      );
      // A file that names import.meta cannot be CommonJS, so it takes two.
      build.onResolve({ filter: /^loader$/, namespace }, ({ path }) => ({ path, namespace }));
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents:
          path === "loader"
            ? 'import { createRequire } from "node:module"; export const load = createRequire(import.meta.url);'
            : `import { load } from "loader"; module.exports = load(${JSON.stringify(path)});`,
      }));
    },
  };
}

/** Has other code import the finished file of each entry that is built apart. */
export function entriesApart(): Plugin {
  return {
    name: "entries-apart",
    setup(build) {
      for (const { name, specifier = `@syntagm/${name}` } of APART_ENTRIES)
        build.onResolve({ filter: new RegExp(`^${specifier}$`) }, () => ({ path: `./${name}.js`, external: true }));
    },
  };
}
