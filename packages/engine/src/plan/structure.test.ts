import { readDocument } from "@syntagm/documents";
import { phonesOf, toSemitones, wordsOf } from "@syntagm/utterance";
import { beforeAll, describe, expect, it } from "vitest";
import { Synthesizer } from "../index.ts";

let tts;
beforeAll(async () => {
  tts = await Synthesizer.load();
});

const html = (source) => readDocument(source, { format: "html" });
const textOf = (sentence) =>
  wordsOf(sentence)
    .map(({ text }) => text)
    .join(" ");
const said = (plan) => plan.sentences.map(textOf).join(" | ");
const phones = (word) => word.syllables.flatMap((syllable) => syllable.phones.map(({ symbol }) => symbol)).join(" ");
const gapsOf = ({ sentences }) =>
  sentences.slice(1).map(({ startTime }, i) => Math.round(1000 * (startTime - sentences[i].endTime)));

describe("pauses", () => {
  const TEXT = "One. Two.\n\nThree.\n\n## Four\n\nFive.\n\n* * *\n\nSix.\n\nChapter Seven\n\n- Eight.\n- Nine.";
  const HTML =
    "<p>One. Two.<p>Three.<h2>Four</h2><p>Five.<hr><p>Six.<h2>Chapter Seven</h2><ul><li>Eight.<li>Nine.</ul>";

  it("grow from a sentence to a chapter, in plain text as in a page", async () => {
    for (const text of [TEXT, await html(HTML)])
      expect(gapsOf(await tts.synthesize(text))).toEqual([400, 700, 1100, 900, 1500, 2000, 900, 500]);
  });

  it("follow the tempo and the rate", async () => {
    expect(gapsOf(await tts.synthesize("One.\n\nTwo.", { tempo: "slow" }))).toEqual([1050]);
    expect(gapsOf(await tts.synthesize("One.\n\nTwo.", { rate: 2 }))).toEqual([350]);
  });

  it("part SSML's paragraphs, unless a break does", async () => {
    const ssml = '<speak><p><s>One</s><s>Two</s></p><p><s>Three</s></p><break time="50ms"/><p>Four</p></speak>';
    expect(gapsOf(await tts.synthesize(ssml, { ssml: true }))).toEqual([400, 700, 50]);
  });
});

it("starts a paragraph higher and ends it lower, and a stored plan keeps that", () => {
  const line = "Many women were running along the river.";
  const pitches = (sentence) => phonesOf(sentence).flatMap(({ phone }) => phone.f0.map(({ hz }) => hz));
  const plan = tts.plan(`${line}\n\n${line} ${line} ${line}`);
  const [alone, first, middle, last] = plan.sentences.map(pitches);
  expect(alone).toEqual(pitches(tts.plan(line).sentences[0]));
  expect(middle).toEqual(alone);
  expect(toSemitones(first[0], alone[0])).toBeCloseTo(0.4, 1);
  expect(toSemitones(last.at(-1), alone.at(-1))).toBeCloseTo(-0.9, 1);
  expect(tts.replan(JSON.parse(JSON.stringify(plan))).sentences.map(pitches)).toEqual([alone, first, middle, last]);
});

it("goes on across the ends of lines of verse, with a short breath", async () => {
  const lines = ["The tide has turned", "The boats are lying low", "And all the gulls have gone."];
  for (const text of [lines.join("\n"), await html(`<p>${lines.join("<br>")}`)]) {
    const [sentence, ...more] = tts.plan(text).sentences;
    expect(more).toEqual([]);
    expect(sentence.syntagms.map(({ type, boundary }) => `${type} ${boundary}`)).toEqual([
      "non-finality unmarked",
      "non-finality unmarked",
      "finality final",
    ]);
  }
});

it.each([
  ["*Mary* bought the house.", "mary"],
  ["Mary _bought it_ for the children.", "bought"],
  ["Mary **did** buy the house.", "did"],
  ["Mary read *Moby Dick* at home.", ""],
  ["**Note:** Mary bought the house.", ""],
  ["*Mary bought the house.*", ""],
])("stresses what %j marks, as a page does", async (text, word) => {
  for (const input of [text, await readDocument(text, { format: "markdown" })]) {
    const [sentence] = tts.plan(input).sentences;
    expect(textOf({ syntagms: [{ groups: [{ words: wordsOf(sentence).filter(({ emphasis }) => emphasis) }] }] })).toBe(
      word,
    );
    const { groups, nucleus } = sentence.syntagms.at(-1);
    if (word) expect(groups[nucleus].words[groups[nucleus].accent].text).toBe(word);
  }
});

describe("a span in another language", () => {
  const PAGE = '<p>He said <span lang="fr">bonjour mes amis</span> and left.';

  it("is said by that language's voice, with no pause and no full stop around it", async () => {
    const both = await Synthesizer.load({ voices: { siwis: "siwis" } });
    const { sentences } = both.plan(await html(PAGE));
    expect(sentences.map(({ voice, syntagms }) => [voice, syntagms.at(-1).type])).toEqual([
      [undefined, "non-finality"],
      ["siwis", "non-finality"],
      [undefined, "finality"],
    ]);
    expect(gapsOf(await both.synthesize(await html(PAGE)))).toEqual([0, 0]);
  });

  it("is said with the nearest sounds where only the language is loaded", async () => {
    const speaker = await Synthesizer.load({ languages: ["fr", "uk"] });
    const plan = speaker.plan(await html(PAGE));
    expect([said(plan), plan.warnings]).toEqual(["he said bonjour mes amis and left", undefined]);
    expect(wordsOf(plan.sentences[0]).slice(2, 5).map(phones).join(", ")).toMatch(
      /^B AO\d N ZH UW1 R, M EH\d Z, AA\d M IY1$/,
    );
    const { words } = await speaker.synthesize(
      await html('<p>Say <i lang="uk">дякую, 2 щуки</i> or <i lang="fr">huit</i>.'),
    );
    expect(words.map(({ text }) => text).join(" ")).toBe("say дякую дві щуки or huit");
  });

  it("is read as it stands otherwise, with one warning", async () => {
    const plan = tts.plan(await html(PAGE + PAGE));
    expect(plan.sentences.map(textOf)).toEqual(Array(2).fill("he said bonjour mes amis and left"));
    expect(plan.warnings).toEqual([{ message: expect.stringContaining('"fr"'), start: 27, end: 43 }]);
  });
});

it("looks for no markup in a document's text", async () => {
  expect(said(tts.plan(await html("<p>Type &lt;!-- this --&gt; or &lt;b&gt;that&lt;/b&gt; or [a](b).")))).toBe(
    "type | this or b that b or a b",
  );
});

it.each(["w".repeat(4096), "www ".repeat(1024), "W".repeat(4096), "7".repeat(4096)])(
  "bounds a sentence by its phones, so that a slow plan can be spoken (%#)",
  (text) => {
    const plan = tts.plan(text, { rate: 0.25 });
    expect(Math.max(...plan.sentences.map((sentence) => phonesOf(sentence).length))).toBeLessThanOrEqual(400);
    expect(() => tts.toAnnotation(plan)).not.toThrow();
  },
);

it("cuts a sentence shorter in slow speech, and not at usual rates", () => {
  const text = `${"the ferry left the harbour, ".repeat(12)}and sank.`;
  const lengths = (rate) => tts.plan(text, { rate }).sentences.map((sentence) => phonesOf(sentence).length);
  expect(lengths(0.8)).toHaveLength(1);
  expect(Math.max(...lengths(0.25))).toBeLessThanOrEqual(125);
});

it("gives an SSML error the offsets of its place", () => {
  const ssml = '\n<speak><prosody rate="slow">Hi</speak>';
  const place = { start: ssml.indexOf("<prosody"), end: ssml.indexOf("Hi") };
  expect(() => tts.plan(ssml, { ssml: true })).toThrow(expect.objectContaining(place));
});

describe("skip", () => {
  it.each([
    ["emoji", "Nice 👍🏽👍🏽 work 🇫🇷 1️⃣ © 2020 😀 Go on.", "nice work copyright twenty twenty | go on"],
    ["code", "Run `ls`:\n```sh\nrm a. B\n\nc\n```\nDone.", "run ls | done"],
    ["thinking", "<think>\nHm. Let me see.\n</think>\n\nIt is four.", "it is four"],
    [
      "thinking",
      "Well<thinking>no</thinking> yes. It writes a <think> block.\n<think>Cut off",
      "well yes | it writes a think block",
    ],
    [
      "asides",
      "[laughs] Oh. *sighs* Fine, *shakes head* (laughs) go. *looks away* No.",
      "oh | fine shakes head go | no",
    ],
    ["asides", "Funny *chuckles* but [long pause] no. *Sighs deeply.* Go.", "funny but no | go"],
    [
      "asides",
      "He *smiles*. I *do*. Press [Enter] to see a[i] (or not), [this](x.org).",
      "he smiles | i do | press enter to see a i or not this",
    ],
  ])("leaves out %s of %j, whole and in a stream", async (kind, text, expected) => {
    const plan = tts.plan(text, { skip: [kind] });
    expect(said(plan)).toBe(expected);
    const { words } = await tts.synthesize(text.split(""), { skip: [kind] });
    const places = (list) => list.map(({ text, start, end }) => [text, start, end]);
    expect(places(words)).toEqual(places(plan.sentences.flatMap(wordsOf)));
    expect(text.slice(words.at(-1).start, words.at(-1).end).toLowerCase()).toBe(words.at(-1).text);
  });

  it("leaves them out of a document too", async () => {
    const text = "<think>\nHm.\n\nSo.\n</think>\n\n*sighs* Run 🚀 this:\n\n```\nrm a\n```\n\n[laughs] Done.";
    const document = await readDocument(text, { format: "markdown" });
    expect(said(tts.plan(document, { skip: ["emoji", "code", "thinking", "asides"] }))).toBe("run this | done");
  });

  it("names its choices", () => {
    expect(() => tts.plan("a", { skip: ["emojis"] })).toThrow('any of emoji, code, thinking, asides, not "emojis"');
    expect(() => tts.plan("a", { skip: "emoji" })).toThrow("must be a list");
  });
});
