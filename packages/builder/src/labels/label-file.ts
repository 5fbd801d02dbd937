import { type Seconds, SyntagmError } from "@syntagm/utterance";
import { joinTimed } from "../corpus/timed-text.ts";
import { type Interval, isTextGrid, parseTextGrid } from "./textgrid.ts";

/** The extensions of label files, the more trusted first. */
export const LABEL_EXTENSIONS: readonly string[] = ["textgrid", "lab"];

const SILENCE = /^(?:|#|_|h#|pau|sil|sp|ssil|spn|brth|<.*>)$/i;
/** HTK counts in this unit. No recording lasts `HTK_FROM` seconds, so larger times must be its. */
const HTK_UNIT: Seconds = 1e-7;
const HTK_FROM = 10_000;

/** The tiers that may hold a transcript, the likeliest first. Annotators often name one after its speaker. */
const TEXT_TIERS = [/text|sentence|utterance|transcript/i, /word|^ort/i, /^/];
const SOUNDS_TIER = /phon|syll|tone|^segments?$|^(?:mau|kan)/i;

const isSpoken = ({ text }: Interval): boolean => !SILENCE.test(text);

/** Festival's rows of `end colour phone` after a `#`, or rows of `start end phone` as HTK and Audacity write them. */
function parseLab(source: string): Interval[] | undefined {
  const [head, body] = source.split(/^#[ \t]*\n/m);
  const rows = (body ?? head!).split("\n").filter((row) => row.trim() !== "");
  const cells = rows.map((row) => /^\s*([\d.e+-]+)\s+([\d.e+-]+)\s*(\S*)/.exec(row));
  if (rows.length < 2 || cells.includes(null)) return undefined;
  const unit = body === undefined && Number(cells.at(-1)![2]) > HTK_FROM ? HTK_UNIT : 1;
  return cells.map((row, i) => ({
    start: unit * Number(body === undefined ? row![1] : (cells[i - 1]?.[1] ?? 0)),
    end: unit * Number(row![body === undefined ? 2 : 1]),
    // HTS writes a phone among its neighbours, as `a^b-phone+c=d`.
    text: /-([^+]+)\+/.exec(row![3]!)?.[1] ?? row![3]!,
  }));
}

/** The phones of a TextGrid or `.lab` file, without its pauses. */
export function phonesInLabels(source: string): Interval[] {
  const phones = isTextGrid(source)
    ? parseTextGrid(source).find(({ name }) => /phon|segment|^mau$/i.test(name))?.intervals
    : parseLab(source);
  if (!phones) throw new SyntagmError(isTextGrid(source) ? 'it has no tier named "phones"' : "it has no timed phones");
  if (phones.some(({ start, end }, i) => !(end >= start && start >= (phones[i - 1]?.start ?? 0))))
    throw new SyntagmError("its times are out of order");
  return phones.filter(isSpoken);
}

/** The transcript in a TextGrid, or in a `.lab` file of plain words as the Montreal Forced Aligner takes. */
export function wordsInLabels(source: string): string | undefined {
  if (!isTextGrid(source)) return parseLab(source) ? undefined : source;
  const tiers = parseTextGrid(source).filter(
    ({ name, intervals }) => !SOUNDS_TIER.test(name) && intervals.some(isSpoken),
  );
  const [tier] = TEXT_TIERS.flatMap((kind) => tiers.filter(({ name }) => kind.test(name)));
  return tier && joinTimed(tier.intervals.filter(isSpoken));
}
