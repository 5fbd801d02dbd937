import type { Decibels, Milliseconds } from "@syntagm/utterance";
import { html, type TemplateResult } from "lit-html";
import { CLIPPING_LEVEL, peakLevel, QUIET_LEVEL } from "../../assess.ts";
import type { Pcm } from "../../pcm.ts";
import type { App } from "../app.ts";
import { element } from "../elements.ts";
import { listMicrophones, type Microphone, type MicrophoneListener, openMicrophone } from "./microphone.ts";
import type { Store } from "./store.ts";

/** The left end of the meter. */
const LOWEST_LEVEL: Decibels = -60;
/** How far the bar may fall from one block to the next, so that it does not flicker. */
const FALL: Decibels = 1.5;
/** How long the word beside the meter holds a peak, so that it can be read. */
const HOLD: Milliseconds = 1500;

function levelInWords(level: Decibels): string {
  return level > CLIPPING_LEVEL ? "Too loud" : level >= QUIET_LEVEL ? "Good" : "Quiet";
}

/** The choice of microphone, and its level meter. */
export class Input {
  readonly #app: App;
  readonly #store: Store;
  readonly #listener: MicrophoneListener;
  #microphone: Microphone | undefined;
  #devices: readonly MediaDeviceInfo[] = [];
  #bar = LOWEST_LEVEL;
  #held = { level: LOWEST_LEVEL, until: 0 };

  constructor(app: App, store: Store, listener: MicrophoneListener) {
    this.#app = app;
    this.#store = store;
    this.#listener = listener;
  }

  /** The open microphone, or else the one that was last chosen, or else the default one. */
  async connect(): Promise<Microphone> {
    if (this.#microphone) return this.#microphone;
    // The others have no names until one is open.
    const usual = await this.#open(undefined);
    const name = await this.#store.recall("microphone");
    if (name === undefined || name === usual.name) return usual;
    const wanted = this.#devices.find(({ label }) => label === name);
    if (wanted) return this.#open(wanted.deviceId);
    this.#app.fault = `“${name}” is not there, so another microphone is in use. A voice needs the same one throughout.`;
    return usual;
  }

  /** Turns the microphone off. */
  close(): void {
    this.#microphone?.close();
    this.#microphone = undefined;
  }

  /** Draws the panel. The microphone cannot be changed during a take. */
  view(isRecording: boolean): TemplateResult {
    const microphone = this.#microphone;
    if (!microphone)
      return html`<button type="button" @click=${this.#app.on(() => this.#check())}>Check the microphone</button>`;
    const choose = this.#app.on(async () => {
      const { name } = await this.#open(element<HTMLSelectElement>("microphone")!.value);
      await this.#store.remember("microphone", name);
    });
    const options = this.#devices.map(
      ({ label, deviceId }) =>
        html`<option value=${deviceId} .selected=${deviceId === microphone.deviceId}>${label}</option>`,
    );
    const advice = microphone.processed
      ? "This browser filters the sound, which harms a voice. Try another."
      : "When you speak, the bar should reach the green.";
    return html`<select id="microphone" aria-label="Microphone" ?disabled=${isRecording} @change=${choose}>${options}</select>
      <div class="level"><div class="meter" aria-hidden="true"><div id="meter"></div></div><span id="peak"></span></div>
      <p class="note">${advice}</p>`;
  }

  async #check(): Promise<void> {
    await this.connect();
    this.#app.draw();
    element("record")?.focus({ preventScroll: true });
  }

  async #open(deviceId: string | undefined): Promise<Microphone> {
    this.close();
    this.#microphone = await openMicrophone(deviceId, {
      onLost: this.#listener.onLost,
      onSamples: (samples) => {
        this.#showLevel(samples);
        this.#listener.onSamples(samples);
      },
    });
    this.#devices = await listMicrophones();
    return this.#microphone;
  }

  /** This comes twenty times a second, so it does not draw the whole page. */
  #showLevel(samples: Pcm): void {
    const [meter, peak] = [element("meter"), element("peak")];
    if (!meter || !peak) return;
    const level = peakLevel(samples);
    const now = performance.now();
    this.#bar = Math.max(level, this.#bar - FALL, LOWEST_LEVEL);
    if (level >= this.#held.level || now > this.#held.until) this.#held = { level: this.#bar, until: now + HOLD };
    meter.style.width = `${(100 * this.#bar) / LOWEST_LEVEL}%`;
    peak.textContent = levelInWords(this.#held.level);
  }
}
