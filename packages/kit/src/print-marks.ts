// What print, PDF files and web pages leave in a pasted text.
import type { Said, TextRule } from "@syntagm/linguistic";
import { gated, textAfter, textBefore } from "./rules.ts";

/** What the rules here need of a language. */
export interface Spelling {
  said(words: string): readonly Said[];
  /** As in `Language`. */
  spell(written: string): string | undefined;
  knows(word: string): boolean;
  /** The name of a sign, if the language has one. */
  signName(sign: string): string | undefined;
  /** Whether a word joins two others, as in "pre- and postwar". */
  isConjunction(word: string): boolean;
  /** The source of a pattern for the notes that Wikipedia's editors leave in brackets. */
  readonly editorsNotes: string;
}

const REFERENCE = String.raw`[1-9]\d{0,2}(?: ?[-–,;] ?[1-9]\d{0,2}){0,8}`;
/** What a program indexes, where prose would cite. */
const ARRAY =
  /(?:[_.\x60$\\]\w*|[a-z][A-Z]\w*|\b(?:\w|[a-z]\w|arr|array|list|items|args|argv|data|rows?|cols?|values|nums|buf|buffer|vec|matrix|grid|parts|match|results?|stack|bytes|char|int|lst|str|tuple))$/;

/** The numbers and notes in brackets that point to a source are silent. */
function citationRules({ editorsNotes }: Spelling): TextRule[] {
  return gated(/\[/y, [
    {
      name: "citation mark",
      pattern: String.raw`(?:\[(?:${REFERENCE}|[a-z]|(?:[Nn]ote|n|nb|N) \d\d?|${editorsNotes})\]){1,12}(?::\d{1,4}(?:[-–]\d{1,4})?(?=\s|$))?(?![\p{L}(])`,
      flags: "u",
      say(match) {
        const [earlier, later] = [textBefore(match), textAfter(match, 4)];
        if (/\p{L}{2}/u.test(match[0])) return [];
        if (/[\p{L}\d)][.,;:!?]["”»)]? ?$|\p{L}["”»]$/u.test(earlier) && !/: $|\], $/.test(earlier))
          return earlier.endsWith(" ") && /^ ?\p{Ll}/u.test(later) ? undefined : [];
        const isCode =
          ARRAY.test(earlier.replace(/\p{L}*[^\0-\x7f]\p{L}*$/u, "word")) || /^(?: ?[-+*]?=|\.\w|\x60|\[)/.test(later);
        // A letter in brackets mends a quotation: "walk[s]".
        return /(?:\p{L}|\d{4}|[%)])$/u.test(earlier) && !isCode && /^\[\d/.test(match[0]) ? [] : undefined;
      },
      examples: {},
    },
  ]);
}

/** A word that a line's end has cut is joined again. PDF readers mark the cut with a hyphen, U+FFFE or U+0002. */
function brokenWordRules({ spell, knows, isConjunction }: Spelling): TextRule[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: PDFium writes one for a hyphen.
  return gated(/[^\s\xad\ufffe\x02-]{2,30}(?:[\ufffe\x02]|[-\xad¬]\s)/y, [
    {
      name: "word broken at a line's end",
      pattern: String.raw`(\p{L}[\p{L}'’]{1,29})([-\xad¬\ufffe\x02])([ \t]?(?:\r\n|[\r\n])[ \t]{0,8}| |(?<=[\ufffe\x02]))(\p{Ll}{2,30}(?:['’]s)?)(?![\p{L}\d])`,
      flags: "u",
      say([, head = "", mark, gap, tail = ""]) {
        const [text, first, second] = [head + tail, head, tail].map(spell);
        if (!text || !first || !second) return undefined;
        // Within a line, a hyphen and a space may be a dash, or may wait for a second word.
        const joins =
          mark === "-" && gap === " "
            ? knows(text) &&
              !isConjunction(second) &&
              !(knows(first) && knows(second) && first.length > 3 && second.length > 3)
            : mark === "\xad" || knows(text) || !knows(second);
        if (joins) return [{ text, written: head + tail }];
        return mark === "-" ? undefined : [{ text: first, written: head }, { text: second }];
      },
      examples: {},
    },
  ]);
}

/** HTML names an accented letter by the plain one and its accent. */
const ACCENTS: Readonly<Record<string, string>> = {
  grave: "\u0300",
  acute: "\u0301",
  circ: "\u0302",
  tilde: "\u0303",
  uml: "\u0308",
  ring: "\u030a",
  dblac: "\u030b",
  caron: "\u030c",
  cedil: "\u0327",
};
/** The other entities that stray into text, each after its character. A parser's whole table would double a page's code. */
const NAMED =
  "&amp <lt >gt \"quot 'apos  nbsp  thinsp  ensp  emsp «laquo »raquo ‘lsquo ’rsquo “ldquo ”rdquo „bdquo —mdash –ndash …hellip €euro £pound ¥yen ¢cent ©copy ®reg ™trade °deg §sect ×times ÷divide ±plusmn ≤le ≥ge ≠ne ·middot •bull œoelig ŒOElig æaelig ÆAElig ßszlig øoslash \xadshy";
const ENTITY = String.raw`&(?:[A-Za-z]{2,8}|#\d{2,6}|#[xX][\dA-Fa-f]{2,5});`;

function decode(entity: string): string {
  const name = entity.slice(1, -1);
  if (name.startsWith("#")) return String.fromCodePoint(Number(name.replace("#", "0")));
  const accent = Object.hasOwn(ACCENTS, name.slice(1)) ? ACCENTS[name.slice(1)] : undefined;
  return accent ? (name[0] + accent).normalize() : (new RegExp(`(.)${name}(?: |$)`).exec(NAMED)?.[1] ?? entity);
}

function entityRules({ said, spell, signName }: Spelling): TextRule[] {
  const decoded = (written: string) => written.replace(new RegExp(ENTITY, "g"), decode);
  return gated(/[^\s&]{0,30}&[#A-Za-z]\w{1,7};/y, [
    {
      name: "word with an entity",
      pattern: String.raw`(?:[\p{L}'’]|${ENTITY}){1,40}`,
      flags: "u",
      extent([written]) {
        const pieces = written.match(new RegExp(`${ENTITY}|.`, "gu"))!;
        const other = pieces.findIndex((piece, at) => !(at > 0 ? /^[\p{L}'’\xad]$/u : /^\p{L}$/u).test(decoded(piece)));
        const word = pieces.slice(0, other < 0 ? undefined : other).join("");
        return word.includes("&") ? word.length : 0;
      },
      say([escaped]) {
        const written = decoded(escaped).replace(/['’]+$/, "");
        const text = spell(written);
        return text ? [{ text, written }] : undefined;
      },
      examples: {},
    },
    {
      name: "entity",
      pattern: ENTITY,
      say(match) {
        const sign = decode(match[0]);
        if (sign === match[0]) return undefined;
        const isTag =
          sign === "<"
            ? /^\/?[A-Za-z]{2}|^\/?\w&gt/.test(textAfter(match))
            : sign === ">" && /[a-z]{2}$|(?:&lt;|\/)\w$/.test(textBefore(match));
        if (/[—–]/.test(sign)) return ["—"];
        if (/[.,;:?!…·•]/.test(sign)) return [/[…·•]/.test(sign) ? "," : sign];
        if (/\s/.test(sign)) return [{ text: " " }];
        return isTag || /["'«»‘’“”„()[\]]/.test(sign) ? [] : said(signName(sign) ?? "");
      },
      examples: {},
    },
  ]);
}

/** The rules for citation marks, broken words and stray entities. */
export function printMarkRules(spelling: Spelling): TextRule[] {
  return [citationRules, brokenWordRules, entityRules].flatMap((rules) => rules(spelling));
}
