// Finds a text in a recording that may lack parts of it and hold other speech, by token passing with a filler model,
// as in keyword spotting. At each silence a path may go on, jump to another place in the text, or enter the filler.
import { DIMENSIONS } from "../align/features.ts";
import { type Mixture, scoreFrame } from "../align/mixture.ts";
import { SILENCE_STATE } from "../align/script.ts";
import type { HeardRun } from "./runs.ts";
import type { TextChain } from "./text-chain.ts";

/** The runs `fromRun` to `toRun` say the text from `fromCut` to `toCut`. Both ends are exclusive. */
export interface Match {
  readonly fromRun: number;
  readonly toRun: number;
  readonly fromCut: number;
  readonly toCut: number;
}

/** Where a path was in a silence. */
interface Link {
  /** The run after the silence. */
  readonly run: number;
  /** In the filler, the cut at which the text was left. */
  readonly cut: number;
  /** The path read the text all the way from the previous link. */
  readonly follows: boolean;
  readonly previous: Link | undefined;
}

/** The costs of leaving the text's order, and the beam, in frames of filler. */
const NEAR_JUMP = 8;
const FAR_JUMP = 25;
const FILLER_ENTRY = 8;
const BEAM = 70;
/** A path may always jump this many cuts either way: over skipped lines, or back for a retake. */
const NEAR_CUTS = 25;
/** When the filler is best, a path may also jump to this many others. In a longer text they take turns. */
const FAR_CUTS = 1500;
/** One odd frame, such as a click, costs no more than this many frames of filler. */
const MAX_FRAME_COST = 6;

/** From a cut, from each state of the phone before it, and from a closure after it, the steps to its node. */
const NEAR_NODES = [0, 1, 2, 3, -1, -2];

/** The paths that are alive, at most one to a node. */
class Tokens {
  nodes: number[] = [];
  costs: number[] = [];
  links: Link[] = [];
  readonly #slots: Int32Array;

  constructor(nodeCount: number) {
    this.#slots = new Int32Array(nodeCount);
  }

  offer(node: number, cost: number, link: Link): void {
    let slot = this.#slots[node]!;
    if (this.nodes[slot] !== node) {
      slot = this.nodes.push(node) - 1;
      this.#slots[node] = slot;
    } else if (cost >= this.costs[slot]!) return;
    this.costs[slot] = cost;
    this.links[slot] = link;
  }

  /** Gives up its paths, and is empty again. */
  drain(): Pick<Tokens, "nodes" | "costs" | "links"> {
    const { nodes, costs, links } = this;
    [this.nodes, this.costs, this.links] = [[], [], []];
    return { nodes, costs, links };
  }
}

/** A search through one recording, which is given a run at a time. Costs are sums of GOP. */
export class TextSearch {
  readonly #tokens: Tokens;
  readonly #gops: Float64Array;
  #filler: { cost: number; link: Link };
  #run = 0;
  #farFrom = 0;
  #best = 0;

  /** `fillerCost` is the GOP of a frame of speech that is not in the text. A search that is `forced` has no filler. */
  constructor(
    private readonly chain: TextChain,
    private readonly model: readonly Mixture[],
    private readonly fillerCost: number,
    private readonly forced = false,
  ) {
    this.#filler = { cost: 0, link: { run: 0, cut: 0, follows: false, previous: undefined } };
    this.#tokens = new Tokens(chain.states.length);
    this.#gops = new Float64Array(model.length);
  }

  /** The cost of the best path so far. */
  get cost(): number {
    return this.#best;
  }

  hear(run: HeardRun): void {
    if (run.followsPause) this.#settleAtCuts();
    this.#crossSilence();
    const { states } = this.chain;
    const [tokens, gops] = [this.#tokens, this.#gops];
    for (let frame = 0; frame < run.frames; frame++) {
      this.#measureGops(run.values, frame * DIMENSIONS);
      const limit = this.#best + BEAM * this.fillerCost;
      const { nodes, costs, links } = tokens.drain();
      for (let i = 0; i < nodes.length; i++) {
        const [node, cost] = [nodes[i]!, costs[i]!];
        if (cost > limit) continue;
        const last = Math.min(states.length - 1, node + (states[node + 1] === SILENCE_STATE ? 2 : 1));
        for (let to = node; to <= last; to++) tokens.offer(to, cost + gops[states[to]!]!, links[i]!);
      }
      const isSpeech = frame >= run.speechStart && frame < run.speechEnd;
      this.#filler.cost += isSpeech ? this.fillerCost : Math.min(this.fillerCost, gops[SILENCE_STATE]!);
      if (this.forced) this.#filler.cost = Infinity;
      this.#best = tokens.costs.reduce((least, cost) => Math.min(least, cost), this.#filler.cost);
    }
    this.#run++;
  }

  /** The best path's matches, from one cut with a silence to the next, in the order of the recording. */
  matches(): Match[] {
    const matches: Match[] = [];
    for (let { link } = this.#bestExit(); link.previous; link = link.previous) {
      const { run, cut } = link.previous;
      if (link.follows) matches.push({ fromRun: run, toRun: link.run, fromCut: cut, toCut: link.cut });
    }
    return matches.reverse();
  }

  #measureGops(values: Float32Array, at: number): void {
    const gops = this.#gops;
    let best = -Infinity;
    const range = MAX_FRAME_COST * this.fillerCost;
    for (let state = 0; state < gops.length; state++) {
      gops[state] = scoreFrame(this.model[state]!, values, at, best - range);
      if (gops[state]! > best) best = gops[state]!;
    }
    for (let state = 0; state < gops.length; state++) gops[state] = Math.min(range, best - gops[state]!);
  }

  /**
   * A closure sounds like any silence, and a faint burst is in no run. So a path may reach a pause while it is still in the
   * last phone of a sentence, or already in the first of the next, and it would then pass the cut unnoticed.
   */
  #settleAtCuts(): void {
    const { nodes, costs, links } = this.#tokens.drain();
    nodes.forEach((node, i) => {
      const step = NEAR_NODES.find((step) => this.chain.cutAt[node + step]! >= 0) ?? 0;
      this.#tokens.offer(node + step, costs[i]!, links[i]!);
    });
  }

  /** Notes the silence on each path that is at a cut, and returns the best of those and the filler. */
  #bestExit(): { cost: number; link: Link } {
    const { nodes, costs, links } = this.#tokens;
    let exit = this.#filler;
    nodes.forEach((node, i) => {
      const cut = this.chain.cutAt[node]!;
      if (cut < 0) return;
      if (links[i]!.run !== this.#run) links[i] = { run: this.#run, cut, follows: true, previous: links[i] };
      if (costs[i]! < exit.cost) exit = { cost: costs[i]!, link: links[i]! };
    });
    return exit;
  }

  #crossSilence(): void {
    const { cutNodes } = this.chain;
    const exit = this.#bestExit();
    const { cost, link: previous } = exit;
    if (cost === Infinity) return;
    const linkTo = (cut: number): Link => ({ run: this.#run, cut, follows: false, previous });
    const jump = (cut: number, frames: number): void =>
      this.#tokens.offer(cutNodes[cut]!, cost + frames * this.fillerCost, linkTo(cut));
    const last = cutNodes.length - 1;
    for (let cut = Math.max(0, previous.cut - NEAR_CUTS); cut <= Math.min(last, previous.cut + NEAR_CUTS); cut++)
      jump(cut, cut === previous.cut ? 0 : NEAR_JUMP);
    if (exit === this.#filler && cost <= this.#best) {
      for (let i = 0; i < Math.min(FAR_CUTS, last); i++) jump((this.#farFrom + i) % last, FAR_JUMP);
      this.#farFrom = (this.#farFrom + FAR_CUTS) % last;
    }
    const entering = cost + FILLER_ENTRY * this.fillerCost;
    if (entering < this.#filler.cost) this.#filler = { cost: entering, link: linkTo(previous.cut) };
  }
}
