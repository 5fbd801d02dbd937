import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";

/** Unpacks one version of an npm package under `cache`, without its dependencies or scripts, and returns its folder. */
export function fetchPackage(name: string, version: string, cache: string): string {
  const folder = join(cache, "packages", `${name.replace("/", "+")}@${version}`);
  const done = join(folder, ".unpacked");
  if (existsSync(done)) return folder;
  mkdirSync(folder, { recursive: true });
  const packed = execFileSync("npm", ["pack", "--silent", `${name}@${version}`], { cwd: folder, encoding: "utf8" });
  extract({ file: join(folder, packed.trim()), cwd: folder, strip: 1, sync: true });
  mkdirSync(done);
  return folder;
}
