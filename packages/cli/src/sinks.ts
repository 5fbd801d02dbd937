import { closeSync, fstatSync, ftruncateSync, openSync, rmSync, type Stats, writeFileSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { moveIntoPlace, partPathFor } from "@syntagm/files";
import { onInterrupt } from "./interrupts.ts";

/** The descriptor of standard output. */
export const STDOUT = 1;

/** Somewhere that bytes go. */
export interface Sink {
  readonly isTerminal: boolean;
  /** Resolves when there is room for more. */
  write(bytes: Uint8Array): Promise<void>;
  /** Overwrites the first bytes, where that can be done. A pipe has already passed them on. */
  rewriteStart(bytes: Uint8Array): void;
  finish(): void | Promise<void>;
  abandon(): void;
}

/** A temporary file beside `path`, which takes its place when it is finished. */
export function replacingSink(path: string, mode?: number): Sink {
  const temporary = partPathFor(path);
  const forget = onInterrupt(() => rmSync(temporary, { force: true }));
  const fd = openSync(temporary, "wx", mode);
  let [isOpen, isWhole] = [true, false];
  const close = (): void => {
    forget();
    if (isOpen) closeSync(fd);
    isOpen = false;
  };
  return {
    ...deviceSink(fd),
    rewriteStart: (bytes) => writeSync(fd, bytes, 0, bytes.length, 0),
    finish() {
      close();
      isWhole = true;
      return moveIntoPlace(temporary, path);
    },
    abandon() {
      if (isWhole) return;
      close();
      rmSync(temporary, { force: true });
    },
  };
}

/** An open device or named pipe, which is written in place. */
export function deviceSink(fd: number): Sink {
  return {
    // Loading `isatty` takes milliseconds, which a plain file can spare.
    isTerminal: !fstatSync(fd).isFile() && isatty(fd),
    write: async (bytes) => writeFileSync(fd, bytes),
    rewriteStart() {},
    finish: () => closeSync(fd),
    abandon: () => closeSync(fd),
  };
}

/** Standard output, given how it stood before anything was written. */
export function stdoutSink(before: Stats): Sink {
  // Node's stream for a file takes a write that a full disk cut short for a whole one.
  if (before.isFile()) {
    return {
      ...deviceSink(STDOUT),
      rewriteStart(bytes) {
        if (before.size > 0) return;
        const { size } = fstatSync(STDOUT);
        writeSync(STDOUT, bytes, 0, bytes.length, 0);
        // After `>>`, Linux puts the bytes at the end whatever the position.
        ftruncateSync(STDOUT, size);
      },
      finish() {},
      abandon() {},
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
    finish() {},
    abandon() {},
  };
}
