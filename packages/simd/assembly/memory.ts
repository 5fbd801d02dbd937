// The core's memory is a stack. What a voice needs for good lies at the bottom, and the work of one sentence above it.

const PAGE_BITS = 16;
/** Loops work in whole SIMD registers, so they may read this far past the end of an array. */
const OVERRUN: usize = 64;

/** The end of what is kept, and of what is in use. */
let floor: usize = 0;
let top: usize = 0;

/** The address of so many bytes, aligned for SIMD. They hold whatever was there before. */
export function allocate(bytes: usize): usize {
  const at = (max(top, __heap_base) + 15) & ~15;
  top = at + bytes;
  const missing = <i32>((top + OVERRUN) >> PAGE_BITS) + 1 - memory.size();
  if (top < at || (missing > 0 && memory.grow(missing) < 0)) unreachable();
  return at;
}

/** Keeps for good all that has been allocated. */
export function keep(): void {
  floor = top;
}

/** Frees all that is not kept. */
export function release(): void {
  top = floor;
}

/** Frees all from an address on. */
export function releaseFrom(at: usize): void {
  top = at;
}
