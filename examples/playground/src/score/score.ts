import { byId } from "../page/dom.ts";
import type { TimeSpan } from "../page/player.ts";
import type { Phrase } from "../plan/phrases.ts";
import type { Take } from "../plan/take.ts";
import { Card, middleOf, type PhraseActions } from "./card.ts";
import { viewsOf } from "./view.ts";

/** A few minutes of speech. Drawing more would make each edit slow. */
const MAX_CARDS = 60;

/** The drawing of a take: a card for each syntagm, which wrap like the lines of a score. */
export class Score {
  readonly #element = byId("score");
  readonly #actions: PhraseActions;
  #cards = new Map<string, Card>();

  constructor(actions: PhraseActions) {
    this.#actions = actions;
  }

  /** A drawing that no longer fits the text is dimmed, and cannot be edited. */
  set stale(stale: boolean) {
    this.#element.inert = stale;
  }

  /** While this is set, a newer take is on its way. */
  set busy(busy: boolean) {
    this.#element.setAttribute("aria-busy", String(busy));
  }

  /** The phrases on show that have been edited. */
  get edited(): Phrase[] {
    return [...this.#cards.values()].map(({ view }) => view).filter(({ edit }) => Object.keys(edit).length > 0);
  }

  show(take: Take): void {
    const views = viewsOf(take);
    const cards = new Map<string, Card>();
    for (const view of views.slice(0, MAX_CARDS))
      cards.set(view.key, this.#cards.get(view.key) ?? new Card(view, take.plan.language, this.#actions));
    for (const [key, { element }] of this.#cards) if (!cards.has(key)) element.remove();
    [...cards.values()].forEach((card, index) => {
      // Moving an element would take the focus from it.
      const there = this.#element.children[index] ?? null;
      if (there !== card.element) this.#element.insertBefore(card.element, there);
      card.update(views[index]!);
    });
    this.#cards = cards;
    this.stale = false;
    const cut = `The first ${MAX_CARDS} of ${views.length} syntagms are drawn. All are spoken and downloaded.`;
    byId("score-note").textContent = views.length > MAX_CARDS ? cut : "";
  }

  /** From the first to the last of some phrases, if any is on show. */
  spanOf(keys: readonly string[]): TimeSpan | undefined {
    const views = [...this.#cards].flatMap(([key, { view }]) => (keys.includes(key) ? view : []));
    return views[0] && { startTime: views[0].startTime, endTime: views.at(-1)!.endTime };
  }

  showWord(word: TimeSpan | undefined): void {
    for (const card of this.#cards.values()) card.showWord(word && middleOf(word));
  }

  showPhone(phone: TimeSpan | undefined): void {
    for (const card of this.#cards.values()) card.showPhone(phone);
  }
}
