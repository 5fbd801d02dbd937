import type { Rows } from "./pack-tables.ts";

/** Stress that many vowels from the end, which is the first of any name. */
const FIRST = 99;

/**
 * For each origin, which vowel from the end has the stress, and its rules. A rule is a pattern and its sounds, and the
 * first that fits at a place counts. In a pattern `V` is a vowel and `C` a consonant; in the sounds `&` is the first letter
 * without its accent. The rules of `any` follow those of each origin. The sounds are as newsreaders abroad would give them.
 */
const SPELLINGS: Readonly<Record<string, readonly [stress: number, rules: string]>> = {
  en: [
    FIRST,
    `^kn n, ^wr r, ^ps s, ^mc[ck]? mæk, (?<=V.*)(?:ss|[tc])i(?=on|al|an|ous) ʃ, (?<=V)si(?=on) ʒ, ture(?=s?$) ʧœr, ous$ əs,
    (?<=..)(?:borough|burgh)$ bœroː, (?<=..)shire$ ʃœr, (?<=..)man$ mæn, (?<=..)land$ lænd, (?<=..)wood wuːd, (?<=..)field fiːld,
    (?<=V.*)(?:eigh|ey|ie)$ i, eigh eː, igh aːj, [ao]ugh oː, i(?=[ln]d$|gn$) aːj, gn$ n, mb$ m, ee iː, ea(?=d$|th|lth) ɛ, ear(?=C) ør, ea iː,
    oo uː, o[ae] oː, ou(?=r) o, ou aʊ, ow(?=n|er) aʊ, ow oː, a[iy](?=r) ɛ, a[iy] eː, e[iy] eː, e[uw] juː, a[uw] oː, ie iː, ue$ uː, ui uː,
    a(?=re$) ɛ, (?<=V.*)age$ iʤ, (?<=V.*)ive$ iv, a(?=C(?:e[sdr]?|ing|ions?)$|Cle$|ste$|nge) eː, [iy](?=C(?:e[sdr]?|ing)$) aːj, (?<=^C+)y$ aːj,
    o(?=[^r](?:e[sdr]?|ing)$|l[dt]|$) oː, u(?=C(?:e[sdr]?|ing)$) uː, (?<=[bcdfgkptz])les?$ l, (?<=V.*[^cgsxzh])es$ s, (?<=V.*[^td])ed$ d,
    (?<=V.*)e$, a(?=l[lt]) oː, alk oːk, (?<=w)a(?=r) o, (?<=w)or ør, a(?=r(?!V|r)) aː, [iu]r(?!V|r) ør, (?<=^C*)er(?!V|r) ør,
    (?<=[pbf])u(?=ll|sh) u, u(?=CC|C$) ʌ, (?<=^C*)a(?!$) æ, e ɛ, wh w, c(?=[eiy]) s, dg ʤ, g(?=e[ns]?$|y$) ʤ, (?<=^|V)gu(?=V) g, j ʤ,
    chr kr, sch sk, th(?=$|s$) s, (?<=V)s(?=V) z`,
  ],
  de: [
    FIRST,
    `tsch ʧ, sch ʃ, ^sp ʃp, ^st ʃt, (?<=..)st(?=ein|adt|ra[sß]) ʃt, chs ks, ^ch(?=[rl]) k, ch x, (?:^|(?<=V|[lnr]))s(?=V) z, ß ss, t?z ʦ, dt t,
    ^v(?=o[ngil]|a[tl]er|ie|ei) f, w v, [ae][iy] aːj, (?:eu|äu) oj, ie(?=n$)(?<=V.+) iə, ieh? iː, au aʊ, (?:ä|ae)h eː, (?:ä|ae) ɛ, (?:ö|oe)h øː, oe ø, (?:ü|ue)h yː, ue y,
    ([aeo])\\1 &ː, [aeiou]h(?!V) &ː, (?<=V.*C)e(?=[lnr]?s?$) ə, e(?=CC|C$) ɛ, c(?=[ei]) ʦ, qu kv, ti(?=on) ʦi`,
  ],
  fr: [
    1,
    `(?:eau|au)(?:l?[dtx]|s)?$ oː, e?au oː, (?<=V.*)(?:e[rtz]s?|ées?|és|ai[sxt]?|[ae]y)$ eː, o[iî][sxt]?$ ɔa, oin ɔæn, oy(?=V) ɔaj, o[iyî] ɔa,
    (?<=^|v|m)ille ill, aill aj, eill ɛj, euill? øj, ouill uj, ill ij, ail$ aj, eil$ ɛj, (?:eu|œu|oeu)[xs]?$ øː, (?:eu|œu|oeu) ø, o[uùû][sxtdp]?$ u, o[uùû] u,
    (?<=[ié])en(?=s?$) æn, [ae]?in(?![nh]|V) æn, [ae]?im(?=[bp]) æm, en(?![nh]|V) an, em(?=[bp]) am, [ae][iî] ɛ, [ae]y(?=V) ɛj, [ae]y ɛ, (?<=..)o[ts]s?$ oː,
    (?<=V.*)(?<![ln]|rr)es$, (?<=V.*)es?$, (?<=V[nr]?)(?:[dt]s?|[sx])$, (?<=Vn)[cg]$, é eː, [èêë] ɛ, (?<=V.*VC)e(?=CV), e(?=CV|[bcdfgptv][lr]V) œ, e ɛ, ô oː, u(?=i) y, [uû] y,
    sch ʃ, ch(?=r) k, ch ʃ, gn ɲ, gu(?=[eiéèy]) g, ge(?=[ao]) ʒ, g(?=[eiéèêy]) ʒ, j ʒ, c?qu k, s?c(?=[eiéèêy]) s, ç s, ti(?=on) si, (?<=V)s(?=V) z, h, w v`,
  ],
  it: [
    2,
    `cch kk, sch sk, ch k, sci(?=[aou]) ʃ, sc(?=[eiè]) ʃ, cci(?=[aou]) ʧʧ, cc(?=[ei]) ʧʧ, ci(?=[aou]) ʧ, c(?=[eiè]) ʧ, ggi(?=[aou]) ʤʤ, gg(?=[ei]) ʤʤ,
    gi(?=[aou]) ʤ, g(?=[eiè]) ʤ, gli(?=[aeou]) lj, gl(?=i) lj, gn ɲ, gh g, zz ʦʦ, ^z z, z ʦ, (?<=V)s(?=V) z, h, [àèìòùé] ˈ&, (?<=C)i(?=[aeou]) ɪ, (?<=C)u(?=[aeoi]) ʊ`,
  ],
  es: [
    2,
    `ll j, j h, g(?=[eiéí]) h, gu(?=[eiéí]) g, gü gʊ, qu k, ch ʧ, h, z s, c(?=[eiéí]) s, [áéíóú] ˈ&ː, (?<=C)i(?=[aeouáéó]) ɪ, u(?=[aeiáé]) ʊ,
    [aeiou](?=[dlrz]$)(?<!^.+e(?=z)) ˈ&`,
  ],
  pt: [
    2,
    `ão ˈaʊ, ões ˈojns, ã ˈa, lh lj, nh ɲ, ch ʃ, x ʃ, j ʒ, gu(?=[eiéí]) g, g(?=[eiéí]) ʒ, qu(?=[eiéí]) k, c(?=[eiéí]) s, ç s, (?<=V)s(?=V) z, h, ou oː,
    [áéíóúâêô] ˈ&ː, [aeiou](?=[lrz]$) ˈ&, z$ s`,
  ],
  nl: [
    FIRST,
    `sch$ s, sch sx, sj ʃ, ch x, (?:ij|e[iy]) ɛj, u[iy] øj, oe u, eu øː, [ao]uw? aʊ, ie i, uu yː, ([aeo])\\1 &ː, ae aː, u y, dt t, (?<=V.*C)e(?=[lnr]?s?$) ə,
    e(?=CC|C$) ɛ, c(?=[ei]) s, w v`,
  ],
  sv: [
    FIRST,
    String.raw`s[k]?j ʃ, å oː, [äæ] ɛ, ae ɛ, ([aeiou])\1 &ː, (?<=C)y y, ch k, c(?=[ei]) s, z s, w v, qu kv, e(?=CC|C$) ɛ`,
  ],
  hr: [
    FIRST,
    `(?<=..)ic(?=$|ov) iʧ, ch x, dž ʤ, đ ʤ, dj ʤ, ř rʒ, [nň]j ɲ, ň ɲ, ě jɛ, ť c, ď ɟ, ck ʦk, c ʦ, [áéíóú] &ː, ý iː, ů uː, e ɛ, w v`,
  ],
  pl: [
    2,
    `szcz ʃʧ, sz ʃ, cz ʧ, (?<=[kpt])rz ʃ, rz ʒ, d[żź] ʤ, dzi(?=V) ʤ, dz(?=i) ʤ, [żź] ʒ, si(?=V) ʃ, s(?=i) ʃ, ś ʃ, ci(?=V) ʧ, c(?=i) ʧ, ni(?=V) ɲ, zi(?=V) ʒ,
    ch(?=V) h, ch x, c ʦ, ł w, w(?=[sck]|$) f, w v, ń ɲ, ó u, ą on, ę ɛn, i(?=V) j, y i, e ɛ`,
  ],
  ro: [
    2,
    `ch k, gh g, c[ei](?=[aou]) ʧ, c(?=[ei]) ʧ, g[ei](?=[aou]) ʤ, g(?=[ei]) ʤ, j ʒ, [șş] ʃ, [țţ] ʦ, ă œ, [âî] i, [aeiou](?=C+$) ˈ&`,
  ],
  tr: [1, `c ʤ, ç ʧ, [şș] ʃ, j ʒ, ğ, (?<=o)g(?=lu$), ı i, e ɛ`],
  zh: [
    1,
    `zh ʤ, x ʃ, q ʧ, c(?!h) ʦ, z dz, j ʤ, iao jaʊ, ao aʊ, (?<=[xqjy])uan ʊɛn, ian(?!g) jɛn, ia ja, ie jɛ, iu joː, uo ʊo, ui ʊeː, u(?=[ae]) ʊ, ou oː,
    o(?=ng) u, e(?=n|$) ʌ`,
  ],
  other: [2, `j ʤ, ee iː, oo uː, ou uː, aa aː, ts ʦ, c(?=[ei]) s, [āēīōū] &ː, (?<=V)h$`],
  any: [
    0,
    `tch ʧ, sch ʃ, sh ʃ, ch ʧ, zh ʒ, kh x, ph f, th t, [dbg]h &, (?<=V)ck kk, ck k, qu kw, q k, c k, x ks, (?<=V)h(?!V), a[uú] aʊ, (?<=V)(?<![iy]|[gq]u)[iy](?!V) j,
    y(?=V) j, [yý] i, [čć] ʧ, š ʃ, ž ʒ, ñ ɲ, [öőøœ] ø, [üű] y, [äæ] ɛ, ß ss, ł l, đ d, ı i, [^] &`,
  ],
};

/** The table that `foreignNames` reads, with the rules of these origins. */
export function spellingRows(origins: readonly string[]): Rows {
  return [...origins, "any"].map((origin) => {
    const [stress, rules] = SPELLINGS[origin]!;
    return [origin, `${origin === "any" ? "" : `${stress}; `}${rules.replace(/\s+/g, " ")}`];
  });
}
