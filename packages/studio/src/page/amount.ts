// How much has been recorded, and what to expect of it.
import { html, nothing, type TemplateResult } from "lit-html";
import type { StudioState } from "../protocol.ts";
import { chosenTakes } from "../take.ts";

/** The builder makes no voice from fewer minutes. */
export const LEAST_MINUTES = 1;

/** What to say below each number of minutes. It follows docs/figures.md, and the last is what the builder's verdict advises. */
const GOALS: readonly (readonly [minutes: number, advice: string])[] = [
  [LEAST_MINUTES, "One minute is enough for a first try."],
  [5, "You can try a first voice now, but some of its words will be unclear. Aim for ten minutes."],
  [10, "Go on to ten minutes if you can. That is much clearer than five."],
  [30, "That makes a good voice. If you feel up to it, half an hour makes it a little clearer still."],
];
const PLENTY = "That is plenty. Anything more that you record still helps a little.";

/** The minutes of the takes that go into the voice. */
export function minutesOf({ takes }: StudioState): number {
  return chosenTakes(takes).reduce((sum, { length }) => sum + length, 0) / 60;
}

function spokenLength(minutes: number): string {
  const seconds = Math.floor(60 * minutes);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

function gauge(name: string, figure: string, value: number, max: number): TemplateResult {
  return html`<label class="gauge">
    <span>${name}</span> <b>${figure}</b><progress value=${value} max=${max}></progress>
  </label>`;
}

/** The time recorded and the sounds covered, with advice. */
export function amountView(state: StudioState): TemplateResult {
  const minutes = minutesOf(state);
  const [goal, advice] = GOALS.find(([goal]) => minutes < goal) ?? [minutes, PLENTY];
  const { recorded, total } = state.coverage;
  const pairs = `${Math.floor((100 * recorded.pairs) / total.pairs)}%`;
  return html`<section id="amount" aria-label="How far you have come">
    <div class="gauges">
      ${gauge("Recorded", spokenLength(minutes), minutes, Math.max(10, goal))}
      ${total.sounds ? gauge("Sounds", `${recorded.sounds} of ${total.sounds}`, recorded.sounds, total.sounds) : nothing}
      ${total.pairs ? gauge("Sound pairs", pairs, recorded.pairs, total.pairs) : nothing}
    </div>
    <p class="note">${advice}</p>
  </section>`;
}
