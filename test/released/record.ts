// Records the surface of a release: `npx tsx test/released/record.ts FOLDER`, where FOLDER is a built checkout of it.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { reportCommands } from "./command-report.ts";
import { reportTypes } from "./type-report.ts";

const folder = resolve(process.argv[2] ?? ".");
const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const surface = { commands: reportCommands(folder), types: reportTypes(folder) };
writeFileSync(new URL(`fixtures/${version}.json`, import.meta.url), `${JSON.stringify(surface, null, 2)}\n`);
