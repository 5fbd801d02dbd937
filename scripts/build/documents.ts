// `syntagm/documents` is built apart. It then splits none of the engine's chunks, and the script of `say` does not carry it.
import { build } from "esbuild";
import { type Bundle, bundleOf, optionsFor } from "./bundle.ts";
import { DOCUMENTS, type Platform } from "./entries.ts";

/** Bundles the entry, with a chunk for each format's parser. */
export async function bundleDocuments(platform: Platform): Promise<Bundle> {
  const result = await build({
    ...optionsFor(platform),
    entryPoints: { [DOCUMENTS.name]: DOCUMENTS.source },
    splitting: true,
    // Its build for Node would bring threads, which are not used.
    alias: { fflate: "fflate/browser" },
  });
  return bundleOf(platform, result);
}
