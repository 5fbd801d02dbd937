import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Speech, SyntagmError, type TimingsFormat } from "@syntagm/engine";
import { TIMINGS_WRITERS } from "@syntagm/engine/internal";
import { fileFault } from "@syntagm/files";
import { writeOutput } from "./output.ts";
import type { Sink } from "./sinks.ts";

/** A list of up to this many characters stays in memory. */
const SPOOL_SIZE = 1 << 18;

/** The extension of a file of timings, as it was written. A bare `vtt` is its own. */
export function timingsExtension(path: string): string {
  const extension = path.slice(path.lastIndexOf(".") + 1);
  if (Object.hasOwn(TIMINGS_WRITERS, extension.toLowerCase())) return extension;
  throw new SyntagmError(`cannot write timings to ${path}: end the name with .json, .vtt, .srt or .TextGrid`);
}

/** Text that grows at its end, in a file with no name once it is long. */
class Spool {
  #held = "";
  #fd: number | undefined;

  append(text: string): void {
    this.#held += text;
    if (this.#held.length < SPOOL_SIZE) return;
    try {
      if (this.#fd === undefined) {
        const path = join(tmpdir(), `syntagm-${randomUUID()}`);
        this.#fd = openSync(path, "wx+", 0o600);
        rmSync(path);
      }
      writeFileSync(this.#fd, this.#held);
    } catch (error) {
      throw fileFault("write", `a temporary file in ${tmpdir()}`, error);
    }
    this.#held = "";
  }

  async pourInto(sink: Sink): Promise<void> {
    if (this.#fd !== undefined) {
      const block = Buffer.alloc(SPOOL_SIZE);
      for (let at = 0, read = 1; read > 0; at += read) {
        read = readSync(this.#fd, block, 0, block.length, at);
        await sink.write(block.subarray(0, read));
      }
      closeSync(this.#fd);
    }
    await sink.write(Buffer.from(this.#held));
  }
}

/** A file of timings that is gathered as speech is made, in memory that does not grow, and written at the end. */
export class TimingsFile {
  readonly #writer;
  readonly #lists: Spool[] = [];
  #duration = 0;

  constructor(private readonly path: string) {
    this.#writer = TIMINGS_WRITERS[timingsExtension(path).toLowerCase() as TimingsFormat]();
  }

  add(speech: Speech): void {
    this.#duration += speech.duration;
    for (const [index, text] of this.#writer.add(speech).entries()) {
      this.#lists[index] ??= new Spool();
      this.#lists[index].append(text);
    }
  }

  write(): Promise<void> {
    return writeOutput(this.path, async (sink) => {
      for (const [index, text] of this.#writer.frame(this.#duration).entries()) {
        await sink.write(Buffer.from(text));
        await this.#lists[index]?.pourInto(sink);
      }
    });
  }
}
