// These settings suit a process that is all ours, so the library never makes them. V8 complains of a flag that it does not
// know, so each is given only to the versions that have it.
import type v8 from "node:v8";

type V8 = Pick<typeof v8, "setFlagsFromString" | "getHeapSpaceStatistics">;

const YOUNG_HEAP_BYTES = 4_000_000;
const LOOK_EVERY_MS = 50;

const VERSION = Number.parseInt(process.versions.v8, 10);
const HAS_GROWTH_FACTOR = VERSION >= 11 && VERSION <= 13 && !("bun" in process.versions || "deno" in process.versions);

/**
 * V8 refuses code that was compiled under other flags, Node's own too. So call this after loading Node's modules, and
 * before loading or storing cached code.
 */
export function tuneV8({ setFlagsFromString }: V8): void {
  // A young heap of a few megabytes from the start lets a sentence's objects die in it.
  if (HAS_GROWTH_FACTOR) setFlagsFromString("--semi-space-growth-factor=4");
  if (VERSION !== 11) return;
  // On one core, a tenth of the time that a chapter takes would go on optimising code that is hardly used again.
  setFlagsFromString("--interrupt-budget=800000");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=300");
}

/** Stops the young heap once it has that size. Over a book it would grow by 30 MB or more, and hold as much in dead samples. */
export function limitYoungHeap({ getHeapSpaceStatistics, setFlagsFromString }: V8): void {
  if (!HAS_GROWTH_FACTOR) return;
  const timer = setInterval(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
    if (young && young.space_size < YOUNG_HEAP_BYTES) return;
    setFlagsFromString("--semi-space-growth-factor=1");
    clearInterval(timer);
  }, LOOK_EVERY_MS).unref();
}
