import { Synthesizer } from "@syntagm/engine";
import { resample } from "@syntagm/signal";
import { describe, expect, it } from "vitest";
import { sharedData } from "../../../../test/shared-data.ts";
import { condition } from "../analysis/condition.ts";
import { formantTake, RATE } from "../analysis/fixtures/formant-corpus.ts";
import { loadRecording } from "../analysis/take.ts";
import { plainSentence } from "../fixtures/spoken-corpus.ts";
import { seededRandom } from "../random.ts";
import { surveyRecording } from "./measure.ts";
import { screenTakes } from "./screen.ts";
import { chooseByName } from "./speakers.ts";

const random = seededRandom(1);
const clean = Array.from(
  { length: 8 },
  (_, number) => condition({ ...formantTake(number), sampleRate: RATE }, RATE).samples,
);
const surveyed = (id, samples) => ({ id, text: "", path: id, survey: surveyRecording({ samples, sampleRate: RATE }) });
const screen = (takes, speaker) => screenTakes(takes, { sampleRate: RATE, speaker, restore: true });
const screenAll = (recordings) => screen(recordings.map((samples, index) => surveyed(`${index}`, samples)));
const power = (samples) => samples.reduce((sum, x) => sum + x * x, 0) / samples.length;

/** How far from the clean take another is, in dB, whatever its gain. */
function errorOf(samples, original) {
  const gain = original.reduce((sum, x, i) => sum + x * samples[i], 0) / samples.length / power(original);
  return 10 * Math.log10(power(original.map((x, i) => samples[i] / gain - x)) / power(original));
}

const hiss = (level) => (samples) => samples.map((x) => x + level * Math.sqrt(12) * (random() - 0.5));
const hum = (samples) =>
  samples.map(
    (x, i) => x + 0.008 * (Math.sin((2 * Math.PI * 59.97 * i) / RATE) + Math.sin((2 * Math.PI * 179.91 * i) / RATE)),
  );
const narrow = (samples) => resample(resample(samples, RATE, 8000), 8000, RATE);

describe("screenTakes", () => {
  it("leaves clean takes alone", () => {
    const { takes, dropped, condition } = screenAll(clean);
    expect([dropped, takes.filter(({ restoration }) => restoration)]).toEqual([[], []]);
    expect(condition).toMatchObject({
      noise: undefined,
      hum: undefined,
      echo: undefined,
      narrow: 0,
      isWide: false,
      sittings: [],
    });
  });

  it("measures hiss at 20 dB, and lowers it", () => {
    const noisy = clean.map(hiss(10 ** (-43 / 20)));
    const { takes, condition: found } = screenAll(noisy);
    expect(Math.abs(found.noise.snr - 20)).toBeLessThan(3);
    const restored = condition({ samples: noisy[0], sampleRate: RATE }, RATE, takes[0].restoration).samples;
    expect(errorOf(restored, clean[0])).toBeLessThan(errorOf(noisy[0], clean[0]) - 3);
  });

  it("finds the mains, and takes its hum away", () => {
    const humming = clean.map(hum);
    expect(screenAll(humming).condition.hum).toEqual({ share: 1, mains: 60 });
    const restored = condition({ samples: humming[0], sampleRate: RATE }, RATE, { hum: 60 }).samples;
    expect(errorOf(restored, clean[0])).toBeLessThan(errorOf(humming[0], clean[0]) - 12);
  });

  it("hears a room that rings for 0.8 s", () => {
    const ring = (samples) => {
      const combs = [347, 463, 587, 701].map((delay) => {
        const out = samples.slice();
        for (let i = delay; i < out.length; i++) out[i] += 10 ** ((-3 * delay) / RATE / 0.8) * out[i - delay];
        return out;
      });
      return samples.map((x, i) => combs.reduce((sum, comb) => sum + comb[i] - x, x) / 4);
    };
    expect(screenAll(clean.map(ring)).condition.echo).toBeDefined();
  });

  it("leaves out the odd noisy or upsampled take, but only tells of a corpus that is all like that", () => {
    const { dropped } = screenAll([...clean, hiss(0.015)(clean[0]), narrow(clean[1])]);
    expect(Object.fromEntries(dropped.map(({ id, reason }) => [id, reason]))).toEqual({
      8: expect.stringContaining("noisier"),
      9: expect.stringContaining("nothing above 4 kHz"),
    });
    expect(screenAll(clean.map(narrow))).toMatchObject({ dropped: [], condition: { narrow: 1 } });
  });

  it("notices a take that starts or ends within a vowel", () => {
    const { phones } = formantTake(0);
    const cut = [clean[0].slice(phones[1].start + 500), clean[0].slice(0, phones.at(-1).end - 500), clean[0]];
    expect(screenAll(cut).takes.map(({ cutOff }) => cutOff)).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
  });
});

const [bdl, slt] = [sharedData("speech/arctic-bdl"), sharedData("speech/arctic-slt")];

describe.skipIf(!bdl || !slt)("screenTakes, on real speakers", () => {
  const read = (folder, from, count, prefix, change = (samples) => samples) =>
    Promise.all(
      Array.from({ length: count }, async (_, i) => {
        const path = `${folder}/flac/arctic_a${String(from + i).padStart(4, "0")}.flac`;
        return surveyed(`${prefix}${i}`, change((await loadRecording({ path })).samples));
      }),
    );
  let main;
  const readMain = () => {
    main ??= read(bdl, 1, 36, "bdl");
    return main;
  };

  it("parts two speakers by their sound, and builds from either", async () => {
    const [own, other] = [await readMain(), await read(slt, 41, 12, "slt")];
    const idsOf = (takes) => takes.map(({ id }) => id);
    expect(screen(own).condition).toMatchObject({ speakers: [], sittings: [] });
    expect(idsOf(screen([...own, ...other]).dropped)).toEqual(idsOf(other));
    expect(idsOf(screen([...own, ...other], "2").takes)).toEqual(idsOf(other));
    expect(screen([...own, ...other], "all").dropped).toEqual([]);
    expect(() => screen([...own, ...other], "ann")).toThrow('no speaker named "ann": give one of 1, 2');
  });

  it("calls speakers by their tags, and drops no take for a tag that the sound does not bear out", async () => {
    const [own, other] = [await readMain(), await read(slt, 41, 12, "slt")];
    const tagged = (takes, tagOf) => takes.map((take, index) => ({ ...take, tag: tagOf(index) }));
    expect(screen(tagged(own, (index) => (index % 3 ? "fine" : "again"))).dropped).toEqual([]);
    const { speakers } = screen([...tagged(own, () => "p7"), ...tagged(other, () => "ann")]).condition;
    expect(speakers.map(({ name }) => name)).toEqual(["p7", "ann"]);
  });

  it("takes no narrow band for another speaker", async () => {
    const muffled = await read(bdl, 41, 20, "call", (samples) => resample(resample(samples, RATE, 5000), 5000, RATE));
    expect(screen([...(await readMain()), ...muffled]).condition.speakers).toEqual([]);
  });

  it("takes a change of tone for a sitting, and not for another speaker", async () => {
    const brighter = await read(bdl, 41, 20, "later", (samples) =>
      samples.map((x, i) => x - 0.7 * (samples[i - 1] ?? 0)),
    );
    const { dropped, condition } = screen([...(await readMain()), ...brighter]);
    expect([dropped, condition.sittings.map(({ example }) => example)]).toEqual([[], ["later10"]]);
    // The filter raises 7 kHz by 14.7 dB against 100 Hz, and the level is set by the low bands.
    expect(condition.sittings[0].difference).toBeGreaterThan(8);
  });
});

describe("screenTakes, on two voices of like pitch", () => {
  const say = async (voice, from, change = (samples) => samples) => {
    const tts = await Synthesizer.load({ voice });
    const takes = [];
    for (let index = from; index < from + 16; index++) {
      const { samples } = await tts.synthesize(plainSentence(5 * index), { sampleRate: RATE });
      takes.push(surveyed(`${voice}${index}`, change(samples)));
    }
    return takes;
  };
  const pitchOf = (takes) => takes.map(({ survey }) => survey.f0).sort((a, b) => a - b)[takes.length >> 1];

  it("parts them by their spectra, but not one of them through two microphones", async () => {
    const [own, other] = [[...(await say("heart", 0)), ...(await say("heart", 16))], await say("siwis", 32)];
    expect(Math.abs(12 * Math.log2(pitchOf(own) / pitchOf(other)))).toBeLessThan(3);
    expect(screen([...own, ...other]).dropped.map(({ id }) => id)).toEqual(other.map(({ id }) => id));
    const thin = await say("heart", 32, (samples) => samples.map((x, i) => x - 0.9 * (samples[i - 1] ?? 0)));
    expect(screen([...own, ...thin])).toMatchObject({ dropped: [], condition: { speakers: [], sittings: [{}] } });
  });
});

describe("chooseByName", () => {
  const entries = ["ann", "bob", "ANN"].map((speaker, index) => ({
    id: `${speaker.toLowerCase()}s/${index}`,
    text: "Yes.",
    path: "",
    speaker,
  }));
  it.each([
    [undefined, ["anns/0", "anns/2"]],
    ["Bob", ["bobs/1"]],
    ["bobs", ["bobs/1"]],
    ["all", ["anns/0", "bobs/1", "anns/2"]],
  ])("keeps the right takes for %s", (wanted, ids) => {
    expect(chooseByName(entries, wanted).entries.map(({ id }) => id)).toEqual(ids);
  });
});
