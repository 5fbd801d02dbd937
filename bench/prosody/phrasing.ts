import { type Language, phrase } from "@syntagm/linguistic";
import { type LabelledReading, readProminence } from "../../packages/language-en/training/prominence.ts";
import { markdownTable } from "../markdown-table.ts";

type Decision = readonly [predicted: boolean, labelled: boolean];

function rowOf(name: string, decisions: readonly Decision[]): string[] {
  const count = (test: (decision: Decision) => boolean) => decisions.filter(test).length;
  const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;
  const hits = count(([predicted, labelled]) => predicted && labelled);
  return [
    name,
    percent(
      count(([predicted, labelled]) => predicted === labelled),
      decisions.length,
    ),
    percent(
      hits,
      count(([predicted]) => predicted),
    ),
    percent(
      hits,
      count(([, labelled]) => labelled),
    ),
  ];
}

/** For each labelled word, whether it is accented, and but for a sentence's last whether it ends a syntagm. */
function decide(readings: readonly LabelledReading[], language: Language, maxGroups?: number) {
  const accents: Decision[] = [];
  const breaks: Decision[] = [];
  for (const { reading, labels } of readings) {
    let index = 0;
    for (const { groups } of phrase(reading, language, { maxGroups }).syntagms) {
      for (const { words, accent } of groups) {
        words.forEach((word, at) => {
          const label = labels[index++];
          if (label) accents.push([at === accent, label.prominent]);
          if (label && index < labels.length) breaks.push([word === groups.at(-1)!.words.at(-1), label.breakAfter]);
        });
      }
    }
  }
  return { accents, breaks };
}

/** Scores accents and breaks on the held-out readers of the Helsinki Prosody Corpus, as a Markdown table. */
export function reportPhrasing(path: string, language: Language): string {
  const written = readProminence(path, language, "held-out", true);
  const stripped = readProminence(path, language, "held-out", false);
  const blind = { ...language, phrasing: { ...language.phrasing, breakBefore: () => 0 } };
  const { accents, breaks } = decide(written, language);
  return markdownTable([
    ["Decision", "Accuracy", "Precision", "Recall"],
    rowOf(
      "Accents: every word",
      accents.map(([, labelled]) => [true, labelled]),
    ),
    rowOf("Accents", accents),
    rowOf("Breaks: punctuation alone", decide(written, language, Number.POSITIVE_INFINITY).breaks),
    rowOf("Breaks", breaks),
    rowOf("Breaks with no punctuation: in the middle", decide(stripped, blind).breaks),
    rowOf("Breaks with no punctuation", decide(stripped, language).breaks),
  ]);
}
