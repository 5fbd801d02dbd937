/** Each symbol of X-SAMPA that is not its own IPA, and that IPA. */
const SYMBOLS = `r\\\` ɻ r\\ ɹ h\\ ɦ R\\ ʀ I\\ ᵻ @\\ ɘ @\` ɚ 3\` ɝ :\\ ˑ A ɑ B β C ç D ð E ɛ F ɱ G ɣ H ɥ I ɪ J ɲ L ʎ M ɯ N ŋ O ɔ Q ɒ R ʁ
S ʃ T θ U ʊ V ʌ W ʍ X χ Y ʏ Z ʒ @ ə { æ } ʉ 1 ɨ 2 ø 3 ɜ 4 ɾ 5 ɫ 6 ɐ 8 ɵ 9 œ ? ʔ " ˈ % ˌ : ː ' ʲ \` ˞ = \u0329 _= \u0329 ~ \u0303`;
/** A symbol with its backslash and hook, a diacritic of fine detail, a tie, or any other character. */
const SYMBOL = /r\\`|[@3]`|.\\|_[=0^~ahjvw]|./gsu;

/** A pronunciation in X-SAMPA, as IPA. What is neither stays as it is, for the language to refuse. */
export function ipaOfXSampa(written: string): string {
  const table = new Map(Array.from(SYMBOLS.matchAll(/(\S+) (\S+)/g), ([, symbol, ipa]) => [symbol, ipa]));
  return written.replace(SYMBOL, (symbol) => table.get(symbol) ?? (symbol.startsWith("_") ? "" : symbol));
}
