// Checks the direction of the workspaces' dependencies. Biome checks that they declare all that they import.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/entries.ts";
import { layerFaults } from "./layers.ts";

const manifests = readdirSync(join(ROOT, "packages"))
  .map((folder) => join(ROOT, "packages", folder, "package.json"))
  .filter(existsSync)
  .map((path) => JSON.parse(readFileSync(path, "utf8")));

for (const fault of layerFaults(manifests)) {
  console.error(fault);
  process.exitCode = 1;
}
