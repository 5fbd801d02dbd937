import type { TypeReport } from "./type-report.ts";

/** Whether a program passes a value in, gets it out, or only names its type. */
type Flow = "in" | "out" | "named";

const PARAMETER = /\(\d+\)$/;
const isRow = (alternative: string): boolean => alternative.startsWith("@");
const isLiteral = (alternative: string): boolean => /^["\d-]/.test(alternative);
const isOptional = (type: string): boolean => type.split(" | ").includes("undefined");

/**
 * What would break a program written against the released types. New exports, members, optional arguments and choices
 * pass. So does a new name for a type that no entry exports.
 */
export function typeBreaks(released: TypeReport, present: TypeReport): string[] {
  const entries = Object.keys(released).filter((name) => /^syntagm(\/|$)/.test(name));
  const comparison = new Comparison(released, present, entries);
  const breaks = entries.flatMap((entry) =>
    entry in present ? comparison.ofRows(entry, entry, "out") : [`${entry} is gone`],
  );
  return [...new Set(breaks)];
}

function flowOf(member: string, flow: Flow): Flow {
  if (member.startsWith("type ")) return "named";
  if (!PARAMETER.test(member) || flow === "named") return flow;
  return flow === "in" ? "out" : "in";
}

class Comparison {
  private readonly compared = new Map<string, readonly string[]>();
  /** The rows that the package hands out. Programs pass those back, and need not make them, so they may grow. */
  private readonly handedOut = new Set<string>();

  constructor(
    private readonly released: TypeReport,
    private readonly present: TypeReport,
    entries: readonly string[],
  ) {
    const seen = new Set<string>();
    const walk = (name: string, flow: Flow): void => {
      if (seen.has(flow + name)) return;
      seen.add(flow + name);
      if (flow === "out") this.handedOut.add(name);
      for (const [member, type] of Object.entries(released[name]!))
        for (const row of type.split(" | ").filter(isRow)) walk(row.slice(1), flowOf(member, flow));
    };
    for (const entry of entries) walk(entry, "out");
  }

  ofRows(name: string, presentName: string, flow: Flow): readonly string[] {
    const key = [name, presentName, flow].join("\n");
    const known = this.compared.get(key);
    if (known) return known;
    this.compared.set(key, []);
    const before = this.released[name]!;
    const now = this.present[presentName]!;
    const breaks = Object.entries(before).flatMap(([member, type]) =>
      member in now
        ? this.ofTypes(`${name}: ${member}`, type, now[member]!, flowOf(member, flow))
        : [`${name}: ${member} is gone`],
    );
    for (const [member, type] of Object.entries(now)) {
      const mustGive = flowOf(member, flow) === "in" && (PARAMETER.test(member) || !this.handedOut.has(name));
      if (mustGive && !(member in before) && !isOptional(type)) breaks.push(`${name}: ${member} is new and required`);
    }
    this.compared.set(key, breaks);
    return breaks;
  }

  private ofTypes(place: string, type: string, presentType: string, flow: Flow): readonly string[] {
    const before = type.split(" | ");
    const now = presentType.split(" | ");
    const rows = now.filter(isRow);
    const lost = before.flatMap((alternative) => {
      if (isRow(alternative) && rows.length > 0)
        return rows
          .map((row) => this.ofRows(alternative.slice(1), row.slice(1), flow))
          .reduce((fewest, breaks) => (breaks.length < fewest.length ? breaks : fewest));
      const widened = isLiteral(alternative) && now.includes(alternative.startsWith('"') ? "string" : "number");
      // A result may stop being absent, and may promise memory that is not shared, as `copyToChannel` demands.
      const harmless = flow !== "in" && ["undefined", "void", "SharedArrayBuffer"].includes(alternative);
      return now.includes(alternative) || widened || harmless ? [] : [`${place} can no longer be ${alternative}`];
    });
    if (flow !== "out" || type === "void") return lost;
    const isExpected = (alternative: string): boolean =>
      before.includes(alternative) || [isRow, isLiteral].some((is) => is(alternative) && before.some(is));
    return [...lost, ...now.filter((each) => !isExpected(each)).map((each) => `${place} may now be ${each}`)];
  }
}
