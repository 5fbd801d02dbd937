import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

/** The packages whose assembly/kernels.ts becomes their src/kernels/simd-module.ts. */
const PACKAGES = ["acoustic", "codec", "selector", "signal", "voice"];

const FLAGS =
  "--outFile kernels.wasm -O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --use abort=";

function pathIn(name: string, path: string): string {
  return fileURLToPath(new URL(`../packages/${name}/${path}`, import.meta.url));
}

/** The source of a package's simd-module.ts. */
export async function compileKernels(name: string): Promise<string> {
  let binary = "";
  const { error, stderr } = await asc.main(
    ["assembly/kernels.ts", "--baseDir", pathIn(name, ""), ...FLAGS.split(" ")],
    {
      writeFile: (_name, contents) => {
        binary = Buffer.from(contents).toString("base64");
      },
    },
  );
  if (error) throw new Error(String(stderr));
  return `/** ../../assembly/kernels.ts as WebAssembly, in base 64. \`npm run build:kernels\` writes this file. */\nexport const SIMD_MODULE =\n  "${binary}";\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of PACKAGES) writeFileSync(pathIn(name, "src/kernels/simd-module.ts"), await compileKernels(name));
}
