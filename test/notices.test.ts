import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { withBundledLibraries } from "../scripts/notices/section.ts";

const read = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const [notices, licences] = [read("THIRD-PARTY-NOTICES.md"), read("dist/LICENSES.txt")];

it("lists what is bundled: if not, run `npm run notices`", () => {
  expect(notices).toBe(withBundledLibraries(notices, licences));
});

it.each(["libopus", "libvorbis", "libogg", "libFLAC"])("has the licence text of %s", (library) => {
  const text = new RegExp(`^(?:### )?${library}\\b[^=#]*Xiph[^=#]*Redistributions in binary form`, "m");
  expect(licences).toMatch(text);
  expect(notices).toMatch(text);
});

it("bundles nothing under the GPL or the LGPL, and so not LAME", () => {
  expect(licences).not.toMatch(/^wasm-media-encoders |^\S+ \S+ \(.*GPL.*\)$/m);
});
