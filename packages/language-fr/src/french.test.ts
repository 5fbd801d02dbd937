import { readFileSync } from "node:fs";
import { analyzeSegment, analyzeText, joinPhones, readText, Segmenter } from "@syntagm/linguistic";
import { phonesOf, wordsOf } from "@syntagm/utterance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { liaisonCases, liaisonHeard } from "../training/liaisons.ts";
import { data, language } from "./fixtures/load.ts";
import { french } from "./french.ts";

function ipa(text: string, habits = {}, reader = language): string {
  const words = [...readText(text, reader, { habits })].flatMap((reading) => reading.words);
  return words.map((word) => joinPhones(word.syllables).replaceAll(" ", "")).join(" ");
}

it.each(liaisonCases())("makes the liaison of $line", (liaison) => {
  expect(liaisonHeard(liaison, language)).toBe(liaison.consonant);
});

describe("pronunciation", () => {
  it.each([
    ["Les poules du couvent couvent.", "le pul dy kuvɑ̃ kuv"],
    ["Le président parle, et ils président.", "lə pʁezidɑ̃ paʁl e il pʁezid"],
    ["Les ministres président la séance.", "le ministʁə pʁezid la seɑ̃s"],
    ["Il est à l'est, et il l'est.", "il ɛt a lɛst e il lɛ"],
    ["Son fils coupe les fils électriques.", "sɔ̃ fis kup le fil elɛktʁik"],
    ["Il n'en veut plus.", "il nɑ̃ vø ply"],
    ["Il en veut plus.", "il ɑ̃ vø plys"],
    ["Plus d'infos, plus de choix, plus de trois, plus d'un", "plys dɛ̃fo plys də ʃwa ply də tʁwa ply dœ̃"],
    ["Jamais plus.", "ʒamɛ ply"],
    ["Deux plus deux, c'est plus simple.", "dø plys dø sɛ ply sɛ̃pl"],
    ["Tous les jours, ils viennent tous.", "tu le ʒuʁ il vjɛn tus"],
    ["Nous portions des portions.", "nu pɔʁtjɔ̃ de pɔʁsjɔ̃"],
    ["Tu as un as.", "ty a œ̃n as"],
    ["Je sens le sens du vent.", "ʒə sɑ̃ lə sɑ̃s dy vɑ̃"],
    ["Quel est le but ? Quelle est la date ?", "kɛl ɛ lə byt kɛl ɛ la dat"],
    ["Un os, des os.", "œ̃n ɔs dez o"],
    ["Il est fier de s'y fier.", "il ɛ fjɛʁ də si fje"],
    ["Ils content un conte, il est content.", "il kɔ̃t œ̃ kɔ̃t il ɛ kɔ̃tɑ̃"],
  ])("settles the homographs of %j", (text, expected) => expect(ipa(text)).toBe(expected));

  it.each([
    ["six, six chats, six ans", "sis si ʃa siz ɑ̃"],
    ["dix, dix mille, dix euros", "dis di mil diz øʁo"],
    ["huit, huit jours, huit ans", "ɥit ɥi ʒuʁ ɥit ɑ̃"],
    ["20, 20 jours, 20 ans, 21, 22, 82", "vɛ̃ vɛ̃ ʒuʁ vɛ̃t ɑ̃ vɛ̃t e œ̃ vɛ̃tdø katʁəvɛ̃dø"],
    ["18 mois, 26 %, 19 heures", "dizɥi mwa vɛ̃tsi puʁ sɑ̃ diznœv œʁ"],
    ["J'en ai six pour toi.", "ʒɑ̃n e sis puʁ twa"],
  ])("gives the numerals of %j their forms", (text, expected) => expect(ipa(text)).toBe(expected));

  it("opens an e that two consonants close", () => {
    expect(ipa("section, secteur, destin, despote, desquels")).toBe("sɛksjɔ̃ sɛktœʁ dɛstɛ̃ dɛspɔt dekɛl");
  });

  it("reads English spellings and drawn-out words as French speakers do", () => {
    expect(ipa("workflow, dashboard, backend, followers, Word")).toBe("wɔʁkflo daʃbɔʁd bakɛnd fɔlowœʁ wɔʁd");
    expect(ipa("ouiii, y'a")).toBe("wi ja");
  });

  it("reads the old spellings of names", () => {
    expect(ipa("Thibault, Saulx, Duchesne, Deschamps, Salcedo")).toBe("tibo so dyʃɛn deʃɑ̃ salsedo");
  });

  it.each([
    ["samedi, vendredi, atelier, petit", "samdi vɑ̃dʁədi atəlje pəti"],
    ["quatre amis, quatre chats, d'autres amis", "katʁ ami katʁə ʃa dotʁəz ami"],
    ["une hache, une heure", "ynə aʃ yn œʁ"],
    ["Qu’est-ce qu’il t’a dit jusqu’ici ?", "kɛs kil ta di ʒyskisi"],
  ])("keeps or drops each e of %j", (text, expected) => expect(ipa(text)).toBe(expected));

  it.each([
    ["Ecoutez l'Etat. A demain. Ca va.", "Écoutez l'État. À demain. Ça va."],
    ["UN ELEVE A L'ECOLE", "un élève à l'école"],
    ["le coeur de ma soeur", "le cœur de ma sœur"],
    ["l’été de\u0301ja\u0300", "l'été déjà"],
    ["le maitre", "le maître"],
  ])("reads %j as it was meant", (typed, meant) => expect(ipa(typed)).toBe(ipa(meant)));

  it("guesses words that it lacks, as verbs where they are", () => {
    expect(["blablatiser", "chouravation"].map((word) => language.knows!(word))).toEqual([false, false]);
    expect(ipa("ils blablatisent la chouravation")).toBe("il blablatiz la ʃuʁavasjɔ̃");
  });

  it("follows a speaker's habits, and lists the other way as a variant", () => {
    const text = "Il est ici samedi, pas avant.";
    const other = { "inner-e-dropped": false, "usual-liaisons": false, "careful-liaisons": true };
    expect([ipa(text), ipa(text, other)]).toEqual(["il ɛt isi samdi pa avɑ̃", "il ɛ isi samədi paz avɑ̃"]);
    expect([...readText(text, language)][0]!.words[1]!.variants.map(joinPhones)).toEqual(["ɛ t", "ɛ"]);
  });
});

describe("phrasing", () => {
  const syntagmsOf = (text: string) => [...analyzeText(text, language)].flatMap(({ syntagms }) => syntagms);

  it("accents only the last full syllable of each group", () => {
    const groups = syntagmsOf("Le petit garçon regarde votre table ronde, prends-le.").flatMap(({ groups }) => groups);
    const stresses = groups.map(({ words }) =>
      words.map((word) => word.syllables.map(({ stress }) => stress).join("")).join(" "),
    );
    expect(stresses).toEqual(["0 00 01", "01", "00 10", "1", "0 1"]);
  });

  it.each([
    ["Tu viens ?", "yes-no-question"],
    ["Est-ce que tu viens ?", "yes-no-question"],
    ["Viens-tu ?", "yes-no-question"],
    ["À quelle heure viens-tu ?", "wh-question"],
    ["Qu'est-ce que tu fais ?", "wh-question"],
    ["Tu pars, ou tu restes ?", "yes-no-question finality"],
    ["S'il pleut, je reste.", "non-finality finality"],
    ["Je reste, dit-elle.", "finality parenthesis"],
  ])("types %j", (text, types) =>
    expect(
      syntagmsOf(text)
        .map(({ type }) => type)
        .join(" "),
    ).toBe(types),
  );

  it("keeps spaced guillemets with their sentences, however the text arrives", () => {
    const text = "Il dit : « Viens ici. Vite ! » Elle vint. « Déjà\u202f? » fit-il.";
    const segmenter = new Segmenter(language, () => {});
    const segments = [...[...text].flatMap((character) => [...segmenter.push(character)]), ...segmenter.end()];
    const captions = segments.map((segment) =>
      wordsOf(analyzeSegment(segment, language, {})).map(({ caption }) => caption),
    );
    expect(captions).toEqual([
      ["Il ", "dit : ", "« Viens ", "ici."],
      ["Vite ! »"],
      ["Elle ", "vint."],
      ["« Déjà ? » ", "fit-", "il."],
    ]);
  });
});

it("gives every word of any text phones of its own set", () => {
  const pieces =
    "l' qu’ - . , € % 1 20 000 h e er XIV É œ ß ñ t- il ce ( ) « » / : @ M. SNCF ʼ ' ² ½ x \u0301 \n".split(" ");
  const text = fc.array(fc.constantFrom(...pieces, " ", " "), { maxLength: 12 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, (source) => {
      for (const sentence of analyzeText(source, language)) {
        expect(phonesOf(sentence).filter(({ phone }) => !language.phones.has(phone.symbol))).toEqual([]);
        expect(wordsOf(sentence).filter(({ syllables }) => joinPhones(syllables) === "")).toEqual([]);
      }
    }),
    { numRuns: 1500, seed: 1 },
  );
});

describe("the data file", () => {
  it("opens in format 1", () => {
    const old = french.create(readFileSync(new URL("fixtures/format-1.bin", import.meta.url)));
    expect(ipa("les oeufs du monsieur", {}, old)).toBe("lez ø dy məsjø");
  });

  it("is refused when it is cut short", () => expect(() => french.create(data.subarray(0, 5000))).toThrow(/damaged/));
});
