import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Synthesizer } from "@syntagm/engine";
import { loadLanguage } from "@syntagm/engine/internal";
import { joinSamples } from "@syntagm/signal";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { analyzeCorpus } from "../analysis/analyze-corpus.ts";
import { formantTake, RATE, toyLanguage, writeCorpus } from "../analysis/fixtures/formant-corpus.ts";
import { scriptLines } from "../script/built-in-script.ts";
import { clockTime, idAt } from "./leftovers.ts";
import { speakSeed } from "./seed-model.ts";

const language = await loadLanguage("en");
const reader = await Synthesizer.load({ voice: "john" });
const lines = readFileSync(new URL("../../../../bench/benchmark/texts/tuning.txt", import.meta.url), "utf8")
  .split("\n", 60)
  .filter((line) => /^[^\d.?!]+\.$/.test(line))
  .slice(0, 44);

function record(folder, said) {
  writeCorpus(folder, [{ id: "one", text: "", samples: joinSamples(said.map(({ samples }) => samples)) }]);
  return said.map((_, index) => said.slice(0, index).reduce((sum, { samples }) => sum + samples.length, 0) / RATE);
}

it("cuts a chapter with an unread preface, an unwritten announcement, a skipped line and a retake", async () => {
  const folder = scratchFolder();
  const takes = [];
  for (const text of lines) {
    const { samples, phones } = await reader.synthesize(text, { sampleRate: RATE });
    takes.push({ text, samples, phones });
  }
  const [preface, announcement, chapter] = [takes.slice(0, 6), takes.slice(6, 8), takes.slice(8)];
  const said = [...announcement, ...chapter.slice(0, 10), ...chapter.slice(11, 21), ...chapter.slice(20)];
  const starts = record(folder, said);
  writeFileSync(join(folder, "metadata.csv"), "");
  writeFileSync(join(folder, "wavs/one.txt"), [...preface, ...chapter].map(({ text }) => text).join("\n"));

  const { alignments, dropped } = await analyzeCorpus(folder, { language, jobs: 1 });
  const used = alignments.filter(({ fault }) => !fault);
  const wanted = [...said.keys()].filter((index) => index >= 2 && index !== 21);
  expect(used.map(({ take }) => take.text)).toEqual(wanted.map((index) => said[index].text));
  used.forEach(({ take, offset }, i) => {
    const truth = starts[wanted[i]] + said[wanted[i]].phones[0].startTime;
    expect(Math.abs(offset + take.phones[0].start / RATE - truth)).toBeLessThan(0.06);
  });
  const minuteOf = (index) => clockTime(starts[index]).slice(0, -2);
  const listed = (some) => some.map(({ id, reason }) => `${id}: ${reason}`);
  // The search may take a part of the announcement for the preface's last words, and the aligner then refuses it.
  const isAnnouncement = ({ id }) => Number(/^one@0m([\d.]+)s$/.exec(id)?.[1]) < starts[2];
  expect(listed(dropped.filter(isAnnouncement))[0]).toMatch(
    /^one@0m00.\ds: 0:00.\d to 0:0\d.\d does not match the text/,
  );
  const others = dropped.filter((one) => !isAnnouncement(one));
  expect(listed(others)).toEqual([
    expect.stringMatching(`: ${minuteOf(21)}.* is read again`),
    expect.stringMatching(/^one, line 1: .* was not heard at the start/),
    expect.stringContaining(`one, line 17: "${chapter[10].text.slice(0, 60)}…" was not heard after 0:`),
  ]);
  expect(others.map(({ kind }) => kind)).toEqual(["retaken", "unread", "unread"]);
});

it("finds a man's reading in a text with no punctuation or lines, after a long preface that he leaves out", async () => {
  const folder = scratchFolder();
  const bare = (text) =>
    text
      .toLowerCase()
      .match(/[a-z']+/g)
      .join(" ");
  const read = lines.slice(14).join(" ");
  const speech = await reader.synthesize(read);
  writeFileSync(join(folder, "one.wav"), speech.toWav());
  writeFileSync(join(folder, "one.txt"), bare([...(await scriptLines("en")), ...lines].join(" ")));

  const { alignments, sampleRate } = await analyzeCorpus(folder, { language, jobs: 1 });
  for (const { take, offset } of alignments) {
    const end = offset + take.samples.length / sampleRate;
    const middleOf = ({ startTime, endTime }) => (startTime + endTime) / 2;
    const held = speech.words.filter((word) => middleOf(word) > offset && middleOf(word) < end);
    expect(take.text).toBe(bare(read.slice(held[0].start, held.at(-1).end)));
  }
  expect(alignments.map(({ take }) => take.text).join(" ").length).toBeGreaterThan(0.9 * bare(read).length);
});

it("borrows every sound of a language that has no built-in voice from the default one", async () => {
  const { spans, stateCount } = await speakSeed({ ...(await loadLanguage("uk")), code: "xx" });
  expect(new Set(spans.map(({ state }) => state)).size).toBe(stateCount - 1);
});

it("takes Kaldi's segments from their times", async () => {
  const folder = scratchFolder();
  const said = Array.from({ length: 10 }, (_, number) => formantTake(number));
  const starts = record(folder, said);
  const rows = (row) => said.map((take, index) => `${take.id} ${row(take, index)}\n`).join("");
  writeFileSync(join(folder, "wav.scp"), "rec wavs/one.wav\n");
  writeFileSync(
    join(folder, "text"),
    rows(({ text }) => text),
  );
  writeFileSync(
    join(folder, "segments"),
    rows((_, index) => `rec ${starts[index]} ${starts[index + 1] ?? -1}`),
  );
  const { alignments } = await analyzeCorpus(folder, { language: toyLanguage });
  expect(alignments.map(({ take }) => [take.id, take.samples.length])).toEqual(
    said.map(({ id, samples }) => [id, samples.length]),
  );
  expect(alignments[7].offset).toBeCloseTo(starts[7], 3);
});

it("writes times as a player shows them", () => {
  expect([59.96, 723.44, 3723.4].map(clockTime)).toEqual(["1:00.0", "12:03.4", "1:02:03.4"]);
  expect(idAt("one", 3723.4)).toBe("one@1h02m03.4s");
});
