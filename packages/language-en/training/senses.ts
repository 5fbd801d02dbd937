import { pluralOf } from "../src/morphology.ts";
import { demote, isVowel, primarySyllable } from "../src/stress.ts";
import type { Entries } from "./cmudict.ts";
import { parseRows, type Rows, wordsOf } from "./tables/index.ts";

/** Stressed early as nouns and adjectives and late as verbs, with both in CMUdict. */
const SHIFTS_STRESS = `
  abstract addict ally annex attribute combat combine compact compound compress confines conflict conscript console
  construct content contest contract contrast converse convert convict decrease defect desert digest discharge discount
  escort exploit extract impact implant import imprint incense incline increase insert insult intrigue
  object overflow perfect perfume permit pervert produce progress project protest rebel
  refill refund reject rewrite subject survey suspect torment transfer transform transport upset`;

/** End in "ate" as verbs, and in a weak "ut" otherwise. */
const WEAKENS_ATE = `
  advocate affiliate aggregate alternate animate appropriate approximate articulate associate conglomerate conjugate
  consummate coordinate correlate degenerate delegate deliberate deviate duplicate elaborate estimate expatriate graduate
  initiate intimate isolate laminate moderate postulate precipitate predicate subordinate syndicate`;

/** End in a full "ment" as verbs, and in a weak one as nouns. */
const WEAKENS_MENT = "compliment complement document experiment implement increment instrument ornament supplement";

/** The other words whose second sense is the verb. */
const VERBAL = `
abuse AH0 B Y UW1 S,AH0 B Y UW1 Z; affect AE1 F EH0 K T,AH0 F EH1 K T; analyses AH0 N AE1 L AH0 S IY2 Z,AE1 N AH0 L AY2 Z IH0 Z
axes AE1 K S IY2 Z,AE1 K S IH0 Z; blessed B L EH1 S IH0 D,B L EH1 S T; buffet B AH0 F EY1,B AH1 F AH0 T; close K L OW1 S,K L OW1 Z
conduct K AA1 N D AH0 K T,K AH0 N D AH1 K T; consort K AA1 N S AO2 R T,K AH0 N S AO1 R T
diagnoses D AY2 AH0 G N OW1 S IY0 Z,D AY2 AH0 G N OW1 S IH0 Z; diffuse D IH0 F Y UW1 S,D IH0 F Y UW1 Z
discard D IH1 S K AA2 R D,D IH0 S K AA1 R D; dove D AH1 V,D OW1 V; entrance EH1 N T R AH0 N S,IH0 N T R AE1 N S
excuse IH0 K S K Y UW1 S,IH0 K S K Y UW1 Z; export EH1 K S P AO2 R T,IH0 K S P AO1 R T; expose EH2 K S P OW0 Z EY1,IH0 K S P OW1 Z
fragment F R AE1 G M AH0 N T,F R AE0 G M EH1 N T; frequent F R IY1 K W AH0 N T,F R IY0 K W EH1 N T; house HH AW1 S,HH AW1 Z
interchange IH1 N T ER0 CH EY2 N JH,IH2 N T ER0 CH EY1 N JH; invert IH1 N V ER0 T,IH0 N V ER1 T; invite IH1 N V AY2 T,IH0 N V AY1 T
lead L EH1 D,L IY1 D; learned L ER1 N IH0 D,L ER1 N D; live L AY1 V,L IH1 V; lives L AY1 V Z,L IH1 V Z
misuse M IH0 S Y UW1 S,M IH0 S Y UW1 Z; moped M OW1 P EH2 D,M OW1 P T; mouth M AW1 TH,M AW1 DH; nestle N EH1 S L IY0,N EH1 S AH0 L
overthrow OW1 V ER0 TH R OW2,OW2 V ER0 TH R OW1; pigment P IH1 G M AH0 N T,P IH0 G M EH1 N T
rerelease R IY1 R IH0 L IY2 S,R IY2 R IH0 L IY1 S; resume R EH1 Z AH0 M EY2,R IH0 Z UW1 M; retard R IY1 T AA2 R D,R IH0 T AA1 R D
reuse R IY0 Y UW1 S,R IY0 Y UW1 Z; segment S EH1 G M AH0 N T,S EH0 G M EH1 N T; separate S EH1 P R AH0 T,S EH1 P ER0 EY2 T
sow S AW1,S OW1; tear T IH1 R,T EH1 R; transplant T R AE1 N S P L AE2 N T,T R AE0 N S P L AE1 N T; use Y UW1 S,Y UW1 Z
wind W IH1 N D,W AY1 N D; wound W UW1 N D,W AW1 N D; proceeds P R OW1 S IY0 D Z,P R AH0 S IY1 D Z
present P R EH1 Z AH0 N T,P R IH0 Z EH1 N T; record R EH1 K ER0 D,R IH0 K AO1 R D; recount R IY1 K AW2 N T,R IH0 K AW1 N T
refuse R EH1 F Y UW2 S,R IH0 F Y UW1 Z; address AE1 D R EH2 S,AH0 D R EH1 S; dogged D AO1 G IH0 D,D AO1 G D; commune K AA1 M Y UW0 N,K AH0 M Y UW1 N`;

/** Words whose senses differ in meaning or in tense. */
const LEXICAL = `
aged EY1 JH IH0 D,EY1 JH D; august AO1 G AH0 S T,AO0 G AH1 S T,AW1 G UH0 S T; bass B EY1 S,B AE1 S
bologna B AH0 L OW1 N IY0,B AH0 L OW1 N Y AH0; bow B OW1,B AW1; celtic K EH1 L T IH0 K,S EH1 L T IH0 K; does D AH1 Z,D OW1 Z
invalid IH0 N V AE1 L AH0 D,IH1 N V AH0 L AH0 D; jesus JH IY1 Z AH0 S,HH EY0 S UW1 S; job JH AA1 B,JH OW1 B; mate M EY1 T,M AA1 T EY0
minute M IH1 N AH0 T,M AY0 N UW1 T; mobile M OW1 B AH0 L,M OW0 B IY1 L,M OW1 B IY2 L; pasty P EY1 S T IY0,P AE1 S T IY0
polish P AA1 L IH0 SH,P OW1 L IH0 SH; ravel R AE1 V AH0 L,R AH0 V EH1 L; read R IY1 D,R EH1 D; reading R IY1 D IH0 NG,R EH1 D IH0 NG
rodeo R OW1 D IY0 OW2,R OW0 D EY1 OW0; row R OW1,R AW1; sake S EY1 K,S AA1 K EY0; used Y UW1 Z D,Y UW1 S T`;

/** Their form with "s" has both senses too. That of the other words has one, or is no word. */
const HAS_PLURAL = `
  abstract abuse addict advocate affiliate aggregate ally alternate associate attribute bow compound conflict console
  construct contest contract contrast convert convict coordinate decrease defect delegate desert discharge discount
  document duplicate escort estimate excuse experiment exploit export extract graduate impact implant implement import
  increase insert insult invite object permit present project protest rebel record refund reject resume segment sow subject
  conglomerate expatriate laminate moderate predicate subordinate syndicate compliment fragment increment instrument ornament
  supplement survey suspect tear transfer transplant use wind`;

function withEnding(phones: readonly string[], vowel: string): string {
  return phones.with(phones.findLastIndex(isVowel), vowel).join(" ");
}

/** The table of senses, as `parseHomograph` reads it. */
export function senseRows(entries: Entries): Rows {
  const listed = (word: string) => entries.get(word) ?? [];
  const byStress = (word: string) => {
    const [early, late] = [true, false].map((first) =>
      listed(word).find((phones) => (primarySyllable(phones) === 0) === first),
    );
    if (early && late) return `${early.join(" ")},${late.join(" ")}`;
    const weak = demote((early ?? late)!);
    const vowels = [weak.findIndex(isVowel), weak.findLastIndex(isVowel)];
    return vowels.map((at) => weak.with(at, `${weak[at]!.slice(0, 2)}1`).join(" ")).join(",");
  };
  const byEnding = (vowel: string) => (word: string) =>
    [word, ["AH0", vowel].map((last) => withEnding(listed(word)[0]!, last)).join(",")] as const;
  const verbal = [
    ...wordsOf(SHIFTS_STRESS).map((word) => [word, byStress(word)] as const),
    ...wordsOf(WEAKENS_ATE).map(byEnding("EY2")),
    ...wordsOf(WEAKENS_MENT).map(byEnding("EH2")),
    ...parseRows(VERBAL),
  ];
  const rows = new Map<string, string>([
    ...verbal.map(([word, senses]) => [word, `${word},v,${senses}`] as const),
    ...parseRows(LEXICAL).map(([word, senses]) => [word, `${word},,${senses}`] as const),
  ]);
  for (const word of wordsOf(HAS_PLURAL)) {
    const [base, kind, ...senses] = rows.get(word)!.split(",");
    const plurals = senses.map((phones) => pluralOf(phones.split(" ")).join(" "));
    rows.set(`${word.replace(/y$/, "ie")}s`, [base, kind, ...plurals].join(","));
  }
  // The other words in "ates" can only be verbs.
  for (const word of wordsOf(WEAKENS_ATE).filter((verb) => !rows.has(`${verb}s`))) {
    rows.set(`${word}s`, `${word},v,${rows.get(word)!.split(",")[3]} S`);
  }
  return [...rows];
}
