import { CODE_PAGES as en } from "@syntagm/language-en/code-pages";
import { CODE_PAGES as fr } from "@syntagm/language-fr/code-pages";
import { CODE_PAGES as hu } from "@syntagm/language-hu/code-pages";
import { CODE_PAGES as uk } from "@syntagm/language-uk/code-pages";

/** The code pages of the language of a tag such as `uk` or `en-GB`, if it is one of ours. */
export function codePagesOf(tag = ""): readonly string[] | undefined {
  return new Map(Object.entries({ en, fr, hu, uk })).get(tag.toLowerCase().split(/[-_]/)[0]!);
}
