import { html } from "../page/dom.ts";
import type { Anchor, Bends } from "../plan/melody.ts";
import type { PitchAxis } from "./view.ts";

/** Semitones either way. The engine corrects a unit's pitch by an octave at most. */
const MAX_BEND = 12;
/** Semitones for each key. */
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 4, PageDown: -4 };
/** With Shift held, a step is this much of itself. */
const FINE_STEP = 0.25;
/** Presses that follow each other sooner than this are one edit. */
const KEY_PATIENCE_MS = 300;

/** What the handles need of their plot. */
export interface HandleHost {
  axis(): PitchAxis;
  /** The bends are changing. */
  preview(): void;
  /** The user has let go. */
  commit(bends: Bends): void;
}

/** The points of one phrase, as sliders that share one tab stop. */
export class Handles {
  readonly #plot: HTMLElement;
  readonly #anchors: readonly Anchor[];
  readonly #host: HandleHost;
  readonly #elements: readonly HTMLElement[];
  #bends: Bends = {};
  /** Whether the bends have changed since the last commit. */
  #moving = false;
  /** The point that a finger came down nearest to. */
  #tapped: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(plot: HTMLElement, anchors: readonly Anchor[], host: HandleHost) {
    this.#plot = plot;
    this.#anchors = anchors;
    this.#host = host;
    this.#elements = anchors.map(({ label }, index) => {
      const element = html("div", {
        class: "handle",
        role: "slider",
        tabindex: index === 0 ? 0 : -1,
        "aria-label": `Pitch of ${label}`,
        "aria-orientation": "vertical",
        "aria-valuemin": -MAX_BEND,
        "aria-valuemax": MAX_BEND,
        ...(index === 0 && { "aria-describedby": "score-help" }),
      });
      element.addEventListener("keydown", (event) => this.#press(index, event));
      element.addEventListener("pointerdown", (event) => this.#grab(event));
      element.addEventListener("click", () => this.#elements[this.#tapped ?? -1]?.focus({ preventScroll: true }));
      element.addEventListener("focus", () => {
        for (const other of this.#elements) other.tabIndex = other === element ? 0 : -1;
      });
      return element;
    });
    plot.append(...this.#elements);
  }

  get bends(): Bends {
    return this.#bends;
  }

  /** Takes the bends of a new take, unless the user is in the middle of a move. */
  offer(bends: Bends): void {
    if (!this.#moving) this.#bends = bends;
  }

  /** Puts each point where `locate` says, in percentages of the plot. */
  place(locate: (anchor: Anchor) => { x: number; y: number; hz: number }): void {
    this.#elements.forEach((element, index) => {
      const { x, y, hz } = locate(this.#anchors[index]!);
      const bend = this.#bends[index] ?? 0;
      element.style.left = `${x}%`;
      element.style.top = `${Math.max(0, Math.min(100, y))}%`;
      element.classList.toggle("moved", bend !== 0);
      element.dataset.reading = `${Math.round(hz)} Hz`;
      element.setAttribute("aria-valuenow", String(bend));
      const change = bend === 0 ? "" : `, ${Math.abs(bend)} semitones ${bend > 0 ? "up" : "down"}`;
      element.setAttribute("aria-valuetext", `${Math.round(hz)} hertz${change}`);
    });
  }

  #move(index: number, semitones: number): void {
    const bend = Math.round(100 * Math.max(-MAX_BEND, Math.min(MAX_BEND, semitones))) / 100;
    if (bend === (this.#bends[index] ?? 0)) return;
    this.#bends = { ...this.#bends, [index]: bend };
    this.#moving = true;
    this.#host.preview();
  }

  #commit(): void {
    clearTimeout(this.#timer);
    if (!this.#moving) return;
    this.#moving = false;
    this.#host.commit(this.#bends);
  }

  #press(index: number, event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { key } = event;
    const places: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: this.#elements.length - 1,
    };
    const step = KEY_STEPS[key];
    if (key in places) this.#elements[places[key]!]?.focus();
    else if (step) this.#move(index, (this.#bends[index] ?? 0) + step * (event.shiftKey ? FINE_STEP : 1));
    else if (key === "Delete" || key === "Backspace") this.#move(index, 0);
    else return;
    event.preventDefault();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#commit(), KEY_PATIENCE_MS);
  }

  /** The areas that take a finger overlap, so the nearest point wins, whichever was hit. */
  #nearest({ clientX, clientY }: MouseEvent): number {
    const distances = this.#elements.map(centreOf).map(({ x, y }) => Math.hypot(x - clientX, y - clientY));
    return distances.indexOf(Math.min(...distances));
  }

  /** A finger drags only the point that a tap has chosen. Anywhere else it scrolls. */
  #grab(down: PointerEvent): void {
    const touch = down.pointerType === "touch";
    this.#tapped = touch ? this.#nearest(down) : undefined;
    if (down.button !== 0 || (touch && down.target !== document.activeElement)) return;
    down.preventDefault();
    this.#commit();
    const index = touch ? this.#elements.indexOf(down.target as HTMLElement) : this.#nearest(down);
    const element = this.#elements[index]!;
    element.focus({ preventScroll: true });
    element.setPointerCapture(down.pointerId);

    const { top, bottom, height } = this.#plot.getBoundingClientRect();
    const { low, high } = this.#host.axis();
    const from = { y: centreOf(element).y, bend: this.#bends[index] ?? 0 };
    const follow = ({ clientY }: PointerEvent): void => {
      const y = Math.max(top, Math.min(bottom, from.y + clientY - down.clientY));
      this.#move(index, from.bend + Math.round((10 * (from.y - y) * (high - low)) / height) / 10);
    };
    const dragging = new AbortController();
    const { signal } = dragging;
    const letGo = (): void => {
      dragging.abort();
      this.#commit();
    };
    const takeBack = (): void => {
      dragging.abort();
      this.#move(index, from.bend);
      this.#moving = false;
    };
    element.addEventListener("pointermove", follow, { signal });
    element.addEventListener("pointerup", letGo, { signal });
    // The browser has taken the gesture for a scroll.
    element.addEventListener("pointercancel", takeBack, { signal });
  }
}

function centreOf(element: HTMLElement): { readonly x: number; readonly y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}
