// AssemblyScript. ../src/kernels/kernels.ts documents these. `npm run build:kernels` compiles this file.

export { dct, unfold } from "./transform";
export { unpack } from "./unpack";
