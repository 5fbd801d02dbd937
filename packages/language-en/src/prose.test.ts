import { analyzeText, joinPhones, readText } from "@syntagm/linguistic";
import { describe, expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

const syntagmsOf = (text, options = {}) =>
  [...analyzeText(text, language, options)].flatMap(({ syntagms }) => syntagms);
const wordsOf = ({ groups }) => groups.flatMap(({ words }) => words);

describe("phrase breaks", () => {
  it.each([
    ["The website has collected over 2.5M human votes from weekly online chess battles to compile a ranking.", "2.5M"],
    ["Your current account balance is $12,486.75 today.", "$12,486.75"],
    ["Yesterday the solar panels produced 23.75 kWh.", "23.75 kWh"],
    ["The outside temperature sensor reads 21.5 °C right now.", "21.5 °C"],
    ["Three large UNHCR lorries left early today.", "UNHCR"],
    ["Seven old U.S.S.R. maps sold quickly today.", "U.S.S.R"],
  ])("never fall inside the token in %j", (text, token) => {
    const [from, to] = [text.indexOf(token), text.indexOf(token) + token.length];
    const holds = (syntagm) => wordsOf(syntagm).some(({ start, end }) => start < to && end > from);
    for (const maxGroups of [2, 4, 7]) expect(syntagmsOf(text, { maxGroups }).filter(holds)).toHaveLength(1);
  });

  it("cut a number that is too long for one breath between its thousands", () => {
    const ends = syntagmsOf("987,654,321,987,654").map((syntagm) => wordsOf(syntagm).at(-1).text);
    expect(ends.length).toBeGreaterThan(1);
    expect(ends.slice(0, -1).filter((word) => !/thousand|illion/.test(word))).toEqual([]);
  });
});

describe("questions", () => {
  it.each([
    "And then what happened?",
    "Just what do you mean?",
    "About how much will it cost?",
    "Roughly how many came?",
    "Since when do you care?",
    "At about what time?",
    "Okay so what now?",
    "Or why not stay at home?",
    "John what are you doing?",
    "If it rains what will we do?",
    "Where the heck is it?",
    "Water boils at what temperature?",
    "Guess what?",
  ])("%j asks with its question word", (text) => {
    expect(syntagmsOf(text).at(-1).type).toBe("wh-question");
  });

  it.each([
    "Do you know where he lives?",
    "You know what I mean?",
    "Anyone know how to fix it?",
    "Any idea why?",
    "You did what?",
    "Only when it rains?",
    "And then did you ask who came?",
    "That is the man who called?",
    "When the bell rings do we leave?",
  ])("%j asks for yes or no", (text) => {
    expect(syntagmsOf(text).at(-1).type).toBe("yes-no-question");
  });
});

it.each([
  ["Close window", "close", "K L OW1 Z"],
  ["Uses little memory", "uses", "Y UW1 Z IH0 Z"],
  ["Uses of copper", "uses", "Y UW1 S IH0 Z"],
  ["Records each call", "records", "R IH0 K AO1 R D Z"],
  ["Live now", "live", "L AY1 V"],
  ['"W-what?"', "w", "W AH0"],
  ["Close", "close", "K L OW1 Z"],
  ["Tap Close to exit.", "close", "K L OW1 Z"],
  ["Record video", "record", "R IH0 K AO1 R D"],
  ["Insert table", "insert", "IH0 N S ER1 T"],
  ["Present now", "present", "P R IH0 Z EH1 N T"],
  ["2. Import contacts", "import", "IH0 M P AO1 R T"],
  ["Export as PDF", "export", "IH0 K S P AO1 R T"],
  ["Import failed", "import", "IH1 M P AO2 R T"],
  ["Record not found", "record", "R EH1 K ER0 D"],
  ["Record snowfall closed the roads.", "record", "R EH1 K ER0 D"],
  ["Close friends", "close", "K L OW1 S"],
  ["Close to the river, we stopped.", "close", "K L OW1 S"],
  ["Project settings", "project", "P R AA1 JH EH0 K T"],
  ["Watch it live on television.", "live", "L AY1 V"],
  ["Live music tonight.", "live", "L AY1 V"],
  ["I saw where they live.", "live", "L IH1 V"],
  ["Twenty blinks per minute", "minute", "M IH1 N AH0 T"],
  ["Then call file.close() twice.", "close", "K L OW1 Z"],
  ["It calls readFile.", "read", "R IY1 D"],
  ["Edit the tsconfig.", "tsconfig", "T IY2 EH2 S K AA1 N F IH0 G"],
  ["Call isinstance.", "isinstance", "IH2 Z IH1 N S T AH0 N S"],
  ["Run pytest.", "pytest", "P AY2 T EH1 S T"],
  ["Used to store the keys.", "used", "Y UW1 Z D"],
  ["Link it with zlib.", "zlib", "Z IY2 L IH1 B"],
  ["Pour the rosé.", "rose", "R OW0 Z EY1"],
  ["Pick the rose.", "rose", "R OW1 Z"],
  ["She wore gold lamé.", "lame", "L AA0 M EY1"],
  ["Slice the chorizo.", "chorizo", "CH ER0 IY1 Z OW0"],
  ["Ask Siobhan.", "siobhan", "SH IH0 V AO1 N"],
  ["Ask Saoirse.", "saoirse", "S IH1 R SH AH0"],
  ["Build it with cmake.", "cmake", "S IY1 M EY2 K"],
  ["Resize the window.", "resize", "R IY0 S AY1 Z"],
  ["It is a gestalt.", "gestalt", "G AH0 SH T AA1 L T"],
])("in %j, %s is %s", (text, word, phones) => {
  const words = [...readText(text, language)].flatMap((reading) => reading.words);
  expect(joinPhones(words.find((each) => each.text === word).syllables)).toBe(phones);
});
