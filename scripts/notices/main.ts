// Brings THIRD-PARTY-NOTICES.md into line with the last build.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/entries.ts";
import { withBundledLibraries } from "./section.ts";

const path = join(ROOT, "THIRD-PARTY-NOTICES.md");
const licences = readFileSync(join(ROOT, "dist/LICENSES.txt"), "utf8");
writeFileSync(path, withBundledLibraries(readFileSync(path, "utf8"), licences));
