import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { workplace } from "./command.ts";

const LIBRARY = new URL("../../dist/index.js", import.meta.url).href;

// It waits for the thread to start, counts the thread's answers, and leaves a second stream unfinished.
const PROGRAM = `
import { createHash } from "node:crypto";
import { once } from "node:events";
import { Synthesizer } from "${LIBRARY}";
const tts = await Synthesizer.load({ prosody: "untrained", lexicon: { boat: "ferry" } });
const text = Array.from({ length: 40 }, (_, i) => "Is boat " + i + " here? ").join("") + "你";
const digest = ({ samples, words, warnings }) => createHash("sha1").update(samples).update(JSON.stringify([words, warnings])).digest("hex");
const started = once(process, "worker");
await tts.stream(text, { jobs: 2 }).next();
const [worker] = await started;
await once(worker, "message");
let answers = 0;
worker.on("message", () => answers++);
const two = digest(await tts.synthesize(text, { jobs: 2, rate: 1.2, onWarning() {} }));
console.log(JSON.stringify({ answers, two, one: digest(await tts.synthesize(text, { rate: 1.2 })) }));
await tts.stream(text, { jobs: 2 }).next();
`;

it("gives one job's speech from two, and lets the process end", () => {
  const program = `const alive = setInterval(() => {}, 1000);${PROGRAM}clearInterval(alive);`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { timeout: 100_000 });
  const { answers, one, two } = JSON.parse(String(output));
  expect(answers).toBeGreaterThan(0);
  expect(two).toBe(one);
});

it("writes the same file for each line with --jobs", () => {
  const { syntagm, path, read } = workplace();
  const text = Array.from({ length: 60 }, (_, i) => (i % 20 === 9 ? "..." : `Line ${i}. Go on.`)).join("\n");
  const [one, two] = ["1", "2"].map((jobs) => {
    const { stderr } = syntagm(["say", "--each-line", "-o", jobs, "--jobs", jobs, "--timings", "vtt"], text);
    return [stderr, ...readdirSync(path(jobs)).map((name) => name + read(`${jobs}/${name}`).toString("base64"))];
  });
  expect(one).toHaveLength(1 + 2 * 57);
  expect(two.every((file, index) => file === one[index]) && two.length === one.length).toBe(true);
});

it("writes the same long MP3 with and without threads", () => {
  const { syntagm, read } = workplace();
  const text = "The ferry leaves at nine, so bring a coat. ".repeat(20);
  for (const jobs of ["1", "2"]) syntagm(["say", text, "-o", `${jobs}.mp3`, "--jobs", jobs]);
  // At 64 kbit/s, this is more than two stretches of 20 seconds.
  expect(read("1.mp3").length).toBeGreaterThan(8000 * 42);
  expect(read("2.mp3").equals(read("1.mp3"))).toBe(true);
});
