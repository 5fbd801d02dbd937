// English words as speakers of our other languages say them. All take a weak vowel's colour from its letter.

/** An English phone, with the letters from its own to the end of the word, and `$`. */
export interface Sound {
  readonly phone: string;
  readonly letters: string;
}

/** For each phone, its usual sound and then those after particular letters. A stress digit narrows a row. */
type Accent = ReadonlyMap<string, readonly string[]>;

const accentOf = (rows: string): Accent =>
  new Map(rows.split(/,\s+/).map((row) => [row.split(" ")[0]!, row.split(" ").slice(1)]));

const FRENCH =
  accentOf(`AA a o:O, AE a, AH 9 ou:9 oo:9 o:O a:a, AH0 9 a:a el:9 e:E i:i y:i ou:9 o:O, AO O aw:o au:o al:o, AW aw, AY aj, EH E ar:a,
  ER 9R ea:9R e:ER or:OR, ER0 9R or:OR ar:aR, EY E, IH i, IH0 i e:E a:E, IY i, OW o owe:ow owi:ow, OY Oj, UH u, UW u, B b, CH tS, D d, DH z, F f,
  G g, HH _, JH dZ, K k, L l, M m, N n, NG N nk:n nc:n, P p, R R, S s, SH S, T t, TH s, V v, W w, Y j, Z z, ZH Z`);

const UKRAINIAN =
  accentOf(`AA а o:о, AE е, AE0 а, AH а, AH0 е a:а i:і y:і ou:а o:о u:у le:_ ti:_ io:_, AO о, AW ау, AY ай, EH е, ER ер or:ор,
  ER0 ер or:ор ar:ар, EY ей, IH і, IH0 і e:е a:е, IY і, OW о ow:оу oa:оу, OY ой, UH у, UW у, B б, CH ч, D д, DH з, F ф, G ґ, HH х, JH дж,
  K к, L л, M м, N н, NG нґ nk:н nc:н, P п, R р, S с, SH ш, T т, TH т, V в, W в, Y й, Z з s$:с, ZH ж`);

const HUNGARIAN =
  accentOf(`AA á o:o, AE e, AE0 a, AH a, AH0 ö a:a e:e i:i y:i o:o u:u le:_, AO ó o:o, AW au, AY áj, EH e, ER ör,
  ER0 er or:or ar:ar, EY é, IH i, IH0 i e:e, IY í, IY0 i, OW ó, OY oj, UH u, UW ú, B b, CH cs, D d, DH z, F f, G g, HH h, JH dzs, K k, L l,
  M m, N n, NG ng nk:n nc:n, P p, R r, S sz, SH s, T t, TH sz, V v, W v, Y j, Z z s$:sz, ZH zs`);

function inAccent({ phone, letters }: Sound, accent: Accent): string {
  const [usual, ...others] = accent.get(phone) ?? accent.get(phone.replace(/\d/, ""))!;
  const special = others.map((other) => other.split(":")).find(([spelling]) => letters.startsWith(spelling!));
  return (special?.[1] ?? usual!).replace("_", "");
}

/** In the codes of the French lexicon. */
export function inFrench(sounds: readonly Sound[]): string {
  return sounds
    .map((sound) => inAccent(sound, FRENCH))
    .join("")
    .replace(/(.)\1/g, "$1");
}

/** In regular Hungarian spelling. */
export function inHungarian(sounds: readonly Sound[]): string {
  return sounds
    .map((sound) => inAccent(sound, HUNGARIAN))
    .join("|")
    .replace(/(?<!z)\|(?=s)|(?<![dtn])\|(?=j)|\|(?![sj])/g, "")
    .replaceAll("ngg", "ng");
}

/** In Ukrainian letters, with an acute on the stressed vowel of a longer word. */
export function inUkrainian(sounds: readonly Sound[]): string {
  const word = sounds
    .map((sound) => inAccent(sound, UKRAINIAN).replace(/[аеіоу]/, sound.phone.endsWith("1") ? "$&\u0301" : "$&"))
    .join("")
    .replace(
      /([лнтдсз]?)й([аеу])/g,
      (_, soft: string, vowel: string) => `${soft && `${soft}ь`}${"яєю"["аеу".indexOf(vowel)]}`,
    )
    .replace(/([бпвмфкґх])(?=[яєю])/g, "$1'")
    .replace(/(?<=[шж])он(?=с?$)/, "н")
    .replace(/(\p{L})\1/gu, "$1");
  return /[аеіоуяєю].*[аеіоуяєю]/.test(word) ? word : word.replace("\u0301", "");
}
