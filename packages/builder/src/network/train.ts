import { setImmediate } from "node:timers/promises";
import { CHANGES, LEAST_LOG_DEVIATION, MEANS, OUTPUTS } from "@syntagm/selector";
import type { Layer } from "@syntagm/voice";
import type { Scalar, Tensor, Tensor2D, Variable } from "@tensorflow/tfjs";
import { seededRandom } from "../random.ts";
import { type Examples, OBSERVED } from "./examples.ts";
import type { Tf } from "./tensorflow.ts";

const HIDDEN = [256, 160];
const BATCH = 192;
const LEARNING_RATE = 0.004;
/** A small corpus is seen at most this often, or it would be learnt by heart. */
const MOST_EPOCHS = 12;
/** A large one is seen until this many rows have passed, which bounds the time. */
const MOST_ROWS = 1_500_000;
/** The share of inputs that is hidden in training, so that no prediction rests on one rare context. */
const INPUT_DROPOUT = 0.05;

interface TrainableLayer {
  readonly weights: Variable;
  readonly bias: Variable;
}

/** Trains the density network by maximum likelihood. The same examples always give the same network. */
export async function trainNetwork(
  tf: Tf,
  examples: Examples,
  onProgress?: (done: number, total: number) => void,
): Promise<Layer[]> {
  const random = seededRandom(1);
  const sizes = [examples.inputs, ...HIDDEN, OUTPUTS];
  const layers = sizes.slice(1).map((outputs, i): TrainableLayer => {
    // He's scale, by the inputs that are really active. The last layer starts near zero: unit Gaussians at the mean.
    const scale = Math.sqrt(6 / (i === 0 ? 2 * examples.activePerRow : sizes[i]!)) * (i === HIDDEN.length ? 0.1 : 1);
    const initial = Float32Array.from({ length: sizes[i]! * outputs }, () => (2 * random() - 1) * scale);
    return tf.tidy(() => ({
      weights: tf.variable(tf.tensor2d(initial, [sizes[i]!, outputs])),
      bias: tf.variable(tf.zeros([outputs])),
    }));
  });
  const variables = layers.flatMap(({ weights, bias }) => [weights, bias]);
  const optimizer = tf.train.adam(LEARNING_RATE);
  const steps = Math.ceil(Math.min(MOST_ROWS, MOST_EPOCHS * examples.count) / BATCH);
  const nextBatch = batchesOf(examples, random);
  try {
    for (let step = 0; step < steps; step++) {
      // Adam has no schedule of its own. The rate climbs for a twentieth of the run, and then falls to zero.
      Object.assign(optimizer, { learningRate: LEARNING_RATE * Math.min((20 * (step + 1)) / steps, 1 - step / steps) });
      const { inputs, observed } = nextBatch();
      optimizer.minimize(
        () =>
          negativeLogLikelihood(
            tf,
            forward(tf, layers, tf.tensor2d(inputs, [BATCH, examples.inputs])),
            tf.tensor2d(observed, [BATCH, OBSERVED]),
          ),
        false,
        variables,
      );
      onProgress?.(step + 1, steps);
      await setImmediate();
    }
    return layers.map(({ weights, bias }) => quantised(weights.dataSync(), bias.dataSync()));
  } finally {
    optimizer.dispose();
    tf.dispose(variables);
  }
}

/** A layer with eight bits to a weight. Four figures are enough for its other numbers, which a file holds as text. */
export function quantised(weights: ArrayLike<number>, bias: ArrayLike<number>): Layer {
  const short = (value: number): number => Number(value.toPrecision(4));
  const outputs = bias.length;
  const peaks = Array.from(bias, () => 1e-9);
  for (let i = 0; i < weights.length; i++) peaks[i % outputs] = Math.max(peaks[i % outputs]!, Math.abs(weights[i]!));
  const steps = peaks.map((peak) => short(peak / 127));
  return {
    weights: Int8Array.from(weights, (weight, i) => Math.round(weight / steps[i % outputs]!)),
    steps,
    bias: Array.from(bias, short),
  };
}

function batchesOf(examples: Examples, random: () => number): () => { inputs: Float32Array; observed: Float32Array } {
  const order = Int32Array.from({ length: examples.count }, (_, i) => i);
  const inputs = new Float32Array(BATCH * examples.inputs);
  const observed = new Float32Array(BATCH * OBSERVED);
  let drawn = 0;
  return () => {
    inputs.fill(0);
    for (let i = 0; i < BATCH; i++) {
      // Fisher and Yates's shuffle, one draw at a time.
      const at = drawn++ % order.length;
      const other = at + Math.floor(random() * (order.length - at));
      const row = order[other]!;
      order[other] = order[at]!;
      order[at] = row;
      for (let k = row * examples.activePerRow; k < (row + 1) * examples.activePerRow; k++) {
        if (random() >= INPUT_DROPOUT) inputs[i * examples.inputs + examples.active[k]!] = 1 / (1 - INPUT_DROPOUT);
      }
      observed.set(examples.observed.subarray(row * OBSERVED, (row + 1) * OBSERVED), i * OBSERVED);
    }
    return { inputs, observed };
  };
}

function forward(tf: Tf, layers: readonly TrainableLayer[], inputs: Tensor2D): Tensor2D {
  return layers.reduce(
    (values, { weights, bias }, i) =>
      tf.add<Tensor2D>(product(tf, i === 0 ? values : tf.relu(values), weights, i > 0), bias),
    inputs,
  );
}

/** `matMul`, with a gradient that transposes first. The back end is ten times slower when it must transpose as it multiplies. */
function product(tf: Tf, values: Tensor, weights: Tensor, passBack: boolean): Tensor {
  return tf.customGrad((...given) => {
    const [x, w, save] = given as [Tensor, Tensor, (saved: Tensor[]) => void];
    save([x, w]);
    return {
      value: tf.matMul(x, w),
      gradFunc: (dy: Tensor, [savedX, savedW]: Tensor[]) => [
        passBack ? tf.matMul(dy, tf.transpose(savedW!)) : savedX!.clone(),
        tf.matMul(tf.transpose(savedX!), dy),
      ],
    };
  })(values, weights);
}

/** The floor under the squared error keeps a value that never varies from driving its deviation to zero. */
function negativeLogLikelihood(tf: Tf, outputs: Tensor2D, observed: Tensor2D): Scalar {
  const [means, logDeviations] = tf.split(outputs, [MEANS, MEANS + CHANGES], 1) as [Tensor2D, Tensor2D];
  const errors = tf.sub(
    tf.pad(means, [
      [0, 0],
      [0, CHANGES],
    ]),
    observed,
  );
  const squares = tf.add(tf.square(errors), Math.exp(2 * LEAST_LOG_DEVIATION));
  return tf.mean(tf.add(tf.mul(tf.mul(squares, tf.exp(tf.mul(logDeviations, -2))), 0.5), logDeviations));
}
