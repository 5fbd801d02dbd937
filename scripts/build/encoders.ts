// `syntagm/encoders` is built apart. It then splits none of the engine's chunks, and the script of `say` does not carry it.
import { build, type Plugin } from "esbuild";
import { type Bundle, bundleOf, optionsFor } from "./bundle.ts";
import { AUDIOBOOK, ENCODERS, type Platform } from "./entries.ts";

/** Bundles the entry, with a chunk for each format's library. */
export async function bundleEncoders(platform: Platform): Promise<Bundle> {
  const result = await build({
    ...optionsFor(platform),
    entryPoints: {
      [ENCODERS.name]: ENCODERS.source,
      ...(platform === "node" && { [AUDIOBOOK.name]: AUDIOBOOK.source }),
    },
    splitting: true,
    // Every WebAssembly is inside its script, so no code needs to know where it is, or to read a file.
    define: { "import.meta.url": '""' },
    plugins: [withoutNode()],
  });
  return bundleOf(platform, result);
}

/** The loader of libopus imports `node:module` when it finds itself in Node, and a user's bundler may not cope with that. */
function withoutNode(): Plugin {
  const namespace = "without-node";
  return {
    name: namespace,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^node:module$/ }, ({ path, importer }) =>
        importer.includes("libopus-wasm") ? { path: path.replace(":", "-"), namespace } : undefined,
      );
      onLoad({ filter: /./, namespace }, () => ({
        contents: "export const createRequire = () => () => ({});",
      }));
    },
  };
}
