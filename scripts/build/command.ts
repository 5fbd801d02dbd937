// The installed command, and the script that it runs for `say` and `plan`. packages/cli/src/start/launch.ts says why.
import { createHash } from "node:crypto";
import { build } from "esbuild";
import { type Bundle, bundleOf, optionsFor } from "./bundle.ts";
import { entriesApart, fileUrls, withoutDecoderWorkers } from "./plugins.ts";

const START = "packages/cli/src/start";

/** Bundles the launcher and its script. */
export async function bundleCommand(): Promise<Bundle> {
  const result = await build({
    ...optionsFor("node"),
    entryPoints: [`${START}/speaking-commands.ts`],
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    minifyWhitespace: true,
    minifySyntax: true,
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '(function (module, require, scriptUrl, importModule) {"use strict";' },
    footer: { js: "})" },
    plugins: [entriesApart(), fileUrls("node"), withoutDecoderWorkers()],
  });
  const { files, sources } = bundleOf("node", result);
  const [[name, text]] = [...files] as [[string, string]];
  const script = text
    // A script that comes from the code cache cannot import, so its launcher does that for it.
    .replace(/(?<![\w$.])import\((?=")/g, "importModule(")
    // Read as Latin-1, it needs no decoding. Only regular expressions still hold other characters.
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

  const launcher = await build({
    ...optionsFor("node"),
    entryPoints: { cli: `${START}/launch.ts` },
    define: { SCRIPT_HASH: JSON.stringify(createHash("sha256").update(script).digest("hex").slice(0, 16)) },
  });
  return { files: new Map([[name, script], ...bundleOf("node", launcher).files]), sources };
}
