import { decodeHTML } from "entities/decode";
import type { Text } from "../elements/tree.ts";

/** A character reference, or what a parser passes over in the middle of a text. */
const NOT_LITERAL = /&(?:#\d+|#x[\da-f]+|[a-z][\w.-]{0,40});?|<\/>|\0|<!\[CDATA\[(.*?)\]\]>/gis;

/** Text as HTML and XML write it, cut so that each character reference is a node of its own. */
export function decoded(written: string, start: number, entities?: ReadonlyMap<string, string>): Text[] {
  if (!/[&<\0]/.test(written)) return [{ text: written, start, end: start + written.length }];
  const nodes: Text[] = [];
  let at = 0;
  const add = (text: string, from: number, to: number): void => {
    if (text) nodes.push({ text, start: start + from, end: start + to });
  };
  for (const { 0: found, 1: section, index } of written.matchAll(NOT_LITERAL)) {
    let meant = found[0] === "&" ? (entities?.get(found) ?? decodeHTML(found)) : "";
    if (meant === found) continue;
    // A few references need no semicolon, so that `&copy2020` ends in text of its own.
    let length = found.length;
    while (meant.length > 1 && meant.at(-1) === found[length - 1] && !entities?.has(found))
      [meant, length] = [meant.slice(0, -1), length - 1];
    add(written.slice(at, index), at, index);
    at = index + length;
    if (section === undefined) add(meant, index, at);
    else add(section, at - "]]>".length - section.length, at - "]]>".length);
  }
  add(written.slice(at), at, written.length);
  return nodes;
}
