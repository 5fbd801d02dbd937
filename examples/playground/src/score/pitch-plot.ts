import { html, svg } from "../page/dom.ts";
import { type Bends, bent, lineThrough, targetsOf, toHertz, toSemitones } from "../plan/melody.ts";
import { Handles } from "./handles.ts";
import { type PhraseView, type PitchAxis, point, STRETCHED, xOf, xOfPlace, yOf } from "./view.ts";

const GRID_HZ = [30, 40, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 700, 1000, 1500];
/** Periods further apart than this many of their lengths have something voiceless between them. */
const VOICING_GAP = 2;

function achievedPath(view: PhraseView): string {
  const periods = view.speech.trace!.f0.filter(({ time }) => time >= view.startTime && time <= view.endTime);
  const steps = periods.map(({ time, hz }, index) => {
    const joined = index > 0 && time - periods[index - 1]!.time < VOICING_GAP / hz;
    return `${joined ? "L" : "M"}${point(xOf(view, time), yOf(view.axis, toSemitones(hz)))}`;
  });
  return steps.join("");
}

function gridOf(axis: PitchAxis): HTMLElement[] {
  // A label needs a semitone of room at either edge.
  const shown = GRID_HZ.filter((hz) => toSemitones(hz) > axis.low + 1 && toSemitones(hz) < axis.high - 1);
  return shown.map((hz, index) => {
    const line = html("span", {}, index === shown.length - 1 ? `${hz} Hz` : String(hz));
    line.style.top = `${yOf(axis, toSemitones(hz))}%`;
    return line;
  });
}

/** The target F0 over the achieved F0, with points that move the target. */
export class PitchPlot {
  readonly element = html("div", { class: "pitch" });
  readonly #grid = html("div", { class: "grid", "aria-hidden": "true" });
  readonly #achieved = svg("path", { class: "achieved" });
  readonly #target = svg("path", { class: "target" });
  readonly #handles: Handles;
  #view: PhraseView;

  constructor(view: PhraseView, onBend: (bends: Bends) => void) {
    this.#view = view;
    this.element.append(this.#grid, svg("svg", STRETCHED, this.#achieved, this.#target));
    this.#handles = new Handles(this.element, view.anchors, {
      axis: () => this.#view.axis,
      preview: () => this.#drawTarget(),
      commit: onBend,
    });
  }

  update(view: PhraseView): void {
    this.#view = view;
    this.#grid.replaceChildren(...gridOf(view.axis));
    this.#achieved.setAttribute("d", achievedPath(view));
    this.#handles.offer(view.edit.bends ?? {});
    this.#drawTarget();
  }

  #drawTarget(): void {
    const view = this.#view;
    const targets = targetsOf(bent(view.syntagm, view.anchors, this.#handles.bends));
    const line = targets.map((target) => point(xOfPlace(view, target), yOf(view.axis, target.value)));
    const [first, last] = [targets[0], targets.at(-1)];
    this.element.classList.toggle("no-targets", !first);
    if (!first || !last) return;
    this.#target.setAttribute("d", `M${point(0, yOf(view.axis, first.value))}L${line.join("L")}H100`);
    const pitchAt = lineThrough(view.syntagm, targets);
    this.#handles.place((anchor) => {
      const pitch = pitchAt(anchor);
      return { x: xOfPlace(view, anchor), y: yOf(view.axis, pitch), hz: toHertz(pitch) };
    });
  }
}
