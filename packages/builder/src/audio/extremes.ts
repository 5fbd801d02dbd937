/** The lowest and the highest sample. */
export function extremes(samples: Float32Array): [lowest: number, highest: number] {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let i = 0; i < samples.length; i++) {
    if (samples[i]! < lowest) lowest = samples[i]!;
    if (samples[i]! > highest) highest = samples[i]!;
  }
  return [lowest, highest];
}

/** The largest magnitude, or 0 if there are no samples. */
export function peakOf(samples: Float32Array): number {
  const [lowest, highest] = extremes(samples);
  return Math.max(0, -lowest, highest);
}
