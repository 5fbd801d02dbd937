import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { connect } from "node:net";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { listVoices, Synthesizer } from "../../packages/engine/src/index.ts";
import { type Served, serve } from "./served.ts";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
/** `.ci/run` makes it. */
const PYTHON = pathOf("../../.cache/wyoming/bin/python");
const SPOKEN = ["audio-start", "audio-chunk", "audio-stop"];

let server: Served;

beforeAll(async () => {
  const limits = ["--jobs", "1", "--max-requests", "2", "--max-input", "200"];
  server = await serve([...limits, "--wyoming", "0", "--voices", `Narrator=${pathOf("../../voices/john/john.voice")}`]);
});

afterAll(async () => expect(await server.stop()).toEqual({ status: 0, stderr: "" }));

async function pcmOf(text: string, load = {}) {
  const speech = await (await Synthesizer.load(load)).synthesize(text, { sampleRate: 24000 });
  return Buffer.from(speech.toWav().subarray(44)).toString("base64");
}

describe.skipIf(!process.env.CI && !existsSync(PYTHON))("with the wyoming package's client", () => {
  async function talk(...requests: object[]) {
    const args = [pathOf("fixtures/wyoming_client.py"), server.wyoming!, JSON.stringify(requests)];
    return JSON.parse((await promisify(execFile)(PYTHON, args, { maxBuffer: 1 << 26, timeout: 60_000 })).stdout);
  }

  it("lists each voice once, with its language, on loopback", async () => {
    const { program } = await talk();
    expect(server.wyoming).toMatch(/^tcp:\/\/127\.0\.0\.1:\d+$/);
    expect(program).toMatchObject({ name: "syntagm", installed: true, supports_synthesize_streaming: true });
    expect(program.voices.map(({ name, languages }) => [name, ...languages])).toEqual([
      ...listVoices().map(({ name, language }) => [name, language]),
      ["Narrator", "en"],
    ]);
  });

  it("gives the library's speech by the voice's name or language, on one connection", async () => {
    const { replies } = await talk(
      { text: "Dinner is ready." },
      { text: "Dinner is ready.", voice: { name: "Narrator" } },
      ...listVoices().flatMap((voice) =>
        voice.default ? { text: "21", voice: { language: `${voice.language}_XX` } } : [],
      ),
    );
    const expected = [await pcmOf("Dinner is ready."), await pcmOf("Dinner is ready.", { voice: "john" })];
    for (const { name } of listVoices().filter((voice) => voice.default))
      expected.push(await pcmOf("21", { voice: name }));
    expect(replies.map(({ types, rate }) => [types, rate])).toEqual(expected.map(() => [SPOKEN, 24000]));
    expect(replies.map(({ audio }, i) => audio === expected[i])).toEqual(expected.map(() => true));
  });

  it("speaks streamed text from its first clause, and only once", async () => {
    const text = ["As the door is open, the", null, " light is on."];
    const { replies } = await talk({ text }, { text: [] });
    for (const { types } of replies) expect(types).toEqual([...SPOKEN, "synthesize-stopped"]);
    expect(replies[0].audio.length / (await pcmOf(text.join(""))).length).toBeCloseTo(1, 0);
  });

  it.each([
    [{ text: "Hi.", voice: { name: "nobody" } }, /^error The voice must be one of heart.*"nobody"/],
    [{ text: ["Hi."], voice: { language: "xx" } }, /^error The language must be one of en/],
    [{ text: "你好" }, /^error .*no words/],
    [{ text: "a".repeat(201) }, /^error The text is over 200/],
    [{ text: ["Hi. ", "a".repeat(200)] }, /audio-stop error The text is over 200/],
  ])("names what is wrong, and hangs up: %#", async (request, heard) => {
    expect((await talk(request)).replies[0].types.join(" ")).toMatch(heard);
  });
});

const open = () => connect(Number(new URL(server.wyoming!).port), "127.0.0.1");
const replyTo = async (sent: string) => Buffer.concat(await open().end(sent).toArray()).toString("latin1");
const line = (type: string, data = {}) => `${JSON.stringify({ type, data })}\n`;

it.each([
  [line("synthesize", { text: "Hi." }), /audio-stop/],
  [line("unknown") + line("ping", { text: "there?" }), /"pong".*"there\?"/s],
  [line("synthesize", { text: 5 }), /text must be/],
  [line("synthesize", { text: "<speak/>", text_format: "ssml" }), /text_format must be/],
  [`POST / HTTP/1.1\r\n\r\n${line("describe")}`, /^[^\n]+\n{"text":"This port speaks Wyoming[^\n]+$/],
  ['{"type":"describe","data_length":-1}\n', /whole numbers/],
  ['{"type":"describe","payload_length":1e9}\n', /An event is over/],
  [" ".repeat(100_000), /An event is over/],
])("answers bytes as they deserve: %#", async (sent, reply) => {
  expect(await replyTo(sent)).toMatch(reply);
});

it("shares the limit with HTTP, holds no thread while it waits for text, and frees the place of one who leaves", async () => {
  const speak = () => fetch(`${server.baseURL}/audio/speech`, { method: "POST", body: '{"input":"Hi."}' });
  const openAre = (count: number) =>
    vi.waitUntil(async () => (await (await fetch(`${server.baseURL}/health`)).json()).requests === count, 30_000);
  const sockets = [open(), open()];
  sockets[0].write(line("synthesize-start"));
  await openAre(1);
  expect((await (await speak()).arrayBuffer()).byteLength).toBeGreaterThan(1000);
  sockets[1].write(line("synthesize-start"));
  await openAre(2);
  expect((await speak()).status).toBe(429);
  expect(await replyTo(line("synthesize", { text: "Hi." }))).toMatch(/"busy"/);
  for (const socket of sockets) socket.destroy();
  await openAre(0);
});
