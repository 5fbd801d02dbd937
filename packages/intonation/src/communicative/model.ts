import { type Milliseconds, TARGETS_PER_GROUP } from "@syntagm/utterance";
import type { Layout } from "../layout.ts";
import { type Melody, smoothed } from "../melody.ts";
import { type IntonationStyle, type MelodyContext, STYLE_GAINS } from "../model.ts";
import { contourUnit } from "../range.ts";
import { CLASSINGS, type Classing, classesOf, contourName } from "./classes.ts";
import { generalContour } from "./general.ts";
import { melodyThrough, targetTimes } from "./targets.ts";

/** Stored contours are whole numbers of this many to a contour unit: a step is about a twentieth of a semitone. */
export const RESIDUAL_STEPS_PER_UNIT = 50;

/** One of the ways in which a speaker says a class of contour, as its difference from the class's mean, ten steps a group. */
export interface Variant {
  /** How many recorded syntagms were said this way. */
  readonly count: number;
  readonly averaged: readonly number[];
  /** The recorded syntagm that is nearest to the average. */
  readonly representative: readonly number[];
}

/** The parameters of the `communicative` model. With none, it speaks the language's general contours. */
export interface Communicative {
  /** For each class of accent group, its mean residual: ten steps that it adds to the general contour. */
  readonly residuals: { readonly [C in Classing]?: Readonly<Record<string, readonly number[]>> };
  /** By contour name. */
  readonly variants: Readonly<Record<string, readonly Variant[]>>;
}

/**
 * Which form of a variant each style takes and how much of it. A variant is drawn
 * without knowing what the words mean, so a neutral reading only hints at it.
 */
const STYLES: Readonly<Record<IntonationStyle, { form: "averaged" | "representative"; share: number }>> = {
  neutral: { form: "averaged", share: 0.25 },
  expressive: { form: "representative", share: 0.6 },
};

/** The width of the window that rounds off the steps between neighbouring groups. */
const SMOOTHING: Milliseconds = 15;

/** Ten targets an accent group: the general contour of the syntagm's type, the speaker's mean residuals, and a variant. */
export function predictCommunicative(
  layout: Layout,
  parameters: Communicative,
  { range, phonology }: MelodyContext,
  style: IntonationStyle,
): Melody {
  const { form, share } = STYLES[style];
  const times = targetTimes(layout);
  const values = generalContour(layout, times, phonology.contours[layout.syntagm.type]);
  const tables = tablesOf(parameters.residuals);
  const steps = new Int32Array(values.length);
  layout.groups.forEach((_, index) => {
    const classes = Object.values(classesOf(layout, index));
    for (let classing = 0; classing < tables.length; classing++)
      addSteps(steps, index * TARGETS_PER_GROUP, tables[classing]!.get(classes[classing]!));
  });
  add(values, steps, 1);
  add(values, chooseVariant(layout, parameters.variants[contourName(layout.syntagm)])?.[form], share);

  return smoothed(melodyThrough(times, values, STYLE_GAINS[style] * contourUnit(range)), SMOOTHING);
}

const indexes = new WeakMap<object, ReadonlyMap<string, readonly number[]>[]>();

/** The residuals of each classing in turn. A map finds a string that was just put together faster than an object does. */
function tablesOf(residuals: Communicative["residuals"]): ReadonlyMap<string, readonly number[]>[] {
  const tables = indexes.get(residuals) ?? CLASSINGS.map((name) => new Map(Object.entries(residuals[name] ?? {})));
  indexes.set(residuals, tables);
  return tables;
}

function addSteps(steps: Int32Array, at: number, residual: readonly number[] = []): void {
  for (let point = 0; point < residual.length; point++) steps[at + point]! += residual[point]!;
}

function add(values: number[], steps: ArrayLike<number> | undefined, share: number): void {
  for (let point = 0; steps && point < steps.length; point++)
    values[point]! += (share * steps[point]!) / RESIDUAL_STEPS_PER_UNIT;
}

/** Draws a variant as often as the speaker used it, by a hash of the syntagm's words. */
function chooseVariant({ syntagm }: Layout, variants: readonly Variant[] | undefined): Variant | undefined {
  if (!variants) return undefined;
  const text = syntagm.groups.map(({ words }) => words.map((word) => word.text).join(" ")).join(" ");
  let ticket = hashShare(text) * variants.reduce((sum, { count }) => sum + count, 0);
  return variants.find(({ count }) => {
    ticket -= count;
    return ticket < 0;
  });
}

/** FNV-1a, with one more round to stir the last letter into the high bits, as a number from 0 up to 1. */
function hashShare(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> 0) / 2 ** 32;
}
