// Names that the dictionary lacks, and whose spelling shows that they are not English. English rules would make
// "Rudisha" and "Milanovic" into words that their owners could not know.

type Changes = readonly (readonly [letters: RegExp, phones: string])[];

/** Letters and their phones, from rows of a pattern and the phones. The first that fits at a place counts. */
const changesOf = (rows: string): Changes =>
  rows.split(/,\s+/).map((row) => [new RegExp(row.split(" ")[0]!, "y"), row.split(" ").slice(1).join(" ")]);

const CONSONANTS = `tch CH, sch SH, sh SH, ch CH, zh ZH, kh K, ph F, th T, dh D, bh B, gh G, ck K, ng(?![aeiou]) NG, ng NG G, nk NG K,
  qu K, b+ B, c(?=[eiéí]) S, c+ K, d+ D, f+ F, g+ G, (?<=[aeiou])h(?![aeiou]), h HH, j JH, k+ K, l+ L, m+ M, n+ N, p+ P, q K, r+ R,
  s+ S, t+ T, v V, w W, x K S, z+ Z`;
const VOWELS =
  "a[iy](?![aeiou]) AY, a[uo] AW, e[iy](?![aeiou]) EY, o[iy](?![aeiou]) OY, ou UW, ee IY, oo UW, [aáàã]a? AA, [eéè](?=[^aeiou]?[aeiou]|$) EY, [eéèê] EH, y(?=[aeiou]) Y, [iíy] IY, [oóòõô] OW, [uú] UW";

/** What marks a spelling, the letters that it reads in its own way, and which vowel from the end has the stress. */
const SPELLINGS: readonly (readonly [marks: RegExp, letters: string, stress: number])[] = [
  // Chinese in pinyin
  [
    /^(?=.*(?:zh|x[iu]|q[iu]))(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:i(?:ao?|e|u|o)?|u(?:ai?|o|i|e)?|a[io]?|ei?|ou?)(?:ng?)?){1,3}$/,
    "zh JH, x SH, q CH, c(?!h) T S, ng NG, iao Y AW, ian(?!g) Y EH N, ia Y AA, ie Y EH, iu Y OW, uo W AO, ui W EY, ua W AA, ou OW, o(?=ng) UH, e(?=n) AH, i(?=n) IH",
    1,
  ],
  // Polish
  [
    /[ąęłńśźż]|szcz|[bgkpt]rz|rz[ey]|ów|(?:cz|sz)[yk]|[oe]wsk[ia]$|wicz$/,
    "szcz SH CH, sz SH, cz CH, rz ZH, [żź] ZH, ś SH, ć CH, ch HH, c T S, ł W, w(?=[sc]|$) F, w V, ń N, j Y, ó UW, ą AO N, ę EH N, y IH, e EH, ie Y EH",
    2,
  ],
  // The other Slavic languages in Latin letters
  [/[čćšžřđ]|[eo]vic$/, "[čć] CH, š SH, ž ZH, ř R ZH, đ JH, ic$ IH CH, c T S, j Y, e EH", 3],
  // Italian
  [
    /^(?!.*(?:chr|[pt]h|y)).*(?:zione$|cc[hi]|gli[aeiou]|zz|(?:ell|ett|ucc|in|on|es)[io]$)/,
    "c?ch K, sc(?=[ei]) SH, c?ci(?=[aou]) CH, c?c(?=[ei]) CH, g?gi(?=[aou]) JH, g?g(?=[ei]) JH, gli(?=[aeou]) L Y, gn N Y, zi(?=o) T S Y, z+ T S, qu K W",
    2,
  ],
  // Spanish and Portuguese, where an accent marks the stress
  [
    /[ñáíú]|ó[nsz]$|é[sz]$|[aeiou][^aeiou]+ez$/,
    "ñ N Y, ll Y, j HH, g(?=[eiéí]) HH, gu(?=[eiéí]) G, gu(?=a) G W, h, z S, e(?=[sz]$) EH, i(?=[aeoáéó]) Y, u(?=[aeáé]) W",
    2,
  ],
  // Most others that end in a vowel: Japanese, Bantu, Polynesian
  [
    /^(?!.*(?:[aeiou]{3}|[^aeiou]{3}|ia$|ea|oo|ee|c[^h]|ch[or]|ie|x|ph|th|ll|y[^aeiou]))[a-z]*[aeiou][a-z]+[^aeiou][aiou]$/,
    "^m(?=[bpw]) AH0 M, ^n(?=[dgjk]) AH0 N",
    2,
  ],
];

let spellings: readonly (readonly [RegExp, Changes, number])[] | undefined;

/** The phones of a name in lower case with its accents, or undefined if nothing marks it as foreign. */
export function foreignPhones(name: string): string[] | undefined {
  spellings ??= SPELLINGS.map(([marks, letters, stress]) => [
    marks,
    changesOf(`${letters}, ${VOWELS}, ${CONSONANTS}`),
    stress,
  ]);
  const [, changes, fromEnd = 2] = spellings.find(([marks]) => marks.test(name)) ?? [];
  if (!changes) return undefined;
  const phones: string[] = [];
  let marked = -1;
  for (let at = 0; at < name.length; ) {
    const change = changes.find(([letters]) => {
      letters.lastIndex = at;
      return letters.test(name);
    });
    if (!change) return undefined;
    phones.push(...(change[1].match(/\S+/g) ?? []));
    if (/[áéíúàèò]|ó(?![wd])/.test(name.slice(at, change[0].lastIndex))) marked = phones.length - 1;
    at = change[0].lastIndex;
  }
  const vowels = phones.flatMap((phone, at) => (/^[AEIOU].$/.test(phone) ? at : []));
  const stressed = vowels.includes(marked) ? marked : vowels[Math.max(0, vowels.length - fromEnd)];
  if (stressed === undefined) return undefined;
  // English speakers weaken an "a" that has no stress, unless it opens the word.
  return phones.map((phone, at) =>
    !vowels.includes(at)
      ? phone
      : at === stressed
        ? `${phone}1`
        : phone === "AA" && at !== vowels[0]
          ? "AH0"
          : `${phone}0`,
  );
}
