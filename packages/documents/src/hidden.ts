// What a page has but does not show, or shows but no reader would say.

type Attributes = Readonly<Record<string, string>>;

/** The elements whose content is never said. */
export const UNSPOKEN = new Set(
  `script style template title noscript noframes noembed iframe canvas svg audio video datalist select textarea rt rp
  annotation annotation-xml`.split(/\s+/),
);
const HIDING = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse))\b/i;
/** A book's page numbers, and the numbers of its notes. */
const APPARATUS = /\b(?:pagebreak|noteref|backlink)\b/;
/** The classes that Project Gutenberg, Sphinx, Pandoc and MediaWiki give those, and the links beside their headings. */
const APPARATUS_CLASS =
  /(?:^|\s)(?:pagenum|fnanchor|footnote-(?:ref|reference|back|backref)|headerlink|mw-(?:editsection|ref|cite-backlink))(?!\S)/;
/** Such as `aside`, `.note`, `span.note` or `#menu`. */
const SIMPLE_SELECTOR = /^[\w-]*(?:[.#][\w-]+)?$/;

/** Tells hidden elements by their names and attributes, and by the simple rules of the style sheets that it is given. */
export class HiddenElements {
  readonly #selectors = new Set<string>();

  /** A book has no use for the menus that its pages had on a site. */
  constructor(private readonly inBook: boolean) {}

  /** Only a simple rule that always holds can hide. Any rule for the screen can show again, so that no text is lost. */
  addStyles(sheet: string): void {
    const open: string[] = [];
    for (const [, before = "", brace] of sheet.replace(/\/\*.*?(?:\*\/|$)/gs, "").matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === "{") open.push(before.slice(before.lastIndexOf(";") + 1));
      const selectors = brace === "}" ? open.pop()?.split(",") : undefined;
      if (!selectors || !/\b(?:display|visibility)\s*:/i.test(before)) continue;
      const hides = HIDING.test(before);
      if (hides ? open.length > 0 : /^\s*@media print/.test(open[0] ?? "")) continue;
      for (const selector of selectors.map((each) => each.trim())) {
        if (!hides) this.#show(selector);
        // A page that hides all of itself shows itself again by a script.
        else if (SIMPLE_SELECTOR.test(selector) && !/^(?:html|body|)$/.test(selector)) this.#selectors.add(selector);
      }
    }
  }

  /** `.menu > div.tab.active` may show what `.tab` or `div.tab` hid. */
  #show(selector: string): void {
    const subject = selector.split(/[\s>+~]/).at(-1)!;
    const name = /^[\w-]*/.exec(subject)![0];
    for (const mark of subject.match(/[.#][\w-]+/g) ?? [""]) {
      this.#selectors.delete(mark);
      this.#selectors.delete(name + mark);
    }
  }

  has(name: string, attributes: Attributes): boolean {
    const { id, style = "", role = "", class: classes = "", "epub:type": type = "" } = attributes;
    if (name === "html" || name === "body") return false;
    if (UNSPOKEN.has(name) || (name === "dialog" && !("open" in attributes))) return true;
    if ("hidden" in attributes || attributes["aria-hidden"] === "true") return true;
    if (HIDING.test(style) || APPARATUS.test(`${type} ${role}`)) return true;
    if (APPARATUS_CLASS.test(classes) || (name === "sup" && /\breference\b/.test(classes))) return true;
    if (this.inBook && (name === "nav" || role === "navigation")) return true;
    if (this.#selectors.size === 0 || /\bdisplay\s*:/i.test(style)) return false;
    const marks = ["", `#${id ?? ""}`, ...classes.split(/\s+/).map((each) => `.${each}`)];
    return marks.some((mark) => this.#selectors.has(mark) || this.#selectors.has(name + mark));
  }
}
