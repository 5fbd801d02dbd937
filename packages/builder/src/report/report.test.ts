import { inflateSync } from "node:zlib";
import { loadLanguage } from "@syntagm/engine/internal";
import { quantile } from "@syntagm/utterance";
import { writeVoice } from "@syntagm/voice";
import { beforeAll, describe, expect, it } from "vitest";
import { measureCoverage } from "../coverage.ts";
import { spokenCorpus } from "../fixtures/spoken-corpus.ts";
import { makeVoice } from "../make-voice.ts";
import { makeReport } from "./report.ts";
import { spectrogram } from "./spectrogram.ts";

describe("the report", () => {
  const MARKUP = '"><script>x</script>';
  let takes;
  let page;
  beforeAll(async () => {
    const language = await loadLanguage("en");
    const spoken = await spokenCorpus(4);
    takes = spoken.takes.map((take, index) => (index === 1 ? { ...take, id: MARKUP, text: MARKUP } : take));
    const alignments = takes.map((take, index) => ({
      take,
      offset: 10,
      length: 13,
      gop: [2, 1, 7, 3][index],
      worstAt: 0,
    }));
    const corpus = { ...spoken, takes, alignments, dropped: [{ id: "0009", kind: "bad-sound", reason: MARKUP }] };
    page = await makeReport({
      name: MARKUP,
      corpus,
      phoneSet: language.phones,
      coverage: measureCoverage(corpus, language.phones),
      verdict: { grade: "poor", summary: MARKUP, improvements: [MARKUP], findings: [MARKUP] },
      notices: [MARKUP],
      voice: writeVoice(await makeVoice(spoken, language, { name: "test", licence: "", network: false })),
    });
  });

  it("keeps the user's text as text, and loads nothing from outside", () => {
    expect(page).not.toContain("<script");
    expect(page).toContain("<td>0009</td><td>&#34;&#62;&#60;script&#62;x&#60;/script&#62;</td>");
    expect([...new Set(Array.from(page.matchAll(/(?:src|href)="(\w*)/g), ([, scheme]) => scheme))]).toEqual(["data"]);
    expect(page).not.toMatch(/[ >"](?:NaN|undefined|Infinity)\b/);
  });

  it("shows the worst alignment first, in the times of its file", () => {
    const captions = Array.from(page.matchAll(/\(used\), ([\d.]+) to [\d.]+ s, GOP ([\d.]+)/g), (match) =>
      match.slice(1),
    );
    expect(captions).toEqual(["7.0", "3.0", "2.0", "1.0"].map((gop) => ["10.0", gop]));
  });

  it("marks a sound that was never said, and gives the speaker's pitch", () => {
    expect(page).toContain('<div class="none"><b>ZH</b> ʒ<br>0</div>');
    const median = quantile(
      takes.flatMap(({ f0 }) => [...f0].filter((hz) => hz > 0)),
      0.5,
    );
    expect(Math.abs(Number(/The median is (\d+) Hz/.exec(page)[1]) - median)).toBeLessThan(3);
  });

  it("holds speech of the new voice", () => {
    const sounds = Array.from(page.matchAll(/Synthesized<\/td><td><audio [^>]*base64,([^"]+)/g), ([, wav]) =>
      Buffer.from(wav, "base64"),
    );
    expect(sounds.length).toBeGreaterThan(0);
    for (const wav of sounds) {
      const samples = new Int16Array(new Uint8Array(wav.subarray(44)).buffer);
      expect(samples.length).toBeGreaterThan(wav.readUInt32LE(24));
      expect(samples.some((sample) => sample > 2000)).toBe(true);
    }
  });
});

it.each([16000, 24000])("draws a tone of 2 kHz a quarter of the way up a spectrogram, at %d Hz", (rate) => {
  const tone = Float32Array.from({ length: rate / 10 }, (_, i) => Math.sin((2 * Math.PI * 2000 * i) / rate));
  const png = Buffer.from(spectrogram(tone, rate, 9));
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4, png.indexOf("IEND") - 8));
  const column = Array.from({ length: height }, (_, row) => rows[row * (width + 1) + 5]);
  expect([width, column[0]]).toEqual([9, 255]);
  expect(1 - column.indexOf(Math.min(...column)) / height).toBeCloseTo(0.25, 1);
});
