import type { SpeechOptions } from "syntagm";
import { byId, html } from "./dom.ts";
import { recall, remember } from "./memory.ts";

type Choice = "intonation" | "duration" | "tempo" | "style" | "modify";

/** The label of each value. The type makes a new model in the library an error here, until it is listed. */
const CHOICES: { readonly [Name in Choice]: Readonly<Record<NonNullable<SpeechOptions[Name]>, string>> } = {
  intonation: {
    communicative: "Communicative",
    tilt: "Tilt",
    "cart-hmm": "CART-HMM, by Viterbi",
    "cart-hmm-em": "CART-HMM, by EM",
    superpositional: "Superpositional",
  },
  duration: { "three-level": "Three-level", coefficients: "Coefficients" },
  tempo: { slow: "Slow", normal: "Normal", fast: "Fast" },
  style: { neutral: "Neutral", expressive: "Expressive" },
  modify: { never: "Never", needed: "As needed", always: "Always" },
};

/** The width at which page.css gives the settings a column. */
const BESIDE_THE_CARDS = "(min-width: 60rem)";

/** The slider of the rate counts in octaves, so that half and double speed lie equally far from the middle. */
const rateOf = (octaves: number): number => Math.round(100 * 2 ** octaves) / 100;

function menu(name: Choice, label: string): HTMLElement {
  const options = Object.entries(CHOICES[name]).map(([value, text]) => html("option", { value }, text));
  const select = html("select", { name, id: name }, html("option", { value: "" }, "The voice’s default"), ...options);
  return html("div", { class: "field" }, html("label", { for: name }, label), select);
}

function segments(name: Choice, label: string, initial: string): HTMLElement {
  const options = Object.entries(CHOICES[name]).map(([value, text]) =>
    html("label", {}, html("input", { type: "radio", name, value, ...(value === initial && { checked: "" }) }), text),
  );
  return html(
    "fieldset",
    { class: "field" },
    html("legend", {}, label),
    html("div", { class: "segments" }, ...options),
  );
}

function slider(name: string, label: string, reach: number, step: number, say: (value: number) => string): HTMLElement {
  const input = html("input", { type: "range", name, id: name, min: -reach, max: reach, step, value: 0 });
  const reading = html("span", { class: "reading", "aria-hidden": "true" });
  const show = (): void => {
    reading.textContent = say(input.valueAsNumber);
    input.setAttribute("aria-valuetext", reading.textContent);
  };
  input.addEventListener("input", show);
  show();
  return html("div", { class: "field" }, html("label", { for: name }, label), reading, input);
}

/** Adds the line that says what a setting does. */
function explained(field: HTMLElement, meaning: string): HTMLElement {
  const id = `${field.querySelector("[name]")!.getAttribute("name")}-meaning`;
  (field.querySelector("select") ?? field).setAttribute("aria-describedby", id);
  field.append(html("p", { id, class: "hint" }, meaning));
  return field;
}

/** Runs “Play after each change”, as it was on the last visit, and returns a function that reads it. */
export function replaySwitch(): () => boolean {
  const box = byId<HTMLInputElement>("replay");
  box.checked = recall("replay").on !== "false";
  box.addEventListener("change", () => remember("replay", { on: String(box.checked) }));
  return () => box.checked;
}

/** Builds the settings, as they were on the last visit, and returns a function that reads them. */
export function settingsForm(onChange: () => void): () => SpeechOptions {
  byId("sliders").append(
    slider("rate", "Rate", 2, 0.1, (octaves) => `${rateOf(octaves).toFixed(2)}×`),
    slider("pitch", "Pitch", 12, 0.5, (shift) => `${shift > 0 ? "+" : ""}${shift} semitones`),
  );
  byId("settings").append(
    explained(segments("style", "Style", "neutral"), "How widely the pitch moves."),
    explained(segments("tempo", "Tempo", "normal"), "How often the voice pauses, and for how long."),
    explained(menu("intonation", "Intonation model"), "The method that decides where the pitch rises and falls."),
    explained(menu("duration", "Duration model"), "The method that decides how long each sound lasts."),
    explained(
      segments("modify", "Modify the recordings", "needed"),
      "Stretching and retuning them follows the plan more closely, and sounds less natural.",
    ),
  );
  // Where they lie between the text and the cards, they start folded.
  const beside = matchMedia(BESIDE_THE_CARDS);
  const fold = (): void => void byId("more-settings").toggleAttribute("open", beside.matches);
  beside.addEventListener("change", fold);
  fold();
  const forms = [byId<HTMLFormElement>("sliders"), byId<HTMLFormElement>("settings")];
  const fields = () => Object.fromEntries(forms.flatMap((form) => [...new FormData(form)])) as Record<string, string>;
  const kept = recall("settings");
  for (const form of forms) {
    for (const [name, value = ""] of Object.entries(kept)) {
      const control = form.elements.namedItem(name) as HTMLInputElement | RadioNodeList | null;
      if (control) control.value = value;
      if (control instanceof Element) control.dispatchEvent(new Event("input"));
    }
    form.addEventListener("change", () => {
      remember("settings", fields());
      onChange();
    });
    form.addEventListener("submit", (event) => event.preventDefault());
  }
  return () => {
    const { rate, pitch, ...others } = fields();
    const chosen = Object.fromEntries(Object.keys(CHOICES).map((name) => [name, others[name] || undefined]));
    return { rate: rateOf(Number(rate)), pitch: Number(pitch), ...chosen };
  };
}
