import { fstatSync, ftruncateSync, type Stats, writeFileSync, writeSync } from "node:fs";
import { isatty } from "node:tty";

/** The descriptor of standard output. */
export const STDOUT = 1;

/** Somewhere that bytes go. */
export interface Sink {
  readonly isTerminal: boolean;
  /** Resolves when there is room for more. */
  write(bytes: Uint8Array): Promise<void>;
  /** Overwrites the first bytes, where that can be done. A pipe has already passed them on. */
  rewriteStart(bytes: Uint8Array): void;
}

/** An open regular file. */
export function fileSink(fd: number): Sink {
  return {
    isTerminal: false,
    write: async (bytes) => writeFileSync(fd, bytes),
    rewriteStart: (bytes) => writeSync(fd, bytes, 0, bytes.length, 0),
  };
}

/** An open device or named pipe, which is written in place. */
export function deviceSink(fd: number): Sink {
  return { ...fileSink(fd), isTerminal: isatty(fd), rewriteStart() {} };
}

/** Standard output, given how it stood before anything was written. */
export function stdoutSink(before: Stats): Sink {
  // Node's stream for a file takes a write that a full disk cut short for a whole one.
  if (before.isFile()) {
    return {
      ...fileSink(STDOUT),
      rewriteStart(bytes) {
        if (before.size > 0) return;
        const { size } = fstatSync(STDOUT);
        writeSync(STDOUT, bytes, 0, bytes.length, 0);
        // After `>>`, Linux puts the bytes at the end whatever the position.
        ftruncateSync(STDOUT, size);
      },
    };
  }
  const { stdout } = process;
  // Each write's callback gets the error.
  stdout.on("error", () => {});
  return {
    isTerminal: stdout.isTTY,
    write: (bytes) =>
      new Promise((resolve, reject) => stdout.write(bytes, (error) => (error ? reject(error) : resolve()))),
    rewriteStart() {},
  };
}
