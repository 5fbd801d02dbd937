import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { exportTextGrids } from "../labels/export-textgrids.ts";
import { analyzeCorpus } from "./analyze-corpus.ts";
import { formantTake, RATE, toyLanguage, writeCorpus } from "./fixtures/formant-corpus.ts";

const takes = Array.from({ length: 14 }, (_, number) => formantTake(number));
const isSame = (a, b) => isDeepStrictEqual(a.takes, b.takes);

function workplace(count = 12) {
  const folder = scratchFolder();
  writeCorpus(folder, takes.slice(0, count));
  const cache = join(folder, "cache");
  const analyze = (options) => analyzeCorpus(folder, { language: toyLanguage, cache, ...options });
  return { folder, cache, analyze };
}

describe("a second analysis", () => {
  it("resumes where the first was stopped, and gives what an unbroken one gives", async () => {
    const { analyze } = workplace();
    const stop = new AbortController();
    const onProgress = ({ stage, done }) => stage === "aligning" && done === 5 && stop.abort();
    await expect(analyze({ signal: stop.signal, onProgress })).rejects.toThrow("aborted");
    const stages = new Set();
    const resumed = await analyze({ onProgress: ({ stage }) => stages.add(stage) });
    expect([resumed.reused, [...stages]]).toEqual([5, ["aligning"]]);
    expect(isSame(resumed, await analyze({ cache: undefined }))).toBe(true);
  });

  it("gives what one with no cache gives after a change, redoes damaged records, and removes only its own", async () => {
    const { folder, cache, analyze } = workplace();
    await analyze();
    writeFileSync(join(cache, "notes.txt"), "mine");
    const louder = { ...takes[0], samples: takes[0].samples.map((x) => 1.1 * x) };
    writeCorpus(folder, [louder, { ...takes[1], text: takes[2].text }, ...takes.slice(2)]);
    const second = await analyze();
    expect(second.dropped.map(({ id }) => id)).toEqual(["take1"]);
    expect(isSame(second, await analyze({ cache: undefined }))).toBe(true);
    expect((await analyze()).reused).toBe(second.alignments.length);
    expect(readdirSync(cache)).toHaveLength(second.alignments.length + 3);

    for (const name of readdirSync(cache).filter((name) => name !== "notes.txt"))
      writeFileSync(join(cache, name), readFileSync(join(cache, name)).with(99, 7));
    expect((await analyze()).reused).toBe(0);
  });

  it("notices a recording that was replaced by one of the same size and date", async () => {
    const { folder, analyze } = workplace(6);
    const keepDate = () => utimesSync(join(folder, "wavs/take0.wav"), 1e9, 1e9);
    keepDate();
    await analyze();
    const hissing = takes[0].samples.map((x, i) => x + 0.03 * Math.sin(i * i));
    writeCorpus(folder, [{ ...takes[0], samples: hissing }, ...takes.slice(1, 6)]);
    keepDate();
    const [second, fresh] = [await analyze(), await analyze({ cache: undefined })];
    expect([second.dropped, isSame(second, fresh)]).toEqual([[expect.objectContaining({ kind: "bad-sound" })], true]);
  });

  it("takes back its own TextGrids unchanged, and follows a correction", async () => {
    const { folder, analyze } = workplace();
    const late = { ...takes[0], samples: Float32Array.from([...new Float32Array(3 * RATE), ...takes[0].samples]) };
    writeCorpus(folder, [late, ...takes.slice(1, 12)]);
    const labels = join(folder, "grids");
    const first = await analyze();
    await exportTextGrids(labels, first, toyLanguage.phones);
    expect(isSame(await analyze({ labels }), first)).toBe(true);

    const { take, offset } = first.alignments[0];
    const time = Number((offset + take.phones[1].end / RATE).toFixed(3));
    const path = join(labels, "take0.TextGrid");
    const moved = readFileSync(path, "utf8").replaceAll(`= ${time}\n`, `= ${time + 0.02}\n`);
    writeFileSync(path, Buffer.from(`\ufeff${moved}`, "utf16le"));
    writeFileSync(join(labels, "take1.TextGrid"), readFileSync(join(labels, "take2.TextGrid")));
    const notices = [];
    const corrected = await analyze({ labels, onNotice: (notice) => notices.push(notice) });
    expect(corrected.takes[0].phones.map(({ end }, i) => end - take.phones[i].end)).toEqual(
      take.phones.map((_, i) => (i === 1 ? 0.02 * RATE : 0)),
    );
    expect(notices.slice(0, 2)).toEqual([
      expect.stringMatching(/take1 was not used/),
      expect.stringMatching(/^11 of 12/),
    ]);
    expect(await exportTextGrids(labels, corrected, toyLanguage.phones)).toBe(12);
  });
});
