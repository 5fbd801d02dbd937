// Model-written pronunciations of phrases and names whose words sound otherwise alone.
import type { Rows } from "@syntagm/kit/training";

/** An entry is the words, `=`, and each word's phones with commas between. `_` leaves a word as it is alone. */
const PHRASES = `
faux pas=F OW1,P AA1; foie gras=F W AA2,G R AA1; mardi gras=M AA1 R D IY0,G R AA2; c'est la vie=S EY2,L AA0,V IY1
mea culpa=M EY1 AH0,K UH1 L P AH0; coup de grace=K UW2,D AH0,G R AA1 S; coup d'etat=K UW2,D EY0 T AA1
hors d'oeuvre=AO2 R,D ER1 V; hors d'oeuvres=AO2 R,D ER1 V Z; bon appetit=B OW2 N,AE2 P AH0 T IY1
bon voyage=B AA2 N,V OY0 AA1 ZH; bon mot=B AA2 N,M OW1; bon vivant=B AA2 N,V IY0 V AA1 N T; bona fide=B OW1 N AH0,F AY2 D
bona fides=B OW1 N AH0,F AY1 D IY0 Z; joie de vivre=ZH W AA2,D AH0,V IY1 V R AH0; raison d'etre=R EY2 Z OW0 N,D EH1 T R AH0
je ne sais quoi=ZH AH0,N AH0,S EY2,K W AA1; fait accompli=F EH2 T,AH0 K AA2 M P L IY1; laissez faire=L EH2 S EY0,F EH1 R
savoir faire=S AE2 V W AA0 R,F EH1 R; deja vu=D EY2 ZH AA0,V UW1; tete a tete=T EH2 T,AH0,T EH1 T; vis a vis=V IY2 Z,AH0,V IY1
a la carte=AA2,L AH0,K AA1 R T; a la mode=AA2,L AH0,M OW1 D; carte blanche=K AA2 R T,B L AA1 N SH; en route=AA2 N,R UW1 T
en masse=AA2 N,M AE1 S; en suite=AA2 N,S W IY1 T; en garde=AA2 N,G AA1 R D; en passant=AA2 N,P AA0 S AA1 N; en pointe=AA2 N,P W AE1 N T
au pair=OW2,P EH1 R; au revoir=OW2,R AH0 V W AA1 R; au gratin=OW2,G R AA1 T AH0 N; au jus=OW2,ZH UW1; au lait=OW2,L EY1
au contraire=OW2,K AA0 N T R EH1 R; au naturel=OW2,N AE2 CH ER0 EH1 L; au courant=OW2,K UH0 R AA1 N; du jour=D UW0,ZH UH1 R
eau de=OW2,D AH0; creme de la creme=K R EH1 M,D AH0,L AA0,K R EH1 M; creme brulee=K R EH2 M,B R UW0 L EY1
creme fraiche=K R EH2 M,F R EH1 SH; coq au vin=K OW2 K,OW0,V AE1 N; pain au chocolat=P AE2 N,OW0,SH AO2 K OW0 L AA1
petit four=P EH2 T IY0,F AO1 R; petits fours=P EH2 T IY0,F AO1 R Z; prix fixe=P R IY2,F IY1 K S; grand prix=G R AA2 N,P R IY1
sous chef=S UW1,_; sous vide=S UW2,V IY1 D; mise en place=M IY2 Z,AA0 N,P L AA1 S; mise en scene=M IY2 Z,AA0 N,S EH1 N
maitre d=M EY2 T R AH0,D IY1; filet mignon=F IH0 L EY2,M IH0 N Y AA1 N; cordon bleu=K AO2 R D AA0 N,B L UW1
haute couture=OW2 T,K UW0 T UH1 R; haute cuisine=OW2 T,_; pret a porter=P R EH2 T,AA0,P AO0 R T EY1
avant garde=AA2 V AA0 N T,G AA1 R D; art nouveau=_,N UW0 V OW1; nouveau riche=N UW2 V OW0,R IY1 SH; film noir=_,N W AA1 R
femme fatale=F EH2 M,F AH0 T AE1 L; enfant terrible=AA0 N F AA2 N,T EH0 R IY1 B L AH0; bete noire=B EH2 T,N W AA1 R
cause celebre=K AO2 Z,S AH0 L EH1 B R AH0; tour de force=_,D AH0,_; tour de france=_,D AH0,_; cul de sac=K AH1 L,D AH0,S AE2 K
piece de resistance=P Y EH2 S,D AH0,R EY0 Z IY0 S T AA1 N S; esprit de corps=EH0 S P R IY2,D AH0,K AO1 R
nom de plume=N AA2 M,D AH0,_; nom de guerre=N AA2 M,D AH0,G EH1 R; aide de camp=_,D AH0,_; pas de deux=P AA2,D AH0,D UW1
fleur de lis=F L ER2,D AH0,L IY1; de rigueur=D AH0,R IY0 G ER1; double entendre=_,AA0 N T AA1 N D R AH0
force majeure=_,M AA0 ZH ER1; noblesse oblige=N OW0 B L EH1 S,OW0 B L IY1 ZH; par excellence=_,EH2 K S AH0 L AA1 N S
menage a trois=M EY0 N AA1 ZH,AA0,T R W AA1; pied a terre=P Y EY2 D,AH0,T EH1 R; objet d'art=AO2 B ZH EY0,D AA1 R
papier mache=P EY2 P ER0,M AH0 SH EY1; trompe l'oeil=T R AO2 M P,L OY1; fin de siecle=F AE2 N,D AH0,S Y EH1 K L AH0
belle epoque=_,EY0 P AA1 K; beaux arts=B OW2 Z,AA1 R; bas relief=B AA2,_; charge d'affaires=SH AA0 R ZH EY2,D AH0 F EH1 R
agent provocateur=AA2 ZH AA0 N,P R OW0 V AA2 K AH0 T ER1; ancien regime=AA0 N S Y AE2 N,R EY0 ZH IY1 M; sang froid=S AA2 N,F R W AA1
s'il vous plait=S IY2 L,V UW0,P L EH1; merci beaucoup=M EH0 R S IY1,B OW0 K UW1; mon dieu=M OW2 N,D Y UW1; mon ami=M OW2 N,AA0 M IY1
comme ci comme ca=K AH0 M,S IY1,K AH0 M,S AA1; vive la=V IY1 V,L AA0; voir dire=V W AA2 R,D IH1 R; apres ski=AA2 P R EY0,_
pinot noir=P IY2 N OW0,N W AA1 R; pinot grigio=P IY2 N OW0,G R IY1 JH OW0; sauvignon blanc=S OW2 V IH0 N Y OW2 N,B L AA1 NG K
ad hoc=AE2 D,HH AA1 K; ad hominem=AE2 D,HH AA1 M AH0 N EH0 M; ad nauseam=AE2 D,N AO1 Z IY0 AH0 M
ad infinitum=AE2 D,IH2 N F AH0 N AY1 T AH0 M; a priori=EY2,P R AY0 AO1 R AY0; a posteriori=EY2,P AA0 S T IH2 R IY0 AO1 R AY0
a cappella=AA2,K AH0 P EH1 L AH0; alma mater=AA2 L M AH0,M AA1 T ER0; carpe diem=K AA2 R P EY0,D IY1 EH0 M; per diem=_,D IY1 EH0 M
per se=P ER0,S EY1; pro se=_,S EY1; caveat emptor=_,EH1 M P T AO0 R; cum laude=K UH2 M,L AW1 D EY0; summa cum laude=S UH1 M AH0,K UH2 M,L AW1 D EY0
de facto=D EY0,F AE1 K T OW0; de jure=D EY0,JH UH1 R IY0; de novo=D EY0,N OW1 V OW0; deus ex machina=D EY1 AH0 S,EH2 K S,M AA1 K IH0 N AH0
habeas corpus=HH EY1 B IY0 AH0 S,_; in situ=_,S AY1 T UW0; in vitro=_,V IY1 T R OW0; in vivo=_,V IY1 V OW0
in absentia=_,AE0 B S EH1 N SH AH0; in medias res=_,M EY1 D IY0 AH0 S,R EY1 S; in loco parentis=_,_,P ER0 EH1 N T IH0 S
modus operandi=M OW2 D AH0 S,AA2 P ER0 AE1 N D IY0; non sequitur=_,S EH1 K W IH0 T ER0; persona non grata=_,_,G R AA1 T AH0
prima facie=P R AY2 M AH0,F EY1 SH AH0; sine qua non=S IH2 N EY0,K W AA0,N OW1 N; sine die=S AY2 N IY0,D AY1 IY0
sui generis=S UW2 IY0,JH EH1 N ER0 IH0 S; vice versa=V AY2 S,V ER1 S AH0; viva voce=V AY2 V AH0,V OW1 CH EY0
sotto voce=S AA2 T OW0,V OW1 CH EY0; curriculum vitae=_,V IY1 T AY0; amicus curiae=AH0 M IY1 K AH0 S,K Y UH1 R IY0 AY2
stare decisis=S T EH2 R IY0,D IH0 S AY1 S IH0 S; mens rea=M EH2 N Z,R EY1 AH0; nota bene=N OW2 T AH0,B EH1 N EY0
tabula rasa=T AE2 B Y AH0 L AH0,R AA1 Z AH0; anno domini=AE2 N OW0,D AA1 M IH0 N IY0; ave maria=AA2 V EY0,_; sub judice=_,JH UW1 D IH0 S IY0
veni vidi vici=V EY1 N IY0,V IY1 D IY0,V IY1 CH IY0; memento mori=_,M AO1 R IY0; et tu=EH2 T,T UW1; ex parte=_,P AA1 R T EY0
al dente=AA2 L,D EH1 N T EY0; dolce vita=D OW2 L CH EY0,V IY1 T AH0; prima donna=P R IY2 M AH0,_; chile relleno=CH IY1 L EY0,R EY0 Y EY1 N OW0
pico de gallo=P IY1 K OW0,D EY0,G AY1 OW0; dulce de leche=D UW2 L S EY0,D EY0,L EH1 CH EY0; con carne=K AA0 N,K AA1 R N IY0
carne asada=K AA1 R N EY0,AH0 S AA1 D AH0; cinco de mayo=S IH1 NG K OW0,D EY0,M AY1 OW0; hasta la vista=AA1 S T AH0,L AH0,V IY1 S T AH0
que sera=K EY2,S ER0 AA1; por favor=P AO2 R,F AA0 V AO1 R; de nada=D EY0,N AA1 D AH0; pina colada=P IY2 N Y AH0,K AH0 L AA1 D AH0
el nino=_,N IY1 N Y OW0; la nina=_,N IY1 N Y AH0; yerba mate=_,M AA1 T EY0; auf wiedersehen=AW0 F,V IY1 D ER0 Z EY2 N
feng shui=F AH2 NG,SH W EY1; tai chi=T AY2,CH IY1; pad thai=P AA2 D,_; lo mein=_,M EY1 N; chow mein=_,M EY1 N; mein kampf=M AY2 N,K AA1 M P F
des moines=D AH0,M OY1 N; des plaines=D EH0 S,P L EY1 N Z; la jolla=L AH0,HH OY1 AH0; baton rouge=B AE2 T AH0 N,_
terre haute=T EH2 R AH0,HH OW1 T; coeur d'alene=K AO2 R,D AH0 L EY1 N; eau claire=OW2,_; fond du lac=_,D AH0,L AE1 K
wilkes barre=_,B EH1 R IY0; martha's vineyard=_,V IH1 N Y ER0 D; notre dame=N OW2 T ER0,D EY1 M; san jose=_,HH OW0 Z EY1
champs elysees=SH AA2 N Z,EY2 L IY0 Z EY1; arc de triomphe=_,D AH0,T R IY0 OW1 M F; cote d'ivoire=K OW2 T,D IY0 V W AA1 R
cote d'azur=K OW2 T,D AH0 Z UH1 R; mont blanc=M OW2 N,B L AA1 NG K; le mans=L AH0,M AA1 N; le havre=L AH0,HH AA1 V R AH0
port au prince=_,OW0,_; sao paulo=S AW2,P AW1 L OW0; rio de janeiro=_,D EY0,ZH AH0 N EH1 R OW0; buenos aires=B W EY2 N AH0 S,EH1 R IY0 Z
sierra leone=_,L IY0 OW1 N; phnom penh=P AH0 N AA2 M,P EH1 N; machu picchu=M AA2 CH UW0,P IY1 CH UW0; loch ness=L AA2 K,_
van gogh=_,G OW1; de gaulle=D AH0,G OW1 L; da vinci=D AH0,V IH1 N CH IY0; du bois=D UW0,B OY1 S; don juan=_,W AA1 N
jean paul=ZH AA2 N,_; jean jacques=ZH AA2 N,_; jean luc=ZH AA2 N,L UW1 K; jean pierre=ZH AA2 N,_; jean claude=ZH AA2 N,K L OW1 D
jean baptiste=ZH AA2 N,B AE0 P T IY1 S T; louis vuitton=L UW1 IY0,_; saint laurent=_,L AO0 R AA1 N; saint saens=S AE2 N,S AA1 N S
richard wagner=_,V AA1 G N ER0; max weber=_,V EY1 B ER0; thomas mann=_,M AA1 N; edvard munch=_,M UH1 NG K; paul klee=_,K L EY1
les miserables=L EY2,M IH2 Z ER0 AA1 B; moulin rouge=M UW2 L AE0 N,_; cirque du soleil=S ER2 K,D UW0,S OW0 L EY1
book of job=_,_,JH OW1 B; xi jinping=SH IY1,JH IH2 N P IH1 NG; mao zedong=_,Z AH0 D UH1 NG; che guevara=CH EY1,_`;

/** The table that `phrasePhones` reads: by first word, the phrases that it opens, the longest first. */
export function phraseRows(): Rows {
  const entries = PHRASES.trim().split(/; |\n/);
  const rows = new Map<string, string>();
  for (const entry of entries.sort((a, b) => b.length - a.length)) {
    const [words = "", phones = ""] = entry.split("=");
    const [first = "", ...rest] = words.split(" ");
    if (phones.split(",").length !== rest.length + 1) throw new Error(`"${words}" needs phones for each word`);
    rows.set(first, [...(rows.get(first)?.split(";") ?? []), `${rest.join(" ")}=${phones}`].join(";"));
  }
  return [...rows];
}
