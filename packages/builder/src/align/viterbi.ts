import { DIMENSIONS, type Features } from "./features.ts";
import type { Graph } from "./graph.ts";
import { type Mixture, scoreFrame } from "./mixture.ts";
import { SILENCE_STATE } from "./script.ts";

/**
 * The node of each frame on the likeliest path, or undefined if no path within the beam reaches the end.
 * Only the stretch of nodes that is within `beam` of the best is kept, so time and memory are linear in the frames.
 * `pauseCosts` is what each frame costs as silence, beyond what the model says.
 */
export function bestPath(
  graph: Omit<Graph, "slots">,
  model: readonly Mixture[],
  { frames, values }: Features,
  beam: number,
  pauseCosts?: Float32Array,
): Int32Array | undefined {
  const { states, costs, firstSuccessor, successors } = graph;
  const scores = new Float64Array(states.length).fill(-Infinity);
  const emissions = new Float64Array(model.length);
  const scoredAt = new Int32Array(model.length).fill(-1);
  /** How many nodes back each kept node was entered from; node `n` of frame `t` is at `rows[t] + n`. */
  let steps = new Uint16Array(frames * 32 + states.length);
  const rows = new Int32Array(frames);
  let used = 0;
  let low = 0;
  let high = graph.starts.at(-1)!;
  let threshold = -Infinity;
  for (const node of graph.starts) scores[node] = -costs[node]!;

  for (let frame = 0; frame < frames; frame++) {
    if (used + states.length > steps.length) {
      const larger = new Uint16Array(2 * steps.length);
      larger.set(steps);
      steps = larger;
    }
    // A score that was left behind would look better than those that went on, since scores fall with every frame.
    while (low < high && scores[low]! <= threshold) scores[low++] = -Infinity;
    const row = used - low;
    rows[frame] = row;
    if (frame > 0) {
      // From the top down, so that each node is read before an earlier one writes to it.
      const top = high;
      high = low;
      for (let node = top; node >= low; node--) {
        const score = scores[node]!;
        if (score <= threshold) {
          scores[node] = -Infinity;
          continue;
        }
        if (node > high) high = node;
        for (let arc = firstSuccessor[node]!; arc < firstSuccessor[node + 1]!; arc++) {
          const to = successors[arc]!;
          if (score - costs[to]! <= scores[to]!) continue;
          scores[to] = score - costs[to]!;
          steps[row + to] = to - node;
          if (to > high) high = to;
        }
      }
    }
    used += high - low + 1;
    let best = -Infinity;
    for (let node = low; node <= high; node++) {
      if (scores[node] === -Infinity) continue;
      const state = states[node]!;
      if (scoredAt[state] !== frame) {
        scoredAt[state] = frame;
        emissions[state] = scoreFrame(model[state]!, values, frame * DIMENSIONS);
        if (pauseCosts && state === SILENCE_STATE) emissions[state]! -= pauseCosts[frame]!;
      }
      scores[node]! += emissions[state]!;
      if (scores[node]! > best) best = scores[node]!;
    }
    threshold = best - beam;
  }

  let node = graph.ends.reduce((a, b) => (scores[b]! > scores[a]! ? b : a));
  if (frames === 0 || scores[node] === -Infinity) return undefined;
  const path = new Int32Array(frames);
  for (let frame = frames - 1; frame >= 0; frame--) {
    path[frame] = node;
    node -= steps[rows[frame]! + node]!;
  }
  return path;
}

/**
 * The second is tried only if the first loses the path, as it does when the text is wrong. Under 400, the closing pause
 * now and then starts too early, and no second try follows, since that path does reach the end.
 */
const BEAMS = [500, 2000];

/** `bestPath`, with a beam that widens if it must. */
export function findPath(
  graph: Omit<Graph, "slots">,
  model: readonly Mixture[],
  features: Features,
  pauseCosts?: Float32Array,
): Int32Array | undefined {
  let path: Int32Array | undefined;
  for (const beam of BEAMS) path ??= bestPath(graph, model, features, beam, pauseCosts);
  return path;
}
