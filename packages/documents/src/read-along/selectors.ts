// A `span` around a sentence must not change which of a book's rules apply.
import { compile } from "css-select";
import { type Selector, SelectorType } from "css-what";
import type { Element as CssNode } from "stylis";
import { BLOCKS } from "../elements/blocks.ts";
import type { Element, Node } from "../elements/tree.ts";
import { isCombinator, keyOf, keysOf, nodesOf, selectorOptions, selectorsIn } from "../markup/css.ts";

const POSITIONAL = /^(?:first|last|only|nth)-/;

/** What the rules of some style sheets depend on. */
export interface Dependence {
  /** Whether a rule may apply to a `span` that has no class. */
  readonly stylesSpans: boolean;
  /** Whether an element would lose or gain a rule with a `span` for its parent. */
  onParent(element: Element): boolean;
  /** Whether it would with a `span` beside it. */
  onSiblings(element: Element): boolean;
}

interface Structural {
  readonly matches: (element: Element) => boolean;
  readonly countsSiblings: boolean;
}

function selectorsOf(nodes: readonly CssNode[]): Selector[][] {
  return nodes.flatMap(({ type, props, children }) => {
    if (type === "rule" && Array.isArray(props)) return props.flatMap(selectorsIn);
    return Array.isArray(children) ? selectorsOf(children) : [];
  });
}

export function dependenceOf(sheets: readonly string[]): Dependence {
  const byKey = new Map<string, Structural[]>();
  const options = selectorOptions();
  let stylesSpans = false;
  for (const written of sheets.flatMap((sheet) => selectorsOf(nodesOf(sheet)))) {
    const selector = written.filter(({ type }) => type !== SelectorType.PseudoElement);
    const joint = selector.findLastIndex(isCombinator);
    const subject = selector.slice(joint + 1);
    const key = keyOf(selector);
    stylesSpans ||= (key === "span" || key === "*") && !subject.some(({ type }) => type === SelectorType.Attribute);
    const countsSiblings =
      /^(?:sibling|adjacent)$/.test(selector[joint]?.type ?? "") ||
      subject.some((part) => part.type === SelectorType.Pseudo && POSITIONAL.test(part.name));
    if (!countsSiblings && selector[joint]?.type !== SelectorType.Child) continue;
    let matches = (_: Element): boolean => key !== "*";
    try {
      matches = compile<Node, Element>([selector], options);
    } catch {
      // A selector that cannot be followed may match all that its subject names.
    }
    byKey.set(key, [...(byKey.get(key) ?? []), { matches, countsSiblings }]);
  }
  const rulesFor = (element: Element): Structural[] => keysOf(element).flatMap((key) => byKey.get(key) ?? []);
  return {
    stylesSpans,
    // Inside a `span`, an element may also become a first or a last child.
    onParent: (element) =>
      rulesFor(element).some(
        (rule) => rule.matches(element) || (rule.countsSiblings && !byKey.get("*")?.includes(rule)),
      ),
    onSiblings: (element) =>
      !BLOCKS.has(element.name) && rulesFor(element).some((rule) => rule.countsSiblings && rule.matches(element)),
  };
}
