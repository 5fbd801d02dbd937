import { linkSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../test/scratch-folder.ts";
import { checkDestinations } from "./destinations.ts";

it("replaces only a voice with a voice, and only a report with a report", async () => {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  const check = (options) => checkDestinations({ language: "en", ...options });
  writeFileSync(at("metadata.csv"), "1|One.");
  linkSync(at("metadata.csv"), at("hard.voice"));
  symlinkSync(at("metadata.csv"), at("soft.voice"));
  for (const name of ["metadata.csv", "hard.voice", "soft.voice"]) {
    await expect(check({ output: at(name) })).rejects.toThrow("is not a voice");
    await expect(check({ report: at(name) })).rejects.toThrow("is not a report");
  }
  writeFileSync(at("old.voice"), "SYNTAGMV…");
  writeFileSync(at("old.html"), "<!doctype html>\n<title>me: voice report</title>");
  writeFileSync(at("empty"), "");
  await check({ output: at("old.voice"), report: at("old.html") });
  await check({ output: at("empty"), report: at("new.html") });
  await expect(check({ output: at("new"), report: `${folder}/./new` })).rejects.toThrow("cannot both be");
});
