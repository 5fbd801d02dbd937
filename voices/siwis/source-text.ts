import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Violence, bodies and drugs, which a game about survival is full of, and its invented creatures. */
const UNWELCOME =
  /zombi|cadavr|\bsang|\btu(?:er|ez|é|e\b|ent\b)|meurtr|\bmort|suicid|tortur|vomi|viol(?:er|é|s?\b)|sex|\bnu[es]*\b|merd|putain|\bcon(?:s|ne|nard|nerie)?s?\b|\bcul\b|bordel|salop|\bchi[eé]r?\b|\bfout|encul|\bpute|bâtard|pisse|couill|drogu|cocaïn|héroïn|crack|cannab|cannibal|esclav|nazi|fusil|pistol|munition|calibre|cartouche|grenade|mitraill|\bmutant|mutag|bioniq|\bchair|entrailles|\bfœtus/i;
const PLAIN = /^[A-ZÀÇÉÊ][a-zàâçéèêëîïôùûœ ,'-]{8,150}[a-zàéû] ?[.?!]$/;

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

/** The sentences of a paragraph that are plainly written and fit to be recorded, with French spacing. */
export function plainSentences(paragraph: string): string[] {
  return paragraph
    .replace(/’/g, "'")
    .replace(/\s+/g, " ")
    .split(/(?<=[.?!]) /)
    .filter((sentence) => PLAIN.test(sentence) && !/ [-',]|[-'] /.test(sentence) && !UNWELCOME.test(sentence))
    .map((sentence) => sentence.replace(/ ?([?!])$/, " $1"));
}

/** The French of a game's descriptions and dialogue, and of a desktop's help. LICENSE, beside this file, gives their terms. */
export function sourceSentences(cache: string): string[] {
  const game = join(
    fetchDebianPackage("cataclysm-dda-data", cache),
    "usr/share/locale/fr/LC_MESSAGES/cataclysm-dda.mo",
  );
  const help = join(fetchDebianPackage("gnome-user-docs", cache), "usr/share/help/fr/gnome-help");
  const paragraphs = readdirSync(help)
    .filter((name) => name.endsWith(".page"))
    .sort()
    .flatMap((name) => readFileSync(join(help, name), "utf8").match(/<p>.*?<\/p>/gs) ?? [])
    .map((paragraph) => paragraph.replace(/<[^>]+>/g, ""));
  return [...new Set([...translations(readFileSync(game)), ...paragraphs].flatMap(plainSentences))];
}
