import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Unpacks a Debian package under `cache`, without installing it, and returns its folder. */
function fetchDebianPackage(name: string, cache: string): string {
  const folder = join(cache, "packages", name);
  const done = join(folder, ".unpacked");
  if (existsSync(done)) return folder;
  mkdirSync(folder, { recursive: true });
  execFileSync("apt-get", ["download", name], { cwd: folder, stdio: ["ignore", process.stderr, "inherit"] });
  execFileSync("dpkg-deb", ["--extract", readdirSync(folder).find((file) => file.endsWith(".deb"))!, "."], {
    cwd: folder,
  });
  mkdirSync(done);
  return folder;
}

/** The translations in a little-endian gettext catalogue. */
function translations(catalogue: Buffer): string[] {
  const table = catalogue.readUInt32LE(16);
  return Array.from({ length: catalogue.readUInt32LE(8) }, (_, index) => {
    const start = catalogue.readUInt32LE(table + 8 * index + 4);
    return catalogue.toString("utf8", start, start + catalogue.readUInt32LE(table + 8 * index)).split("\0")[0]!;
  });
}

/** A game's descriptions and dialogue, and a desktop's help, in one language. Both are under CC BY-SA 3.0. */
export function translatedParagraphs(code: string, cache: string): string[] {
  const game = join(
    fetchDebianPackage("cataclysm-dda-data", cache),
    `usr/share/locale/${code}/LC_MESSAGES/cataclysm-dda.mo`,
  );
  const help = join(fetchDebianPackage("gnome-user-docs", cache), `usr/share/help/${code}/gnome-help`);
  const paragraphs = readdirSync(help)
    .filter((name) => name.endsWith(".page"))
    .sort()
    .flatMap((name) => readFileSync(join(help, name), "utf8").match(/<p>.*?<\/p>/gs) ?? [])
    .map((paragraph) => paragraph.replace(/<[^>]+>/g, ""));
  return [...translations(readFileSync(game)), ...paragraphs];
}
