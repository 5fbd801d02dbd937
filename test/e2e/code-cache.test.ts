import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { scratchFolder } from "../scratch-folder.ts";
import { CLI } from "./command.ts";

const VOICE = fileURLToPath(new URL("../../packages/voice/fixtures/version-2.voice", import.meta.url));

it("speaks the same with compiled code that is new, kept, damaged or not to be had", () => {
  const home = scratchFolder();
  const say = (env = {}, program = CLI) => {
    const args = [program, "say", "Café — is it £5?", "--voice", VOICE, "-o", "-"];
    const { status, stdout } = spawnSync(process.execPath, args, { env: { XDG_CACHE_HOME: home, ...env } });
    expect(status).toBe(0);
    return stdout.toString("base64");
  };
  const fromModules = say({}, CLI.replace("cli.js", "commands.js"));
  expect(say({ NODE_DISABLE_COMPILE_CACHE: "1" })).toBe(fromModules);
  expect(existsSync(`${home}/syntagm`)).toBe(false);

  expect(say()).toBe(fromModules);
  const file = `${home}/syntagm/compiled/${readdirSync(`${home}/syntagm/compiled`)[0]}`;
  const { ino } = statSync(file);
  expect(say()).toBe(fromModules);
  // It would have been replaced if V8 had refused it.
  expect(statSync(file).ino).toBe(ino);

  writeFileSync(file, readFileSync(file).fill(7, 5000, 50_000));
  expect(say()).toBe(fromModules);
  expect(statSync(file).ino).not.toBe(ino);
  expect(say({ XDG_CACHE_HOME: file })).toBe(fromModules);
});
