import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { scratchFolder } from "../../../test/scratch-folder.ts";
import { isAbandonedPart, moveIntoPlace, partPathFor, replaceFile } from "./replace.ts";

/** As on Windows, a rename onto `path` is refused so many times. */
const lock = vi.hoisted(() => ({ path: "", refusals: 0 }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const refusal = (to) =>
    to === lock.path && lock.refusals-- > 0 && Object.assign(new Error("EPERM"), { code: "EPERM", syscall: "rename" });
  const { rename } = fs;
  // The library is outside the mock's reach, and takes its function from the real module.
  fs.default.rename = (from, to, done) => {
    const error = refusal(to);
    return error ? done(error) : rename(from, to, done);
  };
  const renameSync = (from, to) => {
    const error = refusal(to);
    if (error) throw error;
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});

function lockedFile(refusals) {
  const folder = scratchFolder();
  Object.assign(lock, { path: join(folder, "book.m4b"), refusals });
  writeFileSync(lock.path, "old");
  return () => Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

it("waits for another program to let go of the file", async () => {
  const files = lockedFile(3);
  await replaceFile(lock.path, "new");
  expect(lock.refusals).toBeLessThan(0);
  expect(files()).toEqual({ "book.m4b": "new" });
});

it("keeps the result, and names it, if the file stays locked", async () => {
  const files = lockedFile(Infinity);
  const part = partPathFor(lock.path);
  writeFileSync(part, "new");
  await expect(moveIntoPlace(part, lock.path, 50)).rejects.toThrow(/book\.m4b: .* kept as .*book \(2\)\.m4b$/);
  expect(files()).toEqual({ "book.m4b": "old", "book (2).m4b": "new" });
});

it("knows the leftovers of a process that has ended", () => {
  expect([partPathFor("a"), ".syntagm-99999999-x.part", "my.part"].map(isAbandonedPart)).toEqual([false, true, false]);
});
