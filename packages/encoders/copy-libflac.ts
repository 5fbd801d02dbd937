// Copies libFLAC's WebAssembly out of the package libflacjs, in a form that every bundler can carry.
// Run it with `npx tsx` after a change of that package's version, and check the layout in src/libflac.ts.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const wasm = readFileSync(createRequire(import.meta.url).resolve("libflacjs/dist/libflac.wasm.wasm"), "base64");
writeFileSync(new URL("data/libflac.json", import.meta.url), `${JSON.stringify(wasm)}\n`);
