import { html, nothing, type TemplateResult } from "lit-html";
import type { BuildOutcome, BuiltVoice } from "../protocol.ts";
import { amountView, LEAST_MINUTES, minutesOf } from "./amount.ts";
import { type App, asSentence } from "./app.ts";
import { counted, element } from "./elements.ts";
import type { Booth } from "./record/booth.ts";

function listOf(heading: string, lines: readonly string[]): TemplateResult | typeof nothing {
  if (lines.length === 0) return nothing;
  return html`<h3>${heading}</h3>
    <ul class="points">${lines.map((line) => html`<li>${line}</li>`)}</ul>`;
}

function leftOutView(app: App, booth: Booth, { leftOut }: BuildOutcome): TemplateResult | typeof nothing {
  if (leftOut.length === 0) return nothing;
  const takes = new Map(app.state.takes.map((take) => [take.name, take]));
  const rows = leftOut.map(({ name, reason }) => {
    const take = takes.get(name);
    const visit = app.on(() => {
      booth.goTo(take);
      location.hash = "record";
    });
    return html`<li>
      <p><span lang=${app.state.language!}>${take?.text}</span> <span class="note">Take ${name}: ${reason}</span></p>
      ${take && html`<button type="button" aria-label="Record again: ${take.text}" @click=${visit}>Record again</button>`}
    </li>`;
  });
  return html`<details id="left-out">
    <summary>${counted(leftOut.length, "take")} could not be used</summary>
    <p class="note">A few do no harm.</p>
    <ul class="rows">${rows}</ul>
  </details>`;
}

function outcomeView(app: App, booth: Booth, outcome: BuildOutcome): TemplateResult {
  const useAll = app.on(async () => {
    await app.send("POST", "build", { oneSpeaker: true });
    element("build")?.focus();
  });
  const question = html`<div class="notice">
    <p>Some takes sound like another person, so they were left out. A cold or a tired day can do that.</p>
    <button type="button" @click=${useAll}>They are all me: build with them</button>
  </div>`;
  return html`<section id="verdict" class="card" aria-labelledby="verdict-heading">
    <h2 id="verdict-heading">How it came out</h2>
    <p>${outcome.summary}</p>
    ${outcome.otherSpeakers ? question : nothing} ${listOf("What would help most", outcome.advice)}
    ${listOf("Also noticed", outcome.findings)} ${leftOutView(app, booth, outcome)}
  </section>`;
}

function standing(voice: BuiltVoice | undefined, isEnough: boolean): string {
  if (voice?.stale) return "Your recordings have changed since the last build. Build again to use them.";
  if (voice) return "Your voice is ready.";
  return isEnough ? "Your recordings are ready to become a voice." : "Record at least a minute of speech first.";
}

/** The second step: one button, its progress, and the verdict. */
export function buildView(app: App, booth: Booth): TemplateResult {
  const { voice, building, buildFault } = app.state;
  const isEnough = minutesOf(app.state) >= LEAST_MINUTES;
  const isDone = voice && !voice.stale && !building;
  const press = app.on(() =>
    building ? app.send("DELETE", "build") : app.send("POST", "build", { oneSpeaker: false }),
  );
  const failure = buildFault && `The voice could not be built. ${asSentence(buildFault)} Your recordings are safe.`;
  return html`${amountView(app.state)}
    <section class="card stage">
      <h2 id="heading" tabindex="-1">Build your voice</h2>
      <p id="status" role="status" class="lead ${failure ? "warning" : ""}">
        ${building ? `${building.doing}…` : failure || standing(voice, isEnough)}
      </p>
      ${building && html`<progress aria-label="Building" value=${building.share}></progress>`}
      <div class="actions">
        ${isDone ? html`<a class="button primary" href="#speak">Try it</a>` : nothing}
        ${isEnough || building ? nothing : html`<a class="button primary" href="#record">Go to Record</a>`}
        <button id="build" type="button" class=${building || isDone ? "" : "primary"} @click=${press}
          ?hidden=${!building && !isEnough}>
          ${building ? "Stop building" : voice ? "Build again" : "Build my voice"}
        </button>
      </div>
      <p class="note">You can build again after each sitting. It all happens on this computer.</p>
    </section>
    ${voice?.outcome && !building ? outcomeView(app, booth, voice.outcome) : nothing}`;
}
