// A file of HTML or XHTML.
import type { PassageWriter } from "@syntagm/passages";
import type { About } from "../about.ts";
import { outsideArticle } from "../elements/article.ts";
import { type Element, elementsNamed, find, lineIn } from "../elements/tree.ts";
import { languageOf, writeElement } from "../elements/walk.ts";
import { Styles } from "./style-sheets.ts";
import { parseXml } from "./xml.ts";

const XML_OPENING = /^\ufeff?\s*<\?xml|<html[^<>]*\sxmlns=/i;

/** The tree of a page that says it is XHTML. One that leaves elements open was written for an HTML parser, and gets one. */
export async function parseXhtml(source: string, name: string): Promise<Element> {
  const { root, isBalanced } = parseXml(source, name);
  if (isBalanced && root.children.length > 0) return root;
  return (await import("./html.ts")).parseHtml(source, name, { selfClosing: true });
}

/** As in a browser, a file's extension decides what it is. Only without one does the content. */
async function parsePage(source: string, name: string): Promise<Element> {
  const saysXml = XML_OPENING.test(source.slice(0, 1024));
  if (/\.xht(?:ml)?$/i.test(name) || (saysXml && !/\.html?$/i.test(name))) return parseXhtml(source, name);
  return (await import("./html.ts")).parseHtml(source, name, { selfClosing: saysXml });
}

/** The language of a page as a whole. */
export function languageOfPage(root: Element): string | undefined {
  const [body, top] = [find(root, ({ name }) => name === "body"), find(root, ({ name }) => name !== "")];
  return (body && languageOf(body)) ?? (top && languageOf(top));
}

/** Writes a page's article, or all that it shows. */
export async function readPage(source: string, name: string, writer: PassageWriter, whole: boolean): Promise<About> {
  const root = await parsePage(source, name);
  new Styles().apply(root);
  const language = languageOfPage(root);
  writeElement(root, writer, { language, ...(!whole && { omitted: outsideArticle(root) }) });
  const author = elementsNamed(root, "meta").find(({ attributes }) => attributes.name?.toLowerCase() === "author");
  return {
    title: lineIn(find(root, (element) => element.name === "title" && element.parent?.name !== "svg")),
    author: author?.attributes.content?.replace(/\s+/g, " ").trim() ?? "",
    language: language ?? "",
  };
}
