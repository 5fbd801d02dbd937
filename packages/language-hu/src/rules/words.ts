import { anyOf, clauseAfter, type RuleSource, table, textAfter, textBefore, WORD_END } from "@syntagm/kit";
import { oneOf } from "@syntagm/linguistic";
import type { HungarianTables } from "../data.ts";
import { isListed } from "../foreign.ts";
import { isSuffix, plainSpelling, withSuffix } from "../letters.ts";
import { digitGroup } from "./number-words.ts";
import { DOT, rule, SUFFIX, spellOut } from "./rule.ts";

/** These lead on to more words, so their full stop never ends a sentence. */
const LEADING = `dr Dr=doktor, prof Prof=professzor, id Id=idősebb, ifj Ifj=ifjabb, özv Özv=özvegy, pl Pl=például, kb Kb=körülbelül,
  ún Ún=úgynevezett, ill=illetve, ld Ld=lásd, vö Vö=vesd össze, ti=tudniillik, tkp=tulajdonképpen, ford=fordította,
  szerk=szerkesztette, szül=született, tel Tel=telefon, max Max=maximum, min Min=minimum, Szt szt St=szent, gr=gróf, br=báró,
  ált=általános, ker=kerület, vs=versus, c=című, sz=számú, Mr=miszter, Mrs=misszisz, de=délelőtt, du=délután`;
/** These need their full stop, which may end the sentence too. */
const DOTTED = `stb=és a többi, u=utca, krt=körút, hrsz=helyrajzi szám, em=emelet, fszt=földszint, old o=oldal, évf=évfolyam, köt=kötet,
  ford=fordította, bek=bekezdés, tv=törvény, jan=január, Bp=budapest, ua=ugyanaz, uo=ugyanott, ui Ui=utóirat, vmi=valami,
  vki=valaki, isk=iskola, fn=főnév, mn=melléknév, ált=általános, kft Kft=káefté, Bt bt=bété, Rt rt=erté, Zrt zrt=zéerté,
  Nyrt nyrt=enyerté, Ltd=limitid, Inc=ink, Co=kompani, Kht=káháté, Btk=bétéká, Ptk=pétéká, pu=pályaudvar, mell=melléklet, ún=úgynevezett`;
/** These are words as well, unless a number or a name stands beside them. */
const isAlsoAWord = oneOf("de ti min Max id ford ker old köt mell o u c em br gr");

const SIGNS = `&=és, +=plusz, ==egyenlő, %=százalék, €=euró, $=dollár, £=font, @=kukac, °=fok, ©=copyright, §=paragrafus, ×=szorozva,
  ÷=osztva, ±=plusz mínusz, ≈=körülbelül, ≠=nem egyenlő, ≤=kisebb vagy egyenlő, ≥=nagyobb vagy egyenlő, ∞=végtelen, π=pí`;
const MARKS = `.=pont, ,=vessző, -=kötőjel, _=aláhúzás, /=perjel, \\=fordított perjel, :=kettőspont, ;=pontosvessző, #=kettőskereszt,
  *=csillag, ?=kérdőjel, !=felkiáltójel, ' ’=aposztróf, " „ ” « »=idézőjel, (=nyitó zárójel, )=csukó zárójel,
  [=nyitó szögletes zárójel, ]=csukó szögletes zárójel, {=nyitó kapcsos zárójel, }=csukó kapcsos zárójel, <=kisebb, >=nagyobb,
  |=függőleges vonal, ~=hullámvonal, ^=kalap, \`=fordított aposztróf, — –=gondolatjel, …=három pont`;

/** The name of a sign as it is said when a text is spelt out, if it has one. */
export function signName(sign: string): string | undefined {
  return table(`${SIGNS}, ${MARKS}`).get(sign);
}

/** Syllables that Hungarian could have. */
const PRONOUNCEABLE =
  /^(?:[bfgkpt][lr]|sz[kpt]r?|s[ptz]|cs|zs|[glnt]y|[^aáeéiíoóöőuúüű])?(?:[aáeéiíoóöőuúüű]{1,2}[^aáeéiíoóöőuúüű]{1,3})*[aáeéiíoóöőuúüű]{1,2}(?:[^aáeéiíoóöőuúüű]|[lnrs][^aáeéiíoóöőuúüű]|[cz]s|[glnt]y|[ln]?sz)?$/;
/** Three capitals are a word if they make one closed syllable: "MÁV", "NAV". */
const SYLLABLE = /^[^aáeéiíoóöőuúüűcqwxy][aáeéiíoóöőuúüű][^aáeéiíoóöőuúüűchqwxy]$/;
const isReadAsWord = oneOf("áfa usa eu ensz igen és az egy ön tao ész új ki be le el");
const isSpelt = oneOf("oecd adsl html");

function sayAddress(written: string): string {
  const pieces = written.replace(/^https?:\/\/|\/$/g, "").match(/\p{L}+|\d+|./gu)!;
  const sayPiece = (piece: string): string => {
    if (/^\d/.test(piece)) return digitGroup(piece);
    const word = /^\p{L}/u.test(piece) ? plainSpelling(piece) : undefined;
    if (!word) return signName(piece) ?? "";
    return /[aáeéiíoóöőuúüű]/.test(word) && (word.length > 2 || word === "hu") ? word : spellOut(word);
  };
  return pieces.map(sayPiece).join(" ");
}

/** Addresses of mail and of the web. */
export function addressRule(): RuleSource {
  const name = String.raw`[\p{L}\d_+-]{1,40}`;
  const path = String.raw`(?:/(?:[\w/%#=&~+-]|[.?](?=\w)){0,200})?`;
  return rule(
    "address",
    String.raw`${name}(?:\.${name}){0,4}@${name}(?:\.${name}){1,4}|(?<!\S)@${name}(?:\.${name}){1,4}|(?:https?://|www\.)${name}(?:\.${name}){0,5}${path}|${name}(?:\.${name}){0,3}\.(?:hu|com|org|net|eu|io|info|gov|edu)(?!\p{L})${path}`,
    ([written]) => sayAddress(written),
    { "kiss.anna@posta.hu": "kiss pont anna kukac posta pont hu", "@kiss.anna": "kukac kiss pont anna" },
  );
}

/** Abbreviations that are read as the words that they stand for. */
export function abbreviationRules(): RuleSource[] {
  const [leading, dotted] = [table(LEADING), table(DOTTED)];
  const isWord = (match: RegExpExecArray) =>
    isAlsoAWord(match[1]) &&
    !/\d\.? $/.test(textBefore(match)) &&
    !/^\.? ?\d/.test(match.input.substr(match.index + match[1]!.length, 3)) &&
    !/^(?:id|gr|br|c|u)$/.test(match[1]!);
  return [
    rule(
      "era",
      String.raw`(?:(Kr)|[Ii])\. ?(e|u|sz)(?:\.(?= ?[\dIVX])|${WORD_END}${DOT})`,
      ([, christ, side]) =>
        christ ? `krisztus ${side === "e" ? "előtt" : "után"}` : `időszámításunk ${side === "e" ? "előtt" : "szerint"}`,
      { "i. e. 44-ben": "időszámításunk előtt negyvennégyben" },
    ),
    rule(
      "leading abbreviation",
      String.raw`(${anyOf(leading.keys())})(?:\.(?=:? ?[\p{L}\d„(+])|(?<=[Dd]r)(?= \p{Lu}))`,
      (match) =>
        isWord(match)
          ? undefined
          : match[1] === "sz" &&
              (/[IVX]\. $/.test(textBefore(match)) || /^ (?:elej|vég|közep|első|második)/.test(textAfter(match)))
            ? "század"
            : leading.get(match[1]!),
      { "dr. Kiss, pl. kb. 5": "doktor kiss például körülbelül öt", "Jöttem, de. Nem": "jöttem de nem" },
    ),
    rule(
      "abbreviation",
      String.raw`(${anyOf(dotted.keys())})(?:\.-(\p{Ll}{1,9})|(?=\.)${DOT}|(?<=stb|[KkZz](?:ft|rt)|Bp)${WORD_END}${SUFFIX})`,
      (match) => {
        const suffix = match[2] ?? match[3] ?? "";
        // "Név" shortens before a vowel.
        const word = dotted.get(match[1]!)!.replace(/név$/, /^e/.test(suffix) ? "nev" : "név");
        return isWord(match) ? undefined : withSuffix(word, suffix);
      },
      { "a Fő u. 3, a Kft.-nél stb.": "a fő utca három a káefténél és a többi" },
    ),
  ];
}

/** Acronyms, letters on their own, and words whose suffix follows a hyphen. */
export function wordRules(tables: HungarianTables): RuleSource[] {
  const isShouted = (match: RegExpExecArray) =>
    /\p{Lu}{2}[,:]? $/u.test(textBefore(match)) || /^[,:]? \p{Lu}{2}/u.test(clauseAfter(match));
  return [
    rule(
      "initial",
      String.raw`(\p{Lu}|Cs|Gy|Ny|Sz|Zs)\.(?= ?\p{Lu})`,
      ([, letter = ""]) =>
        letter[1]
          ? letter === "Sz"
            ? "esz"
            : letter === "Ny"
              ? "eny"
              : `${letter.toLowerCase()}é`
          : spellOut(plainSpelling(letter) ?? ""),
      {
        "G. Nagy és Sz. Kiss": "g nagy és esz kiss",
      },
    ),
    rule(
      "acronym",
      String.raw`(\p{Lu}{2,12}|[b-df-hj-np-rtv-z]|[B-DF-HJ-NP-RTV-Z]|[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz]{2,6}|(?<=\p{Ll} )[AEIOUS](?=-|\d| ?$|[.,])|[AS](?=\d|-\p{L}))(?![\p{L}\p{M}])${SUFFIX}`,
      (match) => {
        const [, written = "", suffix] = match;
        const word = plainSpelling(written);
        if (!word) return undefined;
        const isNamed = isReadAsWord(word) || (word.length > 3 && isListed(word, tables));
        const isWord =
          /[aáeéiíoóöőuúüű]/.test(word) &&
          word.length > 1 &&
          !isSpelt(word) &&
          (isNamed ||
            word.length > 6 ||
            ((word.length > 3 || SYLLABLE.test(word) || isShouted(match)) && PRONOUNCEABLE.test(word)));
        if (suffix && !isSuffix(suffix)) return `${isWord ? word : spellOut(word)} ${suffix}`;
        if (isWord && isListed(word, tables) && !/[aeo]$/.test(word))
          return `${written[0]}${word.slice(1)}${suffix ? `-${suffix}` : ""}`;
        return isWord ? withSuffix(word, suffix) : spellOut(word, suffix);
      },
      {
        "az MTA-n, a NATO-ban, C-vitamin": "az m t a-n a natóban c vitamin",
        "a GmbH-nál, a FÁK": "a g m b h-nál a fák",
      },
    ),
    rule(
      "suffix after a hyphen",
      String.raw`(\p{L}{2,30})-(\p{Ll}{1,7})${WORD_END}`,
      ([, written = "", suffix = ""]) => {
        const word = plainSpelling(written);
        return word && suffix !== "e" && isSuffix(suffix) && (written !== word || isListed(word, tables))
          ? `${written}-${suffix}`
          : undefined;
      },
      { "a Google-lal, jön-e": "a google-lal jön e" },
    ),
  ];
}

/** Signs that are words. */
export function signRules(): RuleSource[] {
  const signs = table(SIGNS);
  return [
    rule(
      "minus",
      String.raw`(?<![\p{L}\d%.,)]|\d )[-−–](?=\d)|−|(?<=\d )[-–](?= \d[\d ,+*/-]{0,30}=)`,
      () => "mínusz",
      { "-5 °C": "mínusz öt celsius fok" },
    ),
    rule("times", String.raw`(?<=\d ?)[x*](?= ?\d)`, () => "szorozva", {
      "3 * 4 = 12": "három szorozva négy egyenlő tizenkettő",
    }),
    rule("comparison", String.raw`(?<=\S )[<>](?= ?\d)`, ([sign]) => `${signName(sign)} mint`, {
      "2 < 3": "kettő kisebb mint három",
    }),
    rule("per", String.raw`(?<=\d ?\S{1,3})/(?=\p{L})|(?<=\d)/(?=\d)`, () => "per", {
      "900 Ft/fő": "kilencszáz forint per fő",
    }),
    rule(
      "sign",
      `(?!==)(?<!=)(${anyOf(signs.keys())})${SUFFIX}`,
      ([, sign = "", suffix]) => withSuffix(signs.get(sign)!, suffix),
      { "a 3. §-a": "a harmadik paragrafusa" },
    ),
    rule(
      "end of a quotation",
      String.raw`([?!])[”"»]?(?= [–—-] \p{Ll})`,
      // The words that report a speech belong to its sentence.
      ([, mark]) => `${mark} ,`,
      { "– Jössz? – kérdezte.": "jössz kérdezte" },
    ),
  ];
}
