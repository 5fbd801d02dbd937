// HTML as people type it into Markdown. A tag that does not close never takes the text after it along.
import type { Token } from "markdown-it";
import { BLOCKS } from "../elements/blocks.ts";
import { namesIn } from "../elements/tree.ts";
import { NEVER_SHOWN } from "../elements/unspoken.ts";

/** The elements that hide their content, or make something else of it. */
const SWALLOWING = new Set([...NEVER_SHOWN, ...namesIn("canvas math noscript plaintext select svg textarea xmp")]);
/** Tags that people leave open, and mean as HTML all the same. */
const OFTEN_UNCLOSED = /^(?:[biu]|br|wbr|em|strong|small|span|su[bp])$/;
const TAG = /<!--(?:.*?-->|(.*))|<(\/?)([a-z][\w-]*)(?:[^<>]*>|())/gis;

const nameOf = (tag: string): string => /^<\/?([\w-]+)/.exec(tag)?.[1]?.toLowerCase() ?? "";

/** The names of the elements that a paragraph closes. */
export function closedIn(tokens: readonly Token[]): Set<string> {
  const closers = tokens.filter(({ type, content }) => type === "html_inline" && content.startsWith("</"));
  return new Set(closers.map(({ content }) => nameOf(content)));
}

/** Whether a tag in a paragraph is one that the text talks about, or a placeholder: `List<String>`. */
export function standsAsText(tag: string, closed: ReadonlySet<string>): boolean {
  const name = nameOf(tag);
  if (name === "" || /^<\/|\/>$/.test(tag) || closed.has(name)) return false;
  if (tag.includes("=")) return false;
  return SWALLOWING.has(name) || /\s\w/.test(tag) || !(BLOCKS.has(name) || OFTEN_UNCLOSED.test(name));
}

/** The end tag for a tag in a paragraph that would otherwise hide what follows it, or "". */
export function closerOfTag(tag: string, closed: ReadonlySet<string>): string {
  const name = nameOf(tag);
  return SWALLOWING.has(name) && !closed.has(name) && !/^<\/|\/>$/.test(tag) ? `</${name}>` : "";
}

/** What closes all that a block of HTML leaves hiding. It is undefined for a block that ends in half a tag, and so is text. */
export function closerOfBlock(html: string): string | undefined {
  const open: string[] = [];
  let isCutShort = false;
  for (const [tag, comment, slash, written = "", unfinished] of html.matchAll(TAG)) {
    const name = written.toLowerCase();
    const inScript = /^(?:script|style)$/.test(open.at(-1) ?? "");
    if (comment !== undefined) return `-->${closersOf(open)}`;
    isCutShort = unfinished !== undefined && !inScript;
    if (slash && open.at(-1) === name) open.pop();
    else if (!slash && !inScript && SWALLOWING.has(name) && !tag.endsWith("/>")) open.push(name);
  }
  return isCutShort || open.includes("plaintext") ? undefined : closersOf(open);
}

const closersOf = (open: readonly string[]): string =>
  open
    .map((name) => `</${name}>`)
    .reverse()
    .join("");
