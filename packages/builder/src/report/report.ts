import type { PhoneSet } from "@syntagm/utterance";
import type { CorpusAnalysis } from "../analysis/analyze-corpus.ts";
import { type Coverage, FEW_EXAMPLES, spokenLength } from "../coverage.ts";
import { prosodySample } from "../prosody-sample.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { alignmentSection } from "./alignments.ts";
import { html, type Markup, table } from "./html.ts";
import { listeningSection } from "./listening.ts";
import { prosodySection } from "./prosody.ts";

/** What a report is made from. */
export interface ReportInput {
  readonly name: string;
  readonly corpus: CorpusAnalysis;
  readonly phoneSet: PhoneSet;
  readonly coverage: Coverage;
  readonly verdict: Verdict;
  readonly notices: readonly string[];
  readonly voice: Uint8Array;
}

const SHOWN_GAPS = 40;

const STYLE = html`
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
h1, figcaption, td { overflow-wrap: anywhere }
h2 { margin: 2.2rem 0 .5rem; border-bottom: 1px solid #d5dae1 }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; padding: .3rem .8rem .3rem 0; border-bottom: 1px solid #eceff3 }
td:first-child { min-width: 6.5rem }
audio { height: 2rem; max-width: 40vw; vertical-align: middle }
figure { margin: 1.5rem 0 }
summary { cursor: pointer; margin-top: 1rem }
svg { display: block; width: 100%; margin: .3rem 0 }
svg text { font-size: 11px; text-anchor: middle; fill: #1c2430 }
.verdict { background: #e7f5ea; border-left: 4px solid #2f8a46; padding: .1rem 1rem }
.verdict.fair { background: #fff4d6; border-color: #d99a00 }
.verdict.poor { background: #fbe6e6; border-color: #c01818 }
.notice { background: #fff4d6; border-left: 4px solid #d99a00; padding: .4rem .8rem }
.notice::first-letter { text-transform: uppercase }
.sounds { display: grid; grid-template-columns: repeat(auto-fill, minmax(5.2rem, 1fr)); gap: .3rem; text-align: center }
.sounds div { background: #e9f1fa; padding: .2rem }
.sounds .few { background: #fff4d6 }
.sounds .none { background: #fbdcdc }
.histogram { max-width: 40rem }
.contours { display: grid; grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr)); gap: 1rem }
.contours figure { margin: 0 }
.contours svg { border: 1px solid #d5dae1 }
.bar { fill: #2a6fb8 }
.nucleus { fill: #f0f2f5 }
.axis { stroke: #b5bcc6 }
.band { fill: #2a6fb833 }
.line { fill: none; stroke: #2a6fb8; stroke-width: 2 }
.phone, .word { fill: none; stroke: #2a6fb8; stroke-width: .7 }
.suspect { fill: #e0202030; stroke: #c01818 }
`;

function verdictSection({ grade, summary, improvements, findings }: Verdict): Markup {
  const steps = html`<p>What would most improve it:</p><ol>${improvements.map((step) => html`<li>${step}</li>`)}</ol>`;
  return html`<section class="verdict ${grade}"><p><b>${summary}</b></p>${improvements.length > 0 ? steps : ""}
${findings.map((finding) => html`<p>${finding}</p>`)}</section>`;
}

function coverageSection({ sounds, pairs }: Coverage): Markup {
  const tiles = sounds.map(
    ({ base, ipa, count }) =>
      html`<div class="${count === 0 ? "none" : count < FEW_EXAMPLES ? "few" : ""}"><b>${base}</b> ${base === ipa ? "" : ipa}<br>${count}</div>`,
  );
  const wanted = sounds.flatMap((first) =>
    sounds
      .filter((second) => (first.manner === "vowel") !== (second.manner === "vowel"))
      .map((second) => ({ name: `${first.base} ${second.base}`, weight: first.count * second.count })),
  );
  const gaps = wanted.filter(({ name }) => !pairs.has(name)).sort((a, b) => b.weight - a.weight);
  const shown = gaps.slice(0, SHOWN_GAPS).map(({ name }) => html`<code>${name.replace(" ", "+")}</code> `);
  return html`<h2>Coverage</h2><p>Usable examples of each sound.</p><div class="sounds">${tiles}</div>
<p>The voice has ${pairs.size} different pairs of neighbouring sounds, and ${wanted.length - gaps.length} of the
${wanted.length} that a vowel and a consonant can make. The language itself does not use them all.</p>
${gaps.length > 0 ? html`<p>Gaps between the commonest sounds: ${shown}</p>` : ""}`;
}

function takesSection({ takes, dropped, sampleRate }: CorpusAnalysis): Markup {
  const reasons = dropped.map(({ id, reason }) => [id, reason]);
  const used = takes.map(({ id, text, samples }) => [id, (samples.length / sampleRate).toFixed(1), text]);
  return html`<h2>Left out</h2>${dropped.length > 0 ? table(["Recording", "Reason"], reasons) : html`<p>Nothing.</p>`}
<details><summary>The ${takes.length} recordings that were used</summary>${table(["Recording", "Seconds", "Transcript"], used)}</details>`;
}

/** One page, with no scripts and no outside files, that shows what went into a voice and how it came out. */
export async function makeReport(input: ReportInput): Promise<string> {
  const { name, corpus, phoneSet, coverage, verdict, notices, voice } = input;
  const { takes, dropped, sampleRate } = corpus;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src data:">
<title>${name}: voice report</title><style>${STYLE}</style></head><body>
<h1>${name}</h1>
${verdictSection(verdict)}
<p>A voice of ${(voice.length / 1e6).toFixed(1)} MB at ${sampleRate} Hz, made from <b>${spokenLength(coverage.length)}</b> in
<b>${takes.length} recordings</b>. Left out: <b>${dropped.length}</b>.</p>
${notices.map((notice) => html`<p class="notice">${notice}</p>`)}
${await listeningSection(voice, corpus)}
${takesSection(corpus)}
${coverageSection(coverage)}
${prosodySection(prosodySample(takes))}
${alignmentSection(corpus, phoneSet)}
</body></html>
`.markup;
}
