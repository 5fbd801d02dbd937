import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { CLI, workplace } from "./command.ts";

const SENTENCES = readFileSync(new URL("../../voices/heart/everyday.txt", import.meta.url), "utf8")
  .split("\n")
  .filter((line) => line.length > 30);

/** A corpus that the default voice reads. */
function record(count) {
  const place = workplace();
  const lines = SENTENCES.slice(0, count);
  place.syntagm(["say", "--each-line", "-o", "corpus"], lines.join("\n"));
  const rows = lines.map((line, index) => `${String(index + 1).padStart(4, "0")}|${line}\n`);
  writeFileSync(place.path("corpus/metadata.csv"), rows.join(""));
  return place;
}

it("resumes after a kill, gives the same voice on any number of threads, and keeps text as text", async () => {
  const { syntagm, cwd, path, read } = record(32);
  const markup = "<img src=x>";
  writeFileSync(path("corpus/metadata.csv"), `${markup}|Never recorded.\n`, { flag: "a" });
  writeFileSync(path("me.voice"), "SYNTAGMV, the old voice");
  const build = ["build-voice", "corpus", "--no-network", "--name", markup];

  const killed = spawn(process.execPath, [CLI, ...build, "-o", "me.voice", "--jobs", "2"], { cwd, stdio: "ignore" });
  const records = () => readdirSync(path("me.voice.cache")).filter((name) => name.endsWith(".analysis"));
  await vi.waitFor(() => expect(records().length).toBeGreaterThan(3), { timeout: 100_000, interval: 10 });
  killed.kill("SIGKILL");
  await once(killed, "exit");
  expect(read("me.voice").toString()).toBe("SYNTAGMV, the old voice");

  const { stderr } = syntagm([...build, "-o", "me.voice", "--jobs", "2"]);
  expect(stderr).toMatch(/^This voice will be poor/);
  expect(stderr).toMatch(/\d+ of 32 recordings were already analysed/);
  syntagm([...build, "-o", "one.voice", "--jobs", "1", "--no-cache", "--no-report"]);
  expect(read("one.voice").equals(read("me.voice"))).toBe(true);
  expect([existsSync(path("one.voice.cache")), existsSync(path("one.report.html"))]).toEqual([false, false]);

  const report = read("me.report.html").toString();
  expect(report).not.toContain(markup);
  expect(report).toContain("<td>&#60;img src=x&#62;</td>");
  expect(report).toMatch(/data:image\/png.*data:audio\/wav/s);
});

it("checks a corpus and writes nothing, and never replaces its transcripts", () => {
  const { run, syntagm, cwd, read } = record(4);
  const before = [readdirSync(cwd), read("corpus/metadata.csv")];
  expect(String(syntagm(["build-voice", "corpus", "--check"]).stdout)).toMatch(
    /^No voice can be built yet.*\n1\. Record 30 more/s,
  );
  expect(run(["build-voice", "corpus", "-o", "corpus/metadata.csv"]).stderr).toContain("is not a voice");
  expect([readdirSync(cwd), read("corpus/metadata.csv")]).toEqual(before);
});

it("says how much speech is needed, and which sounds are missing", () => {
  const { run, path } = record(4);
  const { status, stderr } = run(["build-voice", "corpus", "-o", "me.voice"]);
  expect(stderr).toMatch(/error: only \d+ seconds .* at least 1 minute.* missing: .*ZH \[ʒ\]/);
  expect([status, existsSync(path("me.voice"))]).toEqual([1, false]);
});
