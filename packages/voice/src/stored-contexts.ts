// Both halves of a phone have the same context, so a file holds it once.
import { malformed } from "./container.ts";
import type { Inventory } from "./inventory.ts";
import { CONTEXT_SLOTS, SLOT_VALUES, Slot } from "./unit-context.ts";

/** The context of each phone. */
export function writeContexts({ halves, contexts }: Inventory): Uint8Array {
  return contexts.filter((_, i) => halves[Math.floor(i / CONTEXT_SLOTS)] === 0);
}

/** The context of each point, checked. */
export function readContexts(stored: Uint8Array, halves: Uint8Array, symbols: number): Uint8Array {
  const limits = new Int32Array(CONTEXT_SLOTS).fill(symbols);
  for (const [name, values] of Object.entries(SLOT_VALUES)) limits[Slot[name as keyof typeof SLOT_VALUES]] = values;
  const contexts = new Uint8Array(halves.length * CONTEXT_SLOTS);
  let read = 0;
  for (let point = 0; point < halves.length; point++) {
    if (halves[point] !== 0) continue;
    if (read + CONTEXT_SLOTS > stored.length || stored[read + Slot.phone] === 0) throw malformed("a unit has no phone");
    for (let slot = 0; slot < CONTEXT_SLOTS; slot++) {
      const value = stored[read++]!;
      if (value >= limits[slot]!) throw malformed("a context is out of range");
      contexts[point * CONTEXT_SLOTS + slot] = contexts[(point + 1) * CONTEXT_SLOTS + slot] = value;
    }
  }
  if (read !== stored.length) throw malformed("the contexts do not match the units");
  return contexts;
}
