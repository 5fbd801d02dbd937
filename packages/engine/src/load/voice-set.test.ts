import { expect, it } from "vitest";
import { Synthesizer } from "../index.ts";
import { loadVoiceSet } from "../internal.ts";

const OTHER_VOICE = new URL("../../../voice/fixtures/version-1.voice", import.meta.url);

it("takes another voice's prosody in its own range", async () => {
  const [own, other, mixed] = await Promise.all(
    [{ voice: OTHER_VOICE }, {}, { voice: OTHER_VOICE, prosody: "default" }].map(
      async (options) => (await loadVoiceSet(options)).get(undefined).voice,
    ),
  );
  expect(mixed.intonation).toEqual({ ...other.intonation, range: own.intonation.range });
  expect(mixed.duration).toEqual(other.duration);
  expect(mixed.duration).not.toEqual(own.duration);
});

it("speaks with untrained prosody", async () => {
  const [trained, untrained] = await Promise.all([Synthesizer.load(), Synthesizer.load({ prosody: "untrained" })]);
  expect(untrained.plan("Is it raining?")).not.toEqual(trained.plan("Is it raining?"));
  expect((await untrained.synthesize("Is it raining?")).duration).toBeGreaterThan(0.5);
});
