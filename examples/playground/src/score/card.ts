import type { CommunicativeType } from "syntagm";
import { counted, html } from "../page/dom.ts";
import type { TimeSpan } from "../page/player.ts";
import { contourName, TYPES } from "../plan/contour-names.ts";
import type { Edit } from "../plan/edits.ts";
import { textOf, wordsOf } from "../plan/phrases.ts";
import { PitchPlot } from "./pitch-plot.ts";
import { soundPlot, unitsOf } from "./sound-plot.ts";
import { type PhraseView, spanning, xOf } from "./view.ts";

/** What the user can do with a phrase. */
export interface PhraseActions {
  edit(key: string, edit: Edit): void;
  play(key: string): void;
}

/** Each card's radio buttons need a name of their own. */
let cardsMade = 0;

/** One syntagm. Its controls last from one take to the next, so that they keep the focus. */
export class Card {
  readonly element: HTMLElement;
  readonly #name = html("code", { class: "contour", title: "Contour: type, number of accent groups, nucleus" });
  readonly #facts = html("span", { class: "facts" });
  readonly #type: HTMLSelectElement;
  readonly #pitch: PitchPlot;
  readonly #sound = html("div", { class: "sound", role: "img" });
  readonly #groups: readonly { label: HTMLElement; radio: HTMLInputElement; band: HTMLElement }[];
  readonly #words: HTMLElement[] = [];
  readonly #playhead = html("i", { class: "playhead", hidden: "" });
  readonly #scroller: HTMLElement;
  #view: PhraseView;

  constructor(view: PhraseView, language: string, actions: PhraseActions) {
    const { key, syntagm } = view;
    const text = textOf(wordsOf(syntagm));
    this.#view = view;
    this.#pitch = new PitchPlot(view, (bends) => actions.edit(key, { bends }));

    const options = Object.entries(TYPES).map(([value, { label }]) => html("option", { value }, label));
    this.#type = html("select", { "aria-label": `Type of “${text}”` }, ...options);
    this.#type.addEventListener("change", () => actions.edit(key, { type: this.#type.value as CommunicativeType }));
    const play = html("button", { type: "button", class: "play", "aria-label": `Play “${text}”` });
    play.addEventListener("click", () => actions.play(key));

    const name = `nucleus-${++cardsMade}`;
    this.#groups = syntagm.groups.map(({ words, accent }, nucleus) => {
      const radio = html("input", { type: "radio", name });
      radio.addEventListener("change", () => actions.edit(key, { nucleus }));
      const spans = words.map((word, index) => html(index === accent ? "b" : "span", {}, word.text));
      this.#words.push(...spans);
      const caption = html("span", { lang: language }, ...spans.flatMap((span) => [span, " "]));
      return {
        radio,
        label: html("label", { title: textOf(words) }, radio, caption),
        band: html("i", { class: "band" }),
      };
    });
    const groups = html(
      "fieldset",
      { class: "groups", "aria-label": "Nucleus" },
      ...this.#groups.map(({ label }) => label),
    );
    const bands = this.#groups.map(({ band }) => band);
    const plot = html("div", { class: "plot" }, ...bands, this.#pitch.element, groups, this.#sound, this.#playhead);
    this.#scroller = html("div", { class: "scroller" }, plot);
    const header = html("div", { class: "card-head" }, play, this.#type, this.#name, this.#facts);
    this.element = html("article", { class: "card", "aria-label": text }, header, this.#scroller);
  }

  get view(): PhraseView {
    return this.#view;
  }

  update(view: PhraseView): void {
    this.#view = view;
    const { syntagm, words } = view;
    const seconds = view.endTime - view.startTime;
    const units = unitsOf(view);
    const joins = counted(units.filter(({ joined }) => joined).length, "join");
    this.element.style.setProperty("--phones", String(view.phones.length));
    this.element.classList.toggle("edited", Object.keys(view.edit).length > 0);
    this.#name.textContent = contourName(syntagm);
    this.#facts.replaceChildren(html("span", {}, `${counted(units.length, "unit")},`), " ", html("span", {}, joins));
    this.#type.value = syntagm.type;
    this.#pitch.update(view);
    this.#sound.replaceChildren(...soundPlot(view));
    this.#sound.setAttribute("aria-label", `Waveform of ${seconds.toFixed(1)} seconds, with ${joins}`);
    let first = 0;
    this.#groups.forEach(({ label, radio, band }, index) => {
      const { startTime } = words[first]!;
      first += syntagm.groups[index]!.words.length;
      for (const element of [label, band]) spanning(element, view, { startTime, endTime: words[first - 1]!.endTime });
      radio.checked = index === syntagm.nucleus;
      band.classList.toggle("nucleus", radio.checked);
    });
  }

  /** Shows which word is heard at this time, if it is one of this phrase's. */
  showWord(time: number | undefined): void {
    this.#view.words.forEach((word, index) => {
      this.#words[index]!.classList.toggle("spoken", covers(word, time));
    });
  }

  /** Sweeps the playhead over a phone, if it is one of this phrase's, and keeps it in sight. */
  showPhone(phone: TimeSpan | undefined): void {
    this.#playhead.hidden = !phone || !covers(this.#view, middleOf(phone));
    if (!phone || this.#playhead.hidden) return;
    const [from, to] = [xOf(this.#view, phone.startTime), xOf(this.#view, phone.endTime)];
    const duration = 1000 * (phone.endTime - phone.startTime);
    this.#playhead.animate({ left: [`${from}%`, `${to}%`] }, { duration, fill: "forwards" });
    // A point that is being edited must stay where the user's finger is.
    if (this.#scroller.contains(document.activeElement)) return;
    const { scrollLeft, scrollWidth, clientWidth } = this.#scroller;
    const [left, right] = [(from * scrollWidth) / 100, (to * scrollWidth) / 100];
    if (left < scrollLeft || right > scrollLeft + clientWidth) this.#scroller.scrollLeft = left;
  }
}

/** The middle of a stretch, which rounding cannot move into its neighbour. */
export const middleOf = ({ startTime, endTime }: TimeSpan): number => (startTime + endTime) / 2;

const covers = ({ startTime, endTime }: TimeSpan, time: number | undefined): boolean =>
  time !== undefined && time >= startTime && time < endTime;
