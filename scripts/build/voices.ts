// `syntagm/voices/NAME`: an entry for each built-in voice, whose default export is the address of its file.
import { build } from "esbuild";
import { type Bundle, bundleOf, optionsFor } from "./bundle.ts";
import { type Platform, ROOT } from "./entries.ts";
import { PACKAGE_FILE } from "./plugins.ts";
import { packagedVoices } from "./voice-files.ts";

const SOURCES: Readonly<Record<Platform, (file: string) => string>> = {
  // A page that is rendered on a server imports the entry there too, so the import itself must not fail.
  node: (file) => `
    import { packageFile } from ${JSON.stringify(PACKAGE_FILE)};
    const asNamed = () => new URL("../${file}", import.meta.url);
    function locate() {
      try { return packageFile("${file}", asNamed); } catch { return new URL("file:///syntagm/${file}"); }
    }
    export default /* @__PURE__ */ locate();`,
  // Up to version 7, Vite's development server moves the entry to node_modules/.vite/deps/, and leaves the file.
  browser: (file) => `
    function locate() {
      const url = new URL("../../${file}", import.meta.url);
      const href = url.href.replace("/node_modules/voices/", "/node_modules/syntagm/voices/");
      return href === url.href ? url : new URL(href);
    }
    export default /* @__PURE__ */ locate();`,
};

/** The entries and their types. A voice whose file is missing gets none. */
export async function bundleVoices(): Promise<Bundle> {
  const files = new Map<string, string | Uint8Array>();
  for (const { name, language, file } of packagedVoices()) {
    const spoken = new Intl.DisplayNames("en", { type: "language" }).of(language);
    files.set(
      `dist/voices-${name}.d.ts`,
      `/** The built-in ${spoken} voice \`${name}\`, for the option \`voice\`. */\ndeclare const ${name}: URL;\nexport default ${name};\n`,
    );
    for (const platform of ["node", "browser"] as const) {
      const { outdir, ...options } = optionsFor(platform);
      const stdin = { contents: SOURCES[platform](file), resolveDir: ROOT };
      const result = await build({ ...options, stdin, outfile: `${outdir}/voices-${name}.js` });
      for (const [path, text] of bundleOf(platform, result).files) files.set(path, text);
    }
  }
  return { files, sources: [] };
}
