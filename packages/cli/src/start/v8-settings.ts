// These settings suit a process that is all ours, so the library never makes them. V8 complains of a flag that it does not
// know, so each is given only to the versions that have it.
import type v8 from "node:v8";

type V8 = Pick<typeof v8, "setFlagsFromString" | "getHeapSpaceStatistics">;

const VERSION = "bun" in process.versions || "deno" in process.versions ? 0 : Number.parseInt(process.versions.v8, 10);
const HAS_HEAP_FLAGS = VERSION >= 11 && VERSION <= 13;
/** A young heap of this size lets a sentence's objects die in it. */
const YOUNG_HEAP_BYTES = 4_000_000;
const LOOK_EVERY_MS = 50;

/**
 * V8 refuses code that was compiled under other flags, Node's own too. So call this after loading Node's modules, and
 * before loading or storing cached code. It undoes `limitHeap`.
 */
export function tuneV8({ setFlagsFromString }: V8): void {
  if (HAS_HEAP_FLAGS)
    setFlagsFromString(`--semi-space-growth-factor=${VERSION === 11 ? 4 : 2} --heap-growing-percent=0`);
  // On one core, a tenth of the time that a chapter takes would go on optimising code that is hardly used again.
  if (VERSION === 11) setFlagsFromString("--interrupt-budget=600000 --max-inlined-bytecode-size-cumulative=300");
}

/**
 * Keeps the heap from growing once it has room enough. Over a book it would take 40 MB more, nearly all of it garbage. It slows
 * work that keeps what it makes, so call it only after a document has been parsed.
 */
export function limitHeap({ getHeapSpaceStatistics, setFlagsFromString }: V8): void {
  if (!HAS_HEAP_FLAGS) return;
  const timer = setInterval(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
    if (young && young.space_size < YOUNG_HEAP_BYTES) return;
    setFlagsFromString("--semi-space-growth-factor=1 --heap-growing-percent=20");
    clearInterval(timer);
  }, LOOK_EVERY_MS).unref();
}
