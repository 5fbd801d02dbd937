import { SyntagmError } from "@syntagm/utterance";
import { CODECS } from "./codecs.ts";
import { malformed } from "./container.ts";
import { CEPSTRA, type Inventory } from "./inventory.ts";
import type { LayerHeader } from "./network-section.ts";
import { COST_TERMS, type Coding, type Voice } from "./voice.ts";

/** The parts of an inventory that are stored in the header. */
export type InventoryHeader = Pick<Inventory, "symbols" | "medianHz" | "cepstrumSteps">;

/** The part of a voice that is stored as JSON. */
export interface Header extends Omit<Voice, "network" | "inventory" | "recordings"> {
  readonly network: readonly LayerHeader[];
  readonly inventory: InventoryHeader;
  readonly recordings: Coding;
}

/** The rates at which audio is coded. */
const VOICE_SAMPLE_RATES: readonly number[] = [8000, 12000, 16000, 24000, 48000];

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const number: Check = (value) => Number.isFinite(value);
const within =
  (low: number, high: number): Check =>
  (value) =>
    typeof value === "number" && value >= low && value <= high;
const listOf =
  (item: Check, least = 0, most = Number.POSITIVE_INFINITY): Check =>
  (value) =>
    Array.isArray(value) && value.length >= least && value.length <= most && value.every(item);
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const recordOf =
  (item: Check): Check =>
  (value) =>
    isRecord(value) && Object.values(value).every(item);
const shape =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isRecord(value) && Object.entries(fields).every(([name, check]) => check(value[name]));

function headerChecks(): Record<keyof Header, Check> {
  const hertz = within(20, 2000);
  return {
    description: shape({ name: text, language: text, licence: text, takes: number, recorded: number }),
    accent: shape({
      pronunciations: recordOf(text),
      habits: (habits) => habits === undefined || recordOf((followed) => typeof followed === "boolean")(habits),
    }),
    duration: shape({ phrasing: isRecord }),
    intonation: shape({ range: shape({ median: hertz, spread: within(0, 24), low: hertz, high: hertz }) }),
    weights: shape(Object.fromEntries(COST_TERMS.map((term) => [term, within(0, 1e4)]))),
    reflections: (wanted) => wanted === undefined || typeof wanted === "boolean",
    network: listOf(shape({ inputs: number, steps: listOf(number), bias: listOf(number) })),
    inventory: shape({
      symbols: listOf(text, 2, 256),
      medianHz: hertz,
      cepstrumSteps: listOf(within(1e-6, 1e3), CEPSTRA, CEPSTRA),
    }),
    recordings: shape({
      sampleRate: (rate) => VOICE_SAMPLE_RATES.includes(rate as number),
      packetSamples: (samples) => Number.isInteger(samples) && within(20, 2880)(samples),
      codec: (codec) => codec === undefined || text(codec),
    }),
  };
}

/** Parses the header's JSON. */
export function parseHeader(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw malformed("its header is not JSON");
  }
}

/** Checks a header's shape. */
export function checkHeader(header: unknown): Header {
  for (const [name, check] of Object.entries(headerChecks())) {
    if (!isRecord(header) || !check(header[name])) throw malformed(`its header has no valid "${name}"`);
  }
  const { codec = "opus" } = (header as Header).recordings;
  if (!Object.hasOwn(CODECS, codec))
    throw new SyntagmError(`the voice's audio is coded as ${JSON.stringify(codec)}, which is newer: update Syntagm`);
  return header as Header;
}
