import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "./entries.ts";

const LICENCE_FILE = /^(?:licen[cs]e|copying|notice|third.party)/i;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** What stands between two notices. */
export const NOTICE_RULE = `\n\n${"=".repeat(80)}\n`;

/** Libraries in C whose licences do not come with the packages that compile them. Their texts are in ./licences/. */
const INNER_LICENCES = {
  libFLAC: "BSD-3-Clause",
  libogg: "BSD-3-Clause",
  libopus: "BSD-3-Clause",
  libvorbis: "BSD-3-Clause",
  puff: "Zlib",
} as const;

/** Which of them each package's WebAssembly holds. */
const COMPILED_IN: Readonly<Record<string, readonly (keyof typeof INNER_LICENCES)[]>> = {
  "@wasm-audio-decoders/common": ["puff"],
  "@wasm-audio-decoders/flac": ["libFLAC"],
  "@wasm-audio-decoders/ogg-vorbis": ["libvorbis", "libogg"],
  "libopus-wasm": ["libopus"],
  "opus-decoder": ["libopus"],
};

/** Files that are copies of a part of another package. */
const COPIES: Readonly<Record<string, string>> = {
  "node_modules/read-excel-file/modules/saxen/parser.js": "node_modules/saxen",
};

/** The licence texts of the libraries that these source files belong to, and of those that are compiled into them. */
export function licenceTexts(sources: readonly string[]): string {
  const folderOf = (path: string) => COPIES[path] ?? /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [];
  const folders = [...new Set(sources.flatMap(folderOf))].sort();
  const names = folders.map((folder) => folder.replace(/^.*node_modules\//, ""));
  const inner = [...new Set(names.flatMap((name) => COMPILED_IN[name] ?? []))].sort().map((library) => {
    const hosts = names.filter((name) => COMPILED_IN[name]?.includes(library));
    const text = readFileSync(join(ROOT, `scripts/build/licences/${library}.txt`), "utf8").trim();
    return `${library}, inside ${hosts.join(" and ")} (${INNER_LICENCES[library]})\n\n${text}`;
  });
  const notices = folders.map((folder) => noticeOf(resolve(ROOT, folder)));
  return `${["These libraries are compiled into Syntagm.", ...notices, ...inner].join(NOTICE_RULE)}\n`;
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json")) as Manifest;
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const heading = `${name} ${version} (${license})`;
  if (files.length > 0) return [heading, ...files.sort().map(read)].join("\n\n");

  // Some packages name their licence but ship no text of it.
  const holder = typeof author === "object" ? author.name : (author ?? `the authors of ${name}`);
  if (license === "MIT") {
    const mit = readFileSync(join(ROOT, "LICENSE"), "utf8").trim();
    return `${heading}\n\n${mit.replace(/^Copyright.*$/m, () => `Copyright (c) ${holder}`)}`;
  }
  return `${heading}\n\nCopyright (c) ${holder}. The terms are at https://spdx.org/licenses/${license}.html`;
}
