// Both halves of a phone have the same context, so a file holds it once.
import { malformed } from "./container.ts";
import type { Inventory } from "./inventory.ts";
import { fastestKernels } from "./kernels/fastest.ts";
import { CONTEXT_SLOTS, SLOT_VALUES, Slot } from "./unit-context.ts";

/** The context of each phone. */
export function writeContexts({ halves, contexts }: Inventory): Uint8Array {
  return contexts.filter((_, i) => halves[Math.floor(i / CONTEXT_SLOTS)] === 0);
}

/** The context of each point, checked. */
export function readContexts(
  stored: Uint8Array,
  halves: Uint8Array,
  symbols: number,
  kernels = fastestKernels(),
): Uint8Array {
  const halvesAt = 4 * CONTEXT_SLOTS;
  const storedAt = halvesAt + halves.length;
  const outAt = storedAt + stored.length;
  const end = outAt + halves.length * CONTEXT_SLOTS;
  const memory = new Uint8Array(kernels.reserve(end));
  const limits = new Int32Array(memory.buffer, 0, CONTEXT_SLOTS).fill(symbols);
  for (const [name, values] of Object.entries(SLOT_VALUES)) limits[Slot[name as keyof typeof SLOT_VALUES]] = values;
  memory.set(halves, halvesAt);
  memory.set(stored, storedAt);
  const phones = Math.floor(stored.length / CONTEXT_SLOTS);
  const needed = kernels.expandRows(halvesAt, halves.length, storedAt, phones, CONTEXT_SLOTS, 0, outAt);
  if (needed < 0) throw malformed("a unit has no phone, or a context is out of range");
  if (needed * CONTEXT_SLOTS !== stored.length) throw malformed("the contexts do not match the units");
  return memory.slice(outAt, end);
}
