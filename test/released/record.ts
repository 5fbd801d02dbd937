// Records the surface of a release: `npx tsx test/released/record.ts FOLDER`, where FOLDER is a built checkout of it.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { reportCommands } from "./command-report.ts";
import { reportTypes } from "./type-report.ts";

const folder = resolve(process.argv[2] ?? ".");
const commit = execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { cwd: folder, encoding: "utf8" }).trim();
const surface = { commands: reportCommands(folder), types: reportTypes(folder) };
writeFileSync(new URL(`fixtures/${commit}.json`, import.meta.url), `${JSON.stringify(surface, null, 2)}\n`);
