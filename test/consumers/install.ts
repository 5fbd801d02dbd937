import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ROOT } from "../../scripts/build/entries.ts";
import { run } from "../package/run.ts";
import { installTools } from "./tools.ts";

/** They are large, so the repository does not depend on them. Each is taken at its latest, as a new user gets it. */
const TOOLS = [
  "@arethetypeswrong/cli",
  "bun",
  "easy-speech",
  "jest",
  "next",
  "publint",
  "react",
  "react-dom",
  "typescript@5",
];

/** Installs the tools and the packed package in one folder. */
export default async function install({ provide }: TestProject): Promise<() => void> {
  const { home, remove } = await installTools(TOOLS);
  const packed = await run(ROOT, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", home);
  const tarball = join(home, packed.trim().split("\n").at(-1)!);
  await run(home, "npm", "install", tarball);
  provide("home", home);
  provide("tarball", tarball);
  return remove;
}
