import {
  closeSync,
  fstatSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isatty } from "node:tty";
import { onInterrupt } from "./interrupts.ts";

/** Somewhere that bytes go. */
export interface Sink {
  readonly isTerminal: boolean;
  /** Resolves when there is room for more. */
  write(bytes: Uint8Array): Promise<void>;
  /** Overwrites the first bytes, where that can be done. A pipe has already passed them on. */
  rewriteStart(bytes: Uint8Array): void;
  finish(): void;
  abandon(): void;
}

let opened = 0;

/** A temporary file beside `path`, which takes its place when it is finished. */
export function replacingSink(path: string, mode?: number): Sink {
  const temporary = join(dirname(path), `.syntagm-${process.pid}-${Date.now().toString(36)}-${++opened}.part`);
  const forget = onInterrupt(() => rmSync(temporary, { force: true }));
  const fd = openSync(temporary, "wx", mode);
  let isOpen = true;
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
      renameSync(temporary, path);
    },
    abandon() {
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
  const { stdout } = process;
  // Each write's callback gets the error.
  stdout.on("error", () => {});
  return {
    isTerminal: stdout.isTTY,
    write: (bytes) =>
      new Promise((resolve, reject) => stdout.write(bytes, (error) => (error ? reject(error) : resolve()))),
    rewriteStart(bytes) {
      if (!before.isFile() || before.size > 0) return;
      const { size } = fstatSync(stdout.fd);
      writeSync(stdout.fd, bytes, 0, bytes.length, 0);
      // After `>>`, Linux puts the bytes at the end whatever the position.
      ftruncateSync(stdout.fd, size);
    },
    finish() {},
    abandon() {},
  };
}
