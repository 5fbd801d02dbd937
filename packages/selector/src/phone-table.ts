import { type Manner, PAUSE, type PhoneClass, type PhoneSet, phoneDistance, SyntagmError } from "@syntagm/utterance";

/** A sound next to silence has an attack or a decay that no other neighbour gives it. */
const PAUSE_DISTANCE = 6;
/** The same vowel with another stress is a slightly different neighbour. */
const STRESS_DISTANCE = 0.1;

const MANNERS: readonly Manner[] = ["vowel", "stop", "affricate", "fricative", "nasal", "liquid", "glide"];
/** The pause, and each manner, voiceless and voiced. */
export const BROAD_CLASSES = 1 + 2 * MANNERS.length;

function distancesOf(classes: readonly (PhoneClass | undefined)[]): Float32Array {
  const count = classes.length;
  const distances = new Float32Array(count * count);
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < row; column++) {
      const one = classes[row];
      const other = classes[column];
      const distance = one && other ? phoneDistance(one, other) || STRESS_DISTANCE : PAUSE_DISTANCE;
      if (one !== other) distances[row * count + column] = distances[column * count + row] = distance;
    }
  }
  return distances;
}

/** A voice's phones by their indices, with the distances between them. Index 0 is the pause. */
export class PhoneTable {
  readonly classes: readonly (PhoneClass | undefined)[];
  /** For each phone, the first phone with the same base. */
  readonly bases: Uint8Array;
  /** For each phone, one of the `BROAD_CLASSES`. */
  readonly broadClasses: Uint8Array;
  /** A row for each phone, end to end. */
  readonly distances: Float32Array;
  private readonly indices = new Map<string, number>();

  constructor(
    symbols: readonly string[],
    readonly phoneSet: PhoneSet,
  ) {
    const classes = symbols.map((symbol, index) => {
      const found = phoneSet.get(symbol);
      if (!found && (index > 0 || symbol !== PAUSE))
        throw new SyntagmError(`the voice has a phone "${symbol}" that its language lacks`);
      return found;
    });
    this.classes = classes;
    const bases = classes.map((one) => one?.base);
    this.bases = Uint8Array.from(classes, (one) => bases.indexOf(one?.base));
    this.broadClasses = Uint8Array.from(classes, (one) =>
      one ? 1 + 2 * MANNERS.indexOf(one.manner) + Number(one.voiced) : 0,
    );
    this.distances = distancesOf(classes);
    // A phone that the language gained after the voice was built is spoken as its nearest.
    for (const [symbol, wanted] of phoneSet) {
      let index = symbols.indexOf(symbol);
      if (index < 0) {
        const away = classes.map((other) => (other ? phoneDistance(wanted, other) : Number.POSITIVE_INFINITY));
        index = away.indexOf(Math.min(...away));
      }
      this.indices.set(symbol, index);
    }
  }

  /** The index of a phone of the language. */
  readonly indexOf = (symbol: string): number => {
    const index = this.indices.get(symbol);
    if (index === undefined) throw new SyntagmError(`"${symbol}" is not a phone of the voice's language`);
    return index;
  };
}
