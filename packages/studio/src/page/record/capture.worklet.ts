// TypeScript's DOM library does not describe the audio thread.
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: typeof AudioWorkletProcessor): void;

/** About 40 ms, which suits a meter. It is a multiple of the 128 samples that arrive at a time. */
const BLOCK_SAMPLES = 2048;

/** Passes the microphone's samples to the page, unchanged. */
class Capture extends AudioWorkletProcessor {
  readonly #block = new Float32Array(BLOCK_SAMPLES);
  #filled = 0;

  process([input]: Float32Array[][]): boolean {
    const samples = input?.[0];
    if (!samples) return true;
    this.#block.set(samples, this.#filled);
    this.#filled = (this.#filled + samples.length) % BLOCK_SAMPLES;
    if (this.#filled === 0) this.port.postMessage(this.#block);
    return true;
  }
}

registerProcessor("capture", Capture);

export {};
