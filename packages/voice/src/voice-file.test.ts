import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { SyntagmError } from "@syntagm/utterance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkPreamble } from "./container.ts";
import { blockOfUnit, blockStart } from "./indexed/blocks.ts";
import { columnsOf, rowsOf } from "./indexed/columns.ts";
import { readIndex } from "./indexed/index-layout.ts";
import { writeFile, writeVoice } from "./indexed/write.ts";
import { NO_UNIT, unitLength } from "./inventory.ts";
import { openVoice } from "./open-voice.ts";
import { PLAIN_TOOLS } from "./plain-tools.ts";
import { readVoice } from "./read-voice.ts";
import { RecordingReader } from "./recording-reader.ts";
import { readContexts } from "./stored-contexts.ts";
import { readVarints, writeVarints } from "./varints.ts";

const fixture = (version) =>
  new Uint8Array(readFileSync(new URL(`../fixtures/version-${version}.voice`, import.meta.url)));
const [stored, newest] = [fixture(1), fixture(3)];
const text = (content) => new TextEncoder().encode(content);
const fingerprint = (voice) =>
  JSON.parse(
    JSON.stringify(voice, (_, value) =>
      ArrayBuffer.isView(value) ? `${value.constructor.name} ${crc32(value)}` : value,
    ),
  );

/** Either the file is refused as a user's mistake, or all its units can be used. */
function expectRefusedOrUsable(bytes) {
  let inventory;
  try {
    ({ inventory } = readVoice(bytes));
  } catch (error) {
    expect(error).toBeInstanceOf(SyntagmError);
    return;
  }
  expect(inventory.halves.every((half, unit) => half === NO_UNIT || unitLength(inventory, unit) > 0)).toBe(true);
}

describe.each([
  [1, stored],
  [2, fixture(2)],
  [3, newest],
])("a voice file of version %d", (_version, file) => {
  it("loses nothing when it is written again", () => {
    expect(fingerprint(readVoice(writeVoice(readVoice(file))))).toEqual(fingerprint(readVoice(stored)));
  });

  it.each([
    ["empty", new Uint8Array(), /is empty/],
    ["a web page", text("<!DOCTYPE html><title>Not found</title>"), /not a voice file: it is an HTML page/],
    ["a pointer", text("version https://git-lfs.github.com/spec/v1"), /Git LFS/],
    ["a recording", text("RIFF....WAVEfmt "), /it is a recording/],
    ["cut in its header", file.subarray(0, 10), /cut off/],
    ["cut later", file.subarray(0, 5000), new RegExp(`has 5000 of ${file.length} bytes`)],
    ["newer", file.with(8, 4), /version 4.*update Syntagm/],
  ])("that is %s is refused by name", (_name, bytes, message) => {
    expect(() => readVoice(bytes)).toThrow(message);
  });

  it("is refused if any one bit is changed", () => {
    fc.assert(
      fc.property(fc.oneof(fc.nat(64), fc.nat(file.length - 1)), fc.nat(7), (at, bit) => {
        expect(() => readVoice(file.with(at, file[at] ^ (1 << bit)))).toThrow(SyntagmError);
      }),
    );
  });

  it("may start anywhere in a buffer", () => {
    const buffer = new Uint8Array(file.length + 1);
    buffer.set(file, 1);
    expect(fingerprint(readVoice(buffer.subarray(1)))).toEqual(fingerprint(readVoice(file)));
  });
});

describe("right checksums over wrong content", () => {
  it("do no harm in version 1", () => {
    const [marks, audio] = ["MARK", "OPUS"].map((name) => Buffer.from(stored).lastIndexOf(name));
    const place = fc.oneof(fc.integer({ min: marks, max: audio + 8 }), fc.integer({ min: 20, max: marks }));
    fc.assert(
      fc.property(place, fc.nat(255), (at, byte) => {
        const forged = Buffer.from(stored.with(at, byte));
        forged.writeUInt32LE(crc32(forged.subarray(20)), 16);
        expectRefusedOrUsable(forged);
      }),
      { numRuns: 200 },
    );
  });

  it("do no harm in an index's arrays or in a block", () => {
    const arrays = (content) => [
      ...["lengths", "contexts", "fragmentMarks"].map((name) => content.inventory[name]),
      ...["offsets", "fragments", "packets"].map((name) => content.blocks[name]),
    ];
    const indexLength = checkPreamble(newest, newest.length);
    // The network would take most of the time of each writing.
    const noNetwork = { network: [], networkWeights: new Uint8Array() };
    const sound = { ...readIndex(newest.subarray(0, indexLength), PLAIN_TOOLS), ...noNetwork };
    expect(readVoice(writeFile(sound, [newest.subarray(indexLength)])).network).toEqual([]);
    fc.assert(
      fc.property(fc.nat(8), fc.nat(), fc.nat(255), (which, at, value) => {
        const [content, audio] = [structuredClone(sound), newest.slice(indexLength)];
        const first = audio.subarray(0, content.blocks.offsets[1]);
        const array = arrays(content)[which] ?? first.subarray(0, 200);
        array[at % array.length] = value;
        content.blocks.checksums[0] = crc32(first);
        expectRefusedOrUsable(writeFile(content, [audio]));
      }),
      { numRuns: 200 },
    );
  });

  it.each([2, 3])("do no harm in the lengths and the deflated part of version %d", (version) => {
    const file = fixture(version);
    const indexLength = checkPreamble(file, file.length);
    fc.assert(
      fc.property(
        fc.oneof(fc.integer({ min: 24, max: 35 }), fc.integer({ min: 64, max: indexLength - 1 })),
        fc.nat(255),
        (at, byte) => {
          const forged = Buffer.from(file.with(at, byte));
          forged.writeUInt32LE(crc32(forged.subarray(20, indexLength)), 16);
          expectRefusedOrUsable(forged);
        },
      ),
      { numRuns: 50 },
    );
  });
});

describe("version 3", () => {
  const whole = readVoice(stored);

  it("has a smaller index than version 2", () => {
    const [before, now] = [fixture(2), writeVoice(whole)].map((file) => checkPreamble(file, file.length));
    expect(now).toBeLessThan(before);
  });

  it("keeps any further field or typed array of a voice", () => {
    const tables = [{ name: "pools", units: Uint16Array.of(1, 2, 60000) }, Float32Array.of(0.5)];
    expect(readVoice(writeVoice({ ...whole, tables })).tables).toEqual(tables);
  });

  it("names a codec that it does not know", () => {
    const content = readIndex(newest.subarray(0, checkPreamble(newest, newest.length)), PLAIN_TOOLS);
    const bytes = writeFile({ ...content, recordings: { ...content.recordings, codec: "next" } }, []);
    expect(() => readVoice(bytes)).toThrow(/coded as "next".*update Syntagm/);
  });

  it("gives each unit's marks and audio from its own block alone", async () => {
    const reads = [];
    const readAt = (_file, bytes, position) => {
      reads.push(position);
      bytes.set(newest.subarray(position, position + bytes.length));
    };
    const tools = { ...PLAIN_TOOLS, readAt };
    const bytes = newest.slice(0, checkPreamble(newest, newest.length));
    const voice = openVoice({ bytes, rest: { file: { descriptor: 0 }, size: newest.length } }, tools);
    const [reader, expected] = [await RecordingReader.of(voice, tools), await RecordingReader.of(whole, tools)];
    const { halves, marks, pointMarks } = whole.inventory;
    expect(voice.recordings.blocks.checksums.length).toBeGreaterThan(3);
    for (const [unit, half] of halves.entries()) {
      if (half === NO_UNIT) continue;
      expect(unitLength(voice.inventory, unit)).toBe(unitLength(whole.inventory, unit));
      reader.prepare(Int32Array.of(unit));
      const span = [marks[pointMarks[unit] - 1] - 4, marks[pointMarks[unit + 1] + 1] + 4];
      expect(fingerprint(reader.read(...span))).toEqual(fingerprint(expected.read(...span)));
      const own = blockStart(voice.recordings, blockOfUnit(voice.recordings, unit));
      expect(reads.splice(0).filter((position) => position !== own)).toEqual([]);
    }
    for (const name of ["marks", "voiced", "pointMarks"])
      expect(readVoice(newest).inventory[name]).toEqual(whole.inventory[name]);
  });

  it("finds a damaged block when it is first read, and names the file", async () => {
    const voice = openVoice({ bytes: newest.with(-1, newest.at(-1) ^ 1), name: "anna.voice" }, PLAIN_TOOLS);
    const reader = await RecordingReader.of(voice, PLAIN_TOOLS);
    reader.prepare(Int32Array.of(0));
    expect(() => reader.prepare(Int32Array.of(voice.inventory.halves.length - 2))).toThrow(/^anna.voice: .* damaged/);
  });
});

describe("stored contexts", () => {
  const [a, b] = [
    [1, 0, 2, 1, 1, 1, 1, 3, 1],
    [2, 1, 0, 0, 2, 0, 2, 1, 0],
  ];
  const contexts = (...rows) => [
    ...readContexts(Uint8Array.from(rows.flat()), Uint8Array.of(0, 1, NO_UNIT, 0, 1, NO_UNIT), 3),
  ];

  it("go to both halves of a phone", () => {
    const none = a.map(() => 0);
    expect(contexts(a, b)).toEqual([a, a, none, b, b, none].flat());
  });

  it("are refused if they do not fit", () => {
    for (const rows of [[a], [a, b, a], [a, b, [1]]]) expect(() => contexts(...rows)).toThrow("do not match the units");
    for (const phone of [0, 3]) expect(() => contexts(a, b.with(0, phone))).toThrow("out of range");
  });
});

it("stores a table column after column", () => {
  const rows = Uint8Array.of(1, 2, 3, 4, 5, 6);
  const stored = { 1: [1, 2, 3, 4, 5, 6], 2: [1, 3, 5, 2, 4, 6], 3: [1, 4, 2, 5, 3, 6], 6: [1, 2, 3, 4, 5, 6] };
  for (const [width, columns] of Object.entries(stored)) {
    expect(columnsOf(rows, Number(width)).flatMap((column) => [...column])).toEqual(columns);
    expect(rowsOf(Uint8Array.from(columns), Number(width))).toEqual(rows);
  }
});

it("turns a table of any shape back into its rows", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(70), (width, height) => {
      const rows = Uint8Array.from({ length: width * height }, (_, i) => (i * i) % 251);
      expect(rowsOf(Uint8Array.from(columnsOf(rows, width).flatMap((column) => [...column])), width)).toEqual(rows);
    }),
  );
});

it("stores any whole numbers", () => {
  fc.assert(
    fc.property(fc.array(fc.nat()), (values) => void expect([...readVarints(writeVarints(values))]).toEqual(values)),
  );
});

describe("RecordingReader", () => {
  const voice = readVoice(stored);
  const { recordings } = voice;
  const total = (recordings.packetOffsets.length - 1) * recordings.packetSamples;
  const starts = Array.from({ length: 40 }, (_, i) => 200 + Math.floor(((i * 0.618) % 1) * (total - 2000)));
  const cut = ({ samples, origin }, from) => samples.slice(from - origin, from - origin + 1000);

  it("gives the same samples whatever was read before", async () => {
    const [forwards, backwards] = [
      await RecordingReader.of(voice, PLAIN_TOOLS),
      await RecordingReader.of(voice, PLAIN_TOOLS),
    ];
    const expected = starts.map((from) => cut(forwards.read(from, from + 1000), from));
    expect(starts.toReversed().map((from) => cut(backwards.read(from, from + 1000), from))).toEqual(
      expected.toReversed(),
    );
  });

  it("decodes every packet that overlaps a stretch of the default voice, whatever its splits", async () => {
    const heart = openVoice(
      { bytes: readFileSync(new URL("../../../voices/heart/heart.voice", import.meta.url)) },
      PLAIN_TOOLS,
    );
    const { blocks, packetSamples } = heart.recordings;
    const reader = await RecordingReader.of(heart, PLAIN_TOOLS);
    fc.assert(
      fc.property(fc.nat(heart.inventory.halves.length - 1), fc.nat(), fc.nat(), (unit, ...places) => {
        const block = blockOfUnit(heart.recordings, unit);
        const [start, end] = [0, 1].map((i) => blocks.packets[block + i] * packetSamples);
        const [from, to] = places.map((place) => start + (place % (end - start))).sort((a, b) => a - b);
        const within = ({ samples, origin }) => fingerprint(samples.slice(from - origin, to - origin));
        reader.prepare(Int32Array.of(unit));
        expect(within(reader.read(from, to))).toBe(within(reader.read(start, end)));
      }),
      { numRuns: 300 },
    );
  });

  it("reads any place nearly as a decode from the very start does", async () => {
    const reader = await RecordingReader.of(voice, PLAIN_TOOLS);
    const whole = reader.read(0, total);
    let [signal, noise] = [0, 0];
    for (const from of starts) {
      const part = cut(reader.read(from, from + 1000), from);
      for (const [i, sample] of cut(whole, from).entries()) {
        signal += sample ** 2;
        noise += (sample - part[i]) ** 2;
      }
    }
    expect(10 * Math.log10(signal / noise)).toBeGreaterThan(30);
  });
});
