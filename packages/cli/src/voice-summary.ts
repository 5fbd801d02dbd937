import { SyntagmError } from "@syntagm/engine";
import { loadLanguage, OPTION_CHOICES, readBytes } from "@syntagm/engine/internal";
import { intonationModelsOf } from "@syntagm/intonation";
import { type Hertz, PAUSE, type PhoneSet } from "@syntagm/utterance";
import { CONTEXT_SLOTS, formatVersionOf, type Inventory, NO_UNIT, readVoice, Slot, type Voice } from "@syntagm/voice";
import { linesOf } from "./input.ts";
import { oneLine } from "./messages.ts";

/** What `inspect --json` prints. docs/reference/cli.md describes the fields. */
export interface VoiceSummary {
  readonly name: string;
  readonly language: string;
  readonly formatVersion: number;
  readonly bytes: number;
  readonly sampleRate: Hertz;
  readonly recordings: number;
  readonly minutes: { readonly recorded: number; readonly kept: number };
  readonly units: number;
  readonly diphones: { readonly covered: number; readonly possible: number };
  readonly missingPhones: readonly string[];
  readonly pitch: { readonly low: Hertz; readonly median: Hertz; readonly high: Hertz };
  readonly models: {
    readonly duration: readonly string[];
    readonly intonation: readonly string[];
    readonly network: readonly number[];
  };
  readonly weights: Readonly<Record<string, number>>;
  readonly licence: string;
}

const tenths = (value: number): number => Math.round(10 * value) / 10;

/** Reads a voice and counts what it holds. */
export async function summarise(source: string): Promise<VoiceSummary> {
  const bytes = await readBytes(source, undefined);
  let voice: Voice;
  try {
    voice = readVoice(bytes);
  } catch (error) {
    throw error instanceof SyntagmError ? new SyntagmError(`${source}: ${error.message}`) : error;
  }
  const { name, language, licence, takes, recorded } = voice.description;
  const { sampleRate, packetSamples, packetOffsets } = voice.recordings;
  const { low, median, high } = voice.intonation.range;
  const kept = ((packetOffsets.length - 1) * packetSamples) / sampleRate;
  return {
    name,
    language,
    formatVersion: formatVersionOf(bytes),
    bytes: bytes.length,
    sampleRate,
    recordings: takes,
    minutes: { recorded: tenths(recorded / 60), kept: tenths(kept / 60) },
    ...coverage(voice.inventory, (await loadLanguage(language)).phones),
    pitch: { low: tenths(low), median: tenths(median), high: tenths(high) },
    models: {
      duration: OPTION_CHOICES.duration.filter((model) => model in voice.duration),
      intonation: OPTION_CHOICES.intonation.filter((model) => intonationModelsOf(voice.intonation)[model]),
      network: voice.network.map(({ bias }) => bias.length),
    },
    weights: voice.weights,
    licence,
  };
}

/** Diphones are counted with stress set aside and the pause as one more sound. */
function coverage(
  { symbols, halves, contexts }: Inventory,
  phones: PhoneSet,
): Pick<VoiceSummary, "units" | "diphones" | "missingPhones"> {
  const bases = symbols.map((symbol) => phones.get(symbol)?.base ?? PAUSE);
  const all = new Set([...phones.values()].map(({ base }) => base));
  const missing = new Set(all);
  const diphones = new Set<string>();
  let units = 0;
  halves.forEach((half, point) => {
    if (half === NO_UNIT) return;
    const sound = (slot: number): string => bases[contexts[point * CONTEXT_SLOTS + slot]!]!;
    const here = sound(Slot.phone);
    units++;
    missing.delete(here);
    diphones.add(half === 0 ? `${sound(Slot.previous)} ${here}` : `${here} ${sound(Slot.next)}`);
  });
  diphones.delete(`${PAUSE} ${PAUSE}`);
  return {
    units,
    diphones: { covered: diphones.size, possible: (all.size + 1) ** 2 - 1 },
    missingPhones: [...missing],
  };
}

/** A summary for people to read. */
export function summaryLines(summary: VoiceSummary): string[] {
  const { minutes, diphones, pitch, models } = summary;
  const list = (items: readonly (string | number)[]): string => items.join(", ") || "none";
  const share = Math.round((100 * diphones.covered) / diphones.possible);
  const rows: Record<string, string | readonly string[]> = {
    Name: summary.name,
    Language: summary.language,
    Format: `version ${summary.formatVersion}`,
    Size: `${(summary.bytes / 1e6).toFixed(2)} MB`,
    Audio: `${minutes.kept} minutes at ${summary.sampleRate} Hz`,
    "Built from": `${summary.recordings} recordings, ${minutes.recorded} minutes`,
    Units: `${summary.units} half-phones`,
    Diphones: `${diphones.covered} of ${diphones.possible} (${share}%)`,
    "Missing phones": list(summary.missingPhones),
    Pitch: `${Math.round(pitch.low)} to ${Math.round(pitch.high)} Hz, median ${Math.round(pitch.median)} Hz`,
    Duration: list(models.duration),
    Intonation: list(models.intonation),
    "Network layers": list(models.network),
    Weights: Object.entries(summary.weights).map(([term, weight]) => `${term} ${Number(weight.toPrecision(3))}`),
    Licence: linesOf(summary.licence.trim() || "none stated"),
  };
  const width = Math.max(...Object.keys(rows).map((label) => label.length)) + 2;
  return Object.entries(rows).flatMap(([label, value]) =>
    [value].flat().map((line, index) => `${(index === 0 ? label : "").padEnd(width)}${oneLine(line)}`.trimEnd()),
  );
}
