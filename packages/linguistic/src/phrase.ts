import { VERSE_BREAK } from "@syntagm/passages";
import type { AccentGroup, Sentence, Syntagm } from "@syntagm/utterance";
import { type GroupSpan, groupWords } from "./accent-groups.ts";
import { breakUp } from "./breaks.ts";
import { typeClause } from "./communicative-type.ts";
import type { Language, Phrasing } from "./language.ts";
import type { PhraseOptions, Reading, ReadWord } from "./reading.ts";

/** The limit of the untrained phrasing model at a normal tempo. */
const NORMAL_MAX_GROUPS = 7;

/** Cuts a sentence into syntagms of accent groups, and gives each a communicative type and a nucleus. */
export function phrase(reading: Reading, language: Language, options: PhraseOptions = {}): Sentence {
  const { words, continues = false, ...span } = reading;
  const { phrasing } = language;
  const { maxGroups = NORMAL_MAX_GROUPS } = options;
  const fitBefore = (index: number) => phrasing.breakBefore(words, index);
  const syntagms: Syntagm[] = [];
  let start = 0;

  for (const clause of cutAfter(words, (word) => boundaryOf(word) === "final")) {
    const stretches = cutAfter(clause, (word) => boundaryOf(word) !== "unmarked");
    const open = continues && start + clause.length === words.length;
    typeClause(stretches, phrasing, open).forEach((types, index) => {
      const parts = cutAfter(stretches[index]!, endsSyntagm).flatMap((run) => {
        start += run.length;
        return breakUp(groupWords(words, start - run.length, start, phrasing), words, maxGroups, fitBefore);
      });
      for (const part of parts) {
        const { end } = part.at(-1)!;
        const last = words[end - 1]!;
        const relative = part !== parts[0] && phrasing.cue(words.slice(part[0]!.start, end), false) === "relative";
        const groups = part.map((group) => toAccentGroup(words, group, phrasing));
        const focus = phrasing.nucleus?.(words, part[0]!.start, end) ?? end - 1;
        syntagms.push({
          type: part === parts.at(-1) ? types.last : relative ? "relative-clause" : types.earlier,
          nucleus: findNucleus(groups) ?? part.findIndex((group) => focus < group.end),
          boundary: end === words.length && !continues ? "final" : boundaryOf(last),
          ...(last.pauseAfter !== undefined && { pause: last.pauseAfter }),
          groups,
        });
      }
    });
  }
  return { ...span, syntagms };
}

function boundaryOf({ punctuation }: ReadWord): Syntagm["boundary"] {
  if (/[?!;:]|\.(?!.*,)/.test(punctuation)) return "final";
  return /[,—…()[\]]/.test(punctuation) ? "comma" : "unmarked";
}

function endsSyntagm({ pauseAfter, punctuation }: ReadWord): boolean {
  return pauseAfter !== undefined || punctuation === VERSE_BREAK;
}

function cutAfter(words: readonly ReadWord[], isLast: (word: ReadWord) => boolean): ReadWord[][] {
  const runs: ReadWord[][] = [];
  let start = 0;
  words.forEach((word, index) => {
    if (!isLast(word) && index < words.length - 1) return;
    runs.push(words.slice(start, index + 1));
    start = index + 1;
  });
  return runs;
}

function toAccentGroup(words: readonly ReadWord[], { start, end, accent }: GroupSpan, phrasing: Phrasing): AccentGroup {
  return {
    accent: accent - start,
    words: words
      .slice(start, end)
      .map(({ punctuation, variants, pauseAfter, joinsNext, detail, linked, ...word }, index) => {
        if (phrasing.placeAccent && start + index === accent)
          return { ...word, syllables: phrasing.placeAccent(word.syllables) };
        const emphatic = word.emphasis && word.emphasis !== "reduced";
        return emphatic ? { ...word, syllables: strongForm(word.syllables, variants) } : word;
      }),
  };
}

/** A weak form cannot carry emphasis, so "I *can* go" takes the variant that has a stress. */
function strongForm(syllables: ReadWord["syllables"], variants: ReadWord["variants"]): ReadWord["syllables"] {
  return [syllables, ...variants].find((variant) => variant.some(({ stress }) => stress === 1)) ?? syllables;
}

/** The group with the strongest emphasis, if any has one. */
function findNucleus(groups: readonly AccentGroup[]): number | undefined {
  for (const level of ["strong", "moderate"]) {
    const index = groups.findLastIndex((group) => group.words[group.accent]!.emphasis === level);
    if (index >= 0) return index;
  }
  return undefined;
}
