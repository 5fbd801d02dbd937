import { closeSync, fstatSync, openSync, realpathSync, rmSync, type Stats, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { SyntagmError } from "@syntagm/engine";
import { checkWritable, fileFault, holdsVoice, moveIntoPlace, ProtectedInputs, partPathFor } from "@syntagm/files";
import { onInterrupt } from "./interrupts.ts";
import { deviceSink, fileSink, type Sink, STDOUT, stdoutSink } from "./sinks.ts";

const STDIN = 0;

/** Whether a path given to `-o` stands for stdout. */
export function isStdout(path: string): boolean {
  return path === "-" || path === "/dev/stdout";
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

/** All that this process's one command reads. Its stdin may be a file too, as in `< book.txt`. */
const protectedInputs = new ProtectedInputs();

/** Names files that the command reads. From now on, no output replaces one of them, by any path or link. */
export function protectInputs(inputs: readonly (string | undefined)[]): void {
  protectedInputs.add([STDIN, ...inputs.map((input) => (input?.startsWith("file:") ? fileOf(input) : input))]);
}

function fileOf(address: string): string {
  try {
    return fileURLToPath(address);
  } catch {
    return address;
  }
}

/**
 * Refuses, before any work is done, an output that cannot be written or that would replace one of the inputs. A voice
 * may be an input under a mere name, such as `default`, so only a `kind` of "voice" replaces one, and nothing else.
 */
export function checkOutput(path: string, inputs: readonly (string | undefined)[] = [], kind?: "voice"): void {
  protectInputs(inputs);
  if (isStdout(path)) {
    protectedInputs.check(STDOUT, "the file that stdout goes to");
    return;
  }
  if (path === "") throw new SyntagmError("the name of the output is empty");
  try {
    const found = statOf(path);
    checkWritable(path);
    protectedInputs.check(path);
    if (found?.isFile() && found.size > 0 && holdsVoice(path) !== (kind === "voice"))
      throw new SyntagmError(
        `${path} is ${kind === "voice" ? "not " : ""}a voice, so it will not be replaced: give the output another name`,
      );
  } catch (error) {
    throw fileFault("write", path, error);
  }
}

/** Writes a file, a device, or stdout for `-`. A file gets its name only once it is whole. */
export async function writeOutput(path: string, write: (sink: Sink) => Promise<void>): Promise<void> {
  try {
    if (isStdout(path)) await write(stdoutSink(fstatSync(STDOUT)));
    else if (statOf(path)?.isFile() === false) await withOpen(openSync(path, "w"), (fd) => write(deviceSink(fd)));
    else await writeWhole(path, (_, fd) => write(fileSink(fd)));
  } catch (error) {
    throw fileFault("write", isStdout(path) ? "to stdout" : path, error);
  }
}

/** Has a regular file written under a temporary name, and gives it its own once it is whole. */
export async function writeWhole<T>(path: string, write: (temporary: string, fd: number) => Promise<T>): Promise<T> {
  const found = statOf(path);
  protectedInputs.check(path);
  const target = found ? realpathSync(path) : path;
  const temporary = partPathFor(target);
  const remove = (): void => rmSync(temporary, { force: true });
  const forget = onInterrupt(remove);
  let result: T;
  try {
    result = await withOpen(openSync(temporary, "wx", found?.mode), (fd) => write(temporary, fd));
  } catch (error) {
    remove();
    throw fileFault("write", path, error);
  } finally {
    forget();
  }
  await moveIntoPlace(temporary, target);
  return result;
}

function withOpen<T>(fd: number, use: (fd: number) => Promise<T>): Promise<T> {
  return use(fd).finally(() => closeSync(fd));
}

/** Writes lines of text as they are made, by default to stdout. */
export function writeLines(lines: Iterable<string>, path = "-"): Promise<void> {
  return writeOutput(path, async (sink) => {
    for (const line of lines) await sink.write(Buffer.from(`${line}\n`));
  });
}
