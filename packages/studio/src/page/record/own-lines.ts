// Where the reader gives words of their own: a message, or a whole script.
import { html, nothing, type TemplateResult } from "lit-html";
import { tidyLine } from "../../script.ts";
import type { App } from "../app.ts";
import { element } from "../elements.ts";
import { languageButtons } from "../welcome.ts";
import type { Booth } from "./booth.ts";

/** Adds a message, and shows it ready to record. */
export function messageForm(app: App, booth: Booth): TemplateResult {
  const add = app.on(async () => {
    const field = element<HTMLInputElement>("message")!;
    await app.send("POST", "messages", field.value);
    booth.goTo({ text: tidyLine(field.value), message: true });
    field.value = "";
    app.draw();
    element("record")?.focus();
  });
  return html`<form class="card fields" @submit=${add}>
    <label for="message"><b>Add a message</b></label>
    <p id="message-note" class="note">
      A greeting, a pet name, “I love you”. Type it just as you will say it. It is kept whole, the way you spoke it.
    </p>
    <div class="line">
      <input id="message" type="text" lang=${app.state.language!} autocomplete="off" aria-describedby="message-note" />
      <button type="submit" ?disabled=${booth.isRecording}>Add</button>
    </div>
  </form>`;
}

/** Reads from other sentences, or in another language while there are no takes. */
export function scriptForm(app: App, booth: Booth): TemplateResult {
  const { script, isOwnScript, takes, coverage } = app.state;
  const use = async (file: Blob | undefined): Promise<void> => {
    await booth.leave();
    await app.send(file ? "PUT" : "DELETE", "script", file);
    booth.show(false);
    app.news = "The new sentences are ready. Your takes are all kept.";
    element<HTMLDetailsElement>("own-script")!.open = false;
    app.draw();
    element("record")?.focus();
  };
  const useFile = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    const file = field.files?.[0];
    // Or the same file, once mended, could not be chosen again.
    field.value = "";
    if (file) void app.perform(() => use(file));
  };
  const usePasted = app.on(() => use(new Blob([element<HTMLTextAreaElement>("script-text")!.value])));
  const back = html`<button type="button" @click=${app.on(() => use(undefined))}>Go back to the built-in script</button>`;
  const languages = html`<p id="other-language">Or change the language</p>
    <div class="line" role="group" aria-labelledby="other-language">${languageButtons(app)}</div>`;
  return html`<details id="own-script" class="card" ?open=${script.length === 0}>
    <summary>Read other sentences</summary>
    <div class="fields">
      <label for="script-file">Choose a text file with one sentence to a line</label>
      <input id="script-file" type="file" @change=${useFile} />
      <label for="script-text">Or paste the sentences</label>
      <textarea id="script-text" rows="4"></textarea>
      <div class="line">
        <button type="button" @click=${usePasted}>Use these sentences</button>
        ${isOwnScript && coverage.total.sounds > 0 ? back : nothing}
      </div>
      ${takes.every(({ deleted }) => deleted) && !booth.isRecording ? languages : nothing}
    </div>
  </details>`;
}
