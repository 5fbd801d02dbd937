import { entriesOfFile, withLexicon } from "@syntagm/lexicon";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { formatTimings, SyntagmError, Synthesizer } from "./index.ts";
import { loadLanguage } from "./internal.ts";

/** Raise it, with SYNTAGM_SEED, for a longer search. */
const EFFORT = Number(process.env.SYNTAGM_EFFORT ?? 1);

let tts;
beforeAll(async () => {
  tts = await Synthesizer.load({ voices: { b: new URL("../../voice/fixtures/version-1.voice", import.meta.url) } });
});

function expectSound(speech, source) {
  expect(speech.samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
  const inOrder = (values) => values.every((value, i) => value >= (values[i - 1] ?? 0) - 1e-4);
  for (const spans of [speech.sentences, speech.words, speech.phones])
    expect(inOrder([...spans.flatMap(({ startTime, endTime }) => [startTime, endTime]), speech.duration])).toBe(true);
  expect(inOrder([...speech.marks.map(({ time }) => time), speech.duration])).toBe(true);
  if (source === undefined) return;
  expect(inOrder(speech.words.map(({ start }) => start))).toBe(true);
  for (const { start, end } of [...speech.sentences, ...speech.words, ...speech.warnings])
    expect(inOrder([start, end, source.length])).toBe(true);
  expect(JSON.parse(formatTimings(speech, "json")).words).toHaveLength(speech.words.length);
  expect(formatTimings(speech, "vtt")).toMatch(/^WEBVTT\n(?:\n[\d:.]+ --> [\d:.]+\n(?:[^\n<>]+\n){1,2})*$/);
}

/** Any other error is a fault of ours. */
async function orRefusal(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof SyntagmError)) throw error;
    expect(error.message).toMatch(/^[^\n]+$/);
  }
}

const loneSurrogate = fc.constantFrom("\ud83d", "\udc4d");
const anyText = fc
  .array(
    fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: "grapheme" }), fc.string(), fc.lorem(), loneSurrogate),
    { maxLength: 5 },
  )
  .map((parts) => parts.join(""));
const spliced = (texts) =>
  fc
    .tuple(texts, fc.nat(), fc.nat(5), fc.string({ maxLength: 2 }))
    .map(([text, at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));

const VALUES = {
  break: { time: ["0s", "30ms", "1e9s"], strength: ["none", "weak"] },
  mark: { name: ["m", ""] },
  emphasis: { level: ["strong", "reduced", "none"] },
  prosody: {
    rate: ["0%", "x-fast", "999%"],
    pitch: ["0Hz", "+99st"],
    range: ["0Hz", "+900%"],
    volume: ["silent", "+99dB"],
    duration: ["0s", "1s"],
    contour: ["(0%,-50st)(0%,9Hz)", "(50%,+900%)"],
  },
  "say-as": {
    "interpret-as": ["date", "time", "characters", "ordinal", "fraction", "telephone", "constructor"],
    format: ["dm", "y", ""],
  },
  sub: { alias: ["", "$5.", "你"] },
  phoneme: { ph: ["", "ʃ", "AA1", "ˈ"] },
  voice: { name: ["b", "default", "c"] },
  s: { "syntagm:type": ["wh-question", "parenthesis"] },
  p: {},
  other: {},
};
const { content } = fc.letrec((tie) => ({
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("go ", "Dr.", " 3/4", "12", "'s", ". ", "&lt;", "😀", "你"),
        tie("element"),
        tie("element"),
      ),
      { maxLength: 4 },
    )
    .map((nodes) => nodes.join("")),
  element: fc.constantFrom(...Object.keys(VALUES)).chain((name) => {
    const attributes = Object.entries(VALUES[name]).map(([key, values], index) =>
      fc.constantFrom(...values.map((value) => ` ${key}="${value}"`), ...(index > 0 ? ["", ""] : [])),
    );
    return fc
      .tuple(tie("content"), ...attributes)
      .map(([inside, ...written]) => `<${name}${written.join("")}>${inside}</${name}>`);
  }),
}));
const documents = content.map((body) => `<speak>${body}</speak>`);

it("speaks any text, with finite samples and ordered timings that lie in the source", async () => {
  await fc.assert(
    fc.asyncProperty(anyText, async (text) => expectSound(await tts.synthesize(text), text)),
    { numRuns: 60 * EFFORT },
  );
});

it("speaks or refuses any SSML, and can render what it plans", async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(documents, documents, spliced(documents)), (source) =>
      orRefusal(async () => {
        expectSound(await tts.synthesize(source, { ssml: true }), source);
        expect(() => tts.replan(JSON.parse(JSON.stringify(tts.plan(source, { ssml: true }))))).not.toThrow();
      }),
    ),
    { numRuns: 100 * EFFORT },
  );
});

it("reads or refuses any lexicon", async () => {
  const language = await loadLanguage("en");
  const files = fc.constantFrom(
    "a.b\tEY1 B IY1\nC++ = see\n(x) /ˈɛks/",
    '{"a": "[EY1]", "__proto__": "b"}',
    '<lexicon alphabet="ipa"><lexeme><grapheme>a</grapheme><phoneme>eɪ</phoneme></lexeme></lexicon>',
  );
  await fc.assert(
    fc.asyncProperty(fc.oneof(spliced(spliced(files)), anyText), (text) =>
      orRefusal(() =>
        expect(withLexicon(language, entriesOfFile(text, "file")).rules.length).toBeGreaterThanOrEqual(
          language.rules.length,
        ),
      ),
    ),
    { numRuns: 200 * EFFORT },
  );
});

it("renders or refuses a plan with any one value changed", async () => {
  const stored = JSON.stringify(
    tts.plan('<speak><prosody contour="(0%,+1st)" rate="fast">Go<mark name="m"/><break/></prosody> on?</speak>', {
      ssml: true,
    }),
  );
  const placesIn = (value) =>
    typeof value === "object" ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]) : [];
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, 0, 1, 0.5, 2000, [], "b", "constructor", 1n),
  );
  await fc.assert(
    fc.asyncProperty(fc.nat(), values, (index, value) => {
      const plan = JSON.parse(stored);
      const places = placesIn(plan);
      const [owner, key] = places[index % places.length];
      owner[key] = value;
      return orRefusal(async () => expectSound(await tts.render(plan)));
    }),
    { numRuns: 200 * EFFORT },
  );
});
