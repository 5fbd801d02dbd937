// Characters that are no letters of the language: pictures, other alphabets, and a sign that stands alone.
import type { Notation, Said, TextRule } from "@syntagm/linguistic";
import { gated, table, textAfter, textBefore } from "./rules.ts";
import type { Tables } from "./tables.ts";

const PICTURE = String.raw`\p{Extended_Pictographic}[\ufe0f\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}]{0,8}`;
/** What is no part of an emoji's name: its style and its skin tone. */
const STYLE = /\ufe0f|\p{Emoji_Modifier}/gu;

/** Says an emoji by its name, once however often it is repeated, with a pause on each side. */
export function emojiRules(tables: Tables<"emoji">, said: (words: string) => readonly Said[]): TextRule[] {
  return gated(/[\u203c-\u3299\ud83c-\ud83e]/y, [
    {
      name: "emoji",
      pattern: String.raw`(\p{RI}{2}|${PICTURE}(?:\u200d${PICTURE}){0,4})\1{0,50}`,
      flags: "u",
      say(match) {
        const emoji = match[1]!.replace(STYLE, "");
        const name = tables("emoji", emoji) || tables("emoji", [...emoji][0]);
        if (!name) return undefined;
        const [earlier, later] = [textBefore(match, 12), textAfter(match, 3).replace(/^\r?\n(?![\r\n])/, " ")];
        // One that opens a line of text is its bullet.
        if (/(?:^|[\r\n])[ \t#*>-]*$/.test(earlier) && (/^ [\p{Lu}*[]/u.test(later) || earlier.endsWith("# ")))
          return [];
        const closing = /^ (?!I\b)\p{Lu}/u.test(later) ? "." : /^ ?[^\s.,;:?!)]/.test(later) ? "," : "";
        return [/[\p{L}\d]\s?$/u.test(earlier) ? "," : "", ...said(name), closing];
      },
      examples: {},
    },
  ]);
}

/** A text that is nothing but one sign is a question about that sign, as from a screen reader. */
export function loneSignRules(sayAs: NonNullable<Notation["sayAs"]>): TextRule[] {
  return gated(/[^\w\s](?<![\s\S]{4})\s{0,4}$/y, [
    {
      name: "sign on its own",
      pattern: String.raw`(?<=^\s{0,2})[!-/:-@[-\x60{-~«»—–]`,
      say: ([sign]) => sayAs(sign, "characters", undefined),
      examples: {},
    },
  ]);
}

/** As English writes Ukrainian, Russian and modern Greek. Pairs of letters come first. */
const LATIN = `ий ій=y, ой=oy, ей=ey, ου=ou, αι=e, ει οι=i, αυ=av, ευ=ev, γγ=ng, а α=a, б=b, в ў β=v, г ґ γ=g, д δ=d, е э ε=e, є=ye, ё=yo, ж=zh,
  з ζ=z, и і й η ι=i, ї=yi, к κ=k, л λ=l, м μ=m, н ν=n, о ο ω=o, п π=p, р ρ=r, с σ ς=s, т τ=t, у=u, ф=f, х=kh, ц=ts, ч χ=ch, ш=sh,
  щ=shch, ь ъ ' ’ ʼ=, ы υ=y, ю=yu, я=ya, ј=y, љ=ly, њ=ny, ћ=ch, ђ џ=j, θ=th, ξ=x, φ=ph, ψ=ps`;

/** A Cyrillic or Greek word in Latin letters, or undefined if it has a letter of another alphabet. */
function romanized(written: string): string | undefined {
  const letters = table(LATIN);
  const word = written
    .toLowerCase()
    .replace(/[\u0370-\u03ff\u1f00-\u1fff]|\u0301/g, (letter) => letter.normalize("NFD")[0]!.replace("\u0301", ""));
  // Only Ukrainian has these letters, and it sounds two others in its own way.
  if (/[іїєґ]/.test(word)) letters.set("г", "h").set("и", "y").set("ї", "i");
  const parts = (word.match(/[иіое]й$|ο[υι]|[αε][ιυ]|γγ|./gu) ?? []).map((part) => letters.get(part));
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** A longer run in another alphabet is a text in another language, and is skipped with a warning. */
const MAX_FOREIGN_WORDS = 4;

/**
 * A few Cyrillic or Greek words inside a sentence, such as a name, are read as they would be written in Latin letters.
 * `scripts` is the content of a class of their characters.
 */
export function otherScriptRules(scripts: string, read: (latin: string) => readonly Said[]): TextRule[] {
  const word = String.raw`[${scripts}][${scripts}'’ʼ\u0301]{0,39}`;
  const near = new RegExp(
    String.raw`(?![${scripts}])\p{L}[^\p{L}\r\n]{1,4}$|^[^\p{L}.?!\r\n]{1,4}(?![${scripts}])\p{L}`,
    "u",
  );
  return gated(new RegExp(`[${scripts}]{2}`, "y"), [
    {
      name: "words in another alphabet",
      pattern: String.raw`(?<![${scripts}][^\p{L}]{0,3})${word}(?:[ -]${word}){0,${MAX_FOREIGN_WORDS - 1}}(?!,? ?(?!\p{Script=Latin}|\p{Script=Cyrillic}(?<![${scripts}]))\p{L}|\p{L})`,
      flags: "u",
      say(match) {
        const isEmbedded = near.test(`\0${textBefore(match, 6)}`) || near.test(`${textAfter(match, 6)}\0`);
        const words = Array.from(match[0].matchAll(/[^ -]+/g), ({ 0: written, index }) => {
          const [latin, start] = [romanized(written), match.index + index];
          return latin
            ? read(latin).map((said) => ({ written: said.text, ...said, start, end: start + written.length }))
            : undefined;
        });
        return isEmbedded && !words.includes(undefined) ? words.flatMap((each) => each!) : undefined;
      },
      examples: {},
    },
  ]);
}

/** The letters of two alphabets, for a class in a pattern. */
export const GREEK = String.raw`\u0386-\u03ce\u1f00-\u1ffc`;
export const CYRILLIC = String.raw`\u0400-\u0491`;
