import { byId, html } from "./dom.ts";
import { recall, remember } from "./memory.ts";
import { OwnTexts } from "./own-texts.ts";
import { SAMPLES, type Sample } from "./samples.ts";

/** Offsets into the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The text box. A copy of its text lies behind it, which sets its height and carries the highlight. */
export class Editor {
  readonly #box = byId<HTMLTextAreaElement>("text");
  readonly #ssml = byId<HTMLInputElement>("ssml");
  readonly #mirror = byId("mirror");
  readonly #onChange: (cause: "typed" | "chosen") => void;
  readonly #own = new OwnTexts();
  #samples: readonly Sample[] = [];
  /** The name of the sample, or of the user's text, that is in the box. */
  #shown: string | undefined;

  constructor(language: string, onChange: (cause: "typed" | "chosen") => void) {
    this.#onChange = onChange;
    const typed = (): void => {
      this.#keep();
      this.highlight();
      onChange("typed");
    };
    this.#box.addEventListener("input", typed);
    this.#ssml.addEventListener("change", typed);
    this.#shown = recall("shown").name ?? this.#own.all[0]?.name;
    // The user may have been quicker than the script.
    if (this.text) {
      this.#shown = undefined;
      this.#keep();
    }
    const own = this.#own.all.find(({ name }) => name === this.#shown);
    if (own) this.#show(own);
    this.setLanguage(language);
  }

  get text(): string {
    return this.#box.value;
  }

  get ssml(): boolean {
    return this.#ssml.checked;
  }

  /** Offers a language's samples, and shows one unless a text of the user's is in the box. */
  setLanguage(language: string): void {
    if (language === this.#box.lang) return;
    this.#box.lang = language;
    this.#samples = SAMPLES[language] ?? [];
    const sample = this.#samples.find(({ name }) => name === this.#shown) ?? this.#samples[0];
    if (sample && !this.#own.has(this.#shown ?? "")) this.#show(sample);
    this.#offer();
  }

  /** Marks the word that is being spoken, or none. */
  highlight(span?: Span): void {
    const { text } = this;
    // A last line that is empty has no height without the space.
    this.#mirror.replaceChildren(`${text} `);
    if (!span) return;
    const mark = html("mark", {}, text.slice(span.start, span.end));
    this.#mirror.replaceChildren(text.slice(0, span.start), mark, `${text.slice(span.end)} `);
    const frame = byId("editor");
    const below = mark.offsetTop + mark.offsetHeight > frame.scrollTop + frame.clientHeight;
    if (below || mark.offsetTop < frame.scrollTop) frame.scrollTop = mark.offsetTop - mark.offsetHeight;
  }

  /** Puts the caret's selection on a part of the text. */
  select({ start, end }: Span): void {
    this.#box.focus();
    this.#box.setSelectionRange(start, end);
  }

  #keep(): void {
    const name = this.#own.has(this.#shown ?? "") ? this.#shown! : this.#own.freeName();
    this.#own.keep({ name, text: this.text, ssml: this.ssml });
    if (name === this.#shown) return;
    this.#note(name);
    this.#offer();
  }

  #note(name: string): void {
    this.#shown = name;
    remember("shown", { name });
  }

  #show({ name, text, ssml = false }: Sample): void {
    this.#box.value = text;
    this.#ssml.checked = ssml;
    this.#note(name);
    this.highlight();
  }

  #choose(name: string): void {
    const chosen = [...this.#samples, ...this.#own.all].find((each) => each.name === name)!;
    const addsNothing = this.text.trim() === "" || this.#samples.some(({ text }) => text === this.text);
    if (addsNothing && name !== this.#shown) this.#own.drop(this.#shown ?? "");
    this.#show(chosen);
    this.#offer();
    byId("samples").querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    this.#onChange("chosen");
  }

  #offer(): void {
    const chips = [...this.#samples, ...this.#own.all].map(({ name }) => {
      const chip = html("button", { type: "button", class: "chip", "aria-pressed": `${name === this.#shown}` }, name);
      chip.addEventListener("click", () => this.#choose(name));
      return chip;
    });
    byId("samples").replaceChildren(...chips);
  }
}
