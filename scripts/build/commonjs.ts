// dist/cjs/, for Jest and for the versions of Node that cannot `require` an ES module. It is the finished build,
// converted file by file, so the entries still share their chunks, and with them one `SyntagmError`.
import { posix } from "node:path";
import { transform } from "esbuild";
import { OUTPUT_FOLDERS, type Outputs } from "./entries.ts";

const FOLDER = "dist/cjs";
const IMPORTED = /\b(?:from|import)\s*\(?\s*"(\.\/[\w-]+\.js)"/g;

/** The CommonJS form of each entry that has types, of what it imports, and of the types. */
export async function commonJs(built: Outputs): Promise<Outputs> {
  const files = new Map<string, string | Uint8Array>([
    [`${FOLDER}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n'],
  ]);
  const modules = new Set<string>();
  for (const [path, text] of built) {
    if (!path.endsWith(".d.ts")) continue;
    // TypeScript takes a declaration's kind of module from the nearest package.json.
    files.set(path.replace("dist", FOLDER), text);
    const name = /^dist\/([\w-]+)\.d\.ts$/.exec(path)?.[1];
    const code = Object.values(OUTPUT_FOLDERS).map((folder) => `${folder}/${name}.js`);
    if (name) modules.add(code.find((each) => built.has(each))!);
  }
  // The set grows as it is walked.
  for (const path of modules) {
    const text = String(built.get(path));
    for (const [, specifier] of text.matchAll(IMPORTED)) {
      const imported = posix.join(posix.dirname(path), specifier!);
      if (built.has(imported)) modules.add(imported);
    }
    files.set(`${FOLDER}/${posix.basename(path)}`, await converted(text, posix.relative(FOLDER, path)));
  }
  return files;
}

/** The result takes the original's address for its own, so it finds the same data and starts the same workers. */
async function converted(text: string, original: string): Promise<string> {
  const { code } = await transform(text, {
    format: "cjs",
    platform: "node",
    // Jest allows no `import()`.
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__moduleUrl", "import.meta.resolve": "undefined" },
    logLevel: "warning",
  });
  const address = `require("node:url").pathToFileURL(require("node:path").join(__dirname, "${original}")).href`;
  return `"use strict";\n${code.includes("__moduleUrl") ? `const __moduleUrl = ${address};\n` : ""}${code}`;
}
