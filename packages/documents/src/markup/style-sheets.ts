// The part of CSS that decides what a page shows. Text is hidden only by a rule that holds on every screen.
import { compile } from "css-select";
import { type Selector, SelectorType } from "css-what";
import type { Element as CssNode } from "stylis";
import { type Element, eachElement, type Look, type Node, textIn } from "../elements/tree.ts";
import { keyOf, keysOf, nodesOf, selectorOptions, selectorsIn, specificityOf } from "./css.ts";

const PROPERTIES = ["display", "visibility", "white-space", "list-style", "list-style-type"];
const MENTION = /display|visibility|white-space|list-style/i;
/** An element's own style comes before any rule, and an important one before that. */
const [OWN, IMPORTANT] = [2 ** 30, 2 ** 31];
/** Above the number of rules that a page has, so that a rule's place only settles a tie. */
const PLACES = 2 ** 20;
/** Sheets may import each other in a circle. */
const MAX_IMPORTS = 50;

interface Declaration {
  readonly field: keyof Look;
  readonly value: Look[keyof Look];
  readonly important: boolean;
}

interface Rule {
  readonly selector: Selector[];
  readonly declarations: readonly Declaration[];
  readonly specificity: number;
  readonly place: number;
  /** Compiled on first use. It is null for a selector that cannot be followed. */
  matches?: ((element: Element) => boolean) | null;
}

/** Gives the content of a linked sheet, and the way to those that it imports. */
export type SheetLoader = (address: string) => { readonly text: string; readonly load: SheetLoader } | undefined;

const hides = ({ field, value }: Declaration): boolean =>
  value === "none" || (field !== "keepsLines" && value === false);

interface Sheet {
  readonly media: string;
  readonly text: string;
  readonly load: SheetLoader | undefined;
}

/** Styles pages. Those of a book share their sheets, which are then parsed once. */
export class Styles {
  #sheets: readonly Sheet[] = [];
  #cascade = new Cascade();

  /** Sets the `look` of each element from its own style and the page's sheets. */
  apply(root: Element, load?: SheetLoader): void {
    const sheets: Sheet[] = [];
    eachElement(root, (element) => {
      const { name, attributes } = element;
      const { rel = "", href, media = "" } = attributes;
      const linked = name === "link" && href && /^\s*stylesheet\s*$/i.test(rel) ? load?.(href) : undefined;
      if (name === "style") sheets.push({ media, text: textIn(element).replace(/<!--|-->/g, ""), load });
      else if (linked) sheets.push({ media, ...linked });
      return name !== "template" && name !== "noscript";
    });
    const isAsBefore = ({ media, text }: Sheet, at: number): boolean =>
      media === this.#sheets[at]!.media && text === this.#sheets[at]!.text;
    if (sheets.length !== this.#sheets.length || !sheets.every(isAsBefore)) {
      this.#sheets = sheets;
      this.#cascade = new Cascade();
      for (const sheet of sheets) this.#cascade.add(sheet, true);
    }
    eachElement(root, (element) => this.#cascade.apply(element));
  }
}

/** Whether a list of media queries holds on every screen, on some, or on none. */
function screensOf(media: string): "all" | "some" | "none" {
  const queries = media.toLowerCase().split(",");
  if (queries.every((query) => /^\s*(?:only )?(?:print|speech|aural|amzn)/.test(query))) return "none";
  return queries.some((query) => /^(?:(?:only )?(?:all|screen))?$/.test(query.trim())) ? "all" : "some";
}

class Cascade {
  /** The rules by the `#id`, `.class` or name that their subject must have. */
  readonly #rules = new Map<string, Rule[]>();
  readonly #options = selectorOptions();
  #count = 0;
  #imports = 0;

  add({ media, text, load }: Sheet, isCertain: boolean): void {
    const screens = screensOf(media);
    // HTML leaves the opening of a CDATA section in a sheet, where its bracket swallows every rule.
    if (screens === "none" || /^\s*<!\[CDATA\[/.test(text) || !(MENTION.test(text) || text.includes("@import"))) return;
    this.#addAll(nodesOf(text), isCertain && screens === "all", load);
  }

  #addAll(nodes: readonly CssNode[], isCertain: boolean, load: SheetLoader | undefined): void {
    for (const { type, props, children, value } of nodes) {
      if (type === "@import") {
        const [, address = "", media = ""] = /^@import\s*(?:url\()?["']?([^"')]*)["']?\)?([^;]*)/.exec(value) ?? [];
        const sheet = load?.(address);
        if (sheet && ++this.#imports <= MAX_IMPORTS) this.add({ media, ...sheet }, isCertain);
      }
      if (!Array.isArray(children) || !Array.isArray(props)) continue;
      if (type === "rule") {
        const declarations = declarationsIn(children).filter((declaration) => isCertain || !hides(declaration));
        if (declarations.length > 0) for (const selector of props) this.#addRule(selector, declarations);
      } else if (/^@(?:media|supports|layer|container|scope)$/.test(type)) {
        const screens = type === "@media" ? screensOf(value.slice(type.length)) : "some";
        if (screens !== "none") this.#addAll(children, isCertain && screens === "all", load);
      }
    }
  }

  #addRule(written: string, declarations: readonly Declaration[]): void {
    for (const selector of selectorsIn(written)) {
      if (selector.some(({ type }) => type === SelectorType.PseudoElement)) continue;
      const key = keyOf(selector);
      const rules = this.#rules.get(key) ?? [];
      rules.push({ selector, declarations, specificity: specificityOf(selector), place: this.#count++ });
      this.#rules.set(key, rules);
    }
  }

  apply(element: Element): void {
    const { style = "" } = element.attributes;
    const hasOwn = MENTION.test(style);
    if (this.#count === 0 && !hasOwn) return;
    const look: Record<string, unknown> = {};
    const ranks: Record<string, number> = {};
    const offer = (declarations: readonly Declaration[], specificity: number, place: number): void => {
      for (const { field, value, important } of declarations) {
        const rank = (specificity + (important ? IMPORTANT : 0)) * PLACES + place;
        if (rank < (ranks[field] ?? 0)) continue;
        ranks[field] = rank;
        look[field] = value;
        element.look = look;
      }
    };
    for (const key of keysOf(element))
      for (const rule of this.#rules.get(key) ?? []) {
        // A rule that cannot be followed may show, but never hides.
        const matches = this.#matcherOf(rule);
        if (matches?.(element)) offer(rule.declarations, rule.specificity, rule.place);
        else if (!matches && key !== "*")
          offer(
            rule.declarations.filter((declaration) => !hides(declaration)),
            rule.specificity,
            rule.place,
          );
      }
    if (hasOwn) offer(declarationsIn(nodesOf(style)), OWN, 0);
  }

  #matcherOf(rule: Rule): ((element: Element) => boolean) | null {
    try {
      if (rule.matches === undefined) rule.matches = compile<Node, Element>([rule.selector], this.#options);
    } catch {
      rule.matches = null;
    }
    return rule.matches;
  }
}

function declarationsIn(nodes: readonly CssNode[]): Declaration[] {
  return nodes.flatMap(({ type, props, children }) => {
    const property = String(props).toLowerCase();
    if (type !== "decl" || !PROPERTIES.includes(property)) return [];
    const [written = "", priority] = String(children).toLowerCase().split("!");
    const meaning = meaningOf(property, written.trim());
    return meaning ? { field: meaning[0], value: meaning[1], important: priority !== undefined } : [];
  });
}

function meaningOf(property: string, value: string): [keyof Look, Look[keyof Look]] | undefined {
  if (property === "display") {
    if (value === "none") return ["display", "none"];
    if (/^inline(?: flow)?$/.test(value)) return ["display", "inline"];
    return ["display", /^(?:block|flex|grid|table(?:-row|-cell|-caption)?|flow-root)$/.test(value) ? "block" : "usual"];
  }
  if (property === "visibility")
    return ["visible", value === "inherit" ? undefined : !/^(?:hidden|collapse)$/.test(value)];
  if (property === "white-space") return ["keepsLines", /^(?:pre|break-spaces)/.test(value)];
  return ["numbered", !/\bnone\b/.test(value) || /decimal|alpha|roman|latin/.test(value)];
}
