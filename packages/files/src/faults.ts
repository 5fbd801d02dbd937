import { SyntagmError } from "@syntagm/utterance";

const FAULTS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  EEXIST: "it is a file, and a folder is needed",
  ENOTDIR: "a part of its path is not a folder",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than is allowed",
  EBUSY: "it is in use",
  EROFS: "the disk is read-only",
};

/** Whether the operating system refused something. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** Whether the program that read our output has gone. */
export function isClosedPipe(error: unknown): boolean {
  return isSystemError(error) && error.code === "EPIPE";
}

/** A refusal by the operating system in the user's terms. Any other error is returned as it is. */
export function fileFault(verb: "read" | "write", name: string, error: unknown): unknown {
  if (!isSystemError(error) || isClosedPipe(error)) return error;
  const missing = verb === "read" ? "there is no such file" : "its folder does not exist";
  const fault = error.code === "ENOENT" ? missing : (FAULTS[error.code ?? ""] ?? error.message);
  return new SyntagmError(`cannot ${verb} ${name}: ${fault}`, { cause: error });
}
