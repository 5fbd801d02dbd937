import { readFileSync } from "node:fs";
import { englishPhones } from "@syntagm/language-en";
import { Core } from "@syntagm/simd";
import { phonesOf } from "@syntagm/utterance";
import { describeContexts, readVoice } from "@syntagm/voice";
import { expect, it } from "vitest";
import { PhoneTable } from "../phone-table.ts";
import { DensityNetwork } from "./density-network.ts";
import { inputsOfPhone, networkInputs } from "./inputs.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url));

// A change to the contexts or to the order of the inputs would leave stored networks running, but on nonsense.
it("a network of version 1 predicts what it did when it was stored", () => {
  const voice = readVoice(read("../../../voice/fixtures/version-1.voice"));
  const network = new DensityNetwork(voice.network, new Core());
  const table = new PhoneTable(voice.inventory.symbols, englishPhones());
  const [sentence] = JSON.parse(read("../../../engine/fixtures/version-1.plan.json").toString()).sentences;
  const phones = phonesOf(sentence);
  const contexts = describeContexts(phones, table.phoneSet, table.indexOf);
  const sums = phones.map((_, index) =>
    network
      .predict(inputsOfPhone(networkInputs(phones, contexts, table), index))
      .reduce((sum, value, i) => sum + value * Math.cos(i)),
  );
  const stored = [-2.085, -1.594, -2.031, 0.136, -0.781, -1.872, -1.445, -1.709, -0.833, -1.712, -1.773, -1.386];
  expect(sums).toHaveLength(stored.length);
  for (const [i, sum] of stored.entries()) expect(sums[i]).toBeCloseTo(sum, 2);
});
