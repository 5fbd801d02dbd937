import { count, describe, type Feature, kind, leafOf, type Tree } from "@syntagm/cart";
import type { Layout } from "../layout.ts";
import type { Melody } from "../melody.ts";
import { LENGTHS, PHRASE, POSITION, SOUNDS, STRESS, type SyllableFeatures, WORD } from "../syllable-features.ts";
import { type SyllableLayout, syllablesIn } from "../syllables.ts";
import { EVENT_TYPES, type EventPlace, synthesizeEvents, type TILT_PARAMETERS, type TiltEvent } from "./events.ts";

/** A regression tree for each parameter of one type of event. */
export type ParameterTrees = Readonly<Record<(typeof TILT_PARAMETERS)[number], Tree>>;

/** The parameters of the `tilt` model. */
export interface Tilt extends Readonly<Record<EventPlace["type"], ParameterTrees>> {
  /** The probability, in per cent, that a stressed syllable has an accent. */
  readonly placement: Tree;
}

/** An event among the others of its syntagm. */
export interface EventSetting {
  readonly places: readonly EventPlace[];
  readonly index: number;
}

/** A syllable gets an accent from this probability on, in per cent. */
const LIKELY = 50;

/** What the trees may ask about a syllable. */
export const syllableFeatures = (): SyllableFeatures => [
  ...STRESS,
  ...PHRASE,
  ...POSITION,
  ...WORD,
  ...LENGTHS,
  ...SOUNDS,
];

/** What the parameter trees may ask: about the event's syllable, the accents near that, and the events on each side. */
export function eventFeatures(): Feature<EventSetting>[] {
  const syllableOf = ({ places, index }: EventSetting) => places[index]!.syllable;
  const syllablesTo = (setting: EventSetting, offset: number) =>
    Math.abs((setting.places[setting.index + offset]?.syllable.index ?? 0) - syllableOf(setting).index);
  return [
    ...syllableFeatures().map(({ read, ordered }) => ({ ordered, read: (at: EventSetting) => read(syllableOf(at)) })),
    count((setting) => syllablesTo(setting, -1)),
    count((setting) => syllablesTo(setting, 1)),
    count(({ index }) => index),
    count(({ places, index }) => places.length - 1 - index),
    ...[-2, -1, 1, 2].map((offset) =>
      kind(({ places, index }: EventSetting) => {
        const other = places[index + offset];
        return other ? 1 + EVENT_TYPES.indexOf(other.type) : 0;
      }),
    ),
  ];
}

/** Whether an accent may fall on the syllable. */
export function canTakeAccent({ stress, accented }: SyllableLayout): boolean {
  return stress > 0 || accented;
}

/** The syllables that the classification tree gives an accent. */
export function placeAccents(syllables: readonly SyllableLayout[], { placement }: Tilt): SyllableLayout[] {
  const features = syllableFeatures();
  return syllables.filter(
    (syllable) => canTakeAccent(syllable) && placement[leafOf(placement, describe(syllable, features))]! >= LIKELY,
  );
}

/** The melody that the predicted events draw, in steps. */
export function predictTilt(layout: Layout, parameters: Tilt): Melody {
  return synthesizeEvents(predictEvents(layout, parameters));
}

/** Places a syntagm's events, and predicts the parameters of each. */
export function predictEvents(layout: Layout, parameters: Tilt): TiltEvent[] {
  const syllables = syllablesIn(layout);
  const places: EventPlace[] = [
    { type: "start", syllable: syllables[0]! },
    ...placeAccents(syllables, parameters).map((syllable): EventPlace => ({ type: "accent", syllable })),
    { type: "boundary", syllable: syllables.at(-1)! },
  ];
  const features = eventFeatures();
  return places.map(({ type, syllable }, index): TiltEvent => {
    const row = describe({ places, index }, features);
    const value = (tree: Tree) => tree[leafOf(tree, row)]!;
    const { pitch, amplitude, duration, tilt, position } = parameters[type];
    return {
      type,
      syllable,
      pitch: value(pitch),
      amplitude: value(amplitude),
      duration: value(duration),
      tilt: value(tilt),
      position: value(position),
    };
  });
}
