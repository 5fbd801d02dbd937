// What the commands that make the built-in voices' corpora share.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InvalidArgumentError } from "commander";

/** Makes or updates a Python environment with the `requirements.txt` of a folder, and returns its interpreter. */
export function setUpPython(environment: string, folder: string): string {
  const python = join(environment, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(python)) execFileSync("python3", ["-m", "venv", environment], { stdio: "inherit" });
  execFileSync(python, ["-m", "pip", "install", "--quiet", "-r", join(folder, "requirements.txt")], {
    stdio: "inherit",
  });
  return python;
}

/** Reads the value of `--minutes`. */
export function parseMinutes(value: string): number {
  if (!(Number(value) > 0 && Number.isFinite(Number(value)))) throw new InvalidArgumentError("Give a number above 0.");
  return Number(value);
}
