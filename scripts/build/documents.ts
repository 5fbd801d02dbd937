// `syntagm/documents` is built apart. It then splits none of the engine's chunks, and the script of `say` does not carry it.
import { build } from "esbuild";
import { type Bundle, bundleOf, optionsFor } from "./bundle.ts";
import { DETECTOR, DOCUMENTS, type Platform } from "./entries.ts";
import { entriesApart } from "./plugins.ts";

/** Bundles the entry, with a chunk for each format's parser. */
export async function bundleDocuments(platform: Platform): Promise<Bundle> {
  const result = await build({
    ...optionsFor(platform),
    entryPoints: { [DOCUMENTS.name]: DOCUMENTS.source, [DETECTOR.name]: DETECTOR.source },
    splitting: true,
    plugins: [entriesApart()],
  });
  return bundleOf(platform, result);
}
