/**
 * Writes our phones as the Piper models know them.
 *
 * The models speak American English, but were trained on eSpeak's British transcription: their embeddings of æ, ɚ, ɾ
 * and o never moved from their random start. That transcription has no r after a vowel, so the models guess it from the
 * word, and say "court" for kɔːt and "tuber" for tuːbə. Wherever they could guess wrongly, this gives them a spelling
 * that has only one reading. Elsewhere it keeps to eSpeak's.
 */
import { type Sentence, type Syntagm, SyntagmError, type Word } from "@syntagm/utterance";

// biome-ignore format: a table
const CONSONANTS: Readonly<Record<string, string>> = {
  B: "b", CH: "tʃ", D: "d", DH: "ð", F: "f", G: "ɡ", HH: "h", JH: "dʒ", K: "k", L: "l", M: "m", N: "n",
  NG: "ŋ", P: "p", R: "ɹ", S: "s", SH: "ʃ", T: "t", TH: "θ", V: "v", W: "w", Y: "j", Z: "z", ZH: "ʒ",
};

// biome-ignore format: a table
const VOWELS: Readonly<Record<string, string>> = {
  AA: "ɒ", AE: "a", AH: "ʌ", AO: "ɒ", AW: "aʊ", AY: "aɪ", EH: "ɛ", ER: "ɜː",
  EY: "eɪ", IH: "ɪ", IY: "iː", OW: "əʊ", OY: "ɔɪ", UH: "ʊ", UW: "uː",
};

/** The vowels that eSpeak writes differently before r. */
const BEFORE_R: Readonly<Record<string, string>> = { AA: "ɑː", AO: "ɔː", EH: "eə", IH: "iə", IY: "iə", UH: "ʊə" };

/** Words common enough that the models know their ɔː has no r. */
const KNOWN_THOUGHT = /^(thought|br?ought|daughter|water|talk|walk|saw$|laws?$|cause|author|august)/;

/** Words common enough that the models supply their last r, and say it more briefly than one that is written. */
const KNOWN_R =
  /^(f?or|are|were|her|your|their|t?here|where|more|before|(an)?other|over|after|under|n?ever|however|together|whether|either|(fa|mo|bro|ra)ther|water|number|better|later|matter)$/;

/** How eSpeak writes unaccented function words, whatever weak form the speaker used. */
// biome-ignore format: a table
const WEAK_FORMS: Readonly<Record<string, string>> = {
  "a AH0": "ɐ", "an AH0 N": "ɐn", "and AH0 N D": "and", "of AH1 V": "ɒv", "of AH0 V": "ɒv", "the DH AH0": "ðə",
  "the DH IY0": "ðɪ", "to T AH0": "tə", "from F R AH1 M": "fɹɒm", "was W AH0 Z": "wɒz", "for F ER0": "fə",
  "that DH AH0 T": "ðɐt", "than DH AH0 N": "ðɐn",
};

/** A phone with what its spelling depends on. */
interface Sound {
  /** The symbol without its stress digit. */
  readonly name: string;
  /** Undefined for a consonant. */
  readonly stress: number | undefined;
  readonly syllable: number;
}

/** The phoneme string that makes a model say a sentence as it is labelled. */
export function modelPhonemes(sentence: Sentence): string {
  return sentence.syntagms
    .map((syntagm, index) => {
      const words = syntagm.groups.flatMap((group) =>
        group.words.map((word, i) => ({ word, accented: i === group.accent })),
      );
      const following = syntagm.boundary === "unmarked" ? sentence.syntagms[index + 1]?.groups[0]?.words[0] : undefined;
      const written = words.map(({ word, accented }, i) =>
        wordPhonemes(word, accented, words[i + 1]?.word ?? following),
      );
      return written.join(" ") + punctuation(syntagm, index === sentence.syntagms.length - 1);
    })
    .join(" ");
}

function punctuation({ type, boundary }: Syntagm, last: boolean): string {
  if (boundary === "unmarked") return "";
  if (!last) return boundary === "comma" ? "," : ";";
  if (type === "yes-no-question" || type === "wh-question") return "?";
  return type === "exclamation" ? "!" : ".";
}

function soundsOf(word: Word): Sound[] {
  return word.syllables.flatMap(({ phones }, syllable) =>
    phones.map(({ symbol }) => {
      const [, name = symbol, digit] = /^(\D+)(\d)$/.exec(symbol) ?? [];
      if (!(name in (digit ? VOWELS : CONSONANTS))) throw new SyntagmError(`"${symbol}" is not an English phone`);
      return { name, stress: digit ? Number(digit) : undefined, syllable };
    }),
  );
}

function wordPhonemes(word: Word, accented: boolean, nextWord: Word | undefined): string {
  const symbols = word.syllables.flatMap(({ phones }) => phones.map(({ symbol }) => symbol));
  const weak = WEAK_FORMS[`${word.text} ${symbols.join(" ")}`];
  const linked = nextWord !== undefined && soundsOf(nextWord)[0]?.stress !== undefined;
  const sounds = soundsOf(word);
  let written = weak ?? "";
  if (weak === undefined || accented) {
    const parts = sounds.map(({ name, stress }, index) =>
      stress === undefined ? CONSONANTS[name] : stressMark(sounds, index, accented) + vowel(word, sounds, index),
    );
    written = parts.join("");
  }
  if (!/^E?R$/.test(sounds.at(-1)!.name)) return written;
  const bare = written.replace(/ɹ$/, "");
  return linked || !(KNOWN_R.test(word.text) || bare.endsWith("ɜː")) ? `${bare}ɹ` : bare;
}

function stressMark(sounds: readonly Sound[], index: number, accented: boolean): string {
  const { stress, syllable } = sounds[index]!;
  if (!accented) return stress === 1 && sounds.at(-1)!.syllable > 0 ? "ˌ" : "";
  if (stress !== 2) return stress === 1 ? "ˈ" : "";
  return sounds.some((other) => other.stress === 1 && Math.abs(other.syllable - syllable) === 1) ? "" : "ˌ";
}

function vowel(word: Word, sounds: readonly Sound[], index: number): string {
  const { name, stress } = sounds[index]!;
  const [next, afterNext] = [sounds[index + 1], sounds[index + 2]];
  const endsStem = !next || (!afterNext && /^[ZD]$/.test(next.name));
  if (name === "ER") {
    if (next?.stress !== undefined)
      return stress === 0 ? `${index === 0 ? "ɐ" : "ə"}ɹ` : /[uo]rr|our|orou/.test(word.text) ? "ʌɹ" : "ɜːɹ";
    return stress === 0 && endsStem && sounds.at(-1)!.syllable > 0 ? "əɹ" : "ɜː";
  }
  if (next?.name === "R" && name in BEFORE_R) {
    const beforeVowel = afterNext?.stress !== undefined;
    // Merry, mirror and sorry have the short vowels; vary, serious and starry do not.
    if (beforeVowel && name === "EH" && !/air|ar[eiy]|ere|ear/.test(word.text)) return "ɛ";
    if (beforeVowel && name === "IH" && (stress === 0 || /[iy]r/.test(word.text))) return "ɪ";
    if (beforeVowel && name === "IY" && stress !== 1) return "iː";
    if (beforeVowel && name === "AA" && word.text.includes("or")) return "ɒ";
    return BEFORE_R[name]!;
  }
  if (name === "AO" && (next?.name === "L" || KNOWN_THOUGHT.test(word.text))) return "ɔː";
  if (name === "AA" && /^(grand)?father/.test(word.text)) return "ɑː";
  if (name === "IY" && stress !== 1 && index > 0 && endsStem && !/ee[sd]?$/.test(word.text)) return "i";
  if (name === "IY" && stress === 0 && next?.stress === undefined) return "ɪ";
  if (name === "AH" && stress === 0) return schwa(word, sounds, index);
  return VOWELS[name]!;
}

/** Plain ə also stands for "-er", so the ɐ and ɪ that eSpeak writes for some schwas are used wherever they fit. */
function schwa(word: Word, sounds: readonly Sound[], index: number): string {
  const [next, afterNext] = [sounds[index + 1], sounds[index + 2]];
  if (index === 0) return /^[ou]/.test(word.text) ? "ə" : /^[ei]/.test(word.text) ? "ɪ" : "ɐ";
  if (!next) return "ɐ";
  if (!afterNext && /^[ZD]$/.test(next.name)) return /[ei][sd]$/.test(word.text) ? "ɪ" : "ɐ";
  if (next.name === "JH") return "ɪ";
  const { syllable } = sounds[index]!;
  if (/^[LMNR]$/.test(next.name) && next.syllable === syllable) return "ə";
  // Runs of vowel letters, less a silent e, match the syllables of most words.
  const letters = word.text.replace(/(?<=[^l])e(?=[sd]?$)/, "").match(/[aeiouy]+/g) ?? [];
  const spelt = letters.length === word.syllables.length ? letters[syllable] : undefined;
  return spelt === "i" || spelt === "e" ? "ɪ" : "ə";
}
