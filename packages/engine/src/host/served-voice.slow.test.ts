import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { readVoice, writeVoice } from "@syntagm/voice";
import { afterEach, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { packagedVoiceUrl } from "../load/built-in-voices.ts";
import { loadPreparedVoice, prepareVoice } from "../load/voice.ts";
import { planText } from "../plan/plan-sentence.ts";
import { fetchAudio } from "../render/fetch-audio.ts";
import { renderSentence } from "../render/render-sentence.ts";
import { openServedVoice } from "./served-voice.ts";

const TEXT = "A heron stood by the weir, waiting. Would the others come back before dark?";
let file;
let indexLength;
let sentences;
let expected;

beforeAll(async () => {
  file = Buffer.from(writeVoice(readVoice(readFileSync(packagedVoiceUrl("john")))));
  indexLength = file.readUInt32LE(20);
  const whole = await loadPreparedVoice(file);
  sentences = [...planText(TEXT, whole, {})];
  expected = sentences.map((sentence) => renderSentence(sentence, whole, {}).samples);
});
afterEach(() => vi.unstubAllGlobals());

const ranges = (bytes) => (response, range) => {
  if (!range) return void response.end(bytes);
  if (range[0] >= bytes.length) return void response.writeHead(416).end();
  response.writeHead(206).end(bytes.subarray(...range));
};
const dropHalfway = (response, range) => {
  const bytes = range ? file.subarray(...range) : file;
  response.writeHead(range ? 206 : 200, { "Content-Length": bytes.length });
  response.write(bytes.subarray(0, bytes.length >> 1), () => setTimeout(() => response.destroy(), 20));
};

/** A server whose way of answering can be changed, and a page that loads from it progressively. */
async function site(answer = ranges(file)) {
  const state = { answer, asked: [] };
  const server = createServer((request, response) => {
    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? "") ?? [];
    const range = last && [Number(first), Number(last) + 1];
    state.asked.push(range);
    state.answer(response, range);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const load = async (options = {}) => {
    const url = `http://127.0.0.1:${server.address().port}/my.voice`;
    const { voice, pending } = await openServedVoice(url, { progressive: true, ...options });
    const prepared = { ...(await prepareVoice(voice)), pending };
    const speaks = async (index, signal) => {
      await fetchAudio(sentences[index], prepared, signal);
      const { samples } = renderSentence(sentences[index], prepared, {});
      return Buffer.from(samples.buffer).equals(Buffer.from(expected[index].buffer));
    };
    return { pending, speaks };
  };
  return Object.assign(state, { load });
}

it("fetches the index, then a sentence's audio in few requests, then the rest, and keeps the whole file", async () => {
  const put = vi.fn();
  vi.stubGlobal("caches", { open: async () => ({ match: async () => undefined, keys: async () => [], put }) });
  const { load, asked } = await site();
  const steps = [];
  const { speaks, pending } = await load({ onProgress: (step) => steps.push(step) });
  expect(asked.splice(0).at(-1)[1]).toBe(indexLength);
  expect(steps.at(-1)).toEqual({ loaded: indexLength, total: indexLength });

  expect(await speaks(0)).toBe(true);
  expect(asked.length).toBeLessThan(35);
  expect(asked.reduce((sum, [from, to]) => sum + to - from, 0)).toBeLessThan(300_000);
  expect(await speaks(1)).toBe(true);

  await vi.waitUntil(() => pending.complete && put.mock.calls.length > 0, { timeout: 30_000 });
  expect(file.equals(Buffer.from(await put.mock.calls[0][1].arrayBuffer()))).toBe(true);
});

it.each([
  ["ignores ranges", (response) => response.end(file)],
  ["refuses ranges", (response, range) => (range ? response.writeHead(416).end() : response.end(file))],
])("loads whole from a server that %s", async (_name, answer) => {
  const { speaks, pending } = await (await site(answer)).load();
  expect(pending).toBeUndefined();
  expect(await speaks(0)).toBe(true);
});

it("goes on when a server stops giving ranges", async () => {
  const server = await site();
  const { speaks, pending } = await server.load();
  server.answer = (response) => response.end(file);
  expect(await speaks(0)).toBe(true);
  expect(pending.complete).toBe(true);
});

it("tries again after dropped connections and busy answers", async () => {
  const faults = [(response) => response.writeHead(429).end(), ranges(file), dropHalfway];
  const { load, asked } = await site((response, range) => (faults.shift() ?? ranges(file))(response, range));
  const { speaks } = await load();
  // The index goes on from where it was cut.
  expect(asked.at(-1)[0]).toBeGreaterThan(asked.at(-2)[0]);
  faults.push(
    dropHalfway,
    (response) => response.destroy(),
    (response) => response.writeHead(503).end(),
  );
  expect(await speaks(0)).toBe(true);
});

it("gives a clear error when the server stays away, heeds an abort, and speaks again when it is back", async () => {
  const server = await site();
  const { speaks } = await server.load();
  server.answer = (response) => response.destroy();
  await expect(speaks(0, AbortSignal.timeout(50))).rejects.toMatchObject({ name: "TimeoutError" });
  await expect(speaks(0)).rejects.toThrow(/^cannot load .*my\.voice: the server cannot be reached/);
  server.answer = ranges(file);
  expect(await speaks(0)).toBe(true);
});

it.each([
  ["one as long", () => ranges(file.map((byte, i) => (i === 16 || i >= indexLength ? byte ^ 1 : byte)))],
  ["a shorter one", () => ranges(readFileSync(new URL("../../../voice/fixtures/version-2.voice", import.meta.url)))],
  ["nothing", () => (response) => response.writeHead(404).end()],
])("never mixes a voice with its replacement by %s", async (_name, replacement) => {
  const server = await site();
  const { speaks } = await server.load();
  server.answer = replacement();
  await expect(speaks(0)).rejects.toThrow(/my\.voice has been replaced or removed on the server/);
});
