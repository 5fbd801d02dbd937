// Marks the word and the sentence being spoken, with no change to the page's elements.
// https://drafts.csswg.org/css-highlight-api/

/** In a layer, so that any rule of the page's own comes first. */
const DEFAULT_STYLE = `@layer syntagm {
  ::highlight(syntagm-sentence) { background-color: rgb(255 200 0 / 0.22) }
  ::highlight(syntagm-word) { background-color: Mark; color: MarkText }
}`;

const PRIORITIES = { sentence: 0, word: 1 } as const;

type Unit = keyof typeof PRIORITIES;

/** The highlights of one utterance. Speakers share the two names, and each takes away only what it added. */
export class Highlights {
  readonly #shown = new Map<Unit, () => void>();
  readonly #sheets = new Map<DocumentOrShadowRoot, CSSStyleSheet>();

  /** Marks a range in place of the last of its kind. A browser that lacks the API marks nothing. */
  show(unit: Unit, range: Range | undefined): void {
    this.#shown.get(unit)?.();
    this.#shown.delete(unit);
    const view = range?.startContainer.ownerDocument?.defaultView;
    const registry = view?.CSS?.highlights;
    if (!range?.startContainer.isConnected || !view || !registry) return;
    const tree = range.startContainer.getRootNode() as Document | ShadowRoot;
    if (!this.#sheets.has(tree)) {
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(DEFAULT_STYLE);
      tree.adoptedStyleSheets = [sheet, ...tree.adoptedStyleSheets];
      this.#sheets.set(tree, sheet);
    }
    const name = `syntagm-${unit}`;
    const highlight = registry.get(name) ?? Object.assign(new view.Highlight(), { priority: PRIORITIES[unit] });
    // A listener may change the range that it is given.
    const own = range.cloneRange();
    registry.set(name, highlight.add(own));
    this.#shown.set(unit, () => highlight.delete(own) && highlight.size === 0 && registry.delete(name));
  }

  /** Leaves the page as it was. */
  clear(): void {
    for (const remove of this.#shown.values()) remove();
    for (const [tree, sheet] of this.#sheets)
      tree.adoptedStyleSheets = tree.adoptedStyleSheets.filter((other) => other !== sheet);
    this.#shown.clear();
    this.#sheets.clear();
  }
}
