import { html, nothing, type TemplateResult } from "lit-html";
import { chosenTake } from "../../take.ts";
import { amountView } from "../amount.ts";
import type { App } from "../app.ts";
import { counted, element } from "../elements.ts";
import type { Booth, Place } from "./booth.ts";
import { messageForm, scriptForm } from "./own-lines.ts";
import { type Prompt, warningOn } from "./prompts.ts";
import { sentenceList } from "./sentence-list.ts";
import { takeList } from "./take-list.ts";

const TIPS = html`<details class="card">
  <summary>Tips for a good voice</summary>
  <ul class="points">
    <li>Find a quiet room with soft things in it, and turn off any fan.</li>
    <li>Keep the microphone a hand's span from your mouth, and use the same one every time.</li>
    <li>Read just what is written, in your everyday voice. Skip any sentence that you would rather not say.</li>
    <li>Leave a short pause after you press Record, and before you press Stop.</li>
    <li>Rest when you are tired. Every take is saved as you go.</li>
  </ul>
</details>`;

const KEYS = html`<p class="keys">
  <span><kbd>Space</kbd> record, stop</span> <span><kbd>Esc</kbd> cancel</span> <span><kbd>P</kbd> play</span>
  <span><kbd>←</kbd> <kbd>→</kbd> move</span> <span><kbd>N</kbd> next to do</span>
</p>`;

/** What is wrong with the newest take, if that keeps it from being used. */
function warningAbout({ takes }: Prompt): string {
  const [newest, chosen] = [takes.at(-1), chosenTake(takes)];
  const warning = newest && !newest.deleted && newest !== chosen && warningOn(newest);
  return warning ? `${warning.advice}${chosen ? " Your earlier take is still in use." : ""}` : "";
}

/** After a click with the mouse, Space should record, and not press that button again. */
function focusRecord({ target, detail }: MouseEvent): void {
  if (detail > 0 && (target as Element).matches("button[type=button], [type=checkbox], summary"))
    element("record")?.focus({ preventScroll: true });
}

function boothView(app: App, booth: Booth, { index }: Place, prompt: Prompt): TemplateResult {
  const { isRecording } = booth;
  const warning = isRecording || app.news ? "" : warningAbout(prompt);
  const hint = app.state.takes.length === 0 && !isRecording ? "Press Record, read it aloud, then press Stop." : "";
  const where = `${prompt.message ? "Message" : "Sentence"} ${index + 1}`;
  const press = ({ detail }: MouseEvent) => detail < 2 && booth.press();
  const step = (by: -1 | 1) => () => app.perform(() => booth.step(by));
  const remove = app.on(async () => {
    await app.send("DELETE", "messages", prompt.text);
    booth.show(true);
    app.news = `Removed “${prompt.text}”`;
    element("message")?.focus();
  });
  const isRemovable = prompt.message && !isRecording && prompt.takes.every(({ deleted }) => deleted);
  return html`<section id="booth" class="card ${isRecording ? "recording" : ""}" aria-labelledby="where">
    <div class="caption">
      <h2 id="where">${where}${prompt.listed || prompt.message ? "" : ", from an earlier script"}</h2>
      ${isRecording ? html`<span id="timer" role="timer"></span>` : nothing}
      ${isRemovable ? html`<button type="button" class="quiet" @click=${remove}>Remove message</button>` : nothing}
    </div>
    <p id="prompt" lang=${app.state.language!} aria-live="polite">${prompt.text}</p>
    <div class="transport">
      <button type="button" aria-label="Previous" ?disabled=${isRecording} @click=${step(-1)}>←</button>
      <button id="record" type="button" aria-describedby="prompt" @click=${press}>
        ${isRecording ? "Stop" : prompt.takes.some(({ deleted }) => !deleted) ? "Record again" : "Record"}
      </button>
      <button type="button" aria-label="Next" ?disabled=${isRecording} @click=${step(1)}>→</button>
    </div>
    <p id="status" role="status" class=${warning ? "warning" : app.news ? "news" : "note"}>${warning || app.news || hint}</p>
    ${takeList(app, booth, prompt.takes)} ${KEYS}
  </section>`;
}

/** Takes that are in the browser, and not yet in the folder. */
function heldTakes(app: App, { outbox }: Booth): TemplateResult {
  const { waiting, strays } = outbox;
  const notNow = app.on(() => {
    outbox.strays = [];
  });
  const unsent = html`<div id="waiting" class="notice">
    <p>This browser is holding ${counted(waiting.length, "take")} until the studio can save again. Nothing is lost.</p>
    <button type="button" @click=${app.on(() => outbox.send())}>Try now</button>
  </div>`;
  const earlier = html`<div id="strays" class="notice">
    <p>This browser holds ${counted(strays.length, "take")} from the earlier recording page.</p>
    <button type="button" class="primary" @click=${app.on(() => outbox.copyStrays())}>Add them to this folder</button>
    <button type="button" @click=${notNow}>Not now</button>
  </div>`;
  return html`${waiting.length > 0 ? unsent : nothing}${strays.length > 0 ? earlier : nothing}`;
}

/** The first step: what to read next, its takes, and how far the reader has come. */
export function recordView(app: App, booth: Booth): TemplateResult {
  const { place, showsMessages, isRecording } = booth;
  const kind = (name: string, messages: boolean) =>
    html`<button type="button" aria-pressed=${messages === showsMessages} ?disabled=${isRecording}
      @click=${app.on(() => booth.show(messages))}>${name}</button>`;
  const setMovesOn = ({ target }: Event): void => {
    booth.movesOn = (target as HTMLInputElement).checked;
  };
  const done = place.prompts.filter(({ done }) => done).length;
  return html`${heldTakes(app, booth)} ${amountView(app.state)}
    <div class="kinds" role="group" aria-label="What to record" @click=${focusRecord}>
      ${kind("Sentences", false)}${kind("My messages", true)}
    </div>
    <div class="columns" @click=${focusRecord}>
      <div class="column">
        ${showsMessages ? messageForm(app, booth) : nothing}
        ${place.prompt && boothView(app, booth, place, place.prompt)}
        ${TIPS} ${showsMessages ? nothing : scriptForm(app, booth)}
      </div>
      <div class="column">
        <section class="card fields" aria-labelledby="input-heading">
          <h2 id="input-heading">Microphone</h2>
          ${booth.input.view(isRecording)}
          <label class="option"><input type="checkbox" .checked=${booth.movesOn} @change=${setMovesOn} /> Move on after a good take</label>
        </section>
        <section class="card sentences" ?hidden=${!place.prompt}>
          <h2 id="list-heading">${showsMessages ? "Messages" : "Sentences"} <span class="note">${done} recorded</span></h2>
          ${sentenceList(app, booth, place)}
        </section>
      </div>
    </div>`;
}
