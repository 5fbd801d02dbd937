/** A line through points, each `[x, y]`. */
export interface Series {
  readonly name: string;
  readonly points: readonly (readonly [number, number])[];
  readonly style?: "line" | "dots" | "dotted line";
}

/** What a chart shows. Labels, such as words, stand under the x axis from `from` to `to`. */
export interface Chart {
  readonly title: string;
  readonly unit: string;
  readonly series: readonly Series[];
  readonly labels: readonly { readonly text: string; readonly from: number; readonly to: number }[];
}

const [WIDTH, HEIGHT] = [860, 270];
const AREA = { left: 50, right: 850, top: 50, bottom: 240 };

/** Told apart with any colour vision. The last series, which is the result, gets the first. */
const COLOURS = ["#1f4e9c", "#e08a00", "#777"];

/** An SVG file of some elements on white. */
export function svgOf(title: string, width: number, height: number, elements: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...elements,
    "</svg>\n",
  ].join("\n");
}

/** A line through points that are already in pixels. */
export function polyline(points: readonly (readonly [number, number])[], colour = COLOURS[0]): string {
  const path = points.map(([x, y]) => `${Math.round(x)},${Math.round(y)}`).join(" ");
  return `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2"/>`;
}

/** Draws a chart as an SVG file. */
export function drawChart({ title, unit, series, labels }: Chart): string {
  const values = series.flatMap(({ points }) => points.map(([, value]) => value));
  const step = [1, 2, 5, 10, 20, 50, 100].find((size) => Math.max(...values) - Math.min(...values) <= 6 * size)!;
  const [low, high] = [Math.floor(Math.min(...values) / step), Math.ceil(Math.max(...values) / step)];
  const x = (at: number) => Math.round(AREA.left + ((AREA.right - AREA.left) * at) / labels.at(-1)!.to);
  const y = (value: number) =>
    Math.round(AREA.bottom - ((AREA.bottom - AREA.top) * (value / step - low)) / (high - low));
  const grid = Array.from({ length: high - low + 1 }, (_, line) => step * (low + line)).map(
    (value) =>
      `<path d="M${AREA.left} ${y(value)}H${AREA.right}" stroke="#e4e4e4"/><text x="${AREA.left - 8}" y="${y(value) + 4}" text-anchor="end">${value}</text>`,
  );
  const below = labels.map(
    ({ text, from, to }) =>
      `<path d="M${x(from)} ${AREA.top}V${AREA.bottom + 6}" stroke="#e4e4e4"/><text x="${x((from + to) / 2)}" y="${AREA.bottom + 20}" text-anchor="middle">${text}</text>`,
  );
  const lines = series.flatMap(({ name, points, style = "line" }, index) => {
    const colour = COLOURS[series.length - 1 - index];
    const pixels = points.map(([at, value]) => [x(at), y(value)] as const);
    return [
      ...(style === "dots" ? [] : [polyline(pixels, colour)]),
      ...(style === "line"
        ? []
        : pixels.map(
            ([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="${style === "dots" ? 5 : 2.5}" fill="${colour}"/>`,
          )),
      `<text x="${250 + 200 * index}" y="28" fill="${colour}">● ${name}</text>`,
    ];
  });
  return svgOf(title, WIDTH, HEIGHT, [...grid, ...below, ...lines, `<text x="10" y="28">${unit}</text>`]);
}
