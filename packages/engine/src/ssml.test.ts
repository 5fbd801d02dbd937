import { wordsOf } from "@syntagm/utterance";
import { beforeAll, describe, expect, it } from "vitest";
import { Synthesizer } from "./index.ts";
import { loadVoiceSet, streamSpeech } from "./internal.ts";

const OTHER_VOICE = new URL("../../voice/fixtures/version-1.voice", import.meta.url);

let tts;
beforeAll(async () => {
  tts = await Synthesizer.load({ voices: { other: OTHER_VOICE } });
});

const speak = (body, options) => tts.synthesize(`<speak>${body}</speak>`, { ssml: true, ...options });
const plan = (body) => tts.plan(`<speak>${body}</speak>`, { ssml: true });
const words = (body) => plan(body).sentences.flatMap(wordsOf);
const said = (body) =>
  words(body)
    .map(({ text }) => text)
    .join(" ");
const phones = (word) => word.syllables.flatMap((syllable) => syllable.phones.map(({ symbol }) => symbol)).join(" ");

it("speaks plain content as it speaks plain text, and obeys no tag in plain text", async () => {
  const text = "Dr. Lee paid $3. Is it raining?";
  expect(Buffer.from((await speak(`\n  ${text}\n`)).toWav()).equals((await tts.synthesize(text)).toWav())).toBe(true);
  expect((await tts.synthesize('a <break time="9s"/> b')).duration).toBeLessThan(5);
});

it("points each word into the document", async () => {
  const source = `\r\n<?xml version="1.0"?><!-- 😀 --><speak>Tom &amp;\r\n  <emphasis>Dr.</emphasis> <sub alias="Smith">S.</sub> caf&#xe9; <![CDATA[big <cat]]></speak>`;
  const speech = await tts.synthesize(source, { ssml: true });
  expect(speech.words.map(({ start, end }) => source.slice(start, end))).toEqual([
    "Tom",
    "&amp;",
    "Dr.",
    "S.",
    "caf&#xe9;",
    "big",
    "cat",
  ]);
  expect(speech.words.map(({ caption }) => caption).join("")).toBe("Tom & Dr. S. café big <cat");
});

it("ends sentences at p and s, and words at tags", () => {
  expect(plan("<p>One</p><p><s>two</s><s>three\n\nfour</s></p>").sentences.map((one) => wordsOf(one).length)).toEqual([
    1, 1, 2,
  ]);
  expect(said("<emphasis>one</emphasis><emphasis>two</emphasis>")).toBe("one two");
});

it("keeps breaks exact at any rate: at the ends, and in and between sentences", async () => {
  const body =
    '<break time="250ms"/>One<break time="0.3s"/> two.<break time="50ms"/><break time="20ms"/><s>Three</s><break time="1.5s"/>';
  const {
    words: [one, two, three],
    duration,
  } = await speak(body, { rate: 1.5 });
  const gaps = [one.startTime, two.startTime - one.endTime, three.startTime - two.endTime, duration - three.endTime];
  expect(gaps.map((gap) => Math.round(1000 * gap))).toEqual([250, 300, 70, 1500]);
  expect((await speak('<break time="2s"/>')).duration).toBe(2);
  expect(plan('Well,<break strength="none"/> yes.').sentences[0].syntagms).toHaveLength(1);
});

it("passes each mark where it stands", async () => {
  const mark = (name) => `<mark name="${name}"/>`;
  const pause = '<break time="1s"/>';
  const {
    marks,
    words: [one, two, three],
    duration,
  } = await speak(
    `${mark("a")}${pause}${mark("b")}One ${mark("c")}${pause}${mark("d")}${pause}${mark("e")}two.<s>Three${mark("f")}</s>${pause}${mark("g")}`,
  );
  const times = [0, 1, one.endTime, one.endTime + 1, two.startTime, three.endTime, duration];
  expect(marks).toEqual(times.map((time, index) => ({ name: "abcdefg"[index], time: expect.closeTo(time, 4) })));
});

it.each([
  ["characters", "", "Ab-12", "a b dash one two"],
  ["digits", "", "120", "one two zero"],
  ["cardinal", "", "1984", "one thousand nine hundred eighty four"],
  ["cardinal", "", "XIV", "fourteen"],
  ["ordinal", "", "22", "twenty second"],
  ["fraction", "", "2+3/4", "two and three quarters"],
  ["date", "dmy", "3.4.1931", "april third nineteen thirty one"],
  ["date", "yyyymmdd", "20240229", "february twenty ninth twenty twenty four"],
  ["date", "my", "11/2005", "november two thousand five"],
  ["time", "hms12", "2:05pm", "two oh five p m"],
  ["time", "hms24", "09:00", "nine hundred"],
  ["telephone", "", "+1 (555) 010", "plus one five five five zero one zero"],
  ["currency", "", "$1.50", "one dollar and fifty cents"],
])("says %s %s %s", (kind, format, text, expected) => {
  expect(said(`<say-as interpret-as="${kind}"${format && ` format="${format}"`}>${text}</say-as>`)).toBe(expected);
});

it.each([
  ["ipa", "təˈmɑːtəʊ", "T AH0 M AA1 T OW0"],
  ["ipa", "ˌɛd͡ʒəˈkeɪʃn̩", "EH2 JH AH0 K EY1 SH AH0 N"],
  ["ipa", "bɜːrd", "B ER1 D"],
  ["x-arpabet", "p ih0 k aa1 n", "P IH0 K AA1 N"],
  ["cmu-arpabet", "T EY B AX L", "T EY1 B AH0 L"],
])("takes phones in %s: %s", (alphabet, ph, expected) => {
  expect(words(`<phoneme alphabet="${alphabet}" ph="${ph}">word</phoneme>`).map(phones)).toEqual([expected]);
});

it("reads around a replaced word in its context", () => {
  const body = `Dr. <phoneme ph="wɪn">Nguyen</phoneme>'s here. <sub alias="world wide web">WWW</sub> is.`;
  expect(
    plan(body).sentences.map((one) =>
      wordsOf(one)
        .map(({ text }) => text)
        .join(" "),
    ),
  ).toEqual(["doctor nguyen's here", "world wide web is"]);
  expect(phones(words(body)[1])).toBe("W IH1 N Z");
});

describe("prosody", () => {
  const LINE = "Many women were running along the lonely river";

  it("nests, and takes every kind of value", () => {
    const [outer, inner] = words(
      '<prosody rate="50%" pitch="+2st" volume="-6dB" range="x-low">a <prosody rate="+50%" pitch="+100%" volume="+2dB">b</prosody></prosody>',
    );
    expect(outer.prosody).toEqual({ rate: 0.5, pitch: 2, volume: -6, range: 0.3 });
    expect(inner.prosody).toEqual({ rate: 0.75, pitch: 12, volume: -4, range: 0.3 });
  });

  it("is silent when asked", async () => {
    const { samples } = await speak('<prosody volume="silent">Hello there</prosody>', { volume: 6 });
    expect(samples.every((sample) => Math.abs(sample) < 1 / 65536)).toBe(true);
  });

  it("follows a contour", async () => {
    const { trace, words } = await speak(`<prosody contour="(0%,168Hz) (50%,280Hz) (100%,168Hz)">${LINE}</prosody>`, {
      trace: true,
    });
    const errors = trace.f0.map(({ time, hz }) =>
      Math.abs(Math.log2(hz / (280 * 0.6 ** Math.abs((2 * time) / words.at(-1).endTime - 1)))),
    );
    expect(12 * errors.sort((a, b) => a - b)[errors.length >> 1]).toBeLessThan(1);
  });

  it("fills a duration", async () => {
    const { words } = await speak(`<prosody duration="5s">${LINE}</prosody>`, { modify: "always" });
    expect(words.at(-1).endTime).toBeCloseTo(5, 1);
  });
});

it("moves the nucleus to an emphasis, and takes a communicative type", () => {
  expect(plan("<emphasis>Mary</emphasis> bought the house.").sentences[0].syntagms[0].nucleus).toBe(0);
  expect(plan('<s syntagm:type="yes-no-question">You bought it.</s>').sentences[0].syntagms[0].type).toBe(
    "yes-no-question",
  );
});

it("changes voice, and a stored plan says the same", async () => {
  const body =
    'Hello. <voice name="other"><prosody contour="(0%,+2st)">Hello.</prosody></voice><mark name="m"/><break/> Bye.';
  expect(plan(body).sentences.map(({ voice }) => voice)).toEqual([undefined, "other", undefined]);
  const stored = JSON.parse(JSON.stringify(plan(body)));
  const [rendered, spoken] = [await tts.render(stored), await speak(body)];
  expect(Buffer.from(rendered.toWav()).equals(spoken.toWav())).toBe(true);
  expect(rendered.marks).toEqual(spoken.marks);
  await expect((await Synthesizer.load()).render(stored)).rejects.toThrow(
    'voice must be the name of a loaded voice, not "other"',
  );
});

it("brings voices of different sample rates to the main one's", async () => {
  const voiceSet = await loadVoiceSet({ voices: { other: OTHER_VOICE } });
  expect(voiceSet.get("other").source.sampleRate).not.toBe(tts.voice.sampleRate);
  const text = '<speak><mark name="m"/><break time="1s"/><voice name="other">Hello.<break time="1s"/></voice></speak>';
  const chunks = [];
  for await (const [, chunk] of streamSpeech([{ text }], voiceSet, { ssml: true })) chunks.push(chunk);
  expect(new Set(chunks.map(({ sampleRate }) => sampleRate))).toEqual(new Set([tts.voice.sampleRate]));
  const { startTime, duration, words } = chunks.at(-1);
  expect(startTime + duration - words[0].endTime).toBeCloseTo(1, 3);
});

it.each([
  ["<b>yes</b>", /unknown element <b>/],
  ['<audio src="a.wav">yes<desc>no</desc></audio>', /nothing that a document names is opened/],
  ['<voice name="nobody">yes</voice>', /no voice named "nobody"/],
  ['<lang xml:lang="fr-FR">yes</lang>', /no loaded voice speaks "fr-FR"/],
  ['<phoneme ph="ʘ">yes</phoneme>', /"ʘ" is not an IPA symbol/],
  ['<say-as interpret-as="cardinal">yes</say-as>', /cannot say "yes" as "cardinal"/],
  ['<prosody rate="900%">yes</prosody>', /rate is beyond/],
  ['<prosody speed="fast">yes</prosody>', /attribute "speed"/],
])("reads through %s with a warning", (body, message) => {
  expect(said(body)).toBe("yes");
  expect(plan(body).warnings).toEqual([{ message: expect.stringMatching(message), start: 7, end: 7 + body.length }]);
});

it.each([
  ["<speak>😀\r\n😀<s>a</p></speak>", /line 2, column 6: <\/p> closes nothing: <s> is open/],
  ["<speak>\n<s>a<break>b</s>\n</speak>", /line 2, column 5: <break> is never closed/],
  ["<speak>\n<s>a\n\nb", /line 2, column 1: <s> is never closed/],
  ["<speak>AT&T</speak>", /line 1, column \d+: .*&amp;/],
  ['<speak>\n <break time="soon"/></speak>', /line 2, column 2: time cannot be "soon"/],
  ["<speak><mark/></speak>", /needs the attribute "name"/],
  ['<speak>a<break time="601s"/></speak>', /at most 600s/],
  ['<!DOCTYPE speak [<!ENTITY e "word">]><speak>&e;</speak>', /entity isn't defined/],
  ["<p>a</p>", /starts with <speak>/],
  ["hello", /inside <speak>/],
  [`<speak>${"<s>".repeat(100)}${"</s>".repeat(100)}</speak>`, /more than 100 deep/],
  [`<speak>${"<s>".repeat(100_000)}`, /more than 100 deep/],
  [`<speak>${" ".repeat(10_000_000)}</speak>`, /longer than 10000000/],
])("refuses a faulty document (%#)", async (source, message) => {
  await expect(tts.stream(source, { ssml: true }).next()).rejects.toThrow(message);
});
