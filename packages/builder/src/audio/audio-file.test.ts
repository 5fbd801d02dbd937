import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { RATE, writeCorpus } from "../analysis/fixtures/formant-corpus.ts";
import { decodeForSpool, spoolRecording } from "./audio-file.ts";
import { readSpool, Spools } from "./spool.ts";

it.each([
  [0.5, 0.5],
  [4, 1],
])("spools a floating-point sine of amplitude %d at %d, without clipping", async (amplitude, kept) => {
  const folder = scratchFolder();
  const sine = Float32Array.from({ length: RATE }, (_, i) => Math.sin((Math.PI * i) / 40));
  writeCorpus(folder, [{ id: "one", text: "", samples: sine.map((sample) => amplitude * sample) }]);
  const request = { path: join(folder, "wavs/one.wav"), voiceRate: RATE, limit: Infinity };
  const spools = new Spools();
  const long = readSpool(await spoolRecording({ ...request, fd: spools.open() }));
  spools.close();
  for (const samples of [long, (await decodeForSpool(request)).samples])
    expect(Math.max(...sine.map((sample, i) => Math.abs(samples[i] - 32768 * kept * sample)))).toBeLessThan(1.5);
});
