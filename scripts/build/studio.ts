// The page of `syntagm studio`, which its server reads from dist/studio/.
import { basename } from "node:path";
import { build } from "esbuild";
import { type Bundle, bundleOf, optionsFor } from "./bundle.ts";

const PAGE = "packages/studio/src/page";

/** Bundles the page, its styles and the code for its audio thread. */
export async function bundleStudio(): Promise<Bundle> {
  const result = await build({
    ...optionsFor("browser"),
    entryPoints: {
      index: `${PAGE}/index.html`,
      main: `${PAGE}/main.ts`,
      capture: `${PAGE}/record/capture.worklet.ts`,
      styles: `${PAGE}/styles/index.css`,
    },
    loader: { ".html": "copy" },
  });
  const { files, sources } = bundleOf("browser", result);
  return { files: new Map([...files].map(([path, text]) => [`dist/studio/${basename(path)}`, text])), sources };
}
