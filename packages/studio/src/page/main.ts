import { html, nothing, render, type TemplateResult } from "lit-html";
import { call } from "./api.ts";
import { App } from "./app.ts";
import { buildView } from "./build-step.ts";
import { element } from "./elements.ts";
import { Booth } from "./record/booth.ts";
import { onRecordKey } from "./record/keys.ts";
import { recordView } from "./record/record-step.ts";
import { showCurrentRow } from "./record/sentence-list.ts";
import { SpeakStep } from "./speak-step.ts";
import { welcomeView } from "./welcome.ts";

const app = new App(await (await call("GET", "state")).json());
const booth = await Booth.open(app);
const speakStep = new SpeakStep(app);

const STEPS = [
  { name: "Record", hash: "#record", view: () => recordView(app, booth) },
  { name: "Build", hash: "#build", view: () => buildView(app, booth) },
  { name: "Speak", hash: "#speak", view: () => speakStep.view() },
] as const;

/** Whoever comes back to a finished voice has most likely come to speak. */
const firstStep = STEPS[app.state.voice && !app.state.voice.stale ? 2 : 0];
const currentStep = () => STEPS.find(({ hash }) => hash === location.hash) ?? firstStep;

function pageView(): TemplateResult {
  const { language, folder } = app.state;
  const links = STEPS.map(
    (step, index) =>
      html`<a href=${step.hash} aria-current=${step === currentStep() ? "step" : "false"}>
        <span aria-hidden="true">${index + 1}</span> ${step.name}
      </a>`,
  );
  return html`<header>
      <h1>Syntagm <span>studio</span></h1>
      ${language ? html`<nav aria-label="Steps">${links}</nav>` : nothing}
    </header>
    <main>
      <p id="fault" role="alert">${app.fault || nothing}</p>
      ${language ? currentStep().view() : welcomeView(app)}
    </main>
    <footer class="note">Everything stays on this computer, in <code>${folder}</code></footer>`;
}

app.draw = () => {
  document.title = `${app.state.language ? `${currentStep().name} · ` : ""}Syntagm studio`;
  render(pageView(), document.body);
  showCurrentRow();
};

addEventListener("hashchange", async () => {
  await app.perform(() => booth.leave());
  element({ "#record": "record", "#speak": "text" }[location.hash] ?? "heading")?.focus({ preventScroll: true });
  if (document.activeElement?.closest("nav")) element("heading")?.focus();
});
addEventListener("keydown", (event) => {
  if (element("booth")) onRecordKey(event, app, booth);
  else if (event.key === "Escape") app.hush();
});
addEventListener("focus", () => app.refresh());
// A reload stays on the same step, whatever has become of the voice.
history.replaceState(null, "", currentStep().hash);
app.onReturn = () => void booth.outbox.recover();
await app.run(() => {});
await booth.outbox.recover();
