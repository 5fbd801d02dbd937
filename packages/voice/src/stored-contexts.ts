// Both halves of a phone have the same context, so a file holds it once.
import { type Address, Core } from "@syntagm/simd";
import { malformed } from "./container.ts";
import type { Inventory } from "./inventory.ts";
import { CONTEXT_SLOTS, SLOT_VALUES, Slot } from "./unit-context.ts";

/** From ../assembly/stored.ts. */
interface Stage {
  expandRows(
    halves: Address,
    points: number,
    rows: Address,
    phones: number,
    slots: number,
    limits: Address,
    out: Address,
  ): number;
}

/** The context of each phone. */
export function writeContexts({ halves, contexts }: Inventory): Uint8Array {
  return contexts.filter((_, i) => halves[Math.floor(i / CONTEXT_SLOTS)] === 0);
}

/** The context of each point, checked. */
export function readContexts(stored: Uint8Array, halves: Uint8Array, symbols: number, core = new Core()): Uint8Array {
  const limits = new Int32Array(CONTEXT_SLOTS).fill(symbols);
  for (const [name, values] of Object.entries(SLOT_VALUES)) limits[Slot[name as keyof typeof SLOT_VALUES]] = values;
  core.release();
  const length = halves.length * CONTEXT_SLOTS;
  const out = core.allocate(length);
  core.view(Uint8Array, out, length).fill(0);
  const phones = Math.floor(stored.length / CONTEXT_SLOTS);
  const needed = core
    .stage<Stage>()
    .expandRows(core.put(halves), halves.length, core.put(stored), phones, CONTEXT_SLOTS, core.put(limits), out);
  if (needed < 0) throw malformed("a unit has no phone, or a context is out of range");
  if (needed * CONTEXT_SLOTS !== stored.length) throw malformed("the contexts do not match the units");
  return core.view(Uint8Array, out, length).slice();
}
