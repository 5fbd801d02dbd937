// HTML by the standard's own algorithm. The parser builds our tree, which takes a fraction of the memory of its own.
import { SyntagmError } from "@syntagm/utterance";
import { html, Parser, Token, TokenizerMode, type TreeAdapter, type TreeAdapterTypeMap } from "parse5";
import {
  append,
  createElement,
  type Element,
  eachElement,
  isElement,
  MAX_DEPTH,
  NOTHING,
  type Node,
  namesIn,
  type Text,
} from "../elements/tree.ts";
import { decoded } from "./references.ts";

/** The elements in which `&` is only itself. */
const RAW_TEXT = namesIn("script style xmp plaintext iframe noembed noframes");

/** The parser hands over a text a word at a time, so its place is gathered first, and its characters afterwards. */
interface Draft {
  readonly text: "";
  start: number;
  end: number;
  parent: Element | undefined;
}

type Child = Element | Draft;
type Types = TreeAdapterTypeMap<Child, Element, Child, Element, Element, Element, Draft, Draft, Element, never>;

const draft = (): Draft => ({ text: "", start: 0, end: 0, parent: undefined });
/** Stands for every comment, and is never put in the tree. */
const COMMENT = draft();
/** The parser tells where an element ends only if it is known to have a place. */
const HAS_PLACE = {} as Token.ElementLocation;

/** How to parse. */
export interface HtmlOptions {
  /** Has `<a/>` close itself, for a page that meant to be XHTML. */
  readonly selfClosing?: boolean;
  /** The nodes for a stretch of text, where they are not simply what the source has there. */
  readonly textAt?: (start: number, end: number) => Text[];
}

/** The tree of a page. Its root is the document, which has no name. */
export function parseHtml(source: string, name: string, { selfClosing, textAt }: HtmlOptions = {}): Element {
  const options = { treeAdapter: adapterFor(source, name), sourceCodeLocationInfo: true, scriptingEnabled: false };
  const root = (selfClosing ? SelfClosingParser : Parser).parse<Types>(source, options);
  eachElement(root, (element) => {
    if (element.children.length === 0) return;
    const nodes: Node[] = [];
    for (const child of element.children) {
      const { start, end } = child;
      if (isElement(child)) nodes.push(child);
      else if (!textAt && RAW_TEXT.has(element.name)) nodes.push({ text: source.slice(start, end), start, end });
      else for (const text of textAt?.(start, end) ?? decoded(source.slice(start, end), start)) nodes.push(text);
    }
    element.children = nodes.slice();
  });
  return root;
}

class SelfClosingParser<T extends TreeAdapterTypeMap> extends Parser<T> {
  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    if (!token.selfClosing || token.ackSelfClosing) return;
    this.tokenizer.state = TokenizerMode.DATA;
    this.onEndTag({ ...token, type: Token.TokenType.END_TAG, selfClosing: false });
  }
}

function attributesOf(list: readonly Token.Attribute[]): Element["attributes"] {
  if (list.length === 0) return NOTHING;
  const attributes: Record<string, string> = {};
  for (const { name, prefix, value } of list) attributes[prefix ? `${prefix}:${name}` : name.toLowerCase()] = value;
  return attributes;
}

function insert(parent: Element, node: Child, before?: Child): void {
  if (node === COMMENT) return;
  if (before) parent.children.splice(parent.children.lastIndexOf(before), 0, node);
  else append(parent, node);
  node.parent = parent;
}

/** Gives a word its place, or joins it to the text that ends there. */
function place(word: Draft, { startOffset, endOffset }: Token.Location, source: string): void {
  const { children } = word.parent!;
  const index = children.lastIndexOf(word);
  const last = children[index - 1] as Child | undefined;
  if (last && !isElement(last) && last.end === startOffset) {
    last.end = endOffset;
    if (index === children.length - 1) children.pop();
    else children.splice(index, 1);
    return;
  }
  // After white space that it drops, the parser places a character reference at its last character.
  const cut =
    source[startOffset - 1] === ">"
      ? null
      : /\s(&[#\w]*)$/.exec(source.slice(Math.max(0, startOffset - 40), startOffset));
  word.start = startOffset - (cut?.[1]?.length ?? 0);
  word.end = endOffset;
}

function adapterFor(source: string, name: string): TreeAdapter<Types> {
  /** What the parser needs to know of SVG and MathML, and the walk does not. */
  const foreign = new Map<Element, { tag: string; namespace: html.NS }>();
  let mode = html.DOCUMENT_MODE.NO_QUIRKS;
  let depth = 0;
  const adapter: Partial<TreeAdapter<Types>> = {
    createDocument: () => createElement(""),
    createDocumentFragment: () => createElement(""),
    createCommentNode: () => COMMENT,
    createElement(tag, namespace, list) {
      const element = createElement(tag.slice(tag.indexOf(":") + 1).toLowerCase(), attributesOf(list));
      if (namespace !== html.NS.HTML || tag !== element.name) foreign.set(element, { tag, namespace });
      return element;
    },
    getTagName: (element) => foreign.get(element)?.tag ?? element.name,
    getNamespaceURI: (element) => foreign.get(element)?.namespace ?? html.NS.HTML,
    getAttrList: ({ attributes }) => Object.entries(attributes).map(([name, value]) => ({ name, value })),
    adoptAttributes(element, list) {
      element.attributes = { ...attributesOf(list), ...element.attributes };
    },
    appendChild: insert,
    insertBefore: insert,
    insertText: (parent) => insert(parent, draft()),
    insertTextBefore: (parent, _, before) => insert(parent, draft(), before),
    detachNode(node) {
      node.parent?.children.splice(node.parent.children.lastIndexOf(node), 1);
      node.parent = undefined;
    },
    getChildNodes: ({ children }) => children as Child[],
    getFirstChild: ({ children }) => (children[0] as Child | undefined) ?? null,
    getParentNode: ({ parent }) => parent ?? null,
    isElementNode: (node): node is Element => isElement(node),
    isDocumentTypeNode: (_): _ is never => false,
    // A template's content stays inside it, where it is never shown.
    setTemplateContent() {},
    getTemplateContent: (template) => template,
    setDocumentType() {},
    setDocumentMode(_, value) {
      mode = value;
    },
    getDocumentMode: () => mode,
    getNodeSourceCodeLocation: (node) => (isElement(node) && node.end > 0 ? HAS_PLACE : null),
    setNodeSourceCodeLocation(node, location) {
      if (!location || node === COMMENT) return;
      if (!isElement(node)) return place(node, location, source);
      node.start = location.startOffset;
      node.end = node.contentStart = location.endOffset;
    },
    updateNodeSourceCodeLocation(node, { endOffset = node.end }) {
      node.end = Math.max(node.end, endOffset);
    },
    onItemPush() {
      if (++depth > MAX_DEPTH) throw new SyntagmError(`${name}: elements nest more than ${MAX_DEPTH} deep`);
    },
    onItemPop: () => void depth--,
  };
  // The rest of an adapter is for writing HTML.
  return adapter as TreeAdapter<Types>;
}
