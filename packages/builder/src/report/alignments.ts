import type { Hertz, PhoneSet, Seconds } from "@syntagm/utterance";
import type { CorpusAnalysis } from "../analysis/analyze-corpus.ts";
import type { TakeAlignment } from "../analysis/judge-takes.ts";
import { fromIntegers } from "../audio/spool.ts";
import { timingsOfTake } from "../labels/export-textgrids.ts";
import { dataUrl, html, type Markup } from "./html.ts";
import { player } from "./listening.ts";
import { spectrogram } from "./spectrogram.ts";

/** Each costs the page about 200 kB. */
const SHOWN_USED = 6;
const SHOWN_DROPPED = 4;
/** More than this would leave no room for the names of the phones. */
const EXCERPT: Seconds = 2.5;
const WIDTH = 1000;
const HEIGHT = 170;
const TIER = 28;
/** The width of a capital. A phone too short for its name has it on end. */
const LETTER = 8;

type Span = Readonly<Record<"startTime" | "endTime", Seconds>>;

function figure({ take, offset, gop, worstAt, fault }: TakeAlignment, rate: Hertz, phoneSet: PhoneSet): Markup {
  const length = take.samples.length / rate;
  const from = Math.max(0, Math.min(length - EXCERPT, worstAt - EXCERPT / 2));
  const to = Math.min(length, from + EXCERPT);
  const samples = fromIntegers(take.samples.subarray(Math.round(from * rate), Math.round(to * rate)));
  const x = (time: Seconds): number => (WIDTH * (Math.max(from, Math.min(to, time)) - from)) / EXCERPT;
  const box = (
    { startTime: start, endTime: end }: Span,
    text: string,
    top: number,
    labelTop: number,
    kind: string,
  ): Markup => {
    if (end <= from || start >= to) return html``;
    const width = x(end) - x(start);
    const turn = width < LETTER * text.length && kind !== "word" ? -90 : 0;
    const place = html`translate(${x(start) + width / 2} ${labelTop + TIER / 2}) rotate(${turn})`;
    return html`<rect class="${kind}" x="${x(start)}" y="${top}" width="${width}" height="${labelTop + TIER - top}"/>
<text transform="${place}" y="4">${text}</text>`;
  };
  const { words, phones } = timingsOfTake(take, rate, phoneSet);
  const image = dataUrl("image/png", spectrogram(samples, rate, Math.ceil(x(to))));
  const span = `${(offset + from).toFixed(1)} to ${(offset + to).toFixed(1)} s`;
  return html`<figure>
<figcaption><b>${take.id}</b> (${fault ? "left out" : "used"}), ${span}, GOP ${gop.toFixed(1)}<br>${take.text}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT + 2 * TIER + 1}" role="img" aria-label="Spectrogram with phones and words">
<image href="${image}" width="${x(to)}" height="${HEIGHT}" preserveAspectRatio="none"/>
${phones.map((phone, i) => box(phone, phone.symbol, 0, HEIGHT, take.phones[i]!.suspect ? "phone suspect" : "phone"))}
${words.map((word) => box(word, word.text, HEIGHT + TIER, HEIGHT + TIER, "word"))}
</svg>${player(samples, rate)}</figure>`;
}

/** The takes that fit their transcripts worst, each drawn around its worst place. */
export function alignmentSection({ alignments, sampleRate }: CorpusAnalysis, phoneSet: PhoneSet): Markup {
  const worst = alignments.toSorted((a, b) => b.gop - a.gop);
  const shown = [
    ...worst.filter(({ fault }) => !fault).slice(0, SHOWN_USED),
    ...worst.filter(({ fault }) => fault).slice(0, SHOWN_DROPPED),
  ];
  return html`<h2>Worst alignments</h2>
<p>GOP, the goodness of pronunciation, is 0 where the sound fits the transcript perfectly and higher where it fits worse. This corpus's median is ${worst[worst.length >> 1]!.gop.toFixed(1)}.
Red phones are not used. If the words are wrong, correct the transcript. If only the boundaries are, export them with
<code>--textgrids</code>, move them in Praat, and build with <code>--labels</code>.</p>
${shown.map((alignment) => figure(alignment, sampleRate, phoneSet))}`;
}
