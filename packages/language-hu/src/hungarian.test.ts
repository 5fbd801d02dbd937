import { assignDurations, untrainedDuration } from "@syntagm/duration";
import { entriesOfObject, withLexicon } from "@syntagm/lexicon";
import { analyzeText, pronounceLine, readText } from "@syntagm/linguistic";
import { phonesOf } from "@syntagm/utterance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

const sounds = (text) =>
  pronounceLine(text, language, "phones").replace(/\S+\[/g, "").replaceAll(" ", "").replaceAll("]", " ").trim();

it.each(language.rules.flatMap(({ name, examples }) => Object.entries(examples).map((pair) => [name, ...pair])))(
  "%s: reads %j",
  (_name, written, spoken) => expect(pronounceLine(written, language, "words")).toBe(spoken),
);

it.each([
  ["digraphs and their long forms", "asszony, meggy, gally, bridzs", "asz:ony megy: gaj: bridzs:"],
  ["voicing", "vasgolyó, dobtam, hatvan, adhat", "vazsgojó doptam hatvan athat"],
  ["fusion", "látja, adja, barátság, játszik, egészség", "láty:a agy:a barács:ág jác:ik egés:ég"],
  ["nasals", "különben, rongy, hang", "külömben ronygy hangg"],
  ["a long consonant beside another", "otthon, mondd", "othon mond"],
  ["compounds", "vízszint, igazság, kilencszáz, átjáró, meggyőz", "vísz:int igas:ág kilencáz átjáró meggyőz"],
  ["old spellings", "Kossuth, Rákóczi, Gaál, Zichy, Batthyányval", "kosut rákóci gál zicsi baty:ányival"],
  [
    "foreign letters",
    "taxi, technika, tachométer, lánchíd, Shakespeare-t",
    "takszi technika tahométer lánchíd sékszpírt",
  ],
  ["foreign names", "és Ulrich, Steiner, Botticelli, Green, Keleti", "és ulrich stájner boticsel:i grín keleti"],
  ["German names", "a Reinhardtól, Zeitung, Saarbrückenben", "a rájnhartól cájtungg zárbrük:emben"],
  ["Romance names", "a Giordanónak, Boulogne, Alfonsót", "a dzsordanónak bulony alfonszót"],
  ["Slavic names", "a Jaroslavval, Wałęsa, Petrović", "a jaroszlav:al vavensza petrovics"],
  ["English names and words", "a Collins, Blairt, White, show", "a kol:insz blert vájt só"],
  [
    "words that only look foreign",
    "Beesteledett, hurcolni, matracot, barack, tied",
    "beesteledet: hurcolni matracot barack tijed",
  ],
  ["common words with capitals", "ő: „Éppen az Üresen Bement”", "ő ép:en az üresem bement"],
  ["a seam from the dictionary", "földszintről, útszakasz", "föltszintről útszakasz"],
  ["neighbouring words", "nagy ház, két gól, van benne", "naty ház kéd gól vam ben:e"],
])("has the sounds of %s", (_, written, expected) => expect(sounds(written)).toBe(expected));

it.each([
  ["2010. IV. 1. után jött.", 1],
  ["A 3. helyen végzett. Dr. Kiss nyert.", 2],
  ["A végeredmény 25. Ez sok.", 2],
  ["– Jössz? – kérdezte Anna. – Nem.", 2],
])("counts the sentences of %j", (text, count) => expect([...readText(text, language)]).toHaveLength(count));

it("reads accents that are written apart from their letters, and keeps the offsets of the source", () => {
  const text = "Ő máj. 3-án jött. Az 5-ös.".normalize("NFD");
  const words = [...readText(text, language)].flatMap((sentence) => sentence.words);
  expect(words.map(({ text: said, start, end }) => `${said}=${text.slice(start, end).normalize()}`)).toEqual([
    "ő=Ő",
    "május=máj.",
    "harmadikán=3-án",
    "jött=jött",
    "az=Az",
    "ötös=5-ös",
  ]);
});

it("finds a lexicon's word with a suffix, after a hyphen too", () => {
  const reader = withLexicon(language, entriesOfObject({ Keane: "kín", Joe: "dzsó" }, "lexicon"));
  expect(pronounceLine("Keane-t, Keanenek, Joe-val, Keane-ügy", reader, "words")).toBe("kínt kínnek dzsóval kín ügy");
});

describe("the nucleus", () => {
  /** The type of the last syntagm, and its nuclear word with the accented syllable's number. */
  function nucleusOf(text) {
    const { type, groups, nucleus } = [...analyzeText(text, language)][0].syntagms.at(-1);
    const word = groups[nucleus].words[groups[nucleus].accent];
    return `${type} ${word.text} ${word.syllables.findIndex(({ stress }) => stress === 1) + 1}`;
  }

  it.each([
    ["Péter megette az almát.", "finality almát 1"],
    ["Péter ette meg az almát.", "finality péter 1"],
    ["A fiú csak tegnap érkezett a városba.", "finality tegnap 1"],
    ["Anna nem szereti a kávét.", "finality nem 1"],
    ["Hol van a pályaudvar?", "wh-question hol 1"],
    ["És te mikor jössz haza?", "wh-question mikor 1"],
    ["Megérkezett a vonat Debrecenből?", "yes-no-question debrecenből 3"],
    ["Szereted a zenét?", "yes-no-question zenét 1"],
    ["Elolvastad már?", "yes-no-question elolvastad 4"],
    ["Tudod, hol van a pályaudvar?", "yes-no-question pályaudvar 3"],
    ["Kávét?", "yes-no-question kávét 2"],
  ])("of %j is %s", (text, expected) => expect(nucleusOf(text)).toBe(expected));
});

it("lengthens á by its place in the word, as the paper's table does", () => {
  const lengthOf = (word) => {
    const [sentence] = analyzeText(`${word} nem volt itt.`, language);
    const timed = assignDurations(sentence, untrainedDuration(language), language, { tempo: "normal" });
    return phonesOf(timed).find(({ phone }) => phone.symbol === "á").phone.ms;
  };
  expect(["Láb", "Vár", "Láthatatlan"].map(lengthOf)).toEqual(
    [1.2, 1.3, 0.8].map((factor) => Math.round(175 * factor)),
  );
});

it("gives any text phones of its own", () => {
  const piece = fc.constantFrom(
    ..."a é ő i sz cs gy ly ny dzs h hh x y q w th Sch Ch ł ã ø ð eau j n k - . ? , / % 1 20 EU IV Ft".split(" "),
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      for (const sentence of analyzeText(pieces.join(""), language))
        expect(phonesOf(sentence).filter(({ phone }) => !language.phones.has(phone.symbol))).toEqual([]);
    }),
    { seed: 1, numRuns: 1500 },
  );
});
