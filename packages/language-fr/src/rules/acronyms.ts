import { anyOf, clauseAfter, type RuleSource, table, textBefore } from "@syntagm/kit";
import { oneOf } from "@syntagm/linguistic";
import { plainSpelling, withoutAccents, withoutLigatures } from "../letters.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { symbolOf } from "../phones.ts";
import { DOT, END, rule } from "./rule.ts";

/** Acronyms that the rule of thumb gets wrong: short ones that are read as words, and long ones that are spelt. */
const isReadAsWord =
  oneOf(`onu ena zac zep zad pac caf cac fac bac sac ram rom led pin sim vip gif jpeg ogam fed cap rap ira eta
  smic cnil fnac cnam crous inserm insee urssaf giec ehpad ok`);
const isSpelt = oneOf(`ratp rgpd cfdt udf aiea ocde ieee uefa isbn upmc anpe ump iufm adsl url usa api cap vip ira eta
  ter ire are ase ape ope cio  dut eps erp ers ias sas usd ute vae
  aesh cpam csa eurl uicn ufc`);
/** Acronyms that sound their last letters, where the common word with that spelling does not. */
const SOUNDED =
  "PIN=pin, CAPES=kapEs, DRAC=dRak, ANSES=AsEs, CNES=knEs, CROUS=kRus, SIREN=siREn, IBAN=iban, LAN=lan, DOM=dOm, PACS=paks, ASCII=aski, MOOC=muk, LED=lEd, CERN=sERn, INRA=inRa, INA=ina, SMUR=smyR, STAPS=staps, DEUG=d2g, CODIS=kOdis, BIOS=bjOs, RAID=REd, CAC=kak, COP=kOp, GAFAM=gafam, ARCEP=aRsEp, OPEP=OpEp, INED=inEd, SAMU=samy, CEDEX=sedEks";
/** Syllables that French could have: at most a usual cluster before each vowel, and two consonants at the end. */
const PRONOUNCEABLE =
  /^(?:[bcfgp][lr]|[dtv]r|[cpt]h|s[cpt]r?|[^aeiouy])?(?:[aeiouy]{1,2}[^aeiouy]{1,3})*[aeiouy]{1,2}(?:[^aeiouy]|[lnrs][^aeiouy])?$/;
/** Up to this many capitals are spelt, and from this many they are a word whatever their letters. */
const MAX_ALWAYS_SPELT = 3;
const MIN_ALWAYS_WORD = 8;

/** The names of a word's letters, for `saidWords`. */
export function spellOut(word: string): string {
  return [
    ...withoutAccents(withoutLigatures(word))
      .replace(/[^a-z]/g, "")
      .toUpperCase(),
  ].join(" ");
}

function amongCapitals(match: RegExpExecArray): boolean {
  return (
    /\p{Lu}{2}[,:]? $|\p{Lu}['’]$/u.test(textBefore(match)) ||
    /^[,:]? (?:\p{Lu}['’ ])?\p{Lu}{2}/u.test(clauseAfter(match))
  );
}

/** Whether a word in capitals is said letter by letter. In a line of capitals the dictionary's short words are words. */
export function isInitialism(word: string, lexicon: Lexicon, shouted: boolean): boolean {
  const bare = withoutAccents(word);
  if (isSpelt(bare) && !(shouted && lexicon.knows(word))) return true;
  if (isReadAsWord(bare)) return false;
  const [entry] = /[aeiouy]/.test(bare) ? lexicon.listed(word, "upper") : [];
  if (entry && (shouted || word.length > 2 || /^(?:et|ou|ne|un|le|la|de|si|tu|je|il|en|du)$/.test(bare))) return false;
  return word.length <= MAX_ALWAYS_SPELT || (word.length < MIN_ALWAYS_WORD && !PRONOUNCEABLE.test(bare));
}

/** Initials, acronyms and letters on their own. */
export function acronymRules(lexicon: Lexicon): RuleSource[] {
  const sounded = table(SOUNDED);
  return [
    {
      name: "acronym with a sound of its own",
      pattern: `(?:${anyOf(sounded.keys())})${END}`,
      flags: "u",
      say: ([written]) => [
        { text: written.toLowerCase(), pos: "NOUN", phones: Array.from(sounded.get(written)!, symbolOf).join(" ") },
      ],
      examples: { "le code PIN du TER": "le code pin du t e r" },
    },
    rule(
      "letters with full stops",
      String.raw`\p{Lu}(?:\.-?\p{Lu}){1,7}${END}(?:(?<=-\p{Lu})\.|${DOT})`,
      ([written]) => {
        const word = plainSpelling(written.replace(/[.-]/g, ""));
        return word && (isReadAsWord(word) && !isSpelt(word) ? word : spellOut(word));
      },
      { "la S.N.C.F. roule": "la s n c f roule", "J.-P. Sartre": "j p sartre", "O.N.U.": "onu" },
    ),
    rule(
      "initial",
      String.raw`(?<!\p{L}\p{Ll}{3} |[+\d])\p{Lu}\.(?= \p{Lu})|(?<=\p{Lu}\p{Ll}{1,15} |\b(?:par|selon|pour|avec|chez|dit) )\p{Lu}\.(?= \p{Lu})`,
      ([written]) => spellOut(plainSpelling(written[0]!) ?? "") || undefined,
      { "selon V. Hugo": "selon v hugo" },
    ),
    rule(
      "acronym",
      String.raw`(\p{Lu}{2,12})s?(?![\p{L}\p{M}]|['’ʼ]\p{L})`,
      (match) => {
        const word = plainSpelling(match[1]!);
        const withDigits = /^\d/.test(clauseAfter(match)) && match[1]!.length < MAX_ALWAYS_SPELT;
        return word && (withDigits || isInitialism(word, lexicon, amongCapitals(match))) ? spellOut(word) : undefined;
      },
      {
        "la SNCF et l'UE": "la s n c f et l' u e",
        "l'OTAN et l'ONU": "l'otan et l'onu",
        "des PDFs en MP3": "des p d f en m p trois",
        "IL EST LÀ": "il est là",
      },
    ),
    rule(
      "letter, or word without a vowel",
      String.raw`(?:[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ]{1,8}|[AEIOUYeiou]|[ay](?=\d))(?![\p{L}\p{M}]|['’ʼ]|-t-)`,
      (match) => {
        const word = match[0].toLowerCase();
        const before = textBefore(match);
        if (word.length > 1) return lexicon.knows(word) ? undefined : spellOut(word);
        // At the start of a sentence and among capitals these are "à" or "a", "y" and "ô".
        const opens = /(?:^|[.?!:…«"—–\n-]) *$/.test(before) || amongCapitals(match);
        return /[AYO]/.test(match[0]) && opens && /^[ -]\S/.test(clauseAfter(match)) ? undefined : spellOut(word);
      },
      { "un sms": "un s m s", "le plan B": "le plan b", "l'A320": "l' a trois cent vingt" },
    ),
  ];
}
