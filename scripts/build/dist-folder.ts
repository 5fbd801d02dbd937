import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ENTRIES, type Outputs, ROOT } from "./entries.ts";

const RECORD = ".cache/build.json";

/** A process that is still running may yet import a chunk of the build that it started from. */
const KEEP_OLD_FILES_MS = 60 * 60 * 1000;

/** What the last build read and wrote. */
interface BuildRecord {
  readonly fingerprint: string;
  readonly files: readonly string[];
}

function filesUnder(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules") return [];
    return entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`;
  });
}

function lastBuild(): BuildRecord | undefined {
  const path = join(ROOT, RECORD);
  return existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as BuildRecord) : undefined;
}

/** A hash of all that the build depends on. */
export function sourceFingerprint(): string {
  const hash = createHash("sha256");
  const code = [...filesUnder("packages"), ...filesUnder("scripts")].filter((file) =>
    /(?<!\.test)\.(?:ts|json|bin|html|css)$/.test(file),
  );
  for (const file of ["package.json", "package-lock.json", "tsconfig.json", "LICENSE", ...code]) {
    if (existsSync(join(ROOT, file))) hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  // Each voice that is there gets an entry.
  const voices = readdirSync(join(ROOT, "voices")).filter((name) =>
    existsSync(join(ROOT, `voices/${name}/${name}.voice`)),
  );
  return hash.update(voices.join()).digest("hex");
}

/** Whether dist/ is the whole build of these sources. */
export function isBuilt(fingerprint: string): boolean {
  const last = lastBuild();
  return last?.fingerprint === fingerprint && last.files.every((file) => existsSync(join(ROOT, file)));
}

function replace(file: string, content: string | Uint8Array): void {
  const path = join(ROOT, file);
  const temporary = `${path}.${process.pid}.part`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, content, { mode: typeof content === "string" && content.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(temporary, path);
}

/**
 * Puts a build in place while others may be using the last one. Each file is replaced whole, and the entries go last,
 * so they never name a chunk that is not there yet. With `clean`, nothing of older builds is kept.
 */
export function writeDist(outputs: Outputs, fingerprint: string, clean: boolean): void {
  const isEntry = (file: string): number =>
    Number([...ENTRIES, { name: "cli" }].some(({ name }) => file.endsWith(`/${name}.js`)));
  const files = [...outputs.keys()].sort((a, b) => isEntry(a) - isEntry(b));
  for (const file of files) replace(file, outputs.get(file)!);

  const previous = new Set(lastBuild()?.files);
  for (const file of filesUnder("dist")) {
    if (outputs.has(file)) continue;
    const age = Date.now() - (statSync(join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (clean || (!previous.has(file) && age > KEEP_OLD_FILES_MS)) rmSync(join(ROOT, file), { force: true });
  }
  replace(RECORD, JSON.stringify({ fingerprint, files } satisfies BuildRecord));
}
