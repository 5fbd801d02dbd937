import { analyzeText, joinPhones, pronounceLine, readText } from "@syntagm/linguistic";
import { phonesOf, wordsOf } from "@syntagm/utterance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

const wordsIn = (text, options = {}) => [...readText(text, language, options)].flatMap(({ words }) => words);
const phonesIn = (text, options = {}) => wordsIn(text, options).map((word) => joinPhones(word.syllables));

describe("pronunciation", () => {
  it("prints a line in the three formats", () => {
    expect(pronounceLine("Dr. Lee paid $3.", language, "words")).toBe("doctor lee paid three dollars");
    expect(pronounceLine("I read it yesterday.", language, "phones")).toBe(
      "i[AY1] read[R EH1 D] it[IH1 T] yesterday[Y EH1 S T ER0 D EY2]",
    );
    expect(pronounceLine("my computer", language, "stress")).toBe("my compu\u0301ter");
  });

  it.each([
    ["the apple", 0, "DH IY0"],
    ["the hour", 0, "DH IY0"],
    ["the union", 0, "DH AH0"],
    ["It is for you.", 2, "F ER0"],
    ["What is it for?", 3, "F AO1 R"],
    ["He got a cat.", 2, "AH0"],
    ["Take vitamin A daily.", 2, "EY1"],
    ["Please read it.", 1, "R IY1 D"],
    ["She read the book.", 1, "R EH1 D"],
    ["Did she read it yesterday?", 2, "R IY1 D"],
    ["They live here.", 1, "L IH1 V"],
    ["The wind blew.", 1, "W IH1 N D"],
    ["We keep a record.", 3, "R EH1 K ER0 D"],
    ["They will object.", 2, "AH0 B JH EH1 K T"],
    ["She graduates in June.", 1, "G R AE1 JH AH0 W EY2 T S"],
    ["She conducts the band.", 1, "K AH0 N D AH1 K T S"],
    ["He articulates it well.", 1, "AA0 R T IH1 K Y AH0 L EY2 T S"],
    ["rollicks", 0, "R AA1 L IH0 K S"],
    ["bobbed", 0, "B AA1 B D"],
    ["lounged", 0, "L AW1 N JH D"],
    ["loftiness", 0, "L AO1 F T IY0 N AH0 S"],
    ["unsnappily", 0, "AH0 N S N AE1 P AH0 L IY0"],
    ["giraffe's", 0, "JH ER0 AE1 F S"],
    ["snowcastles", 0, "S N OW1 K AE2 S AH0 L Z"],
    ["criticising", 0, "K R IH1 T IH0 S AY2 Z IH0 NG"],
    ["walkin'", 0, "W AO1 K IH0 N"],
    ["blorp", 0, "B L AO1 R P"],
    ["xkcd", 0, "EH2 K S K EY2 S IY2 D IY1"],
  ])("in %j, word %i is %s", (text, index, phones) => {
    expect(phonesIn(text)[index]).toBe(phones);
  });

  it("reads typographic spellings as the plain ones", () => {
    expect(phonesIn("naïve don’t ﬁne co\u00adoperate")).toEqual(phonesIn("naive don't fine cooperate"));
  });

  it("knows the words of its dictionary, and no guessed ones", () => {
    expect(["giraffe", "giraffe's", "blorp"].map(language.knows)).toEqual([true, true, false]);
  });

  it("offers the aligner variants, but not another sense", () => {
    const [either, , , record] = wordsIn("Either keep a record").map((word) => word.variants.map(joinPhones));
    expect(either).toEqual(["IY1 DH ER0", "AY1 DH ER0"]);
    expect(record).toEqual(["R EH1 K ER0 D"]);
  });

  it("follows the speaker, except where the context decides", () => {
    const pronunciations = { either: "AY1 DH ER0", the: "DH AH0" };
    expect(phonesIn("either the end", { pronunciations }).slice(0, 2)).toEqual(["AY1 DH ER0", "DH IY0"]);
  });

  it.each([
    ["extra", "EH1 K.S T R AH0"],
    ["atlas", "AE1 T.L AH0 S"],
    ["singer", "S IH1 NG.ER0"],
  ])("gives the syllables of %s their longest onsets", (word, expected) => {
    expect(
      wordsIn(word)[0]
        .syllables.map((syllable) => joinPhones([syllable]))
        .join("."),
    ).toBe(expected);
  });
});

describe("phrasing", () => {
  it.each([
    ["If it rains, we stay.", "non-finality finality"],
    ["That is absolutely wonderful.", "expressive-finality"],
    ["Is it raining?", "yes-no-question"],
    ["You saw him?", "yes-no-question"],
    ["When you go, will you call?", "non-finality yes-no-question"],
    ["Do you want tea, or coffee?", "yes-no-question finality"],
    ["Hello, how are you today?", "non-finality wh-question"],
    ["What will you do, if it rains?", "wh-question-opening wh-question"],
    ["Go away!", "exclamation"],
    ["We bought apples, pears and plums.", "enumeration finality"],
    ["We bought apples, pears, and plums.", "enumeration enumeration finality"],
    ["She (the host) stayed.", "non-finality parenthesis finality"],
    ['"We are late," he said.', "finality parenthesis"],
    ["The man, who was old, left.", "non-finality relative-clause finality"],
  ])("types %j", (text, types) => {
    const [{ syntagms }] = analyzeText(text, language);
    expect(syntagms.map(({ type }) => type).join(" ")).toBe(types);
  });

  it("leans function words on content words, and breaks between clauses", () => {
    const text = "The old man gave it to the boy while his wife was cooking a fish";
    const [{ syntagms }] = analyzeText(text, language, { maxGroups: 5 });
    expect(syntagms.map(({ groups }) => groups.map(({ words }) => words.map((word) => word.text).join("_")))).toEqual([
      ["the_old", "man", "gave_it", "to_the_boy"],
      ["while_his_wife", "was_cooking", "a_fish"],
    ]);
  });
});

it("makes known phones and ordered offsets of any text", () => {
  const fragment = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.stringMatching(/^[a-zA-Z']{1,9}$/),
    fc.stringMatching(/^[0-9$.,:%-]{1,6}$/),
    fc.constantFrom(" ", " ", "\n", "'s", "n't", "re-", "Dr.", "th", "constructor", "ʼ", "?"),
  );
  fc.assert(
    fc.property(fc.array(fragment, { maxLength: 30, size: "max" }), (fragments) => {
      const text = fragments.join("");
      const sentences = [...analyzeText(text, language)];
      expect(sentences.flatMap(phonesOf).filter(({ phone }) => !language.phones.has(phone.symbol))).toEqual([]);
      const words = sentences.flatMap(wordsOf);
      const misplaced = words.filter(
        ({ start, end }, at) => start < (words[at - 1]?.start ?? 0) || end <= start || end > text.length,
      );
      expect(misplaced).toEqual([]);
      expect(words.filter((word) => !/^[a-z'-]+$/.test(word.text) || !joinPhones(word.syllables))).toEqual([]);
    }),
    { numRuns: 200 },
  );
});
