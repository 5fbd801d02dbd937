import { gated } from "@syntagm/kit";
import type { Said, TextRule } from "@syntagm/linguistic";
import { asPossessive, identifierWords } from "./identifiers.ts";
import { digitWords } from "./number-words.ts";
import { type Knowledge, spellOut } from "./rule.ts";

const HOST = String.raw`(?:[A-Za-z\d][\w-]{0,62}\.){1,6}`;
/** It never ends with a mark, which belongs to the sentence. */
const PATH = String.raw`(?::\d{2,5})?(?:[/?#][\w/.?#=&%+~:@-]{0,400}[\w/=]|/)?`;
/** A longer query is for machines, and is not read. */
const MAX_QUERY_LENGTH = 24;

/** The rules for addresses on the internet, files, and names in code. */
export function addressRules(knowledge: Knowledge): TextRule[] {
  const { tables } = knowledge;
  const words = (written: string, offset: number) => identifierWords(written, offset, knowledge);
  const link = (written: string, offset: number) => {
    const [, address = "", query = ""] = /^([^?]*?)\/?(\?.*)?$/.exec(written)!;
    const said = words(query.length > MAX_QUERY_LENGTH || !query ? address : written, offset);
    // In a headline that was made into a path, the hyphens stand for spaces.
    const isHeadline = /\/\w+(?:-\w+){3}/.test(address);
    return isHeadline ? said.filter(({ start }) => written[start! - offset] !== "-") : said;
  };

  return [
    ...gated(/(?<![\w.+-])(?:[\w+&%-]{1,64}[.@:/\\]\S|[.~]{0,2}[/.]{1,2}\w)/y, [
      {
        name: "e-mail address",
        pattern: String.raw`\w[\w.+&%-]{0,63}@${HOST}[A-Za-z]{2,12}\b(?:/[\w/-]{1,80})?`,
        say: (match) => words(match[0], match.index),
        examples: { "jo.lee@mail.com": "jo dot lee at mail dot com" },
      },
      {
        name: "link",
        pattern: String.raw`((?:https?|s?ftp|wss?|file(?=:///))://)((?:${HOST})?[\w-]{0,62}${PATH})`,
        flags: "i",
        say: (match) => (match[2] ? link(match[2], match.index + match[1]!.length) : undefined),
        examples: { "https://example.org/a-day/": "example dot org slash a dash day" },
      },
      {
        name: "address of a service",
        pattern: String.raw`([a-z][a-z\d+]{1,20})://(\w[\w.:@-]{0,120}(?<![.:])${PATH})|localhost:\d{2,5}${PATH}`,
        say({ 0: written, 1: scheme, 2: rest = "", index }) {
          if (!scheme) return link(written, index);
          return [...words(scheme, index), ",", ...link(rest, index + written.length - rest.length)];
        },
        examples: {
          "redis://cache:6379/0": "redis cache colon six three seven nine slash zero",
          "localhost:3000/docs": "localhost colon three thousand slash docs",
        },
      },
      {
        name: "site or file",
        pattern: String.raw`(?:[.~]{0,2}/)?(?:[\w.-]{1,40}/){0,8}?(?:${HOST}|\.)([A-Za-z]\w{0,30})\b${PATH}(['’]s\b)?`,
        say(match) {
          const [whole, ending = "", possessive = ""] = match;
          const written = whole.slice(0, whole.length - possessive.length);
          const cased = ending === ending.toLowerCase() || written === written.toUpperCase();
          const known = cased && tables("kind", `.${ending.toLowerCase()}`) && !/^\w\.\w\b|^Ph\.D/.test(written);
          const isCode =
            match.input[match.index + written.length] === "(" ||
            match.input[match.index - 1] === "`" ||
            /^(?:self|this)\./.test(written);
          if (!known && !isCode && !/^www\./i.test(written)) return undefined;
          return possessive ? asPossessive(link(written, match.index)) : link(written, match.index);
        },
        examples: { "example.org/docs": "example dot org slash docs", "notes.txt": "notes dot t x t" },
      },
      {
        name: "path",
        pattern: String.raw`(?:(?<![^\s\x60"'(])[.~]{0,2}(?:/[A-Za-z.][\w.-]{0,40}){1,12}|[A-Z]:(?:\\[\w.-]{1,40}){1,12})(?<!\.)`,
        say: (match) => words(match[0], match.index),
        examples: { "/opt/bin": "slash opt slash bin" },
      },
    ]),
    ...gated(/(?<!\w)(?=[a-fA-F]{0,9}\d)[\da-fA-F]{7}|0x|#[\da-fA-F]{6}\b/y, [
      {
        name: "hexadecimal",
        pattern: String.raw`(?:0x[\da-f]{1,64}|#(?=\d{0,5}[a-f])[\da-f]{6}|(?=\d{0,63}[a-f]{1,9}\d)[\da-f]{7,64}(?:-[\da-f]{4,12}){0,4})\b`,
        flags: "i",
        say: ([written]) =>
          [...written].flatMap((sign): (string | Said)[] =>
            /\d/.test(sign) ? [digitWords(sign)] : sign === "#" ? ["hash"] : spellOut(sign),
          ),
        examples: { "0x1F": "zero x one f" },
      },
    ]),
  ];
}
