/** The region of a BCP 47 tag or a POSIX locale, in capitals: `GB` of `en-GB`, `en-Latn-GB` and `en_GB.UTF-8`. */
export function regionOf(tag: string): string | undefined {
  return /^\s*[a-z]{2,3}(?:[-_][a-z]{4})?[-_]([a-z]{2}|\d{3})(?![a-z\d])/i.exec(tag)?.[1]?.toUpperCase();
}

/** The language of a tag such as `en-GB`. */
export function primaryLanguage(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .replace(/[-_:\s].*/s, "");
}
