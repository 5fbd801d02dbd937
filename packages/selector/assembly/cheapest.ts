// Finds the least of many costs, with no branch that depends on one: a processor could not predict it.
import { Values } from "../../simd/assembly/arrays";
import { largestOfFloats } from "../../simd/assembly/lanes";

/** At most so many are found. Six registers hold them. */
export const MOST_CHEAPEST = 24;
/** A key is a cost's distance from the least, in these steps to the window's width, and then its index in the low bits. */
const INDEX_BITS = 12;
const STEPS = <f32>(1 << (31 - INDEX_BITS));

/** One register of a sorted list, after a key has been put in its place. `lower` is the register before. */
function withKey(lower: v128, own: v128, key: v128): v128 {
  return i32x4.min_u(own, i32x4.max_u(key, v128.shuffle<i32>(lower, own, 3, 4, 5, 6)));
}

/**
 * Writes the indices of the costs that lie within a window above the least, cheapest first, and returns their number. Of
 * equal costs, the earlier comes first. `indices` has room for one for each cost.
 */
export function findCheapest(costs: Values<f32>, size: i32, window: f32, indices: Values<i32>): i32 {
  let least = f32x4.splat(f32.MAX_VALUE);
  v128.store(costs.at(size), least);
  for (let i = 0; i < size; i += 4) least = f32x4.pmin(least, v128.load(costs.at(i)));
  const floor = -largestOfFloats(f32x4.neg(least));
  let count = 0;
  for (let i = 0; i < size; i++) {
    indices[count] = i;
    count += i32(costs[i] - floor < window);
  }

  let a = i32x4.splat(-1);
  let b = a;
  let c = a;
  let d = a;
  let e = a;
  let f = a;
  for (let i = 0; i < count; i++) {
    const key = i32x4.splat(((<i32>((costs[indices[i]] - floor) * (STEPS / window))) << INDEX_BITS) | indices[i]);
    f = withKey(e, f, key);
    e = withKey(d, e, key);
    d = withKey(c, d, key);
    c = withKey(b, c, key);
    b = withKey(a, b, key);
    a = withKey(key, a, key);
  }
  const mask = i32x4.splat((1 << INDEX_BITS) - 1);
  v128.store(indices.at(0), v128.and(a, mask));
  v128.store(indices.at(4), v128.and(b, mask));
  v128.store(indices.at(8), v128.and(c, mask));
  v128.store(indices.at(12), v128.and(d, mask));
  v128.store(indices.at(16), v128.and(e, mask));
  v128.store(indices.at(20), v128.and(f, mask));
  // Even a network gone wild must not leave a phone without a unit.
  if (count === 0) indices[0] = 0;
  return max(1, min(count, MOST_CHEAPEST));
}
