import { randomBytes } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { readVoice, writeVoice } from "@syntagm/voice";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { Synthesizer } from "../index.ts";

const small = readFileSync(new URL("../../../voice/fixtures/version-2.voice", import.meta.url));
/** Large enough to be read on demand, since noise does not deflate. */
const large = writeVoice({ ...readVoice(small), padding: randomBytes(2_000_000) });
const samplesOf = async (tts) => Buffer.from((await tts.synthesize("Yes.")).samples.buffer).toString("base64");

it("goes on speaking with a large voice whose file has been deleted", async () => {
  const voice = `${scratchFolder()}/large.voice`;
  writeFileSync(voice, large);
  const tts = await Synthesizer.load({ voice });
  rmSync(voice);
  expect(await samplesOf(tts)).toBe(await samplesOf(await Synthesizer.load({ voice: small })));
});

it("reads a large voice's audio only when it speaks, and names the file if that is damaged", async () => {
  const voice = `${scratchFolder()}/large.voice`;
  writeFileSync(voice, large.slice().fill(0, Buffer.from(large).readUInt32LE(20)));
  const tts = await Synthesizer.load({ voice });
  await expect(tts.synthesize("Yes.")).rejects.toThrow(/large\.voice: the voice file is damaged/);
});
