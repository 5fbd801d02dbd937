// Changes to a file's own text, so that all else in it stays byte for byte.
import type { Element } from "../elements/tree.ts";

/** Text in place of a stretch. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const removal = ({ start, end }: Element): Edit => ({ start, end, text: "" });

/** The text with the edits made. Those at one place keep their order. */
export function edited(source: string, edits: readonly Edit[]): string {
  let at = 0;
  const pieces = edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map(({ start, end, text }) => {
      const piece = source.slice(at, start) + text;
      at = end;
      return piece;
    });
  return pieces.join("") + source.slice(at);
}

/** An element's name with its prefix. */
function writtenName(source: string, { start, contentStart }: Element): string {
  return /^<([^\s/>]*)/.exec(source.slice(start, contentStart))?.[1] ?? "";
}

/** The prefix that a child needs to be in this element's namespace, with its colon. */
export const prefixOf = (source: string, element: Element): string =>
  writtenName(source, element).replace(/[^:]*$/, "");

/** Sets an attribute of an element, or with no value removes it. */
export function attribute(source: string, element: Element, name: string, value?: string): Edit {
  const text = value === undefined ? "" : ` ${name}="${escaped(value)}"`;
  const tag = source.slice(element.start, element.contentStart);
  for (const { 0: written, 1: key, index } of tag.matchAll(/\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g))
    if (key!.toLowerCase() === name)
      return { start: element.start + index, end: element.start + index + written.length, text };
  return insertion(element.start + 1 + writtenName(source, element).length, text);
}

/** Adds to the end of an element's content. */
export function appended(source: string, element: Element, text: string): Edit {
  if (element.end > element.contentStart) return insertion(source.lastIndexOf("</", element.end - 1), text);
  return { start: element.end - "/>".length, end: element.end, text: `>${text}</${writtenName(source, element)}>` };
}

/** Text as XML's content or as an attribute's value. */
export const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The address of one file of a book from another. */
export function addressOf(path: string, from: string): string {
  const [steps, folders] = [path.split("/"), from.split("/").slice(0, -1)];
  while (folders.length > 0 && steps.length > 1 && folders[0] === steps[0]) {
    folders.shift();
    steps.shift();
  }
  return [...folders.map(() => ".."), ...steps.map(encodeURIComponent)].join("/");
}
