// A voice's density network: dense layers with rectifiers between them, run in integers. A file stores each weight in
// eight bits, with a step for each output, and these are the numbers that are multiplied here.
import { addressOf, newRecord, newValues, newZeros, Values } from "../../simd/assembly/arrays";
import { largestOfFloats, zipLow } from "../../simd/assembly/lanes";

/** So many outputs are summed at once, in registers. Layers are padded to a multiple of it. */
const GROUP = 16;

@unmanaged
class Layer {
  inputs: i32;
  width: i32;
  /**
   * The first layer has a row of bytes for each input. The others have a row for each two inputs, in which their weights
   * alternate, as a dot product takes them.
   */
  weights: usize;
  steps: Values<f32>;
  bias: Values<f32>;
  output: Values<f32>;
  /** Room for the inputs in 16 bits, and for a list of those that are not zero. */
  levels: Values<i16>;
  active: Values<i32>;
  next: Layer | null;
}

let first: Layer | null = null;
let last: Layer | null = null;

export function hasNetwork(): bool {
  return first !== null;
}

/** Adds a layer, from a row of `outputs` weights for each input. Both numbers are multiples of four, but for the first inputs. */
export function addLayer(inputs: i32, outputs: i32, weights: Values<i8>, steps: usize, bias: usize): void {
  const width = (outputs + GROUP - 1) & -GROUP;
  const layer = newRecord<Layer>();
  layer.inputs = inputs;
  layer.width = width;
  layer.weights = addressOf(newZeros<u8>(inputs * width));
  layer.steps = newZeros<f32>(width);
  layer.bias = newZeros<f32>(width);
  layer.output = newValues<f32>(width);
  layer.levels = newValues<i16>(inputs + 8);
  layer.active = newValues<i32>(inputs + 2);
  layer.next = null;
  memory.copy(addressOf(layer.steps), steps, 4 * outputs);
  memory.copy(addressOf(layer.bias), bias, 4 * outputs);
  for (let i = 0; i < inputs; i += last ? 2 : 1) {
    const row = layer.weights + i * width;
    if (!last) memory.copy(row, weights.at(i * outputs), outputs);
    for (let out = 0; last && out < outputs; out += 4) {
      const first = v128.load(weights.at(i * outputs + out));
      const second = v128.load(weights.at((i + 1) * outputs + out));
      v128.store64_lane(row + 2 * out, zipLow(first, second), 0);
    }
  }
  const before = last;
  if (before) before.next = layer;
  else first = layer;
  last = layer;
}

/** Turns four sums into outputs. */
function finish(layer: Layer, out: i32, sums: v128, inputStep: f32): void {
  const scale = f32x4.mul(v128.load(layer.steps.at(out)), f32x4.splat(inputStep));
  const values = f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(sums), scale), v128.load(layer.bias.at(out)));
  v128.store(layer.output.at(out), values);
}

function finishEight(layer: Layer, out: i32, sums: v128): void {
  finish(layer, out, i32x4.extend_low_i16x8_s(sums), 1);
  finish(layer, out + 4, i32x4.extend_high_i16x8_s(sums), 1);
}

/** The inputs of the first layer are 0 or 1, so it only adds up the rows of those that are listed. */
function sumRows(layer: Layer, listed: Values<u16>, length: i32): void {
  const width = layer.width;
  const rows = layer.active;
  // An input may be listed twice running.
  let count = 0;
  for (let i = 0; i < length; i++) {
    rows[count] = <i32>listed[i] * width;
    count += i32(i === 0 || listed[i] !== listed[i - 1]);
  }
  for (let out = 0; out < width; out += GROUP) {
    const column = layer.weights + out;
    let a = i16x8.splat(0);
    let b = a;
    for (let i = 0; i < count; i++) {
      const row = column + rows[i];
      a = i16x8.add(a, v128.load8x8_s(row));
      b = i16x8.add(b, v128.load8x8_s(row, 8));
    }
    finishEight(layer, out, a);
    finishEight(layer, out + 8, b);
  }
}

/** Rectifies a layer's inputs and rounds them to 16 bits. Returns the size of a step. */
function rectify(layer: Layer, input: Values<f32>): f32 {
  let peak = f32x4.splat(1e-9);
  for (let i = 0; i < layer.inputs; i += 4) peak = f32x4.pmax(peak, v128.load(input.at(i)));
  // No sum may pass 31 bits.
  const step = largestOfFloats(peak) / <f32>min(32767, (1 << 24) / layer.inputs);
  for (let i = 0; i < layer.inputs; i += 4) {
    const scaled = f32x4.mul(f32x4.pmax(v128.load(input.at(i)), f32x4.splat(0)), f32x4.splat(1 / step));
    const whole = i32x4.trunc_sat_f32x4_s(f32x4.nearest(scaled));
    v128.store64_lane(layer.levels.at(i), i16x8.narrow_i32x4_s(whole, whole), 0);
  }
  return step;
}

function multiply(layer: Layer, input: Values<f32>): void {
  const step = rectify(layer, input);
  const active = layer.active;
  const width = layer.width;
  // Most inputs are zero. The list has the levels of each other pair, and the place of its row.
  let end = active.at(0);
  for (
    let at = layer.levels.at(0), stop = layer.levels.at(layer.inputs), row = 0;
    at < stop;
    at += 4, row += 2 * width
  ) {
    const pair = load<i32>(at);
    store<i32>(end, pair);
    store<i32>(end, row, 4);
    end += 8 * usize(pair !== 0);
  }
  for (let out = 0; out < width; out += GROUP) {
    const column = layer.weights + 2 * out;
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let item = active.at(0); item < end; item += 8) {
      const pair = v128.load32_splat(item);
      const row = column + load<i32>(item, 4);
      a = i32x4.add(a, i32x4.dot_i16x8_s(pair, v128.load8x8_s(row)));
      b = i32x4.add(b, i32x4.dot_i16x8_s(pair, v128.load8x8_s(row, 8)));
      c = i32x4.add(c, i32x4.dot_i16x8_s(pair, v128.load8x8_s(row, 16)));
      d = i32x4.add(d, i32x4.dot_i16x8_s(pair, v128.load8x8_s(row, 24)));
    }
    finish(layer, out, a, step);
    finish(layer, out + 4, b, step);
    finish(layer, out + 8, c, step);
    finish(layer, out + 12, d, step);
  }
}

/** The outputs for one phone, given which inputs are 1. They last until the next call. */
export function predict(listed: Values<u16>, count: i32): Values<f32> {
  let layer = changetype<Layer>(first);
  sumRows(layer, listed, count);
  for (let next = layer.next; next; next = layer.next) {
    multiply(next, layer.output);
    layer = next;
  }
  return layer.output;
}
