import { html, nothing, type TemplateResult } from "lit-html";
import { chosenTakes } from "../take.ts";
import { fetchFile } from "./api.ts";
import type { App } from "./app.ts";
import { download, element } from "./elements.ts";

/** A saved file is named by this many of its first words. */
const NAMING_WORDS = 6;

/** The third step: type and hear it, keep phrases, and save the sound or the voice. */
export class SpeakStep {
  readonly #app: App;
  /** It outlasts a visit to another step. */
  #typed = "";
  /** Phrases can be removed only while this is on, so that a slip of the hand removes none. */
  #isEditing = false;

  constructor(app: App) {
    this.#app = app;
  }

  /** Draws the step. */
  view(): TemplateResult {
    const { voice, takes, phrases } = this.#app.state;
    const messages = chosenTakes(takes).filter(({ message }) => message);
    const noVoice = html`<section class="card stage">
      <h2 id="heading" tabindex="-1">Speak</h2>
      <p class="lead">Once your voice is built, it will say whatever you type here.</p>
      <div class="actions"><a class="button primary" href="#build">Go to Build</a></div>
    </section>`;
    return html`${voice ? this.#typingView() : noVoice}
      <section aria-labelledby="messages-heading" ?hidden=${messages.length === 0}>
        <div class="heading"><h2 id="messages-heading">Your messages, as you spoke them</h2></div>
        <ul class="phrases">${messages.map(({ text }) => html`<li>${this.#phraseButton(text)}</li>`)}</ul>
      </section>
      ${voice && phrases.length > 0 ? this.#phrasesView() : nothing} ${voice && this.#fileView(voice.path, voice.bytes)}`;
  }

  #typingView(): TemplateResult {
    const app = this.#app;
    const speak = app.on(() => this.#say(this.#typed));
    const onInput = ({ target }: Event): void => {
      this.#typed = (target as HTMLTextAreaElement).value;
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" && !event.shiftKey && !event.isComposing && !event.repeat) speak(event);
    };
    return html`<section class="card typing">
      <h2 id="heading" tabindex="-1"><label for="text">What would you like to say?</label></h2>
      <textarea id="text" rows="3" lang=${app.state.language!} aria-describedby="text-keys" .value=${this.#typed}
        @input=${onInput} @keydown=${onKey}></textarea>
      <div class="actions">
        <button id="say" type="button" class="primary" @click=${speak}>Speak</button>
        <button type="button" @click=${app.on(() => app.hush())}>Stop</button>
        <button type="button" @click=${app.on(() => this.#keep())}>Keep as a phrase</button>
        <button type="button" @click=${app.on(() => this.#saveAudio())}>Save audio</button>
      </div>
      <p id="status" role="status" class="news">${app.news}</p>
      <p id="text-keys" class="keys"><span><kbd>Enter</kbd> speak</span> <span><kbd>Esc</kbd> stop</span></p>
    </section>`;
  }

  #phrasesView(): TemplateResult {
    const app = this.#app;
    const toggle = app.on(() => {
      this.#isEditing = !this.#isEditing;
    });
    const remover = (text: string) => html`<button type="button" class="quiet" aria-label="Remove “${text}”"
      @click=${app.on(() => this.#remove(text))}>Remove</button>`;
    return html`<section aria-labelledby="phrases-heading">
      <div class="heading">
        <h2 id="phrases-heading">Your phrases</h2>
        <button id="edit" type="button" class="quiet" @click=${toggle}>${this.#isEditing ? "Done" : "Edit phrases"}</button>
      </div>
      <ul class="phrases">
        ${app.state.phrases.map((text) => html`<li>${this.#phraseButton(text)}${this.#isEditing ? remover(text) : nothing}</li>`)}
      </ul>
    </section>`;
  }

  #phraseButton(text: string): TemplateResult {
    const app = this.#app;
    return html`<button type="button" class="phrase ${app.playing === text ? "playing" : ""}"
      lang=${app.state.language!} @click=${app.on(() => this.#say(text))}>${text}</button>`;
  }

  #fileView(path: string, bytes: number): TemplateResult {
    const save = this.#app.on(async () => download(await fetchFile("GET", "voice"), "me.voice"));
    return html`<section class="card file" aria-labelledby="file-heading">
      <div>
        <h2 id="file-heading">Your voice is one file</h2>
        <p class="note">
          It is <code>${path}</code> (${(bytes / 1e6).toFixed(1)} MB). Keep a copy somewhere safe. Anyone who has it can
          speak as you.
        </p>
      </div>
      <button type="button" @click=${save}>Save the voice file</button>
    </section>`;
  }

  async #say(text: string): Promise<void> {
    await this.#app.play(text, await fetchFile("POST", "speech", text));
  }

  async #keep(): Promise<void> {
    await this.#app.send("POST", "phrases", this.#typed);
    this.#app.news = "Kept below, among your phrases.";
  }

  async #remove(text: string): Promise<void> {
    await this.#app.send("DELETE", "phrases", text);
    this.#app.news = `Removed “${text}”`;
    this.#isEditing = this.#app.state.phrases.length > 0;
    element(this.#isEditing ? "edit" : "text")?.focus();
  }

  async #saveAudio(): Promise<void> {
    const sound = await fetchFile("POST", "speech", this.#typed);
    const words = this.#typed.match(/[\p{L}\p{M}\p{N}]{1,20}/gu) ?? [];
    download(sound, `${words.slice(0, NAMING_WORDS).join("-").toLowerCase()}.wav`);
  }
}
