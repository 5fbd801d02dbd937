import { wordsOf } from "@syntagm/utterance";
import { expect, it } from "vitest";
import { Synthesizer } from "../index.ts";

const PLS = `<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en-US">
  <lexeme><grapheme>Nguyen</grapheme><phoneme>nuˈjɛn</phoneme><phoneme prefer="true">wɪn</phoneme></lexeme>
  <lexeme><grapheme>SQL</grapheme><grapheme>T-SQL</grapheme><alias>sequel</alias></lexeme>
</lexicon>`;

async function reader(lexicon) {
  const tts = await Synthesizer.load({ lexicon });
  const phones = ({ syllables }) =>
    syllables.flatMap((syllable) => syllable.phones.map(({ symbol }) => symbol)).join(" ");
  return {
    words: (text, options) =>
      tts
        .plan(text, options)
        .sentences.flatMap(wordsOf)
        .map((word) => word.text)
        .join(" "),
    phones: (text) => tts.plan(text).sentences.flatMap(wordsOf).map(phones),
  };
}

it.each([
  ["an object", { Nguyen: "W IH1 N", SQL: "sequel" }],
  ["JSON", Buffer.from('{ "Nguyen": "/wɪn/", "SQL": "sequel" }')],
  ["lines", Buffer.from("\ufeff# names\r\nNguyen\tW IH N\r\n\r\nSQL = sequel  # as we say it\r\n", "utf16le")],
  ["CMUdict's lines", new Blob([";;; names\nNGUYEN  W IH1 N\nNGUYEN(1)  N UW1\nSQL S IY1 K W AH0 L"])],
  [
    "a spreadsheet's lines",
    Buffer.from('word\tsay\tnote\nNguyen\t\tw ih1 n\ta name\nSQL Server,sequel server\n"SQL";"sequel"'),
  ],
  ["JSON from a chat", '```json\n// ours\n{ "Nguyen": "/wɪn/", "a//b": "c", "SQL": "sequel", }\n```'],
  ["a spreadsheet with a title", "Our words,,\n\nWord,Say,Note\nNguyen,W IH1 N,\nSQL,sequel,\n"],
  ["PLS", PLS],
  ["several", [{ Nguyen: "nothing", SQL: "sequel" }, { Nguyen: "W IH1 N" }]],
])("takes %s", async (_, lexicon) => {
  expect((await reader(lexicon)).phones("Nguyen's SQL")).toEqual(["W IH1 N Z", "S IY1 K W AH0 L"]);
});

it("reads a long PLS file in parts, and names the line of a fault in any", async () => {
  const lexeme = (at) => `<lexeme><grapheme>w${at}</grapheme><phoneme>wɪn</phoneme><!-- </lexeme> --></lexeme>\n`;
  const long = PLS.replace("<lexeme>", `${Array.from({ length: 900 }, (_, at) => lexeme(at)).join("")}<lexeme>`);
  expect((await reader(long)).phones("w0 w899 SQL")).toEqual(["W IH1 N", "W IH1 N", "S IY1 K W AH0 L"]);
  await expect(reader(long.replace("w800</grapheme>", "w800</graph>"))).rejects.toThrow(/line 803, /);
  await expect(reader(long.replace(/(?<=w800<.grapheme><phoneme>)w/, "ʘ"))).rejects.toThrow(/line 803, column 34: "ʘ"/);
});

it("matches whole words and phrases, minding case where it matters", async () => {
  const { words } = await reader({
    US: "america",
    Reading: "redding",
    cat: "dog",
    "C++": "see plus plus",
    "New York": "gotham",
    café: "bar",
    3: "trio",
    don: "sir",
  });
  expect(words("Tell us, US: reading in Reading")).toBe("tell us america reading in redding");
  expect(words("Cat CAT cats bobcat don't")).toBe("dog dog cats bobcat don't");
  expect(words("C++ in a new\nNew\r\nYork cafe\u0301, 3 or 3.3")).toBe(
    "see plus plus in a new gotham bar trio or three point three",
  );
  expect(words('<speak>cat <sub alias="bird">cat</sub> constructor</speak>', { ssml: true })).toBe(
    "dog bird constructor",
  );
});

it.each([
  [{ tomato: "T AH0 M EY1 T OX" }, /entry "tomato": "OX0" is not a phone/],
  [{ tomato: 3 }, /must be a string/],
  [Buffer.from("a\tb\nlonely\n"), /line 2: "lonely" has no pronunciation/],
  [PLS.replace("wɪn", "wʘn"), /line 3, column \d+: "ʘ" is not an IPA symbol/],
  [PLS.replace("en-US", "fr"), /for the language "fr"/],
  [Buffer.from("W IH1 N\tNguyen"), /line 1: .*put the word first/],
  [Buffer.from("\n"), /is empty/],
  [`<lexicon>${"<a/>".repeat(100_001)}</lexicon>`, /tags have gone by with no <.lexeme>/],
  [Buffer.from(`{"a":[${"{},".repeat(10_001)}`), /must be an object that maps words/],
  ["nowhere", /cannot read .*nowhere: there is no such file/],
])("refuses a faulty lexicon (%#)", async (lexicon, message) => {
  await expect(Synthesizer.load({ lexicon })).rejects.toThrow(message);
});
