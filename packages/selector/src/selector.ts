import { type Address, Core } from "@syntagm/simd";
import {
  type Hertz,
  type Manner,
  type PhoneSet,
  type Phrase,
  type PlannedSentence,
  phonesOf,
  phraseOf,
  type Sentence,
} from "@syntagm/utterance";
import {
  CEPSTRA,
  COST_TERMS,
  type CostWeights,
  describeContexts,
  malformed,
  unitLengths,
  type Voice,
} from "@syntagm/voice";
import { DensityNetwork } from "./network/density-network.ts";
import { ACTIVE_INPUTS, networkInputs } from "./network/inputs.ts";
import { PhoneTable } from "./phone-table.ts";
import { RecordedStretches } from "./recorded-stretches.ts";

/** What the search needs of a voice. It never touches the audio. */
export interface Searchable extends Pick<Voice, "inventory" | "network" | "weights"> {
  readonly recordings: { readonly sampleRate: Hertz };
}

/** A sentence in the terms that the inventory's units are described in. */
export interface Targets extends Phrase {
  /** How many of its phones are to be searched for. */
  readonly count: number;
  /** `CONTEXT_SLOTS` bytes for each phone. */
  readonly contexts: Uint8Array;
  /** For each phone, the network's inputs that are 1. */
  readonly inputs: Uint16Array;
}

/** Units `first` up to `end`. */
export interface UnitRange {
  readonly first: number;
  readonly end: number;
}

/** What the search in ../assembly exports. */
interface Stage {
  setPhones(count: number, sounds: Address, bases: Address, distances: Address): void;
  setInventory(points: number): void;
  indexUnits(points: number, halves: Address, contexts: Address, features: Address, lengths: Address): void;
  setPoints(points: Address): void;
  search(
    count: number,
    targets: Address,
    contexts: Address,
    inputs: Address,
    inputCount: number,
    weights: Address,
    shares: Address,
    samplesPerMs: number,
    barredFrom: number,
    barredTo: number,
  ): Address;
}

/** How plainly a jump in the spectrum is heard inside each kind of sound. Noise and closures hide it. */
const AUDIBILITY: Readonly<Record<Manner, number>> = {
  vowel: 1,
  glide: 1,
  liquid: 1,
  nasal: 0.8,
  fricative: 0.5,
  affricate: 0.45,
  stop: 0.4,
};

/** A record for each phone, as `Sound` in ../assembly/phones.ts. Air flows freely in a sonorant. */
function soundsOf({ classes }: PhoneTable): Float32Array {
  const records = classes.flatMap((found) => {
    const { manner = "stop", voiced = false } = found ?? {};
    const sonorant = manner !== "stop" && manner !== "affricate" && manner !== "fricative";
    return [manner === "vowel", sonorant, voiced, AUDIBILITY[manner]].map(Number);
  });
  return new Float32Array(records);
}

/** Chooses a voice's units for planned sentences. The search itself is in ../assembly, from viterbi.ts on. */
export class Selector {
  readonly phones: PhoneTable;
  readonly recorded: RecordedStretches;
  private readonly network: DensityNetwork | undefined;
  private readonly shares: Address;

  constructor(
    private readonly voice: Searchable,
    phoneSet: PhoneSet,
    private readonly core = new Core(),
  ) {
    const { inventory, network } = voice;
    const { symbols, cepstrumSteps, halves, contexts, features } = inventory;
    const stage = core.stage<Stage>();
    this.phones = new PhoneTable(symbols, phoneSet);
    this.recorded = new RecordedStretches(inventory, this.phones);
    this.network = network.length > 0 ? new DensityNetwork(network, core) : undefined;
    core.release();
    // Low cepstra vary most and are heard most, but less so than their size suggests: they get its square root.
    const mean = cepstrumSteps.reduce((sum, step) => sum + step) / CEPSTRA;
    this.shares = core.put(Float32Array.from(cepstrumSteps, (step) => Math.sqrt(step / mean)));
    const { bases, distances } = this.phones;
    stage.setPhones(symbols.length, core.put(soundsOf(this.phones)), core.put(bases), core.put(distances));
    stage.setInventory(halves.length);
    core.keep();
    stage.indexUnits(
      halves.length,
      core.put(halves),
      core.put(contexts),
      core.put(features),
      core.put(unitLengths(inventory)),
    );
  }

  /** Whether the voice has a recording of each stretch of a sentence, from pause to pause. */
  holds(sentence: Sentence): boolean {
    const { phoneSet, indexOf } = this.phones;
    return this.recorded.unitsFor(describeContexts(phonesOf(sentence), phoneSet, indexOf)) !== undefined;
  }

  /** Two units for each phone of the sentence, in order. */
  select(sentence: PlannedSentence): Int32Array {
    return this.search(this.targetsOf(sentence), this.voice.weights);
  }

  /** The first half of `select`, for callers that search one sentence many times, or only its first `count` phones. */
  targetsOf(sentence: PlannedSentence, count?: number): Targets {
    const { network, phones: table } = this;
    const phones = phonesOf(sentence);
    const contexts = describeContexts(phones, table.phoneSet, table.indexOf);
    const { targets, points } = phraseOf(phones, this.voice.inventory.medianHz);
    const { active, size } = networkInputs(phones, contexts, table);
    if (network && size > 0 && size !== network.size) throw malformed("the network has the wrong number of inputs");
    return { targets, points, count: count ?? phones.length, contexts, inputs: active };
  }

  /** The second half of `select`. Barring a recorded sentence's own units shows how the rest of the voice would say it. */
  search({ count, targets, points, contexts, inputs }: Targets, weights: CostWeights, barred?: UnitRange): Int32Array {
    const { core } = this;
    const stage = core.stage<Stage>();
    core.release();
    stage.setPoints(core.put(points));
    const units = stage.search(
      count,
      core.put(targets),
      core.put(contexts),
      core.put(inputs),
      ACTIVE_INPUTS,
      core.put(new Float32Array(COST_TERMS.map((term) => weights[term]))),
      this.shares,
      this.voice.recordings.sampleRate / 1000,
      barred?.first ?? 0,
      barred?.end ?? 0,
    );
    return core.view(Int32Array, units, 2 * count).slice();
  }
}
