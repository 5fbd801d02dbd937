// The two codings of telephone audio, which have one byte for each sample and no header.
import { toPcm16 } from "@syntagm/signal";
import type { Bytes, Encoder } from "./encoder.ts";

/** Starts a stream of µ-law or A-law. */
export async function openG711(law: "mulaw" | "alaw"): Promise<Encoder> {
  const library = await import("alawmulaw");
  // Node gets the package as CommonJS, whose exports are under `default`, and a page as a module.
  const { encode } = library[law] ?? library.default[law];
  return { push: (samples) => encode(toPcm16(samples)) as Bytes, finish: () => ({ rest: new Uint8Array() }) };
}
