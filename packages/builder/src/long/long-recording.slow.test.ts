import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { joinSamples } from "@syntagm/signal";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { analyzeCorpus } from "../analysis/analyze-corpus.ts";
import { formantTake, RATE, toyLanguage, writeCorpus } from "../analysis/fixtures/formant-corpus.ts";
import { clockTime, idAt } from "./leftovers.ts";

const takes = Array.from({ length: 44 }, (_, number) => formantTake(number));
const sentence = ({ text }) => text[0].toUpperCase() + text.slice(1);

function record(folder, said) {
  writeCorpus(folder, [{ id: "one", text: "", samples: joinSamples(said.map(({ samples }) => samples)) }]);
  return said.map((_, index) => said.slice(0, index).reduce((sum, { samples }) => sum + samples.length, 0) / RATE);
}

it("cuts a chapter with an unread preface, an unwritten announcement, a skipped line and a retake", async () => {
  const folder = scratchFolder();
  const [preface, announcement, chapter] = [takes.slice(0, 6), takes.slice(6, 8), takes.slice(8)];
  const said = [...announcement, ...chapter.slice(0, 10), ...chapter.slice(11, 21), ...chapter.slice(20)];
  const starts = record(folder, said);
  writeFileSync(join(folder, "metadata.csv"), "");
  writeFileSync(join(folder, "wavs/one.txt"), [...preface, ...chapter].map(sentence).join("\n"));

  const { alignments, dropped } = await analyzeCorpus(folder, { language: toyLanguage, jobs: 1 });
  const wanted = [...said.keys()].filter((index) => index >= 2 && index !== 21);
  expect(alignments.map(({ take }) => take.text)).toEqual(wanted.map((index) => sentence(said[index])));
  alignments.forEach(({ take, offset }, i) => {
    const truth = starts[wanted[i]] + said[wanted[i]].phones[2].start / RATE;
    expect(Math.abs(offset + take.phones[2].start / RATE - truth)).toBeLessThan(0.06);
  });
  const minuteOf = (index) => clockTime(starts[index] + 0.25).slice(0, -2);
  expect(dropped.map(({ id, reason }) => `${id}: ${reason}`)).toEqual([
    expect.stringMatching(`: ${minuteOf(21)}.* is read again`),
    expect.stringMatching(/^one@0m00.\ds: 0:00.\d to 0:0[45].\d does not match the text/),
    expect.stringMatching(/^one, line 1: .* was not heard at the start/),
    expect.stringContaining(`one, line 17: "${sentence(chapter[10])}" was not heard after 0:`),
  ]);
});

it("takes Kaldi's segments from their times", async () => {
  const folder = scratchFolder();
  const said = takes.slice(0, 10);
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
