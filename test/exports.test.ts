import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { exports } from "../package.json";
import { ENTRIES, ROOT } from "../scripts/build/entries.ts";

const targets = (value: unknown): string[] =>
  typeof value === "string" ? [value] : Object.values(value).flatMap(targets);

it("exports each public entry to import and to require, from files that the build makes", () => {
  const files = targets(exports).map((path) => path.replace("*", "john"));
  for (const { name } of ENTRIES.filter(({ typed }) => typed))
    expect(files).toEqual(expect.arrayContaining([`./dist/${name}.d.ts`, `./dist/cjs/${name}.js`]));
  expect(files.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
