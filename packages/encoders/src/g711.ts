// The two codings of telephone audio, which have one byte for each sample and no header.
import { toPcm16 } from "@syntagm/signal";
import g711 from "alawmulaw";
import type { Bytes, Encoder } from "./encoder.ts";

/** Starts a stream of µ-law or A-law. */
export function openG711(law: "mulaw" | "alaw"): Encoder {
  return {
    push: (samples) => g711[law].encode(toPcm16(samples)) as Bytes,
    finish: () => ({ rest: new Uint8Array() }),
  };
}
