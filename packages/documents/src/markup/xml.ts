import { SyntagmError } from "@syntagm/utterance";
import { decodeHTMLAttribute } from "entities/decode";
import { Parser } from "htmlparser2";
import { append, createElement, type Element, MAX_DEPTH, NOTHING } from "../elements/tree.ts";
import { decoded } from "./references.ts";

/** The prefixes by which the walk knows attributes, whatever a file binds to their namespaces. */
const PREFIXES: ReadonlyMap<string, string> = new Map([
  ["http://www.idpf.org/2007/ops", "epub"],
  ["http://www.w3.org/2001/10/synthesis", "ssml"],
  ["http://www.w3.org/1999/xlink", "xlink"],
]);
/** An entity that a file defines as a short text. Nothing outside the file is opened, and no entity expands another. */
const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]{0,200})"|'([^'<]{0,200})')/g;

/**
 * The tree of an XML file, and whether each of its elements was closed. Its root is the document, which has no name. It
 * is read leniently, as reading systems do: a bare `&` is text, and HTML's entities need no DTD.
 */
export function parseXml(source: string, name: string): { root: Element; isBalanced: boolean } {
  const root = createElement("");
  const prefixes = new Map<string, string>();
  const entities = new Map<string, string>();
  let [open, depth, isBalanced, inSection] = [root, 0, true, false];

  const attributesOf = (written: Record<string, string>): Element["attributes"] => {
    const entries = Object.entries(written);
    if (entries.length === 0) return NOTHING;
    for (const [key, value] of entries)
      if (key.startsWith("xmlns:") && PREFIXES.has(value)) prefixes.set(key.slice(6), PREFIXES.get(value)!);
    const attributes: Record<string, string> = {};
    for (const [key, value] of entries) {
      const usual = key.replace(/^[^:]+(?=:)/, (prefix) => prefixes.get(prefix) ?? prefix);
      attributes[usual.toLowerCase()] = decodeHTMLAttribute(value);
    }
    return attributes;
  };
  const parser: Parser = new Parser(
    {
      onopentag(tag, written) {
        if (++depth > MAX_DEPTH) throw new SyntagmError(`${name}: elements nest more than ${MAX_DEPTH} deep`);
        const start = source.indexOf("<", parser.startIndex);
        if (root.children.length === 0)
          for (const [, entity, double, single = ""] of source.slice(0, start).matchAll(ENTITY))
            entities.set(`&${entity};`, decodeHTMLAttribute(double ?? single));
        const element = createElement(tag.slice(tag.indexOf(":") + 1).toLowerCase(), attributesOf(written), start);
        element.contentStart = parser.endIndex + 1;
        append(open, element);
        open = element;
      },
      onclosetag(_, isImplied) {
        if (isImplied && source[open.contentStart - 2] !== "/") isBalanced = false;
        open.end = Math.min(source.length, Math.max(open.contentStart, parser.endIndex + 1));
        open = open.parent ?? root;
        depth--;
      },
      oncdatastart() {
        inSection = true;
      },
      ontext(text) {
        const end = parser.endIndex + 1 - (inSection ? "]]>".length : 0);
        const start = end - text.length;
        // Outside the root there is only what the parser leaves of a DTD.
        if (open === root) isBalanced &&= root.children.length === 0 || text.trim() === "";
        else for (const node of inSection ? [{ text, start, end }] : decoded(text, start, entities)) append(open, node);
        inSection = false;
      },
    },
    { xmlMode: true, decodeEntities: false },
  );
  parser.end(source);
  return { root, isBalanced };
}
