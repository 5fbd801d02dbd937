import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { dirname, join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import wavefile from "wavefile";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { listCorpus } from "../../../builder/src/corpus/list-corpus.ts";
import { toPcm, toWav } from "../pcm.ts";
import { startStudio } from "./server.ts";

/** A file is replaced or moved all at once, so a crash leaves the folder as it was before one of these steps. */
const disk = vi.hoisted(() => ({
  beforeStep: undefined,
  watch: (module, name) => ({
    ...module,
    [name](...args) {
      disk.beforeStep?.();
      return module[name](...args);
    },
  }),
}));
vi.mock("@syntagm/files", async (original) => disk.watch(await original(), "replaceFile"));
vi.mock("node:fs/promises", async (original) => disk.watch(await original(), "rename"));

const RATE = 8000;
let pitch = 200;

/** Two seconds with a tone in the middle. No two are the same. */
function sound(amplitude = 0.3) {
  const hertz = pitch++;
  const at = (time) => (Math.abs(time - 1) < 0.3 ? amplitude : 0.001) * Math.sin(2 * Math.PI * hertz * time);
  return toPcm(Float32Array.from({ length: 2 * RATE }, (_, i) => at(i / RATE)));
}

/** A studio on a free port, with the calls that its page makes. */
async function open(folder = scratchFolder(), language = "en") {
  const studio = await startStudio(folder, { language, port: 0 });
  onTestFinished(studio.close);
  const { id } = JSON.parse(readFileSync(join(folder, ".studio/studio.json"), "utf8"));
  const headers = { "x-studio-folder": id };
  const raw = (method, path, body?) => fetch(`${studio.url}api/${path}`, { method, body, headers });
  const send = async (method, path, content?) => {
    const response = await raw(method, path, ArrayBuffer.isView(content) ? content : JSON.stringify(content));
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
  const record = (text, samples = sound(), message = false) =>
    send("POST", `takes?${new URLSearchParams({ text, message, interrupted: false, sampleRate: RATE })}`, samples);
  /** What the builder finds in the folder. */
  const corpus = async () => {
    const { entries, dropped } = await listCorpus(folder);
    expect(dropped).toEqual([]);
    return Object.fromEntries(entries.map(({ id, text }) => [id, text]));
  };
  return { ...studio, headers, raw, send, record, corpus, path: (name) => join(folder, name) };
}

describe("takes", () => {
  it("go straight into an ordinary corpus, sample for sample", async () => {
    const { record, corpus, path } = await open();
    const samples = sound();
    await record('"Left | right," she said, "or both".', samples);
    await record("../../A café.", sound(), true);
    expect(await corpus()).toEqual({ "0001": '"Left | right," she said, "or both".', "message-0002": "../../A café." });
    expect(new wavefile.WaveFile(readFileSync(path("wavs/0001.wav"))).getSamples(true, Int16Array)).toEqual(samples);
  });

  it("keep their names through another script, a deletion and a restart", async () => {
    const first = await open();
    for (const text of ["One.", "Two.", "Three."]) await first.record(text);
    await first.send("PUT", "script", Buffer.from("Three.\nFour.\nOne."));
    await first.send("PATCH", "takes/0003", { deleted: true });
    await first.close();
    const { record, send, corpus } = await open(first.folder);
    await record("Four.");
    expect(await corpus()).toEqual({ "0001": "One.", "0002": "Two.", "0004": "Four." });
    await send("PATCH", "takes/0003", { deleted: false });
    expect((await corpus())["0003"]).toBe("Three.");
  });

  it("give way to a good retake, and to a clipped one only when it is asked for", async () => {
    const { record, send, corpus } = await open();
    await record("One.");
    await record("One.");
    const { coverage } = await record("One.", sound(1.5));
    expect((await record("Two.", sound(1.5))).coverage).toEqual(coverage);
    expect(await corpus()).toEqual({ "0002": "One." });
    await send("PATCH", "takes/0003", { kept: true });
    expect(await corpus()).toEqual({ "0003": "One." });
  });

  it("are stored once if sent twice, all stored if sent together, and refused if empty", async () => {
    const { record, corpus } = await open();
    const samples = sound();
    await Promise.all([record("One.", samples), record("One.", samples), record("Two."), record("Three.")]);
    await expect(record("One.", new Int16Array())).rejects.toThrow("The take is empty.");
    expect(Object.keys(await corpus())).toEqual(["0001", "0002", "0003"]);
  });

  it.each([0, 1, 2, 3, 4])("are whole after a crash at step %i of a retake", async (step) => {
    const first = await open();
    await first.record("One.");
    await first.record("Two.");
    const [crashed, retake] = [scratchFolder(), sound()];
    let steps = 0;
    disk.beforeStep = () => steps++ === step && cpSync(first.folder, crashed, { recursive: true });
    await first.record("One.", retake);
    disk.beforeStep = undefined;
    expect(steps).toBe(5);

    rmSync(join(crashed, ".studio/lock"));
    const { record, corpus } = await open(crashed);
    expect(Object.values(await corpus()).sort()).toEqual(["One.", "Two."]);
    // The page had no answer, so it sends the take again.
    const { takes } = await record("One.", retake);
    expect(takes.map(({ text, deleted }) => !deleted && text)).toEqual(["One.", "Two.", "One."]);
    expect(await corpus()).toEqual({ "0002": "Two.", [takes[2].name]: "One." });
  });

  it("follow a text that is mended by hand, and a row that is removed", async () => {
    const { record, corpus, path } = await open();
    for (const text of ["One.", "Two."]) await record(text);
    writeFileSync(path("metadata.csv"), "\ufeff0001|Won.\r\n\r\n");
    const { takes } = await record("Three.");
    expect(takes.map(({ text, deleted }) => [text, deleted])).toEqual([
      ["Won.", false],
      ["Two.", true],
      ["Three.", false],
    ]);
    writeFileSync(path("metadata.csv"), "Won.|0001\nThree.|0003\n");
    await expect(record("Four.")).rejects.toThrow("no row of");
    rmSync(path("metadata.csv"));
    await record("Four.");
    expect(await corpus()).toEqual({ "0001": "Won.", "0003": "Three.", "0005": "Four." });
  });
});

describe("a folder", () => {
  it("may be a corpus already, whose rows and files stay as they are", async () => {
    const folder = scratchFolder();
    const [samples, rows] = [sound(), "0007|Seven.\n0009|Never recorded.\n../0012|Outside.\n"];
    mkdirSync(join(folder, "wavs"));
    writeFileSync(join(folder, "wavs/0007.wav"), toWav(samples, RATE));
    writeFileSync(join(folder, "metadata.csv"), rows);
    const { record, path } = await open(folder);
    // As when the browser still holds the takes that were once saved from it.
    await record("Seven.", samples);
    expect((await record("Ten.")).takes.map(({ name }) => name)).toEqual(["0007", "0010"]);
    expect(readFileSync(path("metadata.csv"), "utf8")).toBe(`${rows}0010|Ten.\n`);
  });

  it("of version 1 opens whole", async () => {
    const folder = scratchFolder();
    const files = JSON.parse(readFileSync(new URL("../folder/fixtures/version-1.json", import.meta.url), "utf8"));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), name.endsWith(".wav") ? toWav(sound(), RATE) : content);
    }
    const { send, corpus } = await open(folder);
    const state = await send("GET", "state");
    expect(state).toMatchObject({ script: ["One.", "Two."], messages: ["I love you."], phrases: ["Yes, please."] });
    expect(state.takes).toMatchObject([
      { name: "0001", text: "One.", deleted: true },
      { name: "message-0002", text: "I love you.", message: true, deleted: false },
    ]);
    expect(await corpus()).toEqual({ "message-0002": "I love you." });
  });

  it("is refused if it holds other things, leads elsewhere, is open already or is in another language", async () => {
    const [busy, linked, outside] = [scratchFolder(), scratchFolder(), scratchFolder()];
    writeFileSync(join(busy, "taxes.txt"), "");
    await expect(open(busy)).rejects.toThrow("already holds other files");
    symlinkSync(outside, join(linked, ".studio"));
    await expect(open(linked)).rejects.toThrow("is a link");
    expect([readdirSync(busy), readdirSync(outside)]).toEqual([["taxes.txt"], []]);

    const { folder, record, close } = await open();
    await record("One.");
    await expect(open(folder)).rejects.toThrow("another studio");
    await close();
    await expect(open(folder, "fr")).rejects.toThrow('has takes in language "en"');
  });

  it.each([
    ["UTF-16", "en", Buffer.from("\ufeffA café.\r\n", "utf16le"), "A café."],
    ["Windows-1252", "en", Buffer.from("A café.\r\n", "latin1"), "A café."],
    ["KOI8-U", "uk", Buffer.from("e4cfc2d2c9ca20c4c5ced82c20d1cb20d3d0d2c1d7c93f", "hex"), "Добрий день, як справи?"],
  ])("takes a script in %s", async (_, language, bytes, sentence) => {
    const { send } = await open(scratchFolder(), language);
    expect((await send("PUT", "script", bytes)).script).toEqual([sentence]);
    expect((await send("DELETE", "script")).script.length).toBeGreaterThan(400);
  });
});

it("speaks a message as it was recorded, before any build", async () => {
  const { record, raw } = await open();
  const samples = sound(0.1);
  await record("I love you.", samples, true);
  const answer = await raw("POST", "speech", '" I love  you. "');
  const spoken = new wavefile.WaveFile(Buffer.from(await answer.arrayBuffer())).getSamples();
  // The tone is from 0.7 s to 1.3 s. It comes with 0.35 s at each side, and peaks at -3 dB.
  expect(spoken.length / RATE).toBeCloseTo(1.3, 1);
  const gain = 10 ** (-3 / 20) / 0.1;
  const isAt = (start) => spoken.every((sample, i) => Math.abs(sample - gain * samples[start + i]) < 20);
  expect(samples.some((_, start) => isAt(start))).toBe(true);
  expect(await (await raw("POST", "speech", '"Hello."')).text()).toBe("There is no voice yet. Build it first.");
});

it("answers only its own page, for its own folder", async () => {
  const { url, headers, raw } = await open();
  const statusWith = (more) =>
    new Promise((resolve) => {
      const options = { headers: { ...headers, ...more } };
      request(`${url}api/state`, options, (response) => resolve(response.resume().statusCode)).end();
    });
  expect(await statusWith({ origin: new URL(url).origin, "sec-fetch-site": "same-origin" })).toBe(200);
  for (const foreign of [
    { host: "localhost.example" },
    { origin: "https://other.example" },
    { origin: "http://localhost:1" },
    { origin: "null" },
    { "sec-fetch-site": "same-site" },
    { "x-studio-folder": "" },
  ])
    expect(await statusWith(foreign), JSON.stringify(foreign)).toBe(403);
  expect(await (await raw("GET", "takes/..%2Fmetadata")).text()).toMatch(/^There is no take named/);
});
