// Names that the dictionary lacks, and whose spelling shows that they are not English. English rules would make
// "Rudisha" and "Milanovic" into words that their owners could not know.
import { type Changes, changed, foreignNames, readTables, table } from "@syntagm/kit";
import type { Demand } from "@syntagm/linguistic";

/** A shorter name has too few letters to show its origin. */
const MIN_NAME_LETTERS = 5;
const MAX_NAME_LETTERS = 30;
/** English has its own way with Greek and Latin names and with its own endings, which letter-to-sound has learnt. */
const CLASSICAL = /(?:us|um|ia|ea|ae|as|is|(?<![eo]v)ic|[ai]des|ion|ians?)$|ph|y[^aeiou]|th[aeioy].*[^ai]$/;
/** Chinese syllables, one of which has letters that only pinyin has. */
const PINYIN =
  /^(?=.*(?:zh|x[iu]|q[iu]))(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:i(?:ao?|e|u|o)?|u(?:ai?|o|i|e)?|a[io]?|ei?|ou?)(?:ng?)?){1,3}$/;
const OPEN_SYLLABLES = /^(?:(?:[cs]h|[^aeioucxy])?[aeiou]n?){2,}(?:[cs]h|[^aeioucxy])[aiou]$/;
/** A name without accents is read by its origin's rules only if it also has letters that are plainly of that origin. */
const MARKS: Readonly<Record<string, RegExp>> = {
  de: /sch|tz|ei|eu|pf|[aeo]h[lmnr]|mann|dorf|bach/,
  fr: /eau|oi|ou|ieu|ill|que|gn|ier$|aux$|[ao][ut]{1,2}$|ai[sx]$|enne$|^le|^de/,
  it: /[aio]$|(?:ese|one|ione|ore)$/,
  es: /[ao]s?$|ez$/,
  hr: /i[ck]$|[eo]v|sk[aiy]$|[^aeiou]j/,
  pl: /[cs]z|rz|sk[ai]$|w.*[aky]$/,
  ro: /escu$|eanu$/,
  tr: /oglu$|[^aeiou]{2}[gk]an$/,
  sv: /[bfks]j|nen$/,
  nl: /ij|aa|ui[dsk]/,
  pt: /[ln]h|eir[ao]/,
};

/** What English speakers make of the sounds. A capital is a vowel in a closed syllable. */
const ANGLICISED: Changes = [
  [/n(?=[gk])/g, "ŋ"],
  [/ŋg(?!ˈ?[aeiouɛlr])/g, "ŋ"],
  // No English word opens as "Mbeki" does.
  [/^(?=m[bpw]|[nŋ][dgʤk])/, "ə"],
  // Without stress an "a" is weakened, unless it is the first vowel, and so is an inner "e".
  [/(?<=[aeiouyøæɛʌəœ].*)(?<!ˈ)(?:a(?![ːjʊ])|e(?=r|[^ːj].))/g, "ə"],
];
const CLOSED = /[eiou](?=[^aeiouyøæɛʌəœˈːjʊɪ]{2})|[ei](?=[^aeiouəˈːj]$)/g;
/** A stress mark and a sound, which may be a vowel with the glide or the "r" that closes its syllable. */
const SOUND = /(ˈ?)(aʊ|(?:[aeɛioøu]j|[əœøoO]r)(?!ˈ?[aeiouyøæɛʌəœEIOU])|.)/g;
const NEAREST = `a=AA, aj=AY, aʊ=AW, e ej ɛj=EY, E ɛ=EH, æ=AE, ʌ ə œ=AH, ər œr ø ør=ER, i ij ɪ=IY, I=IH, o=OW, O=AO, or Or=AO R,
  oj øj=OY, u y=UW, U=UH, uj=UW IY0, j=Y, ʊ ɔ w=W, ʃ=SH, ʒ=ZH, ʧ=CH, ʤ=JH, ʦ=T S, x k=K, ɲ=N Y, c=T Y, ɟ=D Y, h=HH, ŋ=NG`;

function phonesOf(sounds: string): string[] {
  const nearest = table(NEAREST);
  const english = changed(sounds, ANGLICISED).replace(CLOSED, (vowel) => vowel.toUpperCase());
  const phones = [...english.replaceAll("ː", "").matchAll(SOUND)].flatMap(([, mark, sound = ""]) => {
    // A letter that no rule knew is left out.
    const phone = nearest.get(sound) ?? /[bdfglmnprstvz]/.exec(sound)?.[0].toUpperCase();
    return phone?.replace(/^[AEIOU]\w/, mark ? "$&1" : "$&0").split(" ") ?? [];
  });
  // English has no long consonants.
  return phones.filter((phone, at) => phone !== phones[at - 1]);
}

/** Gives the phones of a word in lower case with its accents, or undefined if it passes for English. */
export type NameReader = (name: string) => string[] | undefined;

/** Makes the reader from the data file's classifier of origins and its table of their spellings. */
export function createNameReader(origins?: Uint8Array, spellings?: Uint8Array, demand?: Demand): NameReader {
  if (!origins || !spellings) return () => undefined;
  const names = foreignNames(origins, readTables(spellings));
  return (name) => {
    const hasAccent = /[^a-z]/.test(name);
    if (name.length > MAX_NAME_LETTERS || /['’-]/.test(name)) return undefined;
    const isPinyin = PINYIN.test(name);
    if (!hasAccent && !isPinyin && (name.length < MIN_NAME_LETTERS || CLASSICAL.test(name))) return undefined;
    demand?.(origins);
    demand?.(spellings);
    const origin = isPinyin ? "zh" : names.originOf(name);
    // Asia's languages are written with umlauts too, so those do not mark a name as Turkish.
    const isMarked = (origin === "tr" ? /[çşğı]/.test(name) : hasAccent) || MARKS[origin]?.test(name) !== false;
    // A name of open syllables is foreign, whichever language it is from.
    if (!isMarked && !OPEN_SYLLABLES.test(name)) return undefined;
    const sounds = names.soundsOf(name, isMarked ? origin : "other");
    return sounds?.includes("ˈ") ? phonesOf(sounds) : undefined;
  };
}
