/** What a file in English that is not in Unicode is taken to be in. Documents import it without the language. */
export const CODE_PAGES: readonly string[] = ["windows-1252"];
