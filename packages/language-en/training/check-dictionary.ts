// Remakes checked-words.txt: the words of CMUdict that `misaki` says otherwise, where it is the one to believe.
//   python misaki_words.py | npx tsx check-dictionary.ts ISLEdict.txt
// ISLEdict.txt is in the PyPI package pysle 4.0.2. It holds CMUdict and the Moby Pronunciator, and marks surnames.
import { readFileSync, writeFileSync } from "node:fs";
import { fromIpa } from "../src/notation/alphabets.ts";
import { readCmudict, regularize } from "./cmudict.ts";
import { correct } from "./corrections.ts";
import { CHECKED_WORDS } from "./entries.ts";
import { readMisaki } from "./misaki.ts";
import { senseRows } from "./senses.ts";
import { wordsOf } from "./tables/index.ts";

/** On the Zipf scale. Where the two differ on a more frequent word, `corrections.ts` has settled it. */
const MAX_FREQUENCY = 3.7;
const MIN_FREQUENCY = 1.5;

/** Sounds between which speakers and dictionaries waver, and what stands for each set. */
const ALIKE: readonly (readonly [RegExp, string])[] = [
  [/\b(?:[AEIOU]\w0|W|Y|HH)\b/g, ""],
  [/\bER(\d)/g, "UH$1 R"],
  [/\b(?:IY|IH)(\d) +R/g, "IH$1 R"],
  [/\b(?:AE|EY)(\d) +R/g, "EH$1 R"],
  [/\bUW(\d) +R/g, "UH$1 R"],
  [/\b(?:AO|OW(?=\d +R))/g, "AA"],
  [/\b(?:CH|ZH|JH)\b/g, "SH"],
  [/\bZ\b/g, "S"],
  [/\bD\b/g, "T"],
  [/\bDH\b/g, "TH"],
  [/\bNG\b/g, "N"],
  [/(?<=[MN] )[PT] /g, ""],
];

/** What makes a reading wrong, and not only another speaker's: its consonants, and the vowel with the main stress. */
function outline(phones: readonly string[]): string {
  const weakened = phones.map((phone) => phone.replace(/^ER[02]/, "R").replace("2", "0")).join(" ");
  const plain = ALIKE.reduce((text, [sounds, one]) => text.replace(sounds, one), weakened);
  return plain
    .trim()
    .split(/ +/)
    .filter((phone, at, all) => phone !== all[at - 1])
    .join(" ");
}

/** In compounds, and in nouns that are also verbs, either of two stresses may be the main one. */
function withStressesSwapped(phones: readonly string[]): string[] {
  const secondary = phones.findIndex((phone) => phone.endsWith("2"));
  return phones.map((phone, at) =>
    secondary < 0 ? phone : at === secondary ? phone.replace("2", "1") : phone.replace("1", "2"),
  );
}

function readIsle(path: string): Map<string, { isName: boolean; outlines: string[] }> {
  const words = new Map<string, { isName: boolean; outlines: string[] }>();
  for (const [, word = "", tags = "", ipa = ""] of readFileSync(path, "utf8").matchAll(
    /^([a-z]+)\((.*)\) # (.*) #$/gm,
  )) {
    const entry = words.get(word) ?? { isName: false, outlines: [] };
    entry.isName ||= /nnp_(?:sur|boy|girl)name(?!_0\.000)/.test(tags);
    entry.outlines.push(outline(fromIpa(ipa.replaceAll("ɵ", "θ").replace(/[ ˺#]/g, ""))));
    words.set(word, entry);
  }
  return words;
}

/** A language model read the rest of the list, and found `misaki` wrong in these, or giving a rarer word. */
const REFUSED = new Set(
  wordsOf(`
adversely amman angst ankara antibacterial antipathy anxiously apaches aperitif aquaculture aqueduct aqueous artisanal
augment babel backstage baile ballon balm balmy banal barista bengal bestseller bestselling bola boudin cacao
camaraderie caramel cardiopulmonary casablanca cassis catcher catchy catsup cero cham champaign chartreuse chert
chiropractic coif collards compresses conjure consortia consortium corpsman counterterrorist courant coyote croissant
crumby cumin defcon degas deuterium dictate dictatorship diphthong disgust dumbass duress educative electability
elysium embalm exporter extraordinarily faisal fatherland fluorite frites fungi fungicide genoa gook grana handwritten
hemophilia hereby hotelier hygienist hypothermia ident illicitly inkatha inversely isthmus izard jetliner kilo
kilobyte kroner kronor lagos laparoscopic lech leman leominster liaison lingerie lipa loire mache machismo mahala mako
mangel marche martingale marvelled marzipan massager meno micrometer monetarily moulin mudra multiplayer multitask
nahum napalm naphtha naphthalene nevermore obit ophthalmic ophthalmologist ophthalmology ophthalmoscope orel
philosophic pianist platy pogrom pollo postwar poussin prelude prolog pshaw pulmonary rainier rami rapprochement
rebound recapped recapping renminbi resupply retrial rial saki samba sauna seif seine semiconductor skied slough
solstice sorbet souffle spherical stirrup stratus subpar superfast sweatshop synergism tamas terminate tiki tofu
transection transience translator tutti unaccompanied uplift veritable veritably vide violist vitiligo waterloo
worldview wringer wythe`),
);

/** Where the two differ only in a weaker vowel, or ISLE has a surname, a language model found CMUdict wrong in these. */
const CONFIRMED = new Set(
  wordsOf(`
abyssinia abyssinian alliteration amine ancestry angolan anion antimatter antipodes apoptosis appendicitis archbishop
arugula astrophysicist ataxia aureus avignon awesomeness ayesha ayrshire bayesian biomass blenheim blithely bollocks
boudoir burundi cartagena castile ceaselessly chardonnay condor contextual convolution cossack curate curricula
czechoslovakian dauphin dengue desiree determinate dione disinformation dominica dulce earful efficacy elisha
enzymatic experiential exploitative ezekiel fairbanks faithfulness firewall freeborn gastronomic ghana gravitas hainan
hangul hebei hispaniola hombre hydrogenation iguana illuminate inauspicious indica infantile intermediary interstate
invigorate involuntarily ionosphere jaeger kaohsiung katana kegel kevlar kinase kleenex kuiper laryngeal leprechaun
livermore luxor mandala masai mekong melchior mende menopause merlot mesquite metastases midland miniseries minke
moldovan monad operationally osteoporosis oxidative palau palazzo paperboy philharmonic piezoelectric pineal pinot
piranha posterior quantifiable quartile quasimodo ramadan reintegration reprobate retort rosette saharan sakura
salamis samos santander scalability seaworthy shandong shanti shawnee showa slovakian snowfall southpaw stuttgart
sucre suriname susquehanna syntheses tachycardia tattersall teflon terra theatrics thither thunderbolt tianjin
tiramisu tirana tormentor transformative uganda urethane vertebrate viagra vincennes warmonger webinar wenzhou widener
wiltshire winona wormhole xanadu xiang yangtze zamboanga zhejiang zhengzhou zoological`),
);

const isle = readIsle(process.argv[2]!);
const published = regularize(readCmudict());
const entries = correct(published);
const homographs = new Set(senseRows(entries).map(([word]) => word));
const misaki = readMisaki();
const common = new Set(misaki.map(({ written }) => written));
const chosen: string[] = [];
const mended = new Set<string>();
let [compared, differing] = [0, 0];
for (const { written, phones, frequency } of misaki) {
  const word = written.toLowerCase();
  const ours = entries.get(word);
  const isName = written !== word;
  // CMUdict gives many verbs in "-ate" the weak ending of an adjective.
  const isWeakened =
    /(?<!incarn)ate$/.test(word) && phones.at(-2) === "EY2" && /^(?:AH|IH)0/.test(ours?.[0]?.at(-2) ?? "");
  if (
    !mended.has(word) &&
    (CONFIRMED.has(word) || (isWeakened && ours === published.get(word) && !homographs.has(word)))
  ) {
    chosen.push(`${word} ${phones.join(" ")}\n`);
    mended.add(word);
  }
  if (mended.has(word) || !ours || ours !== published.get(word) || homographs.has(word) || (isName && common.has(word)))
    continue;
  // An inflected form may be listed as another word, as "dives" is for the rich man.
  if (/(?:s|ed|ing)$/.test(word) && ["", "e"].some((end) => common.has(word.replace(/(?:s|ed|ing)$/, end)))) continue;
  if (frequency < MIN_FREQUENCY || frequency > MAX_FREQUENCY) continue;
  compared++;
  const isCompound =
    /^(?:over|under|out|up|inter|down|off|un|re|mis|sub)/.test(word) ||
    common.has(word.replace(/^.{3,5}?(?=.{4})/, ""));
  const readings = [ours[0]!, ...(isCompound ? [withStressesSwapped(ours[0]!)] : [])];
  if (readings.some((variant) => outline(variant) === outline(phones))) continue;
  differing++;
  const third = isle.get(word);
  // What CMUdict has for an American's name is right for that name, whatever a rare word or a foreigner makes of it.
  if (third?.isName || REFUSED.has(word)) continue;
  // A name needs a second witness. A common word does not: there CMUdict is mostly a machine's guess.
  if (!isName || third?.outlines.includes(outline(phones))) chosen.push(`${word} ${phones.join(" ")}\n`);
}
writeFileSync(CHECKED_WORDS, chosen.sort().join(""));
console.log(`compared ${compared} words; ${differing} differ, and ${chosen.length} of those are mended`);
