import { CORE_MODULE } from "./core-module.ts";
import { type Address, type Compiled, compile, Instance } from "./instance.ts";

/** What the core calls outside itself. */
interface Host {
  /** Writes the samples of packets `first` up to `end`, in a codec that the core does not hold. */
  decodeOutside?: (first: number, end: number, samples: Address) => void;
  /** Hears of the time and length of each pitch period of a sentence that is traced. */
  onPulse?: (time: number, length: number) => void;
}

let compiled: Compiled | undefined;

/**
 * An instance of the one WebAssembly module, which is compiled from the `assembly` folders of the packages. Each voice
 * has its own, so that its memory is freed with it.
 */
export class Core extends Instance {
  constructor(readonly host: Host = {}) {
    compiled ??= compile(CORE_MODULE);
    // An import is found under the name of the file that declares it.
    super(compiled, {
      recordings: { decodeOutside: (first: number, end: number, at: Address) => host.decodeOutside?.(first, end, at) },
      psola: { onPulse: (time: number, length: number) => host.onPulse?.(time, length) },
    });
  }
}

let spare: Core | undefined;

/** The thread's core for a moment's work, such as opening a voice, with nothing allocated. */
export function spareCore(): Core {
  spare ??= new Core();
  spare.release();
  return spare;
}

/** A core for good. It is the spare one, whose memory has been paid for already. */
export function takeCore(): Core {
  const core = spareCore();
  spare = undefined;
  return core;
}
