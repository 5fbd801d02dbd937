import type { Address } from "@syntagm/simd";
import type { Hertz, Milliseconds, Phrase } from "@syntagm/utterance";
import type { RecordingReader } from "@syntagm/voice";

/** How far units may be changed to fit the plan. */
export const MODIFY_MODES = ["never", "needed", "always"] as const;

/** `never` is pure selection; `needed` smooths joins and mends units far from their target; `always` fits every unit. */
export type Modify = (typeof MODIFY_MODES)[number];

/** Where units come from. */
export interface UnitSource {
  readonly reader: RecordingReader;
  readonly sampleRate: Hertz;
  /** Whether to add faint reflections, which only recordings with no room in them gain from. */
  readonly reflections?: boolean | undefined;
}

/** How to render a sentence. */
export interface RenderRequest {
  readonly modify: Modify;
  /** The units are one recording of the sentence, so none needs to be changed but by an edit. */
  readonly whole?: boolean | undefined;
  /** The silence before it. */
  readonly lead?: Milliseconds | undefined;
  /** Whether to list the pulses. */
  readonly trace?: boolean | undefined;
}

/** A sentence as sound. All positions are in samples at the source's rate. */
export interface Rendering {
  /** A view of the core's memory, which lasts until the voice is next used. */
  readonly samples: Float32Array;
  /** For each unit. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The time and length of each pitch period, one pair after another. */
  readonly pulses: readonly number[];
}

/** What ../assembly exports. */
interface Stage {
  setPoints(points: Address): void;
  render(
    phones: number,
    units: Address,
    targets: Address,
    lead: Milliseconds,
    modify: number,
    reflections: boolean,
    trace: boolean,
    starts: Address,
    ends: Address,
  ): Address;
}

/**
 * Joins a sentence's units, two for each phone, and puts in its pauses. The units may stop at any pause. The work is
 * done in ../assembly, from sentence.ts on.
 */
export function renderUnits(
  { targets, points }: Phrase,
  units: Int32Array,
  { reader, reflections = false }: UnitSource,
  { modify, whole, lead = 0, trace = false }: RenderRequest,
): Rendering {
  const { core } = reader;
  const stage = core.stage<Stage>();
  const count = units.length;
  const pulses: number[] = [];
  reader.prepare(units);
  core.host.onPulse = (time, length) => pulses.push(time, length);
  stage.setPoints(core.put(points));
  const starts = core.allocate(4 * (2 * count + 1));
  const ends = starts + 4 * (count + 1);
  const mode = whole && modify === "needed" ? MODIFY_MODES.length : MODIFY_MODES.indexOf(modify);
  const samples = stage.render(
    count / 2,
    core.put(units),
    core.put(targets),
    lead,
    mode,
    reflections,
    trace,
    starts,
    ends,
  );
  const places = core.view(Int32Array, starts, 2 * count + 1).slice();
  return {
    samples: core.view(Float32Array, samples, places[count]!),
    starts: places.subarray(0, count),
    ends: places.subarray(count + 1),
    pulses,
  };
}
