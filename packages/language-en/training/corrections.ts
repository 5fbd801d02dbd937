import { LOANWORDS, NAMES, TECHNICAL } from "./added-words.ts";
import type { Entries } from "./cmudict.ts";

/** The usual pronunciation of words where CMUdict lists another first, or none. The others stay as variants. */
const PREFERRED = `
actually AE1 K CH UW0 AH0 L IY0; adults AH0 D AH1 L T S; africa AE1 F R IH0 K AH0; august AO1 G AH0 S T
because B IH0 K AH1 Z; cafe K AE0 F EY1; candidate K AE1 N D AH0 D EY2 T; decade D EH1 K EY0 D; decades D EH1 K EY0 D Z
detail D IY1 T EY0 L; details D IY1 T EY0 L Z; different D IH1 F R AH0 N T; difference D IH1 F R AH0 N S
differences D IH1 F R AH0 N S AH0 Z; during D UH1 R IH0 NG; employees EH0 M P L OY1 IY0 Z; enjoy IH0 N JH OY1
enjoyed IH0 N JH OY1 D; enjoying IH0 N JH OY1 IH0 NG; especially AH0 S P EH1 SH AH0 L IY0; every EH1 V R IY0
extraordinary IH0 K S T R AO1 R D AH0 N EH2 R IY0; family F AE1 M L IY0; favorite F EY1 V R AH0 T
finance F AY1 N AE2 N S; friday F R AY1 D EY2; hers HH ER1 Z; houses HH AW1 Z AH0 Z; monday M AH1 N D EY2
our AA1 R; ourselves AA0 R S EH1 L V Z; putting P UH1 T IH0 NG; re R IY1; really R IH1 L IY0; recall R IH0 K AO1 L
report R IH0 P AO1 R T; reported R IH0 P AO1 R T IH0 D; research R IY1 S ER0 CH; saturday S AE1 T ER0 D EY2
saudi S AW1 D IY0; sometimes S AH1 M T AY2 M Z; stronger S T R AO1 NG G ER0; thirty TH ER1 T IY0
tuesday T UW1 Z D EY2; usually Y UW1 ZH AH0 L IY0; usual Y UW1 ZH UW0 AH0 L; wednesday W EH1 N Z D EY2
yourself Y ER0 S EH1 L F; yours Y AO1 R Z; lawyers L OY1 ER0 Z; lawyer L OY1 ER0; several S EH1 V R AH0 L
president P R EH1 Z IH0 D AH0 N T; require R IH0 K W AY1 ER0; required R IH0 K W AY1 ER0 D; replace R IH0 P L EY1 S
camera K AE1 M R AH0; average AE1 V R IH0 JH; vehicle V IY1 IH0 K AH0 L; calm K AA1 M; corporate K AO1 R P R AH0 T
schedule S K EH1 JH UW0 L; scheduled S K EH1 JH UW0 L D; sri S R IY1; wound W UW1 N D; zero Z IH1 R OW0
address AH0 D R EH1 S; anyone EH1 N IY0 W AH2 N; somewhat S AH1 M W AH2 T; mankind M AE2 N K AY1 N D
missus M IH1 S IH0 Z; ms M IH1 Z; ok OW2 K EY1; eighteen EY0 T IY1 N; cetera S EH1 T ER0 AH0; syntagm S IH1 N T AE2 M
advice AH0 D V AY1 S; advise AH0 D V AY1 Z; advised AH0 D V AY1 Z D; adventure AH0 D V EH1 N CH ER0; accept AH0 K S EH1 P T
accepted AH0 K S EH1 P T IH0 D; atlanta AH0 T L AE1 N T AH0; iraqi IH0 R AA1 K IY0; iraqis IH0 R AA1 K IY0 Z; ear IH1 R
theory TH IY1 ER0 IY0; particularly P ER0 T IH1 K Y AH0 L ER0 L IY0; you're Y AO1 R; update AH1 P D EY2 T
updates AH1 P D EY2 T S; upgrade AH1 P G R EY2 D; upgrades AH1 P G R EY2 D Z; clothes K L OW1 Z; tamil T AE1 M AH0 L
jihad JH IH0 HH AA1 D; korea K ER0 IY1 AH0; retired R IH0 T AY1 ER0 D; firing F AY1 ER0 IH0 NG; families F AE1 M L IY0 Z
conference K AA1 N F R AH0 N S; reference R EH1 F R AH0 N S; traveling T R AE1 V L IH0 NG; travelling T R AE1 V L IH0 NG
satisfactory S AE2 T IH0 S F AE1 K T ER0 IY0; addresses AH0 D R EH1 S IH0 Z; ours AA1 R Z; yourselves Y ER0 S EH1 L V Z
requiring R IH0 K W AY1 ER0 IH0 NG; presented P R IH0 Z EH1 N T IH0 D; preparing P R IH0 P EH1 R IH0 NG; id AY2 D IY1
proceedings P R AH0 S IY1 D IH0 NG Z; joseph JH OW1 Z AH0 F; valuable V AE1 L Y UW0 AH0 B AH0 L; withdraw W IH0 TH D R AO1
july JH UH0 L AY1; listening L IH1 S N IH0 NG; desirable D IH0 Z AY1 ER0 AH0 B AH0 L; email IY1 M EY2 L; emails IY1 M EY2 L Z
podcast P AA1 D K AE2 S T; podcasts P AA1 D K AE2 S T S; vegan V IY1 G AH0 N; selfie S EH1 L F IY0; euros Y UH1 R OW0 Z
euro Y UH1 R OW0; doth D AH1 TH; e'er EH1 R; y'all Y AO1 L; deja D EY1 ZH AA0; senor S EH0 N Y AO1 R; hezbollah HH EH2 Z B AH0 L AA1
jalapeno HH AA2 L AH0 P EY1 N Y OW0; quinoa K IY1 N W AA0; underscore AH1 N D ER0 S K AO2 R; dr D AA1 K T ER0
kilometer K IH0 L AA1 M AH0 T ER0; kilometers K IH0 L AA1 M AH0 T ER0 Z; aww AO1; hmm HH AH1 M; hm HH AH1 M; mm AH1 M
read R IY1 D
`;

/** Frequent words where CMUdict and `misaki` disagree, and a language model found CMUdict wrong or dated. */
const DISPUTED = `
poor P UH1 R; poorly P UH1 R L IY0; engineering EH2 N JH AH0 N IH1 R IH0 NG; kinda K AY1 N D AH0
concrete K AA1 N K R IY2 T; tissue T IH1 SH UW0; overcome OW2 V ER0 K AH1 M; anime AE1 N AH0 M EY2; essay EH1 S EY2
essays EH1 S EY2 Z; solely S OW1 L L IY0; costume K AA1 S T UW2 M; welsh W EH1 L SH; inventory IH1 N V AH0 N T AO2 R IY0
outta AW1 T AH0; intel IH1 N T EH2 L; diesel D IY1 Z AH0 L; legit L AH0 JH IH1 T; upside AH1 P S AY2 D
offset AO1 F S EH2 T; refugee R EH2 F Y UW0 JH IY1; circulation S ER2 K Y AH0 L EY1 SH AH0 N; curry K ER1 IY0
forbidden F ER0 B IH1 D AH0 N; leisure L IY1 ZH ER0; accountability AH0 K AW2 N T AH0 B IH1 L AH0 T IY0
unite Y UW0 N AY1 T; infrastructure IH1 N F R AH0 S T R AH2 K CH ER0; governmental G AH2 V ER0 N M EH1 N T AH0 L
superhero S UW1 P ER0 HH IH2 R OW0; superstar S UW1 P ER0 S T AA2 R; superpower S UW1 P ER0 P AW2 ER0
advertisement AE2 D V ER0 T AY1 Z M AH0 N T; straightforward S T R EY2 T F AO1 R W ER0 D; overlook OW2 V ER0 L UH1 K
overlooked OW2 V ER0 L UH1 K T; overlooking OW2 V ER0 L UH1 K IH0 NG; overlooks OW2 V ER0 L UH1 K S
fundraising F AH1 N D R EY2 Z IH0 NG; rehab R IY1 HH AE2 B; omega OW0 M EY1 G AH0; meta M EH1 T AH0
insecure IH2 N S AH0 K Y UH1 R; undertake AH2 N D ER0 T EY1 K; undermine AH2 N D ER0 M AY1 N
exploited IH0 K S P L OY1 T IH0 D; exploiting IH0 K S P L OY1 T IH0 NG; gala G EY1 L AH0; dictator D IH1 K T EY2 T ER0
obsolete AA2 B S AH0 L IY1 T; faux F OW1; ensuing IH0 N S UW1 IH0 NG; mono M AA1 N OW0; recess R IY1 S EH2 S
recreate R IY2 K R IY0 EY1 T; cyclone S AY1 K L OW2 N; oversee OW2 V ER0 S IY1; preschool P R IY1 S K UW2 L
ultrasound AH1 L T R AH0 S AW2 N D; imam IH0 M AA1 M; picturesque P IH2 K CH ER0 EH1 S K; router R AW1 T ER0
routers R AW1 T ER0 Z; sharia SH ER0 IY1 AH0; noir N W AA1 R; makeover M EY1 K OW2 V ER0; nano N AE1 N OW0
underage AH2 N D ER0 EY1 JH; atheism EY1 TH IY0 IH2 Z AH0 M; interpreting IH0 N T ER1 P R AH0 T IH0 NG
lemonade L EH2 M AH0 N EY1 D; rematch R IY1 M AE2 CH; vaginal V AE1 JH AH0 N AH0 L; aqua AA1 K W AH0
deterioration D IH0 T IH2 R IY0 ER0 EY1 SH AH0 N; inverse IH1 N V ER2 S; insightful IH0 N S AY1 T F AH0 L
verbally V ER1 B AH0 L IY0; arithmetic ER0 IH1 TH M AH0 T IH2 K; traverse T R AH0 V ER1 S
rainforest R EY1 N F AO2 R AH0 S T; dopamine D OW1 P AH0 M IY2 N; identifiable AY0 D EH2 N T AH0 F AY1 AH0 B AH0 L
hormonal HH AO0 R M OW1 N AH0 L; saline S EY1 L IY2 N; steroid S T EH1 R OY2 D; extremism IH0 K S T R IY1 M IH2 Z AH0 M
soprano S AH0 P R AE1 N OW0; overtake OW2 V ER0 T EY1 K; lipid L IH1 P IH0 D; sunscreen S AH1 N S K R IY2 N
annotated AE1 N AH0 T EY2 T IH0 D; outweigh AW2 T W EY1; microscopy M AY0 K R AA1 S K AH0 P IY0
collagen K AA1 L AH0 JH AH0 N; inbound IH1 N B AW2 N D; rewind R IY0 W AY1 N D; downgrade D AW1 NG R EY2 D
nitro N AY1 T R OW0; sega S EY1 G AH0; arbitrarily AA2 R B AH0 T R EH1 R AH0 L IY0; overturn OW2 V ER0 T ER1 N
overturned OW2 V ER0 T ER1 N D; shaman SH AA1 M AH0 N; detour D IY1 T UH2 R; misogyny M IH0 S AA1 JH AH0 N IY0
skier S K IY1 ER0; autoimmune AO2 T OW0 IH0 M Y UW1 N; furthest F ER1 DH AH0 S T; loathing L OW1 DH IH0 NG
singularity S IH2 NG G Y AH0 L EH1 R AH0 T IY0; viscount V AY1 K AW2 N T; caveat K AE1 V IY0 AA2 T
caveats K AE1 V IY0 AA2 T S; cuckoo K UW1 K UW2; instantaneous IH2 N S T AH0 N T EY1 N IY0 AH0 S
inexplicable IH2 N IH0 K S P L IH1 K AH0 B AH0 L; schizophrenic S K IH2 T S AH0 F R EH1 N IH0 K
lasagna L AH0 Z AA1 N Y AH0; neuronal N UH1 R AH0 N AH0 L; surcharge S ER1 CH AA2 R JH; tarot T EH1 R OW0; woof W UH1 F
mismatch M IH1 S M AE2 CH; rouse R AW1 Z; sloth S L AO1 TH; abdomen AE1 B D AH0 M AH0 N
culinary K AH1 L AH0 N EH2 R IY0; dementia D IH0 M EH1 N SH AH0; transient T R AE1 N Z IY0 AH0 N T
paparazzi P AA2 P ER0 AA1 T S IY0; chauffeur SH OW1 F ER0; cerebral S ER0 IY1 B R AH0 L
`;

/** Words of the present day that CMUdict lacks or has wrongly, and that letter-to-sound gets wrong. */
const ADDED = `
json JH EY1 S AH0 N; github G IH1 T HH AH2 B; nginx EH2 N JH IH0 N EH1 K S; kubernetes K UW2 B ER0 N EH1 T IY0 Z
tiktok T IH1 K T AA2 K; instagram IH1 N S T AH0 G R AE2 M; whatsapp W AH1 T S AE2 P; chatbot CH AE1 T B AA2 T
chatbots CH AE1 T B AA2 T S; regex R EH1 JH EH2 K S; boolean B UW1 L IY0 AH0 N; enum IY1 N AH2 M; numpy N AH1 M P AY2
pytorch P AY1 T AO2 R CH; kyiv K IY1 V; nvidia EH0 N V IH1 D IY0 AH0; psst P IH1 S T; brr B ER1; grr G ER1; tsk T IH1 S K
mhm AH0 M HH AH1 M; pfft F AH1 T; haha HH AA2 HH AA1; hahaha HH AA2 HH AA2 HH AA1; hehe HH IY2 HH IY1; readme R IY1 D M IY2
terabyte T EH1 R AH0 B AY2 T; terabytes T EH1 R AH0 B AY2 T S; kibibyte K IH1 B IY0 B AY2 T; mebibyte M EH1 B IY0 B AY2 T
gibibyte G IH1 B IY0 B AY2 T; hryvnia HH R IH1 V N Y AH0; reais R EY0 AY1 S; zeroth Z IH1 R OW0 TH; mu M Y UW1; tuple T UW1 P AH0 L
frontend F R AH1 N T EH2 N D; backend B AE1 K EH2 N D; plugin P L AH1 G IH2 N; laytek L EY1 T EH2 K; postgres P OW1 S T G R EH2 S
auth AO1 TH; halal HH AH0 L AA1 L; fifa F IY1 F AH0; covid K OW1 V IH0 D; wifi W AY1 F AY2; yaml Y AE1 M AH0 L; toml T AA1 M AH0 L
gmail JH IY1 M EY2 L; nytimes EH2 N W AY2 T AY1 M Z; redis R EH1 D IH0 S; devops D EH1 V AA2 P S; saas S AE1 S; gui G UW1 IY0
ascii AE1 S K IY0; captcha K AE1 P CH AH0; todo T UW0 D UW1; signup S AY1 N AH2 P; airbnb EH2 R B IY2 EH0 N B IY1
gov G AH1 V; crispr K R IH1 S P ER0; wiki W IH1 K IY0; reddit R EH1 D IH0 T; spotify S P AA1 T IH0 F AY2; uber UW1 B ER0; vlog V L AO1 G
`;

/** Variants that are slips, or the readings of an abbreviation or a name with the same spelling. */
const REMOVED = `
us Y UW2 EH1 S; am EY2 EH1 M; for F R ER0; fine F IH1 N AH0; nice N IY1 S; job JH OW1 B; kept K AE1 P T
lived L AY1 V D; putting P AH1 T IH0 NG; tv T EH2 L AH0 V IH1 ZH AH0 N; begun B EY1 G AH0 N; i'm AH0 M
reading R EH1 D IH0 NG; cars K AA1 Z; located L OW1 K EY2 D; spring S P ER0 IH1 NG; springs S P ER0 IH1 NG Z
western HH W EH1 S T ER0 N; regular R EY1 G Y AH0 L ER0; hanging HH AE1 NG G IH0 NG
`;

function parse(list: string): [word: string, phones: string][] {
  return list
    .trim()
    .split(/; |\n/)
    .map((entry) => [entry.slice(0, entry.indexOf(" ")), entry.slice(entry.indexOf(" ") + 1)]);
}

/** The dictionary with its most frequent words corrected. */
export function correct(entries: Entries): Entries {
  const corrected = new Map(entries);
  const without = (word: string, phones: string) => (corrected.get(word) ?? []).filter((v) => v.join(" ") !== phones);
  for (const [word, phones] of [PREFERRED, DISPUTED, ADDED, NAMES, LOANWORDS, TECHNICAL].flatMap(parse))
    corrected.set(word, [phones.split(" "), ...without(word, phones)]);
  for (const [word, phones] of parse(REMOVED)) corrected.set(word, without(word, phones));
  return corrected;
}
