import { cached } from "@syntagm/kit";
import { joinPhones, type Language, type Phonotactics, syllabify, type Transcription } from "@syntagm/linguistic";
import type { Syllable } from "@syntagm/utterance";
import { accentedPhones } from "./accents.ts";
import type { NameReader } from "./foreign-names.ts";
import type { createSenseChooser } from "./homographs.ts";
import type { Lexicon } from "./lexicon.ts";
import { pluralOf } from "./morphology.ts";
import { phrasePhones } from "./phrases.ts";
import { isVowel } from "./stress.ts";
import type { Tables } from "./tables.ts";
import { demandedForm, weakForms } from "./weak-forms.ts";

/** Syllables and variants take room, and this many words fill a few megabytes. */
const MAX_CACHED_WORDS = 4000;

const ACCENT = /[\xc0-\xff]|[\u0300-\u0303]/;
const ONSET = /^(?!NG)\w+$|^(S )?([PBKGF] [LRY]|[TD] R|K W)$|^([TDGS] W|(TH|SH) R|(M|V|HH) Y|S [PTKMNL])$/;

const PHONOTACTICS: Phonotactics = {
  stressOf: (symbol) => (isVowel(symbol) ? (Number(symbol[2]) as Syllable["stress"]) : undefined),
  isOnset: (consonants) => !/^S [BDGF]/.test(consonants.join(" ")) && ONSET.test(consonants.join(" ")),
};

function transcriptionOf(variants: readonly (readonly string[])[]): Transcription {
  return { variants: variants.map((phones) => syllabify(phones, PHONOTACTICS)) };
}

/** Makes English's `Language.transcribe`. */
export function createTranscriber(
  lexicon: Lexicon,
  tables: Tables,
  chooseSense: ReturnType<typeof createSenseChooser>,
  foreignPhones: NameReader,
): Language["transcribe"] {
  const inIsolation = cached(
    (word) => transcriptionOf(weakForms(word)?.map((form) => form.split(" ")) ?? lexicon.pronounce(word)),
    MAX_CACHED_WORDS,
  );

  const asForeignName = (text: string, written: string, hasAccent: boolean): string | undefined => {
    const isName = written[0] !== text[0] && written[1] === written[1]?.toLowerCase();
    if (!(isName || hasAccent) || lexicon.knows(text)) return undefined;
    const [, name = "", ending] = /^(.*?)(['’]s)?$/.exec(written.normalize().toLowerCase())!;
    // The dictionary has "protégé", and so knows "protégée" better than French does.
    const phones =
      tables("accented", name) || (!isName && lexicon.knows(text.replace(/e?s?$/, "")))
        ? undefined
        : foreignPhones(name);
    return phones && (ending ? pluralOf(phones) : phones).join(" ");
  };

  return (tokens, tags) => {
    const phrased = phrasePhones(tokens, tables);
    const isolated = tokens.map(({ text, written, phones }, index) => {
      const hasAccent = ACCENT.test(written);
      const settled =
        phones ??
        phrased[index] ??
        chooseSense(tokens, tags, index) ??
        asForeignName(text, written, hasAccent) ??
        (hasAccent ? accentedPhones(written, tables, () => lexicon.pronounce(text)[0]!) : undefined);
      return settled ? transcriptionOf([settled.split(" ")]) : inIsolation(text);
    });
    return isolated.map((transcription, index) => {
      const token = tokens[index]!;
      const next = isolated[index + 1]?.variants[0]?.[0]?.phones[0]?.symbol;
      const last = next === undefined || /[,.;:?!—…()]/.test(token.punctuation);
      const form =
        token.phones || phrased[index]
          ? undefined
          : demandedForm(token, tags[index]!, { last, beforeVowel: isVowel(next) });
      const demanded = form && transcription.variants.find((variant) => joinPhones(variant) === form);
      if (!demanded) return transcription;
      return {
        variants: [demanded, ...transcription.variants.filter((other) => other !== demanded)],
        contextual: true,
      };
    });
  };
}
