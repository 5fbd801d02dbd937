// A file of HTML or XHTML.
import type { PassageWriter } from "@syntagm/passages";
import type { About } from "../about.ts";
import { outsideArticle } from "../elements/article.ts";
import { type Element, elementsNamed, find, lineIn } from "../elements/tree.ts";
import { languageOf, writeElement } from "../elements/walk.ts";
import { Styles } from "./style-sheets.ts";
import { parseXml } from "./xml.ts";

const XML_OPENING = /^\ufeff?\s*<\?xml|<html[^<>]*\sxmlns=/i;

/** The tree of a page. One that says it is XHTML but leaves elements open was written for an HTML parser, and gets one. */
export async function parsePage(source: string, name: string, isXml: boolean): Promise<Element> {
  const xml = isXml ? parseXml(source, name) : undefined;
  if (xml?.isBalanced && xml.root.children.length > 0) return xml.root;
  return (await import("./html.ts")).parseHtml(source, name, { selfClosing: isXml });
}

/** The language of a page as a whole. */
export function languageOfPage(root: Element): string | undefined {
  const [body, top] = [find(root, ({ name }) => name === "body"), find(root, ({ name }) => name !== "")];
  return (body && languageOf(body)) ?? (top && languageOf(top));
}

/** Writes a page's article, or all that it shows. */
export async function readPage(source: string, name: string, writer: PassageWriter, whole: boolean): Promise<About> {
  const root = await parsePage(source, name, /\.xht(?:ml)?$/i.test(name) || XML_OPENING.test(source.slice(0, 1024)));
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
