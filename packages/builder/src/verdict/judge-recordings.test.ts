import { loadLanguage } from "@syntagm/engine/internal";
import { expect, it } from "vitest";
import { scriptLines } from "../script/built-in-script.ts";
import { judgeRecordings } from "./judge-recordings.ts";

const language = await loadLanguage("en");
const script = await scriptLines("en");
const CLEAN = { speakers: [], narrow: 0, isWide: false, cutOff: { share: 0, ids: [] }, sittings: [] };
const judge = (minutes, condition = {}, rest = {}) =>
  judgeRecordings({
    ...{
      language,
      sampleRate: 16000,
      restore: true,
      texts: ["The cat sat."],
      unrecorded: [],
      script,
      notes: [],
      faulty: [],
      faultyShare: 0,
    },
    length: 60 * minutes,
    condition: { ...CLEAN, ...condition },
    ...rest,
  });

it("grades by length and by sound", () => {
  expect([0.5, 4, 15, 45].map((minutes) => judge(minutes).grade)).toEqual(["unusable", "poor", "fair", "good"]);
  expect(judge(45, { narrow: 1 })).toMatchObject({ grade: "fair", summary: expect.stringContaining("narrow band") });
});

it("gives the three things that matter most, the worst first", () => {
  const { improvements } = judge(20, { echo: "strong", isWide: true, hum: { share: 1, mains: 50 } });
  expect(improvements).toEqual(
    [/less echo/, /Record 10 more minutes/, /Start with these: ".*\?"/].map((one) => expect.stringMatching(one)),
  );
});

it("advises 24 kHz only to a build that lacks it", () => {
  expect(judge(60, { isWide: true }).improvements.join()).toContain("without --sample-rate 16000");
  expect(JSON.stringify(judge(60, { isWide: true }, { sampleRate: 24000 }))).not.toContain("--sample-rate");
});

it("tells of a large loss even when three things matter more, but not of takes that the corpus itself rejects", () => {
  const findings = (kind) =>
    judge(
      5,
      { echo: "strong", narrow: 1 },
      { faulty: [{ id: "a", kind, reason: "" }], faultyShare: 0.4 },
    ).findings.join();
  expect(findings("no-transcript")).toContain("Mend the 40% of the recordings");
  expect(findings("rejected")).not.toContain("Mend");
  expect(findings("conflict")).toContain("Choose between the two transcripts of a");
});
