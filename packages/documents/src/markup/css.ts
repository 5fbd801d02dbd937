// Style sheets and selectors, parsed and matched against our tree.
import type { Options } from "css-select";
import { parse, type Selector, SelectorType } from "css-what";
import { type Element as CssNode, compile as parseSheet } from "stylis";
import { type Element, isElement, type Node, textIn } from "../elements/tree.ts";

export function nodesOf(css: string): CssNode[] {
  try {
    return parseSheet(css);
  } catch (error) {
    // Braces nested thousands deep overflow the parser's stack. Without the sheet, nothing is hidden.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** The selectors of a list. A browser drops a rule that it cannot parse. */
export function selectorsIn(written: string): Selector[][] {
  try {
    // `epub|type` is the attribute that a page writes as `epub:type`.
    return parse(written.replace(/\[(\w+)\|(?!=)/g, "[$1\\:"));
  } catch {
    return [];
  }
}

/** All the keys of the rules that may match an element. */
export function keysOf({ name, attributes: { id, class: classes = "" } }: Element): string[] {
  return ["*", name, ...(id ? [`#${id}`] : []), ...(classes.match(/\S+/g) ?? []).map((each) => `.${each}`)];
}

export const isCombinator = ({ type }: Selector): boolean => /^(?:descendant|child|sibling|adjacent)$/.test(type);

/** The `#id`, `.class` or name that a selector's subject must have, or else `*`. */
export function keyOf(selector: readonly Selector[]): string {
  let key = "*";
  for (const part of selector) {
    if (isCombinator(part)) key = "*";
    else if (part.type === SelectorType.Tag) key = part.name.toLowerCase();
    else if (part.type === SelectorType.Attribute && isId(part)) key = `#${part.value}`;
    else if (part.type === SelectorType.Attribute && part.name === "class" && part.action === "element")
      key = `.${part.value}`;
  }
  return key;
}

/** The parser marks `#id` and `.class` as blind to case in old pages, and no other attribute. */
function isId(part: Selector): boolean {
  return part.type === SelectorType.Attribute && part.name === "id" && part.ignoreCase === "quirks";
}

export function specificityOf(selector: readonly Selector[]): number {
  return selector.reduce((sum, part) => {
    if (part.type === SelectorType.Tag) return sum + 1;
    if (part.type === SelectorType.Attribute) return sum + (isId(part) ? 2 ** 20 : 2 ** 10);
    if (part.type !== SelectorType.Pseudo || part.name === "where") return sum;
    return sum + (Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : 2 ** 10);
  }, 0);
}

/** The state of a page that has just loaded: nothing has the focus or the pointer. */
export function selectorOptions(): Options<Node, Element> {
  const previous = new WeakMap<Node, Element | null>();
  const siblingsOf = (node: Node): Node[] => (isElement(node) && node.parent?.children) || [node];
  const never = (): boolean => false;
  return {
    relativeSelector: false,
    pseudos: { focus: never, "focus-within": never, "focus-visible": never, target: never },
    adapter: {
      isTag: (node): node is Element => isElement(node) && node.name !== "",
      getAttributeValue: ({ attributes }, name) => attributes[name],
      hasAttrib: ({ attributes }, name) => Object.hasOwn(attributes, name),
      getChildren: (node) => (isElement(node) ? node.children : []),
      getName: ({ name }) => name,
      getParent: ({ parent }) => parent ?? null,
      getSiblings: siblingsOf,
      getText: (node) => textIn(node, 1000),
      removeSubsets: (nodes) => nodes,
      // Without this, `p + p` would search all of a chapter's paragraphs for each of them.
      prevElementSibling(node) {
        if (!previous.has(node))
          siblingsOf(node)
            .filter(isElement)
            .forEach((sibling, index, all) => void previous.set(sibling, all[index - 1] ?? null));
        return previous.get(node) ?? null;
      },
    },
  };
}
