import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Hertz, SyntagmError } from "@syntagm/utterance";

/** A stretch of 16-bit samples in a spool. Plain data: a file descriptor is good on every thread. */
export interface Excerpt {
  readonly fd: number;
  /** In samples; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly sampleRate: Hertz;
}

const FULL_SCALE = 2 ** 15;

function noRoom(error: unknown): SyntagmError {
  const { code } = error as NodeJS.ErrnoException;
  return new SyntagmError(
    `cannot write a temporary file in ${tmpdir()}: ${code === "ENOSPC" ? "the disk is full" : code}`,
  );
}

/** Temporary files for decoded audio. They have no names, so nothing is left behind however the process ends. */
export class Spools {
  readonly #open: number[] = [];

  /** The descriptor of a new, empty file. */
  open(): number {
    const path = join(tmpdir(), `syntagm-${randomUUID()}`);
    try {
      this.#open.push(openSync(path, "wx+", 0o600));
      rmSync(path);
    } catch (error) {
      throw noRoom(error);
    }
    return this.#open.at(-1)!;
  }

  close(): void {
    for (const fd of this.#open.splice(0)) closeSync(fd);
  }
}

/** Writes samples from sample `at` on. */
export function writeSpool(fd: number, at: number, samples: Int16Array): void {
  try {
    for (let done = 0; done < samples.byteLength; )
      done += writeSync(fd, samples, done, samples.byteLength - done, 2 * at + done);
  } catch (error) {
    throw noRoom(error);
  }
}

/** The samples of an excerpt. Beyond the end of the spool there is silence. */
export function readSpool({ fd, start, end }: Omit<Excerpt, "sampleRate">): Int16Array {
  const samples = new Int16Array(end - start);
  readSync(fd, samples, 0, samples.byteLength, 2 * start);
  return samples;
}

/** Rounds samples to 16 bits. */
export function toIntegers(samples: Float32Array, gain = 1): Int16Array {
  const integers = new Int16Array(samples.length);
  for (let i = 0; i < samples.length; i++)
    integers[i] = Math.max(-FULL_SCALE, Math.min(FULL_SCALE - 1, Math.round(gain * samples[i]! * FULL_SCALE)));
  return integers;
}

/** The inverse of `toIntegers`. */
export function fromIntegers(integers: Int16Array): Float32Array {
  const samples = new Float32Array(integers.length);
  for (let i = 0; i < samples.length; i++) samples[i] = integers[i]! / FULL_SCALE;
  return samples;
}
