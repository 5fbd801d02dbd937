/**
 * On one core, a fifth of the time that a sentence or a chapter takes goes on optimising code that is hardly used again.
 * These make V8 wait longer before it optimises a function, and inline less. They suit a process that is all ours, so the
 * library never sets them. Other versions of V8 name the flags differently and would complain, so they keep their defaults.
 *
 * V8 refuses code that was compiled under other flags, Node's own too. So call this after loading Node's modules, and
 * before loading cached code.
 */
export function tuneV8(require: (name: string) => unknown): void {
  if (!process.versions.v8.startsWith("11.")) return;
  const { setFlagsFromString } = require("node:v8") as typeof import("node:v8");
  setFlagsFromString("--interrupt-budget=300000");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=300");
  // A young heap that is large from the start lets a sentence's objects die in it, which saves a fifth of the time.
  setFlagsFromString("--semi-space-growth-factor=8");
}
