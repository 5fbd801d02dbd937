// Wyoming's framing: a line of JSON, then as many bytes of further data in JSON, and of payload, as that line says.
import { SyntagmError } from "@syntagm/utterance";

/** A message in either direction. */
export interface WyomingEvent {
  readonly type: string;
  readonly data: Readonly<Record<string, unknown>>;
}

const NEWLINE = 0x0a;

function objectOf(bytes: Uint8Array): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
    if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  } catch {
    // One message serves for all that is not an object.
  }
  throw new SyntagmError("This port speaks Wyoming, whose events are JSON objects in UTF-8.");
}

/** The events in a connection's bytes, none of them over `limit` bytes. No event for us has a use for its payload. */
export async function* eventsIn(source: AsyncIterable<Buffer>, limit: number): AsyncGenerator<WyomingEvent, void> {
  const tooLong = (): SyntagmError => new SyntagmError(`An event is over ${limit} bytes.`);
  const lengthOf = (value: unknown): number => {
    const length = value ?? 0;
    if (typeof length !== "number" || !Number.isInteger(length) || length < 0)
      throw new SyntagmError("The lengths of an event must be whole numbers.");
    return length;
  };
  let bytes: Buffer = Buffer.alloc(0);
  for await (const part of source) {
    bytes = Buffer.concat([bytes, part]);
    for (let line = bytes.indexOf(NEWLINE); line >= 0; line = bytes.indexOf(NEWLINE)) {
      const header = objectOf(bytes.subarray(0, line));
      const dataEnd = line + 1 + lengthOf(header.data_length);
      const end = dataEnd + lengthOf(header.payload_length);
      if (end > limit) throw tooLong();
      if (end > bytes.length) break;
      const more = dataEnd > line + 1 ? objectOf(bytes.subarray(line + 1, dataEnd)) : {};
      bytes = bytes.subarray(end);
      yield { type: String(header.type), data: { ...(header.data as object), ...more } };
    }
    if (bytes.length > limit) throw tooLong();
  }
}

/** An event's bytes. Its data follows the line, since clients limit the length of a line. */
export function bytesOfEvent({ type, data }: WyomingEvent, payload: Uint8Array = new Uint8Array()): Buffer {
  const json = Buffer.from(JSON.stringify(data));
  const header = { type, data_length: json.length, ...(payload.length > 0 && { payload_length: payload.length }) };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), json, payload]);
}
