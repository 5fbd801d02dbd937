// Magyar Ispell, the spelling dictionary of LibreOffice. Debian's hunspell-hu has it in /usr/share/hunspell.
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** An entry of the dictionary. */
export interface IspellWord {
  readonly written: string;
  /** How people misspell it. For a foreign word, that is as it is said. */
  readonly misspelt: string | undefined;
  /** The word with `|` between the parts of a compound. */
  readonly parted: string;
}

/** The entries that are one word and no abbreviation or form of a foreign word, from the folder with hu_HU.dic and hu_HU.aff. */
export function readIspell(folder: string): IspellWord[] {
  const [affixes, entries] = ["aff", "dic"].map((ending) => readFileSync(join(folder, `hu_HU.${ending}`), "utf8"));
  // An entry gives the number of its description. The first of these lines is their count.
  const descriptions = affixes!.match(/(?<=^AM ).*/gm)!;
  return [...entries!.matchAll(/^(\p{L}\p{Ll}+)(?:\/\d+)?\t(\d+)$/gmu)].flatMap(([, written = "", number]) => {
    const description = descriptions[Number(number)]!;
    if (/po:abr/.test(description) || (/\b[id]s:/.test(description) && description.includes("ph:"))) return [];
    const seams = /hy:(\S+)/.exec(description)?.[1] ?? "";
    const parted = /^\d+$/.test(seams)
      ? `${written.slice(0, Number(seams))}|${written.slice(Number(seams))}`
      : seams.replace(/[-=]/g, "").replace(/\|+/g, "|");
    return {
      written,
      misspelt: /ph:(\p{Ll}+)/u.exec(description)?.[1],
      parted: parted.replaceAll("|", "") === written ? parted : written,
    };
  });
}

/** Letters that Hungarian words and the old spellings of names do not have. */
const NOT_HUNGARIAN =
  /[^a-pr-vx-záéíóöőúüű]|sch|sh|ph|tz|oo|ou|ee|^y|^ch|c[aoulrt]|[ae]u|e[ai]|ie|nn$|^[^aeiou]*[^glnt]y./;
/** Letters that a name with no mark of Hungarian must not have either. */
const DOUBTFUL =
  /[cg]h|ck|x|g[ln]|^s[^aeiou]|i[ao]|[aou]i|u[ae]|aa|h[^aeiou]|(?:o|[au]s|er|[lnt]{2}i|ini|[nr]z|ton|son|burg|berg|land)$/;
const SURELY_HUNGARIAN = /[áéíóúőű]|[cz]s|[cs]z|gy/;

/** Whether an entry is said by the rules of Hungarian. Many of its names, and a few of its words, are not. */
export function isNative({ written, misspelt, parted }: IspellWord): boolean {
  const word = written.toLowerCase();
  if (/[^a-záéíóöőúüű]/.test(word)) return false;
  if (SURELY_HUNGARIAN.test(word) || parted !== written) return !misspelt || !NOT_HUNGARIAN.test(word);
  return word === written
    ? !misspelt && !/w|(?<![glnt])y|oo|sh$|ph|^c[aolr]|ou|^sn|ing$/.test(word)
    : !misspelt && !NOT_HUNGARIAN.test(word) && !DOUBTFUL.test(word);
}
