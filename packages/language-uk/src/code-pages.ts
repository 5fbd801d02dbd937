/** What a file in Ukrainian that is not in Unicode is taken to be in. Documents import it without the language. */
export const CODE_PAGES: readonly string[] = ["windows-1251", "koi8-u"];
