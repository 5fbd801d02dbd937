import { byId, html } from "./dom.ts";
import { recall, remember } from "./memory.ts";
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
  #samples: readonly Sample[] = [];
  /** What the user wrote, so that trying a sample does not lose it. */
  #own: Sample | undefined;
  #showsSample = true;

  constructor(onChange: (cause: "typed" | "chosen") => void) {
    this.#onChange = onChange;
    const typed = (): void => {
      this.#own = { name: "Your text", text: this.text, ssml: this.ssml };
      this.#showsSample = false;
      this.#remember();
      this.highlight();
      onChange("typed");
    };
    this.#box.addEventListener("input", typed);
    this.#ssml.addEventListener("change", typed);
    // The user may have been quicker than the script.
    const { text, ssml } = this.text ? { text: this.text, ssml: String(this.ssml) } : recall("text");
    if (text) {
      this.#own = { name: "Your text", text, ssml: ssml === "true" };
      this.#show(this.#own);
    }
    this.setLanguage("en");
  }

  get text(): string {
    return this.#box.value;
  }

  get ssml(): boolean {
    return this.#ssml.checked;
  }

  /** Offers a language's samples, and shows the first unless the user has written something. */
  setLanguage(language: string): void {
    if (language === this.#box.lang) return;
    this.#box.lang = language;
    this.#samples = SAMPLES[language] ?? [];
    if (this.#showsSample && this.#samples[0]) this.#show(this.#samples[0]);
    this.#offer();
    this.highlight();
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

  #remember(): void {
    remember("text", { text: this.text, ssml: String(this.ssml) });
  }

  #show(sample: Sample): void {
    this.#box.value = sample.text;
    this.#ssml.checked = sample.ssml ?? false;
    this.#showsSample = sample !== this.#own;
    this.highlight();
  }

  #offer(): void {
    const chip = (name: string, sample: () => Sample): HTMLButtonElement => {
      const button = html("button", { type: "button", class: "chip" }, name);
      button.addEventListener("click", () => {
        this.#show(sample());
        own.hidden = !this.#own;
        this.#onChange("chosen");
      });
      return button;
    };
    const own = chip("Your text", () => this.#own!);
    own.hidden = !this.#own;
    byId("samples").replaceChildren(...this.#samples.map((sample) => chip(sample.name, () => sample)), own);
  }
}
