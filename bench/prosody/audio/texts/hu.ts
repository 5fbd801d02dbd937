import { lines, type TextSet } from "./text-set.ts";

/** Hungarian to score with. A few questions have only one or two syllables, and so only rise. */
export const HUNGARIAN_SCORING: TextSet = {
  yesNo: lines(`
  Esik az eső | Hazaértek a gyerekek | Elolvastad az újságot | Nyitva van a posta | Szereted a paprikát
  Megvetted a jegyeket | Várjunk még egy kicsit | Ismered a bátyámat | Maradt még kenyér | Holnap utaztok
  Elkészült a vacsora | Beszélsz németül | Felhívtad az orvost | Ez a te kabátod | Lekapcsoltad a villanyt
  Megáll itt a villamos | Jártál már Szegeden | Fáj a torkod | Kinyithatom az ablakot | Elfogyott a tej
  Van nálad aprópénz | Sokat kellett várni | Megtaláltad a kulcsot | Gyalog megyünk | Te festetted ezt a képet
  Ráérsz délután | Alszik még a kisbaba | Értetted a feladatot | Működik a lift | Vigyek valamit a boltból
  Meleg a víz | Itt laknak a szüleid | Elment az utolsó busz | Hiszel nekem | Befejezted a dolgozatot
  Komolyan | Éhes vagy | Biztos | Indulhatunk | Ma`),
  wh: lines(`
  Hol laksz | Mikor indul a hajó | Ki írta ezt a levelet | Miért késett a vonat | Mit olvasol
  Hány éves a lányod | Hová tetted az ollót | Merre van a folyó | Melyik a te táskád | Mennyi ideig maradtok
  Honnan jöttél | Kivel beszéltél tegnap | Milyen volt az út | Hogyan készül a lekvár | Mi történt
  Meddig tart az előadás | Kié ez a kerékpár | Mióta tanulsz zongorázni | Mire gondolsz | Hol vetted a cipőt`),
  focused: lines(`
  ANNA LEVELET ír a NAGYMAMÁNAK | HOLNAP a BARÁTOM VONATTAL érkezik | A SZOMSZÉD ALMÁT árul a PIACON
  TEGNAP a GYEREKEK a KERTBEN játszottak | PÉTER VASÁRNAP LEVEST főzött | A TANÁR REGGEL VERSET olvasott
  NYÁRON a CSALÁD FALUN lakik | A NŐVÉREM ESTE ZENÉT hallgat | MÁRIA VIRÁGOT vett a BOLTBAN
  A POSTÁS DÉLBEN CSOMAGOT hozott`),
  phrases: lines(`
  a régi malom | elállt a szél | a sárga villamos | megjött a tavasz | a falu végén | kinyílt a rózsa | a nagy diófa
  elaludt a macska | a második emelet | lement a nap | a folyó partján | elmúlt az ünnep | egy pohár bor | a kék madár
  megállt az óra | a hosszú folyosó | felkelt a hold | az öreg halász | a meleg leves | bezárt a bolt | a város szélén
  elolvadt a hó | egy marék dió | a kis állomás | megszólalt a harang | a zöld mező | az utolsó levél | elindult a hajó
  a konyha ablaka | megérett a szilva | a híd alatt | egy régi barát | kialudt a lámpa | a magas torony | a nyári zápor
  hazajött a fiam | az erdő mélyén | a fehér ló | felforrt a víz | a keskeny ösvény | egy szelet kalács | a piros alma
  elkezdődött a film | a szomszéd kutyája | a hideg reggel | megnőtt a fű | az asztal mellett | a távoli hegyek
  egy üres szoba | véget ért a nyár`),
  sequel: "mégis",
};
