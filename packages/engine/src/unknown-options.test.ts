import { expect, it, vi } from "vitest";
import { Synthesizer } from "./index.ts";
import { warnOfUnknownOptions } from "./unknown-options.ts";

async function warningsOf(work: () => unknown): Promise<unknown[]> {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    await work();
    return warn.mock.calls.flat();
  } finally {
    warn.mockRestore();
  }
}

it.each([
  ["speech", "speed", /"speed": did you mean "rate"\?/],
  ["speech", "sample_rate", /did you mean "sampleRate"\?/],
  ["speech", "pithc", /did you mean "pitch"\?/],
  ["speech", "voice", /give "voice" to load\(\)/],
  ["speech", "colour", /the options here are .*rate/],
  ["speech", "constructor", /the options here are/],
  ["load", "lang", /did you mean "language"\?/],
  ["load", "lexicons", /did you mean "lexicon"\?/],
  ["load", "rate", /give "rate" with the text/],
] as const)("names the option that was meant: %s, %s", async (stage, name, message) => {
  expect(await warningsOf(() => warnOfUnknownOptions({ [name]: 1 }, stage))).toEqual([expect.stringMatching(message)]);
});

it("warns once from each method, speaks all the same, and lets one object serve plan and render", async () => {
  const warnings = await warningsOf(async () => {
    const tts = await Synthesizer.load({ a: 1 } as object);
    const shared = { rate: 1.2, modify: "never", unset: undefined } as const;
    const { samples } = await tts.render(tts.plan("Hi.", shared), shared);
    for (const _ of [1, 2])
      expect((await tts.synthesize("Hi.", { ...shared, b: 1 } as object)).samples).toEqual(samples);
    await tts.stream("Hi.", { c: 1 } as object).next();
    await tts.render(tts.replan(tts.plan("Hi.", { d: 1 } as object), { e: 1 } as object), { f: 1 } as object);
  });
  expect(warnings.map((warning) => /"(.)"/.exec(String(warning))?.[1]).join("")).toBe("abcdef");
});
