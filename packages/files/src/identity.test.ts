import { closeSync, linkSync, mkdirSync, openSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../test/scratch-folder.ts";
import { isSameDestination, ProtectedInputs } from "./identity.ts";

function folderWithLinks() {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  mkdirSync(at("real"));
  for (const name of ["real/input.txt", "other.txt"]) writeFileSync(at(name), "The same text.");
  symlinkSync(at("real"), at("linked"));
  symlinkSync(at("real/input.txt"), at("soft.txt"));
  linkSync(at("real/input.txt"), at("hard.txt"));
  return at;
}

it("knows an input under every name, and when it is only open", () => {
  const at = folderWithLinks();
  const fd = openSync(at("real/input.txt"), "r");
  for (const input of [at("real/input.txt"), fd]) {
    const inputs = new ProtectedInputs().add([input, undefined, "default"]);
    for (const name of ["linked/input.txt", "soft.txt", "hard.txt"])
      expect(() => inputs.check(at(name))).toThrow("is also an input");
    for (const name of ["other.txt", "new.txt"]) expect(() => inputs.check(at(name))).not.toThrow();
  }
  closeSync(fd);
});

it("sees that two outputs collide before either is there", () => {
  const at = folderWithLinks();
  expect(isSameDestination(at("real/new"), at("linked/new"))).toBe(true);
  expect(isSameDestination(at("hard.txt"), at("soft.txt"))).toBe(true);
  expect(isSameDestination(at("real/new"), at("new"))).toBe(false);
});
