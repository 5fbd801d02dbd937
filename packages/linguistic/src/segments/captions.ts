/** More than this between two words is decoration or text that was skipped, and is left out of captions. */
const MAX_GAP = 80;
const OPENING_MARKS = /(?:«\s|["'“‘«„([¿¡])*$/;
/** How many marks before a sentence's first word can belong to it. */
const MAX_OPENING_MARKS = 4;

interface Span {
  readonly start: number;
  readonly end: number;
}

/** Shares a sentence's written text among its words, as `Word.caption` has it. */
export function captionsOf(text: string, words: readonly Span[], sentenceEnd: number): string[] {
  const first = words[0]?.start ?? 0;
  let from = first - OPENING_MARKS.exec(text.slice(Math.max(0, first - MAX_OPENING_MARKS), first))![0].length;
  return words.map((word, index) => {
    const next = words[index + 1];
    // The words of one token, such as "$3", show it once.
    if (word.end <= from) return "";
    let after = index + 1;
    while (after < words.length && words[after]!.start < word.end) after++;
    const gap = text.slice(word.end, words[after]?.start ?? sentenceEnd);
    const kept = next && after < words.length ? gap.search(/(?<=\s)(?:«\s)?\S*$/) : -1;
    const own = kept < 0 ? gap : gap.slice(0, kept);
    const caption = text.slice(from, word.end) + (own.length > MAX_GAP ? " " : own);
    from = word.end + own.length;
    return caption.replace(/\s+/g, " ");
  });
}
