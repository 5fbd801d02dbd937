// Compiles the `assembly` folders of all packages into the one WebAssembly core. `--names` keeps its functions' names,
// for a profiler.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { MEMORY_BYTES } from "../packages/codec/src/constants.ts";

const PACKAGES = fileURLToPath(new URL("../packages/", import.meta.url));
/** Where the compiled core is committed. */
export const CORE_FILE = `${PACKAGES}simd/src/core-module.ts`;

/** Any shrink level gives the logarithms that need no tables, which would be a third of the download. */
const FLAGS = `--outFile core.wasm --debug --optimizeLevel 0 --shrinkLevel 1 --enable simd --runtime stub
  --uncheckedBehavior always --noAssert --disableWarning 112 --use abort=`;
/** Nothing lies below this address, which lets Binaryen fold a small constant into the offset of a load. */
const UNUSED_BYTES = 1024;
/** Not every engine inlines WebAssembly, so functions up to this many instructions are inlined here. */
const INLINED_SIZE = 100;

/** The stages of some packages as one module, in hexadecimal, which gzip shrinks further than base 64. */
async function compileStages(packages: readonly string[], names: boolean, memoryBase: number): Promise<string> {
  const entries = packages.map((name) => `${name}/assembly/index.ts`).filter((entry) => existsSync(PACKAGES + entry));
  let plain: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main(
    [...entries, "--baseDir", PACKAGES, "--memoryBase", String(memoryBase), ...FLAGS.split(/\s+/)],
    {
      writeFile: (_name, contents) => {
        if (typeof contents !== "string") plain = contents;
      },
    },
  );
  if (error) throw new Error(String(stderr));

  const module = binaryen.readBinary(plain);
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt, MutableGlobals } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(names);
  binaryen.setLowMemoryUnused(true);
  binaryen.setFlexibleInlineMaxSize(INLINED_SIZE);
  // A long function is slow to optimise, and is not replaced while it runs.
  binaryen.setOneCallerInlineMaxSize(INLINED_SIZE);
  for (let round = 0; round < 3; round++) module.optimize();
  const text = Buffer.from(module.emitBinary()).toString("hex");
  module.dispose();
  return text;
}

/** The source of core-module.ts. */
export async function compileCore(names = false): Promise<string> {
  const stages = readdirSync(PACKAGES)
    .filter((name) => name !== "signal")
    .sort();
  return `// \`npm run build:kernels\` writes this file.

/** The \`assembly\` folders of the packages as WebAssembly, in hexadecimal. */
export const CORE_MODULE =
  "${await compileStages(stages, names, MEMORY_BYTES)}";

/** That of \`signal\`, which is also used where no voice is. */
export const SIGNAL_MODULE =
  "${await compileStages(["signal", "simd"], names, UNUSED_BYTES)}";
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(CORE_FILE, await compileCore(process.argv.includes("--names")));
