import { writeFileSync } from "node:fs";
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import OpenAI, { AuthenticationError, BadRequestError, NotFoundError, RateLimitError } from "openai";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { decode, noFfmpeg, probe } from "../../packages/encoders/src/fixtures/ffmpeg.ts";
import { Synthesizer } from "../../packages/engine/src/index.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { measureWav } from "./command.ts";
import { type Served, serve } from "./served.ts";

const HELLO = "Hello, how are you today?";
const story = (sentences: number) => "The ferry left the harbour before the storm came in. ".repeat(sentences);
const JOHN = fileURLToPath(new URL("../../voices/john/john.voice", import.meta.url));
const [KEY, PAGE] = ["a test's key", "http://localhost:5173"];

let server: Served;
let client: OpenAI;

beforeAll(async () => {
  const limits = ["--jobs", "1", "--max-requests", "2", "--max-input", "100000"];
  server = await serve([
    ...limits,
    "--api-key",
    KEY,
    "--cors",
    `${PAGE}/`,
    "--allow-host",
    "Speech.example",
    "--voices",
    `Narrator=${JOHN}`,
  ]);
  client = new OpenAI({ baseURL: server.baseURL, apiKey: KEY, maxRetries: 0 });
});

afterAll(async () => expect(await server.stop()).toEqual({ status: 0, stderr: "" }));

const create = (fields: object = {}, options = {}) =>
  client.audio.speech.create({ model: "tts-1", voice: "onyx", input: HELLO, ...fields }, options);
const bytesOf = async (fields: object) => Buffer.from(await (await create(fields)).arrayBuffer());
const send = (path: string, init: RequestInit = {}, to = server) =>
  fetch(to.baseURL + path, { ...init, headers: { Authorization: `Bearer ${KEY}`, ...init.headers } });
async function eventsOf(fields: object) {
  const blocks = (await (await create({ ...fields, stream_format: "sse" })).text()).trim().split("\n\n");
  return blocks.map((block) => JSON.parse(block.replace(/^data: /, "")));
}
const health = async () => (await fetch(new URL("/health", server.baseURL))).json();

describe("with OpenAI's client", () => {
  it("gives the library's speech at 24 kHz, at the speed that is asked for", async () => {
    const tts = await Synthesizer.load({ voice: "john" });
    for (const input of [HELLO, story(5)]) {
      const wav = (await tts.synthesize(input, { rate: 1.5, sampleRate: 24000 })).toWav();
      expect((await bytesOf({ input, speed: 1.5, response_format: "pcm" })).equals(wav.subarray(44))).toBe(true);
    }
  });

  it.skipIf(noFfmpeg).each([
    [undefined, "audio/mpeg", "mp3"],
    ["opus", "audio/ogg", "opus"],
    ["aac", "audio/aac", "aac"],
    ["flac", "audio/flac", "flac"],
    ["wav", "audio/wav", "pcm_s16le"],
  ])("gives the format %s, whole and streamed", async (response_format, type, codec) => {
    for (const input of [HELLO, story(4)]) {
      const { length } = await bytesOf({ input, response_format: "pcm" });
      const response = await create({ input, response_format });
      const file = Buffer.from(await response.arrayBuffer());
      expect([response.headers.get("content-type"), probe(file).codec]).toEqual([type, codec]);
      expect(Math.abs(decode(24000, file).length - length / 2) / 24000).toBeLessThan(0.12);
    }
  });

  it("gives the same audio as server-sent events", async () => {
    const fields = { input: story(4), response_format: "pcm" };
    const events = await eventsOf(fields);
    expect(events.length).toBeGreaterThan(4);
    expect(events.map(({ type }) => type).join(" ")).toMatch(/^(speech.audio.delta )+speech.audio.done$/);
    expect(Object.keys(events[0])).toEqual(["type", "audio"]);
    const audio = Buffer.concat(events.map(({ audio = "" }) => Buffer.from(audio, "base64")));
    expect(audio.equals(await bytesOf(fields))).toBe(true);
  });

  it("gives the library's words and visemes, no later than their audio", async () => {
    const input = `😀 It costs $3. ${story(2)}`;
    const speech = await (await Synthesizer.load({ voice: "john" })).synthesize(input, { sampleRate: 24000 });
    const deltas = (await eventsOf({ input, response_format: "pcm", timestamps: true })).slice(0, -1);
    const near = ({ startTime, endTime }) => ({
      startTime: expect.closeTo(startTime),
      endTime: expect.closeTo(endTime),
    });
    const words = deltas.flatMap((delta) => delta.words);
    expect(words).toMatchObject(speech.words.map((word) => ({ ...word, ...near(word) })));
    expect(deltas.flatMap(({ visemes }) => visemes)).toEqual(
      speech.phones.map((p) => ({ viseme: p.viseme, ...near(p) })),
    );
    const { startCodePoint, endCodePoint } = words.at(-2);
    expect([...input].slice(startCodePoint, endCodePoint).join("")).toBe("came");
    let sent = 0;
    for (const delta of deltas) {
      for (const { startTime } of delta.words) expect(startTime).toBeGreaterThan(sent - 0.001);
      sent += Buffer.from(delta.audio, "base64").length / 48000;
    }
  });

  it("follows sample_rate, pitch and volume, and Kokoro's volume_multiplier", async () => {
    const tts = await Synthesizer.load({ voice: "john" });
    const wav = (await tts.synthesize(HELLO, { sampleRate: 16000, pitch: 3, volume: -6 })).toWav();
    expect((await bytesOf({ response_format: "wav", sample_rate: 16000, pitch: 3, volume: -6 })).equals(wav)).toBe(
      true,
    );
    const measured = async (fields: object) => measureWav(await bytesOf({ response_format: "wav", ...fields }));
    const plain = await measured({});
    expect(await measured({ sample_rate: 48000 })).toMatchObject({
      sampleRate: 48000,
      seconds: expect.closeTo(plain.seconds),
    });
    expect((await measured({ volume_multiplier: 0.5 })).decibels - plain.decibels).toBeCloseTo(-6, 0);
    expect((await bytesOf({ response_format: "ulaw" })).length / 8000).toBeCloseTo(plain.seconds);
  });

  it.skipIf(noFfmpeg)("gives MP3s whose length is right when they are joined", async () => {
    const joined = Buffer.concat([await bytesOf({ input: "Hi." }), await bytesOf({ input: story(2) })]);
    expect(probe(joined).seconds).toBeCloseTo(decode(24000, joined).length / 24000, 1);
  });

  it("knows OpenAI's voices and its own, and lists them with the models", async () => {
    const { data } = await (await send("/audio/voices")).json();
    const ids = data.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining("alloy ash ballad coral echo fable nova sage shimmer".split(" ")));
    expect(data).toContainEqual({ id: "narrator", object: "voice", name: "narrator", language: "en" });
    expect(data).toContainEqual(expect.objectContaining({ id: "onyx", alias_of: "john" }));
    expect(data).toContainEqual(expect.objectContaining({ id: "af_heart", alias_of: "heart" }));
    expect((await bytesOf({ voice: "am_michael" })).equals(await bytesOf({ voice: "onyx" }))).toBe(true);
    expect((await (await send("/audio/models")).json()).models).toContainEqual(
      expect.objectContaining({ id: "tts-1" }),
    );
    expect((await bytesOf({ voice: { id: "Narrator" } })).equals(await bytesOf({ voice: "john" }))).toBe(true);
    expect((await bytesOf({ voice: "alloy", instructions: "Be cheerful." })).length).toBeGreaterThan(5000);
    expect((await client.models.list()).data.map(({ id }) => id)).toContain("tts-1");
    expect(await client.models.retrieve("tts-1")).toMatchObject({ id: "tts-1", object: "model" });
    await expect(client.models.retrieve("whisper-1")).rejects.toThrow(NotFoundError);
  });

  it("gives silence for a text of punctuation", async () => {
    expect(await bytesOf({ input: "...", response_format: "pcm" })).toEqual(Buffer.alloc(12000));
  });

  it.each([
    ["input", undefined],
    ["input", " "],
    ["input", ["Hello"]],
    ["input", "你好"],
    ["input", "你好。".repeat(99)],
    ["voice", "nobody"],
    ["voice", JOHN],
    ["voice", "constructor"],
    ["speed", 5],
    ["speed", "1"],
    ["input", "a".repeat(100_001)],
    ["pitch", 13],
    ["volume", "loud"],
    ["volume_multiplier", -1],
    ["sample_rate", 20000],
    ["timestamps", true],
    ["response_format", "wma"],
    ["stream_format", "lines"],
  ])("refuses a bad %s in OpenAI's shape: %#", async (param, value) => {
    const error = await create({ [param]: value }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(BadRequestError);
    expect(error).toMatchObject({ type: "invalid_request_error", param, message: expect.stringContaining(param) });
  });

  it("never takes a voice's address from a request", async () => {
    await expect(create({ voice: `${server.baseURL}/health` })).rejects.toThrow(/voice must be one of/);
  });

  it("asks for its key everywhere but at the health route", async () => {
    await expect(client.withOptions({ apiKey: "wrong" }).models.list()).rejects.toThrow(AuthenticationError);
    expect((await fetch(`${server.baseURL}/audio/speech`, { method: "POST", body: "{}" })).status).toBe(401);
    expect(await health()).toMatchObject({ status: "ok" });
  });

  it("streams, turns away a request beyond its limit, and stops the work of clients that leave", async () => {
    const before = await health();
    const leaving = new AbortController();
    const { signal } = leaving;
    const long = { input: story(1800), response_format: "opus" };
    for (const response of [await create(long, { signal }), await create(long, { signal })])
      expect((await response.body!.getReader().read()).value!.length).toBeGreaterThan(0);
    await expect(create()).rejects.toThrow(RateLimitError);
    leaving.abort();
    await vi.waitUntil(async () => (await health()).requests === 0, 30_000);
    const after = await health();
    expect(after.pieces - before.pieces).toBeLessThan(1800);
    await sleep(300);
    expect(await health()).toEqual(after);
    expect((await create()).status).toBe(200);
  });
});

it.each([
  ["{", 400],
  ["null", 400],
  [Buffer.from('{"input":"café"}', "latin1"), 400],
  ['\ufeff{"input":"Hi."}', 200],
  [new Blob(['{"input":"Hi."}']).stream(), 200],
  [Buffer.alloc(8_000_000, " "), 413],
  [new Blob([Buffer.alloc(2_000_000, " ")]).stream(), 413],
])("answers a body as it deserves: %#", async (body, status) => {
  const response = await send("/audio/speech", { method: "POST", body, duplex: "half" } as RequestInit);
  expect(response.status).toBe(status);
  const reply = Buffer.from(await response.arrayBuffer()).toString("latin1");
  expect(reply).toMatch(status === 200 ? /^\xff\xf3/ : /^{"error":{"message":/);
});

it("lets in the pages that it was told of, and no others", async () => {
  const asks = { Origin: PAGE, "Access-Control-Request-Headers": "authorization,x-stainless-os" };
  const { status, headers } = await fetch(`${server.baseURL}/audio/speech`, { method: "OPTIONS", headers: asks });
  expect([status, headers.get("access-control-allow-origin")]).toEqual([204, PAGE]);
  expect(headers.get("access-control-allow-headers")).toBe("authorization,x-stainless-os");
  for (const body of ['{"input":"Hi."}', "{}"]) {
    const reply = await send("/audio/speech", { method: "POST", body, headers: { Origin: PAGE } });
    expect(reply.headers.get("access-control-allow-origin")).toBe(PAGE);
    expect((await reply.arrayBuffer()).byteLength).toBeGreaterThan(0);
  }
  const other = await send("/audio/speech", { method: "POST", body: "{}", headers: { Origin: "http://localhost:1" } });
  expect([other.status, other.headers.get("access-control-allow-origin")]).toEqual([403, null]);
  expect((await send("/audio/speech")).status).toBe(405);
});

it.each([
  ["localhost:8880", 200],
  ["[::1]", 200],
  ["host.docker.internal:8880", 200],
  ["speech.example:443", 200],
  ["other.example", 403],
  ["localhost.other.example", 403],
  ["127.0.0.1.other.example", 403],
])("answers under the name %s with %i", async (Host, status) => {
  const asked = new Promise((resolve) => get(`${server.baseURL}/health`, { headers: { Host } }, resolve));
  expect((await asked).resume().statusCode).toBe(status);
});

it("says nothing of clients that leave in the middle of a turn", async () => {
  for (let client = 0; client < 10; client++) {
    const response = await create({ input: "Yes. ".repeat(500), response_format: "pcm" });
    await response.body!.cancel();
    await vi.waitUntil(async () => (await health()).requests === 0, 30_000);
  }
  expect((await bytesOf({})).length).toBeGreaterThan(5000);
});

it("applies a lexicon to every voice of its language, and --skip to every request", async () => {
  const lexicon = `${scratchFolder()}/names.json`;
  writeFileSync(lexicon, JSON.stringify({ Nguyen: "win" }));
  const own = await serve(["--jobs", "1", "--lexicon", lexicon, "--skip", "emoji,thinking"]);
  const spoken = async (voice: string, input: string) => {
    const body = JSON.stringify({ voice, input, stream_format: "sse", timestamps: true });
    const events = await (await send("/audio/speech", { method: "POST", body }, own)).text();
    return [...events.matchAll(/"viseme":"(\w+)"/g)].map(([, viseme]) => viseme);
  };
  try {
    for (const voice of ["alloy", "onyx"])
      expect(await spoken(voice, "<think>Who?</think>Nguyen 😀")).toEqual(["ou", "ih", "nn"]);
    const skipped = await send("/audio/speech", { method: "POST", body: '{"input":"<think>Who?</think>"}' }, own);
    expect(skipped.status).toBe(200);
    expect((await spoken("siwis", "Bonjour")).length).toBe(5);
    expect(await spoken("duna", "Szó")).toEqual(["SS", "oh"]);
  } finally {
    await own.stop();
  }
});

it("by default listens on loopback, lets no page in, has OpenAI's limit, and says when it lacks FFmpeg", async () => {
  const plain = await serve(["--jobs", "1"], { PATH: "/nonexistent" });
  const post = (fields: object) => send("/audio/speech", { method: "POST", body: JSON.stringify(fields) }, plain);
  try {
    expect(plain.baseURL).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/v1$/);
    expect((await send("/models", { headers: { Origin: PAGE } }, plain)).status).toBe(403);
    expect((await post({ input: "a".repeat(4097) })).status).toBe(400);
    expect(await (await post({ input: "Hi.", response_format: "aac" })).text()).toMatch(/needs FFmpeg/);
  } finally {
    await plain.stop();
  }
});

it("does not start with a setting that cannot work", async () => {
  for (const [flags, message] of [
    [["--port", new URL(server.baseURL).port], /^error: cannot listen .* in use.*\n$/],
    [["--voices", "me=gone.voice"], /^error: cannot read gone.voice.*\n$/],
    [["--wyoming", new URL(server.baseURL).port], /^error: cannot listen .* in use.*\n$/],
    [["--lexicon", "gone.csv"], /^error: cannot read gone.csv.*\n$/],
    [["--api-key", ""], /^error: the API key is empty.*\n$/],
    [["--cors", "localhost:5173"], /^error: .* is not an origin.*\n$/],
  ] as const)
    await expect(serve(["--jobs", "1", ...flags])).rejects.toThrow(message);
});
