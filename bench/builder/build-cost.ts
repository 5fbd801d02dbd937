// Time and memory of `syntagm build-voice`'s library call, as built in dist/, on a corpus of any length.
// The corpus is made of links to an English corpus's takes, repeated as often as is needed. No cache is used.
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { decodeAudio } from "../../packages/builder/src/audio/decode-audio.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { minutes: { type: "string", default: "10" }, network: { type: "boolean", default: false } },
});
const [source] = positionals;
if (!source) throw new Error("usage: tsx bench/builder/build-cost.ts CORPUS [--minutes N] [--network]");
const { buildVoice }: typeof import("@syntagm/builder") = await import(
  new URL("../../dist/builder.js", import.meta.url).href
);

const folder = mkdtempSync(join(tmpdir(), "syntagm-cost-"));
try {
  const { entries } = await listCorpus(source);
  const lengths: number[] = [];
  const rows: string[] = [];
  for (let seconds = 0; seconds < 60 * Number(values.minutes); ) {
    const index = rows.length % entries.length;
    const { path, text } = entries[index]!;
    if (lengths[index] === undefined) {
      const { samples, sampleRate } = await decodeAudio(readFileSync(path), extname(path).slice(1));
      lengths[index] = samples.length / sampleRate;
    }
    seconds += lengths[index];
    symlinkSync(resolve(path), join(folder, `${rows.length}${extname(path)}`));
    rows.push(`${rows.length}|${text}\n`);
  }
  writeFileSync(join(folder, "metadata.csv"), rows.join(""));

  const [began, spent] = [performance.now(), process.cpuUsage()];
  const mark = (what: string): void => {
    const { user, system } = process.cpuUsage(spent);
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const seconds = [(performance.now() - began) / 1e3, (user + system) / 1e6];
    const megabytes = [process.resourceUsage().maxRSS / 1e3, heapUsed / 1e6, arrayBuffers / 1e6];
    console.log(
      [what.padEnd(16), ...[...seconds, ...megabytes].map((value) => value.toFixed(value < 100 ? 1 : 0))].join("\t"),
    );
  };
  console.log(["so far, at".padEnd(16), "wall s", "CPU s", "peak MB", "heap MB", "arrays MB"].join("\t"));
  let current = "";
  const { voice } = await buildVoice(folder, {
    language: "en",
    network: values.network,
    output: join(folder, "out.voice"),
    report: join(folder, "out.html"),
    onVerdict: () => mark("the verdict"),
    onProgress: ({ stage, done, total }) => {
      if (stage !== current) mark(`${stage} starts`);
      if (done === total) mark(`${stage} ends`);
      current = stage;
    },
  });
  mark("the end");
  console.log(`${rows.length} takes, a voice of ${(voice.length / 1e6).toFixed(1)} MB; load average ${loadavg()[0]}`);
} finally {
  rmSync(folder, { recursive: true });
}
