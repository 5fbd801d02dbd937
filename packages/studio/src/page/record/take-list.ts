import { html, nothing, type TemplateResult } from "lit-html";
import { chosenTake, type Take } from "../../take.ts";
import type { App } from "../app.ts";
import type { Booth } from "./booth.ts";
import { warningOn } from "./prompts.ts";

/** The half-height of the waveform where there is silence, so that the line is unbroken. */
const LEAST_HEIGHT = 3;

function waveform({ outline }: Take): TemplateResult {
  const bars = outline.map((peak, x) => `M${x + 0.5} ${-peak - LEAST_HEIGHT}V${peak + LEAST_HEIGHT}`).join("");
  return html`<svg viewBox="0 -100 ${outline.length} 200" preserveAspectRatio="none" aria-hidden="true">
    <path d=${bars} />
  </svg>`;
}

/** A line's takes, the newest first. A deleted one keeps its row, so no other slides under a second click. */
export function takeList(app: App, booth: Booth, takes: readonly Take[]): TemplateResult {
  const chosen = chosenTake(takes);
  const rows = takes.toReversed().map((take) => {
    const { name, deleted, length } = take;
    const warning = warningOn(take);
    const standing = deleted ? "Deleted" : take === chosen ? "In use" : "Not used";
    const wouldBeUsed = chosenTake(takes.map((one) => (one === take ? { ...one, kept: true } : one)))?.name === name;
    const button = (label: string, action: () => unknown) =>
      html`<button type="button" class="quiet" aria-label="${label}: take ${name}" ?disabled=${booth.isRecording}
        @click=${app.on(action)}>${label}</button>`;
    return html`<li class=${deleted ? "deleted" : take === chosen ? "chosen" : ""}>
      <p><b>${standing}${warning && !deleted ? `, ${warning.name}` : ""}</b>
        <span class="note">Take ${name}, ${length.toFixed(1)} s</span></p>
      ${waveform(take)}
      <div>
        ${take !== chosen && wouldBeUsed ? button("Use anyway", () => booth.change(take, { kept: true })) : nothing}
        ${button(app.playing === name ? "Stop" : "Play", () => booth.play(take))}
        ${button(deleted ? "Undo" : "Delete", () => booth.change(take, { deleted: !deleted }))}
      </div>
    </li>`;
  });
  return html`<ul id="takes" aria-label="Takes" ?hidden=${takes.length === 0}>${rows}</ul>`;
}
