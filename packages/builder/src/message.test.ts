import { loadLanguage } from "@syntagm/engine/internal";
import { expect, it } from "vitest";
import { spokenCorpus } from "./fixtures/spoken-corpus.ts";
import { draftVoice } from "./make-voice.ts";
import { isMessage } from "./message.ts";
import { keepWithin, weighForSize } from "./tuning/prune.ts";

it("knows a message by its name or its folder", () => {
  const ids = ["message-0012", "wavs/Message 3", "messages/good night", "vm-message", "message-number", "0012"];
  expect(ids.filter((id) => isMessage({ id }))).toEqual(ids.slice(0, 3));
});

it("keeps every phone of a message in the smallest voice, even one that the aligner suspects", async () => {
  const corpus = await spokenCorpus(14);
  const [first, ...others] = corpus.takes;
  const phones = first.phones.with(5, { ...first.phones[5], suspect: true });
  const keptShare = async (id) => {
    const takes = [{ ...first, id, phones }, ...others];
    const draft = await draftVoice({ ...corpus, takes }, await loadLanguage("en"), { network: false });
    const coding = { sampleRate: corpus.sampleRate, bitrate: 32000 };
    const kept = keepWithin(weighForSize(draft, coding, 1, undefined), coding, 1);
    const own = kept.filter(({ sentence }) => sentence.take.id === id);
    return own.reduce((sum, { first, end }) => sum + end - first, 0) / phones.length;
  };
  expect(await keptShare("message-0001")).toBe(1);
  expect(await keptShare("0001")).toBeLessThan(0.9);
});
