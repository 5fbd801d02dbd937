import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { identifierWords } from "./identifiers.ts";
import { after, before, type Knowledge, spellOut } from "./rule.ts";

/** Words that make "-x" a negative quantity, and no option. */
const TALKS_OF_SIGNS =
  /\b(?:opposite|negative|positive|multipl|divid|subtract|equal|slope|solv|axis|simplif|equation)/i;

/** The rules for commands and lines of code. Brackets, quotes and semicolons stay silent, as in prose. */
export function sourceCodeRules(knowledge: Knowledge): TextRule[] {
  return [
    ...gated(/-(?<![^\s\x60"'([|=,/]-)-?[A-Za-z]/y, [
      {
        name: "option of a command",
        pattern: String.raw`(--?)([A-Za-z][A-Za-z\d]{0,30})`,
        say(match) {
          const [, dashes = "", name = ""] = match;
          const earlier = before(match);
          // A dash can also lean on the next word of prose: "He left --and why not?"
          if (/^(?:and|but|or|the|that|which|he|she|it|I|we|you|they)$/.test(name) && /[a-z,] $/.test(earlier))
            return undefined;
          const quoted = /(?:^|[^\w.)])\x60$/.test(earlier);
          if (earlier.endsWith("`") && !quoted) return undefined;
          const isLetter = dashes === "-" && /^[b-z]$/.test(name);
          if (isLetter && !quoted && /[xyz]/.test(name) && TALKS_OF_SIGNS.test(earlier + after(match)))
            return ["minus", ...spellOut(name, match.index + 1)];
          if (
            dashes === "-" &&
            !quoted &&
            !(isLetter ? /^(?:[ ,.]|$)/ : /^, --/).test(after(match)) &&
            (/^[A-Z][a-z]{2}|^[a-z]{5}/.test(name) || !/[\w,'"] $|[[(|'"]$/.test(earlier))
          )
            return undefined;
          const words = [...dashes].map((_, at) => ({
            text: "dash",
            start: match.index + at,
            end: match.index + at + 1,
          }));
          // A compiler's "-D" runs into the name that it defines.
          const parts = dashes === "-" && /^D[A-Z]{3}/.test(name) ? ["D", name.slice(1)] : [name];
          return [
            ...words,
            ...parts.flatMap((part, at) => identifierWords(part, match.index + dashes.length + at, knowledge)),
          ];
        },
        examples: { "npm i -g --save-dev": "n p m i dash g dash dash save dev" },
      },
    ]),
    ...gated(/\.[A-Za-z_$]/y, [
      {
        name: "dot in a name",
        pattern: String.raw`\.`,
        say(match) {
          const [owner = ""] = /[\w$.]*[)\]]?$/.exec(before(match))!;
          const [member = ""] = /^[\w$.]*\(?/.exec(after(match))!;
          if (/^["'][)\]]$/.test(before(match).slice(-2)) && /\w[([]["'][^"']*["'].$/.test(before(match)))
            return ["dot"];
          if (owner === "")
            return /^[a-z][a-z\d]/.test(member) && /(?:^|[\s\x60"'(*])$/.test(before(match)) ? ["dot"] : undefined;
          // Two plain words may be sentences with no space between them.
          const looksLikeCode = /[a-z][A-Z]|[_(]|\w\.\w/.test(`${owner} ${member}`) || /^[a-z][a-z\d]/.test(member);
          return looksLikeCode && !/\.$|(?:^|\d)[a-z]\.[a-z]$/.test(owner) ? ["dot"] : undefined;
        },
        examples: { "Object.defineProperty": "object dot define property", "It ended.Then": "it ended then" },
      },
    ]),
    ...gated(/\\[nrtux]|\$ |[^\w\s](?<=["“'‘\x60].)/y, [
      {
        name: "sign in quotes",
        pattern: String.raw`(?<=(?:^|[\s(])["“'‘\x60])(?!(?<=\x60).["'])[-/\\.,:;*#_|?!<>^~$=()[\]{}]{1,2}(?=["”'’\x60](?!\w))`,
        say: ([signs]) => [...signs].map((sign) => knowledge.tables("symbol", `name:${sign}`) ?? ""),
        examples: { "It cannot contain “/”": "it cannot contain slash" },
      },
      {
        name: "escaped character",
        pattern: String.raw`\\[nrt](?=([a-z]{0,20}))`,
        say({ 0: written, 1: rest = "", index }) {
          // In a path, the letter belongs to the name: "docs\new".
          const isKnown = (word: string) => knowledge.dictionary.lookUp(word).length > 0;
          const isEscape = rest.length < 2 || (isKnown(rest) && !isKnown(written[1] + rest));
          return isEscape ? ["backslash", ...spellOut(written, index)] : undefined;
        },
        examples: { "ends with \\n": "ends with backslash n" },
      },
      {
        name: "code of a character",
        pattern: String.raw`\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2})(?:\[[\d;]{1,12}m)?`,
        say: ({ 0: written, index }) => [
          "backslash",
          ...[...written.matchAll(/\w/g)].flatMap(({ 0: sign, index: at }) =>
            identifierWords(sign, index + at, knowledge),
          ),
        ],
        examples: { "\\x1b[1m": "backslash x one b one m" },
      },
      {
        name: "prompt of a shell",
        pattern: String.raw`(?<=(?:^|[\r\n])[ \t>]{0,12}\x60?)\$(?= [a-z.])`,
        say: () => [],
        examples: { "Run\n$ make": "run make" },
      },
    ]),
    ...gated(/\|(?<=[a-z\]] ?\\?\|)/y, [
      {
        name: "union of types",
        pattern: String.raw`\|(?= ?(?:string|number|boolean|null|undefined|void|object|false|None|str|int|float|bool)\b)`,
        // In a table the same sign parts the cells, unless it is in a span of code.
        say: (match) => (/(?:^|[\s(])\x60[^\x60]+$|^[^|]*[:<] ?[^|]*$/.test(before(match)) ? ["or"] : undefined),
        examples: { "Gives `string|void`": "gives string or void", "| size | number |": "size number" },
      },
    ]),
    ...gated(/[-+*/|=!]=|\|\||=>|\+\+|!\w/y, [
      {
        name: "operator",
        pattern: String.raw`(?<=\S )(?:[-+*/]=|\|\||!==)(?= \S)|(?<=[)\w/] |//)=>(?= )|(?<=\b[a-z]{1,20})\+\+|(?<=\(|[&|] )!`,
        say(match) {
          if (match[0] === "=>" && /\/\/ ?$/.test(before(match))) return [","];
          // Outside code, "=>" is an arrow that leads to a result.
          const isFunction = /(?:\(|= )\w+ $/.test(before(match)) || /^ (?:typeof |\w+[.(]\w)/.test(after(match));
          if (
            match[0] === "=>" &&
            !isFunction &&
            !/\) $|\x60[^\x60]*\w: \w+ $/.test(before(match)) &&
            !/^ [{(]/.test(after(match))
          )
            return undefined;
          return [knowledge.tables("symbol", `code:${match[0]}`) ?? ""];
        },
        examples: { "total += 1": "total plus equals one", "if (!ok || done)": "if not ok or done" },
      },
    ]),
  ];
}
