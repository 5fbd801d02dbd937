import { setMaxListeners } from "node:events";
import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { afterEach, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { packData } from "../../../../scripts/build/language-data.ts";
import { loadLanguageData } from "../../../engine/src/host/served-language.ts";
import { loadPreparedVoice } from "../../../engine/src/load/voice.ts";
import { english } from "../../../language-en/src/english.ts";
import { dataParts } from "../../../language-en/training/data-parts.ts";
import { Reading } from "./reading.ts";

const data = readFileSync(english.dataUrl);
const packed = packData(data, dataParts(data));
const pack = { ...english, dataUrl: new URL("https://site.invalid/en.bin") };
const { signal } = new AbortController();
setMaxListeners(0, signal);

let whole;
beforeAll(async () => {
  whole = await loadPreparedVoice("default");
});
// With timers stopped, nothing arrives unless it is asked for.
beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

/** Loads English from a server whose file can be changed. */
async function load(file = packed, transfer = { progressive: true }) {
  const server = { file, asked: [], open: 0, trips: 0 };
  vi.stubGlobal("fetch", async (_url, { headers }) => {
    const [from, last] = headers?.Range.match(/\d+/g).map(Number) ?? [0, server.file.length - 1];
    server.asked.push(last + 1 - from);
    if (server.open++ === 0) server.trips++;
    await new Promise((resolve) => setImmediate(resolve));
    server.open--;
    return new Response(server.file.slice(from, last + 1), { status: headers ? 206 : 200 });
  });
  const language = await loadLanguageData(pack, transfer);
  return { language, server };
}

/** The words and a checksum of the samples of each sentence. */
async function hear(input, language, options = {}, course = undefined) {
  const heard = [];
  const voiceSet = new Map([[undefined, { ...whole, language }]]);
  for await (const { samples, words } of new Reading(input, voiceSet, { ...options, signal }).parts(course))
    heard.push([words.map(({ text }) => text).join(" "), crc32(samples)]);
  return heard;
}

const bytesOf = ({ asked }) => asked.reduce((sum, bytes) => sum + bytes, 0);

it.each([
  ["plain words", "Aardvarks sleep by day. Zebras do not!"],
  ["words of no dictionary", "The unfrobnicated glorptastic Quaxley's re-zibbed it."],
  ["homographs", "She read that the bass would lead, and wound the tape to record a tear."],
  ["abbreviations and figures", "Dr. Lee paid $3.50 at 5 p.m. on St. John's St. NASA and the FBI DID NOT."],
  ["code and formulas", "Call getUserName() on node_modules/foo.js, where x^2 + ab = 7."],
  ["a word that print has broken", "An inter-\nnational well-\nknown firm."],
  ["a sentence that must be cut", `${"Seventeen quixotic marmosets juggled pomegranates ".repeat(12)}today.`],
  ["SSML", '<speak><sub alias="World Wide Web">WWW</sub> is <say-as interpret-as="ordinal">3</say-as>.</speak>'],
])("speaks %s as after a whole load, with nothing but the index at first", async (name, text) => {
  const { language } = await load();
  const options = { ssml: name === "SSML" };
  expect(await hear(text, language, options)).toEqual(await hear(text, whole.language, options));
  expect(language.pending.complete).toBe(false);
});

it("speaks real text as after a whole load", async () => {
  const lines = readFileSync(new URL("../../../language-en/src/fixtures/real-text.txt", import.meta.url), "utf8");
  for (const line of lines.split("\n").filter((_, i) => i % 6 === 0))
    expect(await hear(line, (await load()).language)).toEqual(await hear(line, whole.language));
});

it("fetches under a third of the data for a sentence, and its words all at once", async () => {
  const { language, server } = await load();
  server.trips = 0;
  await hear(
    "Most visitors spend the morning at the lighthouse, and then walk along the cliffs to the old fishing village.",
    language,
  );
  expect(bytesOf(server)).toBeLessThan(packed.length / 3);
  expect(server.trips).toBeLessThanOrEqual(3);
});

it("takes all the data for a stream or a jump, and keeps it as the language's own file", async () => {
  const text = "We left. Glorptastic rain fell.";
  for (const [input, course] of [
    [() => new Blob([text]).stream(), undefined],
    [() => text, { rate: 1, from: { sentence: 1 } }],
  ]) {
    const put = vi.fn();
    vi.stubGlobal("caches", { open: async () => ({ match: async () => undefined, keys: async () => [], put }) });
    const { language } = await load();
    expect(await hear(input(), language, {}, course)).toEqual(await hear(input(), whole.language, {}, course));
    await vi.waitUntil(() => put.mock.calls[0], { timeout: 30_000 });
    expect(data.equals(Buffer.from(await put.mock.calls[0][1].arrayBuffer()).subarray(32))).toBe(true);
  }
});

it("never takes a block of another file", async () => {
  const { language, server } = await load();
  server.file = packed.map((byte, i) => (i < 8 ? byte : byte ^ 1));
  await expect(hear("Harbour.", language)).rejects.toThrow(/en\.bin has been replaced or removed on the server/);
  expect(language.pending.hasFailed).toBe(true);
});

it.each([{ progressive: true }, {}])("refuses a damaged index, with %o", async (transfer) => {
  await expect(load(packed.with(5000, packed[5000] ^ 1), transfer)).rejects.toThrow(/damaged/);
});

it("refuses a file that is cut short or has a damaged block", async () => {
  for (const file of [packed.subarray(0, -1000), packed.with(-1000, packed.at(-1000) ^ 1)])
    await expect(load(file, {})).rejects.toThrow(/damaged or cut short/);
});

it("loads data with no late parts, or not packed at all, whole", async () => {
  for (const file of [packData(data, []), data]) {
    const { language } = await load(file);
    expect([language.pending, language.knows("harbour")]).toEqual([undefined, true]);
  }
});
