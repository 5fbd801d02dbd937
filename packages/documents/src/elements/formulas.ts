// Formulas in any of the forms that pages have them, as the TeX that the maths reader takes.
import { type Element, find, isElement, lineIn, namesIn, textIn } from "./tree.ts";

/** MediaWiki, KaTeX and MathJax draw a formula for the eye, and keep its MathML out of sight beside the drawing. */
const DRAWN = /(?:^|\s)(?:mwe-math-element|katex|MathJax(?:_CHTML|_SVG)?)(?!\S)/;
/** A picture of a formula has its TeX for `alt`. */
const PICTURED = /(?:^|\s)(?:(?:la)?tex|math|mwe-math-fallback-image-\w+)(?!\S)/;
const TOKENS = namesIn("mi mn mo ci cn csymbol");
const SILENT = namesIn("annotation annotation-xml mphantom mspace none mprescripts");
const ACCENTS: Readonly<Record<string, string>> = {
  "^": "hat",
  ˆ: "hat",
  "¯": "bar",
  "‾": "bar",
  "―": "bar",
  _: "bar",
  "→": "vec",
  "\u20d7": "vec",
  "~": "tilde",
  "˜": "tilde",
  "˙": "dot",
  "¨": "ddot",
};
/** Content MathML names the operator, and has it first. */
const INFIXES: Readonly<Record<string, string>> = {
  plus: "+",
  minus: "-",
  times: "\\times",
  divide: "\\div",
  eq: "=",
  neq: "\\neq",
  lt: "<",
  gt: ">",
  leq: "\\leq",
  geq: "\\geq",
};

/** The TeX of an element that is a formula, or else undefined. */
export function formulaOf(element: Element): string | undefined {
  const { name, attributes } = element;
  if (name === "math") return texOf(element).replace(/\s+/g, " ").trim() || attributes.alttext;
  if (name === "script") {
    // MathJax gives an `id` to a script once it has drawn the formula beside it.
    const isTex = /^math\/tex/.test(attributes.type ?? "") && !attributes.id?.startsWith("MathJax");
    return isTex ? textIn(element).trim() : undefined;
  }
  if (name === "img" && PICTURED.test(attributes.class ?? ""))
    return attributes.alt?.replace(/^\$+|\$+$|\\displaystyle/g, "");
  if (name !== "mjx-container" && !DRAWN.test(attributes.class ?? "")) return undefined;
  const math = find(element, (inner) => inner.name === "math");
  return math && formulaOf(math);
}

/** Letters in a mathematical font become plain ones, and the invisible operators go. */
function tokenOf(element: Element): string {
  const token = lineIn(element, Number.POSITIVE_INFINITY)
    .replace(/[\u{1d400}-\u{1d7ff}ℎ]/gu, (letter) => letter.normalize("NFKC"))
    .replace(/[\u2061-\u2064]/g, "");
  return token.replace(/\\/g, "\\setminus ").replace(/[{}$%&#]/g, "\\$&");
}

/** A space keeps two terms from running into one, and none comes before a bracket, so that `f(x)` stays a function. */
function row(parts: readonly string[]): string {
  const terms = parts.filter((part) => part !== "");
  const touches = (at: number): boolean => /^[()[\],!′']/.test(terms[at]!) || /^[([]$/.test(terms[at - 1]!);
  return terms.map((term, at) => (at === 0 || touches(at) ? term : ` ${term}`)).join("");
}

function texOf(element: Element): string {
  const { name, attributes, children } = element;
  if (SILENT.has(name)) return "";
  if (TOKENS.has(name)) return tokenOf(element);
  if (name === "mtext" || name === "ms") return tokenOf(element).replace(/.+/, "\\text{$&}");
  const parts = children.flatMap((child) => (isElement(child) ? texOf(child) : child.text.trim() || []));
  const [first = "", second = "", third = ""] = parts;
  switch (name) {
    case "mfrac":
      return `\\${/^0[a-z]*$/.test(attributes.linethickness ?? "") ? "binom" : "frac"}{${first}}{${second}}`;
    case "msqrt":
      return `\\sqrt{${row(parts)}}`;
    case "mroot":
      return `\\sqrt[${second}]{${first}}`;
    case "mover":
      return Object.hasOwn(ACCENTS, second) ? `\\${ACCENTS[second]}{${first}}` : `${first}^{${second}}`;
    case "msup":
      return /^[′″']+$/.test(second) ? first + second.replace("″", "′′") : `${first}^{${second}}`;
    case "msub":
    case "munder":
      return `${first}_{${second}}`;
    case "msubsup":
    case "munderover":
      return `${first}_{${second}}^{${third}}`;
    case "mfenced":
      return [
        attributes.open ?? "(",
        parts.join(`${(attributes.separators ?? ",").charAt(0)} `),
        attributes.close ?? ")",
      ]
        .map((part, at) => (at === 1 ? part : part.replace(/[{}]/, "\\$&")))
        .join("");
    case "mtable":
      return parts.join(" \\\\ ");
    case "mtr":
    case "mlabeledtr":
      return parts.join(" & ");
    case "maction":
      return first;
    case "apply":
      return applied(children.find(isElement), parts.slice(1));
    default:
      return row(parts);
  }
}

function applied(operator: Element | undefined, operands: readonly string[]): string {
  const name = operator?.name ?? "";
  const grouped = operands.map((operand) => (/\s/.test(operand) ? `(${operand})` : operand));
  if (name === "power") return `${grouped[0]}^{${operands[1] ?? ""}}`;
  if (name === "root") return `\\sqrt{${operands.at(-1) ?? ""}}`;
  if (!Object.hasOwn(INFIXES, name)) return `${(operator && texOf(operator)) || name}(${operands.join(", ")})`;
  const sign = INFIXES[name]!;
  if (operands.length === 1) return `${sign} ${grouped[0]}`;
  return (/^(?:times|divide|minus)$/.test(name) ? grouped : operands).join(` ${sign} `);
}
