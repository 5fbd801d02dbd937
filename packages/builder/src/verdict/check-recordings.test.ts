import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { wavData, wavHeader } from "@syntagm/engine/internal";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { formantTake, RATE } from "../analysis/fixtures/formant-corpus.ts";
import { checkRecordings } from "./check-recordings.ts";

it("tells of recordings that have no transcript", async () => {
  const folder = scratchFolder();
  const { samples } = formantTake(0);
  for (const name of ["a", "b", "c", "d"])
    writeFileSync(join(folder, `${name}.wav`), Buffer.concat([wavHeader(RATE, samples.length), wavData(samples)]));
  writeFileSync(join(folder, "metadata.csv"), "a|One.\nb|Two.\nc|Three.");
  const { improvements, findings } = await checkRecordings(folder, { language: "en" });
  expect([...improvements, ...findings]).toContain(
    "Mend the 25% of the recordings that are left out, such as d (no transcript names this recording).",
  );
});
