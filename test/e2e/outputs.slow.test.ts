import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { decode, noFfmpeg, probe } from "../../packages/encoders/src/fixtures/ffmpeg.ts";
import { listVoices } from "../../packages/engine/src/index.ts";
import { CLI, measureWav, workplace } from "./command.ts";

const HELLO = "Hello, how are you today?";
/** Longer than the ten seconds that are held back. */
const STORY = "The ferry left the harbour before the storm came in. ".repeat(6);

describe.skipIf(noFfmpeg)("formats", () => {
  it("writes the format that the name has, with its exact length", () => {
    const { syntagm, read } = workplace();
    const { seconds, sampleRate } = probe(syntagm(["say", HELLO, "-o", "-"]).bytes);
    for (const [extension, codec, rate] of [
      ["MP3", "mp3", sampleRate],
      ["opus", "opus", 48000],
      ["flac", "flac", sampleRate],
      ["pcm", "pcm_s16le", sampleRate],
      ["ulaw", "pcm_mulaw", 8000],
      ["alaw", "pcm_alaw", 8000],
    ] as const) {
      syntagm(["say", HELLO, "-o", `a.${extension}`]);
      const file = [read(`a.${extension}`), [extension, rate]] as const;
      expect(probe(...file)).toMatchObject({ codec, sampleRate: rate });
      expect(decode(rate, ...file).length / rate).toBeCloseTo(seconds, 2);
    }
  });

  it("puts the length of long speech in a file, and gives a pipe the same sound", () => {
    const { syntagm, read } = workplace();
    syntagm(["say", STORY, "-o", "a.flac"]);
    const piped = decode(8000, syntagm(["say", STORY, "--format", "flac"]).bytes);
    expect(piped.length / 8000).toBeGreaterThan(10);
    expect(probe(read("a.flac")).seconds).toBeCloseTo(piped.length / 8000, 2);
  });
});

it("names each line's file by --format, and never replaces its text", () => {
  const { run, syntagm, path, read } = workplace();
  syntagm(["say", "--each-line", "--format", "ulaw", "-o", "out"], "One.\nTwo.\n");
  expect(readdirSync(path("out"))).toEqual(["0001.ulaw", "0002.ulaw"]);
  writeFileSync(path("out/0001.wav"), HELLO);
  expect(run(["say", "--each-line", "-f", "out/0001.wav", "-o", "out"]).stderr).toMatch(/^error: .*input/);
  expect(String(read("out/0001.wav"))).toBe(HELLO);
});

it("lists the voices that the library lists", () => {
  const { syntagm } = workplace();
  expect(JSON.parse(syntagm(["voices", "--json"]).stdout)).toEqual(listVoices());
  expect(syntagm(["voices"]).stdout).toMatch(/^john +en +male /m);
});

it("speaks a line with no full stop when its pipe falls silent, and keeps the offsets", async () => {
  const { cwd, read } = workplace();
  const child = spawn(process.execPath, [CLI, "say", "-o", "-", "--timings", "t.json"], { cwd });
  onTestFinished(() => void child.kill());
  let bytes = 0;
  child.stdout.on("data", (part: Buffer) => (bytes += part.length));
  child.stdin.write("the café is open\n");
  await vi.waitUntil(() => bytes > 10_000, 60_000);
  child.stdin.end("come in");
  expect(await once(child, "close")).toEqual([0, null]);
  const { sentences } = JSON.parse(String(read("t.json")));
  expect(sentences).toMatchObject([
    { start: 0, end: 16 },
    { start: 17, end: 24 },
  ]);
});

describe.skipIf(process.platform === "win32")("with no -o", () => {
  /** Runs `say` with only these scripts on the PATH. */
  function sayWith(players: Record<string, string>, text = HELLO) {
    const place = workplace();
    mkdirSync(place.path("bin"));
    for (const [name, script] of Object.entries(players))
      writeFileSync(place.path(`bin/${name}`), `#!/bin/sh\nPATH='${process.env.PATH}'\n${script}\n`, { mode: 0o755 });
    const options = { cwd: place.cwd, env: { PATH: place.path("bin") }, encoding: "utf8" } as const;
    return { ...place, ...spawnSync(process.execPath, [CLI, "say", text], options) };
  }

  it("gives all the speech to the first player that works", () => {
    const players = { paplay: "head -c 999 >/dev/null; exit 1", aplay: "cat > heard.wav" };
    const { status, stdout, stderr, read, syntagm } = sayWith(players, STORY);
    expect([status, stdout, stderr]).toEqual([0, "", ""]);
    expect(read("heard.wav").equals(syntagm(["say", STORY, "-o", "-"]).bytes)).toBe(true);
  });

  it("gives each sentence as a file to a player that needs one, and removes it", () => {
    const { status, read } = sayWith({ afplay: 'echo "$1" >> files; cp "$1" last.wav' }, `Well. ${HELLO}`);
    const files = String(read("files")).trim().split("\n");
    expect([status, files.length, files.some(existsSync)]).toEqual([0, 2, false]);
    expect(measureWav(read("last.wav")).seconds).toBeGreaterThan(1);
  });

  it("says what to install, or why the player failed", () => {
    expect(sayWith({})).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*install .*-o FILE.*\n$/) });
    expect(sayWith({ ffplay: "echo audio open failed >&2" })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .*ffplay: audio open failed.*\n$/),
    });
  });
});

it.skipIf(process.platform === "win32").each(["say -o -", "plan", "pronounce"])(
  "`%s` fails when the file behind stdout takes only a part of the output",
  (command) => {
    const { cwd, read } = workplace();
    // A limit on the size of files cuts a write short, as a full disk does.
    const script = `trap "" XFSZ; ulimit -f 1; exec "$0" "$1" ${command} "$2" > out`;
    const { status, stderr } = spawnSync(
      "sh",
      ["-c", script, process.execPath, CLI, STORY.slice(0, 159).repeat(command === "pronounce" ? 4 : 1)],
      { cwd },
    );
    expect(read("out").length).toBeGreaterThan(0);
    expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^error: cannot write to stdout: .*\n$/)]);
  },
);
