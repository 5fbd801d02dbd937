import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { CLI, measureWav, workplace } from "./command.ts";

const HELLO = "Hello, how are you today?";
const story = (sentences: number) => "The ferry left the harbour before the storm came in. ".repeat(sentences);

it("writes the speech that the library makes", async () => {
  const { syntagm, read } = workplace();
  expect(syntagm(["say", HELLO, "-o", "a.wav"])).toMatchObject({ stdout: "", stderr: "" });
  const { seconds, decibels } = measureWav(read("a.wav"));
  expect(seconds).toBeGreaterThan(1);
  expect(seconds).toBeLessThan(4);
  expect(decibels).toBeGreaterThan(-35);
  const { Synthesizer } = await import("../../packages/engine/src/index.ts");
  const speech = await (await Synthesizer.load()).synthesize(HELLO);
  expect(read("a.wav").equals(speech.toWav())).toBe(true);
});

it("says the same from arguments, a file with a byte-order mark, and stdin", () => {
  const { syntagm, path, read } = workplace();
  writeFileSync(path("in.txt"), `\ufeff${HELLO}\r\n`);
  syntagm(["say", ...HELLO.split(" "), "-o", "a.wav"]);
  syntagm(["say", "-f", "in.txt", "-o", "b.wav"]);
  expect(read("b.wav").equals(read("a.wav"))).toBe(true);
  expect(syntagm(["say", "-o", "-"], HELLO).bytes.equals(read("a.wav"))).toBe(true);
});

it("passes its flags on, negative numbers too", () => {
  const { syntagm } = workplace();
  const say = (...flags: string[]) => measureWav(syntagm(["say", story(1), "-o", "-", ...flags]).bytes);
  const plain = say();
  const changed = say("--rate", "2", "--volume", "-12", "--pitch", "-4", "--sample-rate", "22050");
  expect(changed.sampleRate).toBe(22050);
  expect(changed.seconds / plain.seconds).toBeLessThan(0.7);
  expect(changed.decibels - plain.decibels).toBeLessThan(-8);
});

it("gives long speech its exact length in a file, however the file is reached", () => {
  const { syntagm, cwd, read } = workplace();
  syntagm(["say", "-o", "a.wav"], story(8));
  const whole = read("a.wav");
  expect(measureWav(whole).statedBytes).toBe(whole.length - 44);
  expect(syntagm(["say", "-o", "-"], story(8)).bytes.subarray(44).equals(whole.subarray(44))).toBe(true);
  execFileSync("sh", ["-c", '"$0" "$1" say -o - > b.wav', process.execPath, CLI], { cwd, input: story(8) });
  expect(read("b.wav").equals(whole)).toBe(true);
});

it("writes through a link and into a named pipe without replacing them", () => {
  const { syntagm, cwd, path, read } = workplace();
  writeFileSync(path("real.wav"), "old");
  symlinkSync("real.wav", path("link.wav"));
  syntagm(["say", HELLO, "-o", "link.wav"]);
  expect(lstatSync(path("link.wav")).isSymbolicLink()).toBe(true);
  const script = 'mkfifo pipe; "$0" "$1" say "$2" -o pipe & cat pipe; wait';
  const piped = execFileSync("sh", ["-c", script, process.execPath, CLI, HELLO], { cwd, timeout: 60_000 });
  expect(piped.equals(read("real.wav"))).toBe(true);
  expect(statSync(path("pipe")).isFIFO()).toBe(true);
});

it("numbers the files of --each-line as the lines are numbered", () => {
  const { syntagm, path, read } = workplace();
  const { stderr } = syntagm(["say", "--each-line", "-o", "out/lines"], `One.\r\n\r\n...\r\n${HELLO}\r\n`);
  expect(readdirSync(path("out/lines"))).toEqual(["0001.wav", "0004.wav"]);
  expect(stderr).toMatch(/^warning: line 3: .*nothing to say/);
  expect(read("out/lines/0004.wav").equals(syntagm(["say", HELLO, "-o", "-"]).bytes)).toBe(true);
});

it("speaks a stored plan as it speaks the text", () => {
  const { syntagm } = workplace();
  syntagm(["plan", HELLO, "--rate", "1.3", "-o", "plan.json"]);
  const fromText = syntagm(["say", HELLO, "--rate", "1.3", "-o", "-"]).bytes;
  expect(syntagm(["say", "--plan", "plan.json", "-o", "-"]).bytes.equals(fromText)).toBe(true);
});

it("speaks an edit to a plan", () => {
  const { syntagm, path } = workplace();
  const plan = syntagm(["plan", HELLO]).bytes.toString();
  const lengthOf = (factor) => {
    const scale = (key, value) => (key === "ms" ? factor * value : key === "pause" ? 0 : value);
    writeFileSync(path("plan.json"), JSON.stringify(JSON.parse(plan, scale)));
    return syntagm(["say", "--plan", "plan.json", "-o", "-"]).bytes.length;
  };
  expect(Math.abs(lengthOf(1.3) / lengthOf(1) / 1.3 - 1)).toBeLessThan(0.1);
});

it("warns of text that it cannot read, with its line", () => {
  expect(workplace().syntagm(["say", "-o", "a.wav"], "Good.\nIt says 你好 here.").stderr).toMatch(/^warning: line 2: /);
});

it("ends quietly when its reader leaves", async () => {
  const child = spawn(process.execPath, [CLI, "say", story(60), "-o", "-"]);
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([stderr.join(""), status]).toEqual(["", 0]);
});

it("keeps the old file, and leaves no other, on Ctrl-C", async () => {
  const { cwd, path, read } = workplace();
  writeFileSync(path("a.wav"), "old");
  writeFileSync(path("in.txt"), story(20_000));
  const child = spawn(process.execPath, [CLI, "say", "-f", "in.txt", "-o", "a.wav"], { cwd, stdio: "ignore" });
  const exit = once(child, "exit");
  try {
    await vi.waitUntil(() => readdirSync(cwd).length === 3, 60_000);
  } finally {
    child.kill("SIGINT");
  }
  expect(await exit).toEqual([null, "SIGINT"]);
  expect(readdirSync(cwd)).toEqual(["a.wav", "in.txt"]);
  expect(read("a.wav").toString()).toBe("old");
});
