import { createSayAs, ipaReader, type MathsLanguage, sayMaths } from "@syntagm/kit";
import type { Notation } from "@syntagm/linguistic";
import { isSuffix, plainSpelling, withSuffix } from "./letters.ts";
import { hungarianPhones, isVowel, symbolsOf } from "./phones.ts";
import { sayDate, sayTelephone, sayTime } from "./rules/dates.ts";
import { cardinal, digits, fraction, ordinal } from "./rules/number-words.ts";
import { AMOUNT, sayAmount } from "./rules/quantities.ts";
import { saidWords, spellOut } from "./rules/rule.ts";
import { signName } from "./rules/words.ts";
import { soundsOf } from "./sound-rules.ts";

/** Narrower ways to write the sounds, and the nearest Hungarian ones to those of borrowed words. */
const NEAREST =
  "a:a ɑ:a ɔ:a ʌ:a æ:e e:e ə:ö œ:ö ɜ:ö ɪ:i ʊ:u ʏ:ü ɛː:e ɒː:a ɱ:m ɦ:h ç:ch χ:ch ʝ:j ɾ:r ɹ:r ʁ:r w:v g:g θ:sz ð:z ʦ:c ʧ:cs ʤ:dzs tʲ:ty dʲ:gy";

const readIpa = ipaReader({
  name: "Hungarian",
  sounds: () => [
    ...NEAREST.split(" ").map((pair) => pair.split(":") as [string, string]),
    ...Array.from(hungarianPhones().values(), ({ ipa, symbol }) => [ipa, symbol] as const),
  ],
  broad: (ipa) => ipa.replaceAll(":", "ː"),
  isVowel,
});

function number(text: string): string | undefined {
  const [, minus, amount] = new RegExp(`^([-−])?(${AMOUNT})$`, "u").exec(text) ?? [];
  return amount && `${minus ? "mínusz " : ""}${sayAmount(amount)}`;
}

/** The words for the content of SSML's `say-as`. */
export const sayAs: NonNullable<Notation["sayAs"]> = createSayAs<string>(
  {
    code: "hu",
    said: saidWords,
    character: (written) => signName(written) ?? (digits(written) || spellOut(plainSpelling(written) ?? "")),
    number,
    ordinal,
    fraction: (above, below, whole) => `${whole ? `${cardinal(whole)} és ` : ""}${fraction(above, below)}`,
    date: sayDate,
    time: ({ hour, minute, second, half }) =>
      `${half === "a" ? "délelőtt " : half ? "délután " : ""}${sayTime(hour, minute, second)}`,
    telephone: sayTelephone,
  },
  "HU",
);

/** How Hungarian reads `say-as`, formulas, IPA and the endings of a lexicon's words. */
export function hungarianNotation(maths: MathsLanguage): Notation {
  return {
    sayAs,
    maths: (tex) => sayMaths(tex, maths),
    fromIpa: (ipa) => readIpa(ipa).map(({ symbol }) => symbol),
    inflect({ text, phones }, ending) {
      if (!isSuffix(ending)) return undefined;
      return {
        text: withSuffix(text, ending),
        ...(phones && { phones: [phones, ...symbolsOf(soundsOf(ending))].join(" ") }),
      };
    },
  };
}
