// Compiled into the code for Node, where the build routes each `new URL("relative", import.meta.url)` through it.
import { existsSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SyntagmError } from "@syntagm/utterance";

/** A folder that holds this is the package's. */
const LANDMARK = "packages/language-en/data/en.bin";

let root: URL | undefined;

/**
 * The address of one of the package's files, even if a bundler has moved this code away from them.
 * `asNamed` gives what the bundler made of the file's name: Turbopack's leads to a copy.
 */
export function packageFile(path: string, asNamed: () => URL): URL {
  root ??= rootAt("../", import.meta.url);
  const copy = root ? undefined : existing(asNamed);
  if (copy) return copy;
  root ??= installedAbove(import.meta.url) ?? installedAbove(process.argv[1]) ?? installedAbove(`${process.cwd()}/`);
  if (root) return new URL(path, root);
  throw new SyntagmError(
    "Syntagm cannot find its voices and dictionaries. Install it beside the bundled program, and keep it out of the " +
      "bundle: --external:syntagm for esbuild, --external syntagm for Bun, " +
      'serverExternalPackages: ["syntagm"] for Next.js',
  );
}

/** A bundler may leave an address that is not a file's, or one that cannot even be made. */
function existing(make: () => URL): URL | undefined {
  try {
    const url = new URL(make().href);
    return existsSync(fileURLToPath(url)) ? url : undefined;
  } catch {
    return undefined;
  }
}

function rootAt(folder: string, base: string | URL): URL | undefined {
  return existing(() => new URL(folder + LANDMARK, base)) && new URL(folder, base);
}

/** Looks in each node_modules from a file's folder upwards, as Node does. */
function installedAbove(file: string | undefined): URL | undefined {
  if (!file) return undefined;
  const start = file.startsWith("file:") ? new URL(file) : pathToFileURL(file);
  for (let up = ""; up.length < 3 * start.pathname.split("/").length; up += "../") {
    const found = rootAt(`${up}node_modules/syntagm/`, start);
    if (found) return found;
  }
  return undefined;
}
