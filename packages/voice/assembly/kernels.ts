// AssemblyScript. The same loops as ../src/kernels/plain.ts; ../src/kernels/kernels.ts documents them.
// `npm run build:kernels` compiles this file.

export function expandRows(halves: i32, points: i32, rows: i32, phones: i32, slots: i32, limits: i32, out: i32): i32 {
  let copied = 0;
  for (let point = 0; point < points - 1; point++) {
    if (load<u8>(halves + point) !== 0) continue;
    if (copied === phones) return phones + 1;
    const row = rows + slots * copied++;
    const to = out + slots * point;
    if (load<u8>(row) === 0) return -1;
    for (let slot = 0; slot < slots; slot++) {
      const value = <i32>load<u8>(row + slot);
      if (value >= load<i32>(limits + 4 * slot)) return -1;
      store<u8>(to + slot, value);
      store<u8>(to + slots + slot, value);
    }
  }
  return copied;
}

export function dequantise(bytes: i32, count: i32, steps: i32, columns: i32, out: i32): void {
  for (let row = 0; row < count; row += columns) {
    for (let column = 0; column < columns; column++) {
      const i = row + column;
      store<f32>(out + 4 * i, <f32>(<f64>load<i8>(bytes + i) * load<f64>(steps + 8 * column)));
    }
  }
}
