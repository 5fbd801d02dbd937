import { loadLanguage } from "@syntagm/engine/internal";
import { mapPhones, phonesOf } from "@syntagm/utterance";
import { expect, it } from "vitest";
import { spokenCorpus } from "../fixtures/spoken-corpus.ts";
import { recordedUnits } from "./recorded-units.ts";

it("makes no unit of a vowel that was aligned to near silence, but keeps a faint stop", async () => {
  const [{ phones: phoneSet }, corpus] = await Promise.all([loadLanguage("en"), spokenCorpus(1)]);
  const [take] = corpus.takes;
  const manners = phonesOf(take.sentences[0]).map(({ phone }) => phoneSet.get(phone.symbol).manner);
  const usableAt = (level) => {
    const sentences = take.sentences.map((sentence) => mapPhones(sentence, (phone) => ({ ...phone, level })));
    const { usable } = recordedUnits({ ...corpus, takes: [{ ...take, sentences }] }, phoneSet, 200).sentences[0];
    return new Set(manners.filter((_, index) => usable[index]));
  };
  expect(usableAt(-10)).toContain("vowel");
  expect(usableAt(-35)).not.toContain("vowel");
  expect(usableAt(-35)).toContain("stop");
});
