import { ACUTE, vowelsOf } from "../letters.ts";

/** The English names of the letters, which is how Ukrainian speakers mostly spell Latin initialisms. */
const LETTER_NAMES = "е́й бі́ сі́ ді́ і́ е́ф джі́ е́йч а́й дже́й ке́й е́л е́м е́н о́у пі́ к'ю́ а́р е́с ті́ ю́ ві́ да́блю е́кс ва́й зе́д";

/** Spellings and their sounds, as English has them but for a few that mark another language. Where several fit, the first wins. */
const SOUNDS = `shch:щ eaux?:о aul?[xt]$:о cc(?=[ei]):ч cch:к gh(?=[ei]):ґ zz(?=[aeio]):ц tz:ц sch(?![oe][ol]):ш ei(?=n):ай tion:шн ture:чер igh:ай sch:ск tch:ч sh:ш ch:ч zh:ж kh:х ph:ф th:т ck:к qu:кв wh:в ts:ц ee:і ea:і oo:у ou:ау
ow$:оу a[iy]:ей ey:ей oy:ой ya:я yu:ю ye:є y(?=[aeiou]):й a(?=[^aeiour]e[s]?$):ей [iy](?=[^aeiou]e[s]?$):ай (?<=[aeiouy][^aeiou]{1,2}|[^aeiou]l)e$: (?<=[aeiouy][bdfklmnprtv])e(?=s$):
c(?=[eiy]):с ge$:дж u(?=[^aeiou]{2}|[^aeiou]$):а a:а b:б c:к d:д e:е f:ф g:ґ h:х i:і j:дж k:к l:л m:м n:н o:о p:п q:к r:р s:с t:т u:у v:в w:в x:кс y:і z:з`;

const pairsOf = (list: string) => list.split(/\s+/).map((pair) => pair.split(":") as [string, string]);

/** The names of Latin letters. */
export function spellLatin(letters: string): string {
  return Array.from(letters.toLowerCase(), (letter) => LETTER_NAMES.split(" ")[letter.charCodeAt(0) - 97] ?? "").join(
    " ",
  );
}

/** Makes a function that writes a word in Latin letters as a Ukrainian speaker would say it, unless it is `known`. */
export function createLatinReader(known: (word: string) => string | undefined): (written: string) => string {
  const sounds = pairsOf(SOUNDS);
  const pattern = new RegExp(sounds.map(([spelling]) => `(${spelling})`).join("|"), "g");
  const read = (written: string): string => {
    const word = written.toLowerCase();
    const listed = /^[A-Z]{2,3}$/.test(written) && !/^(?:OK|THE|NEW|ONE)$/.test(written) ? undefined : known(word);
    if (listed) return listed.replaceAll("_", " ");
    const parts = written.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
    if (parts.length > 1) return parts.map(read).join(" ");
    if (word.length === 1 || !/[aeiouy]/.test(word) || /^[A-Z]{2,4}$/.test(written)) return spellLatin(word);
    const sounded = Array.from(word.matchAll(pattern), (match) => sounds[match.findLastIndex(Boolean) - 1]![1]);
    const cyrillic = sounded.join("").replace(/(.)\1/g, "$1");
    // English mostly stresses the first of two or three syllables, and the third from the end of more.
    const vowels = vowelsOf(cyrillic);
    // A word that ends as Italian and Spanish ones do has the last but one, and a French one the last.
    const fromEnd = /(?:eaux?|aul?[xt]|ier|ette|elle)$/.test(word) ? 1 : /[aoi]$/.test(word) ? 2 : 3;
    const at = vowels[Math.max(0, vowels.length - fromEnd)];
    return at === undefined ? cyrillic : cyrillic.slice(0, at + 1) + ACUTE + cyrillic.slice(at + 1);
  };
  return (written) =>
    read(
      written
        .normalize("NFD")
        .replace(/[łŁ]/g, "l")
        .replace(/ß/g, "ss")
        .replace(/[^A-Za-z]/g, ""),
    );
}
