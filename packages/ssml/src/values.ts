// The values of SSML's attributes. Each reader gives undefined for a value that is malformed.
import type { ContourPoint, Decibels, Hertz, Milliseconds, Semitones } from "@syntagm/utterance";

type Labels = Readonly<Record<string, number>>;

const RATES: Labels = { "x-slow": 0.5, slow: 0.75, medium: 1, fast: 1.35, "x-fast": 1.8, default: 1 };
const PITCHES: Labels = { "x-low": -5, low: -2.5, medium: 0, high: 2.5, "x-high": 5, default: 0 };
const RANGES: Labels = { "x-low": 0.3, low: 0.6, medium: 1, high: 1.4, "x-high": 1.8, default: 1 };
/** Below the last bit of a 16-bit sample. */
export const SILENT: Decibels = -120;
const VOLUMES: Labels = { silent: SILENT, "x-soft": -12, soft: -6, medium: 0, loud: 3, "x-loud": 6, default: 0 };
const STRENGTHS: Labels = { none: 0, "x-weak": 100, weak: 200, medium: 400, strong: 700, "x-strong": 1200 };

/** More points than this would be less than a pitch period apart. */
const MAX_CONTOUR_POINTS = 200;

/** Where a voice's pitch lies, for values in hertz. */
export interface Compass {
  readonly median: Hertz;
  readonly low: Hertz;
  readonly high: Hertz;
}

function labelled(labels: Labels, text: string): number | undefined {
  return Object.hasOwn(labels, text) ? labels[text] : undefined;
}

function quantity(text: string): { value: number; signed: boolean; unit: string } | undefined {
  const [, sign, digits, unit = ""] = /^([-+−]?)(\d{1,9}(?:\.\d{0,20})?|\.\d{1,20}) ?([a-z%]*)$/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return { value: sign && sign !== "+" ? -digits : Number(digits), signed: sign !== "", unit };
}

/** A factor as an interval. One that is not positive is lower than any voice goes. */
const interval = (factor: number): Semitones => 12 * Math.log2(Math.max(factor, 0.001));

/** `250ms` or `1.5s`. */
export function readTime(text: string): Milliseconds | undefined {
  const { value = -1, unit } = quantity(text) ?? {};
  return value < 0 ? undefined : unit === "ms" ? value : unit === "s" ? 1000 * value : undefined;
}

/** The length of a break of this strength. */
export function readStrength(text: string): Milliseconds | undefined {
  return labelled(STRENGTHS, text);
}

/** A factor of speed. A plain percentage is of the default rate, and a signed one, or `0%`, changes the current rate. */
export function readRate(text: string, current: number): number | undefined {
  const { value = 0, signed, unit } = quantity(text) ?? {};
  if (unit === "%") return signed || value === 0 ? current * (1 + value / 100) : value / 100;
  return unit === "" && !signed ? value : labelled(RATES, text);
}

/** A pitch against the voice's median. A plain percentage is a rise, as Azure has it, and from 100% up a factor. */
export function readPitch(text: string, current: Semitones, { median }: Compass): Semitones | undefined {
  const { value = 0, signed, unit } = quantity(text) ?? {};
  if (unit === "st") return current + value;
  if (unit === "%") return signed || value < 100 ? current + interval(1 + value / 100) : interval(value / 100);
  if (unit === "hz") return interval(value / median + (signed ? 2 ** (current / 12) : 0));
  return labelled(PITCHES, text);
}

/** A factor of the voice's pitch movements. */
export function readRange(text: string, current: number, { low, high }: Compass): number | undefined {
  const { value = 0, signed, unit } = quantity(text) ?? {};
  if (unit === "%") return signed ? current * (1 + value / 100) : value / 100;
  const own = unit === "hz" ? high - low : unit === "st" ? interval(high / low) : undefined;
  return own === undefined ? labelled(RANGES, text) : value / Math.max(own, 1) + (signed ? current : 0);
}

/** A change of level. The percentages and numbers of SSML 1.0 are of the amplitude. */
export function readVolume(text: string, current: Decibels): Decibels | undefined {
  const { value = 0, signed, unit } = quantity(text) ?? {};
  if (unit === undefined) return labelled(VOLUMES, text);
  if (unit === "db") return current <= SILENT ? SILENT : Math.max(SILENT, current + value);
  if (unit !== "%" && unit !== "") return undefined;
  const level = 20 * Math.log10(Math.max(0, value / 100 + (signed ? 1 : 0)));
  return Math.max(SILENT, signed ? current + level : level);
}

/** `(0%,+20Hz) (100%,-2st)` as points in order, against the current pitch. Those outside 0% to 100% are ignored. */
export function readContour(text: string, current: Semitones, compass: Compass): ContourPoint[] | undefined {
  const pairs = text.split(")");
  if (pairs.pop() !== "" || pairs.length > MAX_CONTOUR_POINTS) return undefined;
  const points: ContourPoint[] = [];
  for (const pair of pairs) {
    const [opening, place = "", target = "", ...rest] = pair.split(/[(,]/).map((part) => part.trim());
    const position = quantity(place);
    const pitch = readPitch(target, current, compass);
    if (opening !== "" || rest.length > 0 || position?.unit !== "%" || pitch === undefined) return undefined;
    if (position.value >= 0 && position.value <= 100) points.push({ at: position.value / 100, pitch: pitch - current });
  }
  return points.length > 0 ? points.sort((a, b) => a.at - b.at) : undefined;
}
