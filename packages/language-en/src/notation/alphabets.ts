import { ipaReader } from "@syntagm/kit";

/** IPA as American and British dictionaries write it. A sound that English lacks gets the nearest that it has. */
const SOUNDS = `aɪ AY,ai AY,ʌɪ AY,ɑɪ AY,aʊ AW,au AW,ɑʊ AW,æʊ AW,eɪ EY,ei EY,ɛɪ EY,oʊ OW,ou OW,əʊ OW,ɔɪ OY,oɪ OY,ɔi OY,
ɜr ER,ər ER,ɜ˞ ER,ə˞ ER,r̩ ER,ɝr ER,ɚr ER,l̩ AH L,m̩ AH M,n̩ AH N,ɪər IH R,ɛər EH R,eər EH R,ʊər UH R,ɛə EH R,eə EH R,
tʃ CH,dʒ JH,ʧ CH,ʤ JH,ɑ AA,ɒ AA,a AA,æ AE,ʌ AH,ə AH,ɐ AH,ɘ AH,ɔ AO,ɛ EH,eː EY,e EH,ɜ ER,ɝ ER,ɚ ER,ø ER,œ ER,ɪ IH,ɨ IH,
ᵻ IH,i IY,o OW,ʊ UH,ʏ UH,u UW,ʉ UW,y UW,b B,d D,ð DH,f F,ɡ G,g G,h HH,ɦ HH,ç HH,x K,k K,l L,ɫ L,m M,ɱ M,n N,ɲ N Y,ŋ NG,
p P,r R,s S,ʃ SH,t T,ɾ T,ʔ T,θ TH,v V,w W,ʍ W,j Y,z Z,ʒ ZH`;
const VOWEL = /^[AEIOU][A-Z]$/;

const readIpa = ipaReader({
  name: "English",
  sounds: () => SOUNDS.split(/,\s*/).map((row) => [row.split(" ")[0]!, row.slice(row.indexOf(" "))]),
  broad: (ipa) =>
    ipa
      .replace(/[ɹɻʁʀ]/g, "r")
      .replaceAll("\u032f", "")
      .replaceAll("ɜː", "ɜ"),
  ignored: /[ʰʷʲ]|\p{M}/u,
  isVowel: (symbol) => VOWEL.test(symbol),
});

/** The phones for a word in IPA. */
export function fromIpa(written: string): string[] {
  const isWeak = (symbol: string, sound: string) => VOWEL.test(symbol) && /^[əɚ]|\u0329/.test(sound);
  return withStress(
    readIpa(written).map(({ symbol, sound, stress }) => symbol + (stress ?? (isWeak(symbol, sound) ? 0 : ""))),
  );
}

/** ARPAbet in either case, with or without stress. */
export function fromArpabet(symbols: readonly string[]): string[] {
  const phones = symbols.filter((symbol) => !/^[-.]$/.test(symbol)).map((symbol) => symbol.toUpperCase());
  return withStress(
    phones.map((phone) =>
      phone
        .replace(/^AXR0?$/, "ER0")
        .replace(/^AX0?$/, "AH0")
        .replace(/^H$/, "HH"),
    ),
  );
}

/** Gives each vowel a stress. If none has the primary one, the first that is not marked takes it. */
function withStress(phones: readonly string[]): string[] {
  const stressed = phones.some((phone) => phone.endsWith("1")) ? -1 : phones.findIndex((phone) => VOWEL.test(phone));
  return phones.map((phone, index) => (VOWEL.test(phone) ? phone + (index === stressed ? 1 : 0) : phone));
}
