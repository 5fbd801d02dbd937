// Both halves of a phone have the same context, so a file holds it once.
import { spareCore } from "@syntagm/simd";
import { malformed } from "./container.ts";
import type { Inventory } from "./inventory.ts";
import type { Stage } from "./stage.ts";
import { CONTEXT_SLOTS, SLOT_VALUES, Slot } from "./unit-context.ts";

/** The context of each phone. */
export function writeContexts({ halves, contexts }: Inventory): Uint8Array {
  return contexts.filter((_, i) => halves[Math.floor(i / CONTEXT_SLOTS)] === 0);
}

/** The context of each point, checked. */
export function readContexts(stored: Uint8Array, halves: Uint8Array, symbols: number): Uint8Array {
  const largest = new Uint8Array(16).fill(symbols - 1, 0, CONTEXT_SLOTS);
  for (const [name, values] of Object.entries(SLOT_VALUES))
    largest[Slot[name as keyof typeof SLOT_VALUES]] = values - 1;
  const core = spareCore();
  const length = halves.length * CONTEXT_SLOTS;
  const out = core.allocate(length + largest.length);
  const phones = Math.floor(stored.length / CONTEXT_SLOTS);
  const needed = core
    .stage<Stage>()
    .expandRows(core.put(halves), halves.length, core.put(stored), phones, CONTEXT_SLOTS, core.put(largest), out);
  if (needed < 0) throw malformed("a unit has no phone, or a context is out of range");
  if (needed * CONTEXT_SLOTS !== stored.length) throw malformed("the contexts do not match the units");
  return core.view(Uint8Array, out, length).slice();
}
