import { html, type TemplateResult } from "lit-html";
import type { App } from "./app.ts";
import { element } from "./elements.ts";

/** A language by its own name for itself. */
export function languageName(code: string): string {
  const name = new Intl.DisplayNames([code], { type: "language" }).of(code) ?? code;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A button for each language. */
export function languageButtons(app: App): TemplateResult[] {
  const choose = (code: string) =>
    app.on(async () => {
      await app.send("PUT", "language", code);
      app.draw();
      element("record")?.focus();
    });
  return app.state.languages.map(
    (code) => html`<button type="button" lang=${code} @click=${choose(code)}>${languageName(code)}</button>`,
  );
}

/** What a new folder shows. */
export function welcomeView(app: App): TemplateResult {
  return html`<section class="card welcome">
    <h2 id="heading" tabindex="-1">Keep your own voice</h2>
    <p class="lead">Read some everyday sentences aloud, and this page makes a voice that says whatever you type.</p>
    <ol class="plan">
      <li><b>Record.</b> Ten minutes of speech make a good start. Stop whenever you like, and go on another day.</li>
      <li><b>Build.</b> One button turns your recordings into a voice.</li>
      <li><b>Speak.</b> Type and hear it, and keep the phrases that you use most.</li>
    </ol>
    <h3 id="which">Which language will you speak?</h3>
    <div class="languages" role="group" aria-labelledby="which">${languageButtons(app)}</div>
  </section>`;
}
