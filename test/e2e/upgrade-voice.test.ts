import { copyFileSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { workplace } from "./command.ts";

const fixture = (version) =>
  fileURLToPath(new URL(`../../packages/voice/fixtures/version-${version}.voice`, import.meta.url));

it("upgrades a voice to one that gives the same samples, and leaves the old one alone", () => {
  const { path, run, syntagm, read } = workplace();
  copyFileSync(fixture(1), path("old.voice"));
  syntagm(["upgrade-voice", "old.voice", "-o", "new.voice"]);
  expect(read("new.voice").readUInt32LE(8)).toBe(3);
  const [old, ...others] = ["old.voice", "new.voice", fixture(2), fixture(3)].map(
    (voice) => syntagm(["say", "Is it raining? It is.", "--voice", voice, "-o", "-"]).bytes,
  );
  expect(others.map((bytes) => bytes.equals(old))).toEqual([true, true, true]);

  expect(run(["upgrade-voice", "old.voice", "-o", "./old.voice"]).stderr).toMatch(/is also an input/);
  expect(read("old.voice").equals(readFileSync(fixture(1)))).toBe(true);
});
