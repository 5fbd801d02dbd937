// Hum repeats with the mains, so over one period of the mains its harmonics are orthogonal, and from one period to the
// next they keep their phase, which neither speech nor noise does.
import { type Hertz, quantile, type Seconds } from "@syntagm/utterance";

/** The frequencies of the mains. */
export const MAINS: readonly Hertz[] = [50, 60];

/** Detection looks at the harmonics that a ground loop or a transformer makes strong, and removal at the buzz too. */
const DETECTED_HARMONICS = 6;
const REMOVED_HARMONICS = 16;
/** Periods within this factor of the power of the quietest tenth hold no speech. */
const QUIET_FACTOR = 2;
/** Periods this far apart are compared. Rumble has lost its phase by then, and so has the other mains frequency. */
const LAG = 2;
const LEAST_PAIRS = 5;
/** The mains drifts, so the hum is estimated from about this far on each side. */
const REACH: Seconds = 0.8;

interface Periods {
  readonly edges: readonly number[];
  readonly powers: Float64Array;
  /** The cosine and sine of the mains at each sample of one second, after which they repeat. */
  readonly cosines: Float32Array;
  readonly sines: Float32Array;
}

const tables = new Map<Hertz, Pick<Periods, "cosines" | "sines">>();

function periodsOf(samples: Float32Array, sampleRate: Hertz, mains: Hertz): Periods {
  const count = Math.floor((samples.length * mains) / sampleRate);
  const edges = Array.from({ length: count + 1 }, (_, period) => Math.round((period * sampleRate) / mains));
  const powers = new Float64Array(count).map((_, period) => {
    let energy = 0;
    for (let i = edges[period]!; i < edges[period + 1]!; i++) energy += samples[i]! ** 2;
    return energy / (edges[period + 1]! - edges[period]!) + Number.EPSILON;
  });
  if (!tables.has(sampleRate)) {
    const table = (wave: (angle: number) => number) =>
      new Float32Array(sampleRate).map((_, i) => wave((2 * Math.PI * i) / sampleRate));
    tables.set(sampleRate, { cosines: table(Math.cos), sines: table(Math.sin) });
  }
  return { edges, powers, ...tables.get(sampleRate)! };
}

/** The amplitudes of the cosine and the sine at a whole number of hertz, over one period. */
function phasorOf(
  samples: Float32Array,
  { edges, cosines, sines }: Periods,
  period: number,
  hz: Hertz,
): [number, number] {
  const [from, to] = [edges[period]!, edges[period + 1]!];
  let [cosine, sine] = [0, 0];
  for (let i = from, phase = (from * hz) % cosines.length; i < to; i++, phase = (phase + hz) % cosines.length) {
    cosine += samples[i]! * cosines[phase]!;
    sine += samples[i]! * sines[phase]!;
  }
  return [(2 * cosine) / (to - from), (2 * sine) / (to - from)];
}

/** The power of the hum in a take's pauses, and what share that is of all the sound there. Both 0 if it has no pause. */
export function measureHum(samples: Float32Array, sampleRate: Hertz, mains: Hertz): { power: number; share: number } {
  const periods = periodsOf(samples, sampleRate, mains);
  const { powers } = periods;
  const limit = QUIET_FACTOR * quantile(powers, 0.1);
  const pairs = [...powers.keys()].filter((period) => powers[period]! <= limit && powers[period + LAG]! <= limit);
  if (pairs.length < LEAST_PAIRS) return { power: 0, share: 0 };
  let [coherent, all] = [0, 0];
  for (const period of pairs) {
    for (let hz = mains; hz <= DETECTED_HARMONICS * mains; hz += mains) {
      const [first, second] = [phasorOf(samples, periods, period, hz), phasorOf(samples, periods, period + LAG, hz)];
      coherent += (first[0] * second[0] + first[1] * second[1]) / 2;
    }
    all += powers[period]!;
  }
  return { power: Math.max(0, coherent / pairs.length), share: Math.max(0, coherent / all) };
}

/**
 * Subtracts hum in place. Each harmonic is a mean over the periods nearby, in which a period counts less the louder it
 * is. So the estimate comes from the pauses, and unlike a notch filter this leaves a voice at the same frequency alone.
 */
export function removeHum(samples: Float32Array, sampleRate: Hertz, mains: Hertz): void {
  const periods = periodsOf(samples, sampleRate, mains);
  const { edges, powers, cosines, sines } = periods;
  const reach = Math.round(REACH * mains);
  for (let hz = mains; hz <= REMOVED_HARMONICS * mains; hz += mains) {
    const phasors = Array.from(powers, (_, period) => phasorOf(samples, periods, period, hz));
    for (let period = 0; period < powers.length; period++) {
      let [cosine, sine, spread, total] = [0, 0, 0, 0];
      for (let near = Math.max(0, period - 3 * reach); near < Math.min(powers.length, period + 3 * reach); near++) {
        const weight = Math.exp(-(((near - period) / reach) ** 2)) / powers[near]! ** 2;
        const [x, y] = phasors[near]!;
        cosine += weight * x;
        sine += weight * y;
        spread += weight * (x * x + y * y);
        total += weight;
      }
      // A harmonic that is only noise does not add up, and is left alone.
      const coherence = (cosine * cosine + sine * sine) / (total * spread + Number.MIN_VALUE);
      const scale = Math.min(1, 3 * coherence) / total;
      const end = period === powers.length - 1 ? samples.length : edges[period + 1]!;
      for (let i = edges[period]!, phase = (i * hz) % sampleRate; i < end; i++, phase = (phase + hz) % sampleRate)
        samples[i]! -= scale * (cosine * cosines[phase]! + sine * sines[phase]!);
    }
  }
}
