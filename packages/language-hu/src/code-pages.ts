/** What a file in Hungarian that is not in Unicode is taken to be in. Documents import it without the language. */
export const CODE_PAGES: readonly string[] = ["windows-1250", "iso-8859-2"];
