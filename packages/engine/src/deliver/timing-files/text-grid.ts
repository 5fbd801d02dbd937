import type { Seconds } from "@syntagm/utterance";
import type { MarkTiming, TimeSpan, Timings } from "../../render/timings.ts";
import { inMicroseconds, oneLine, type TimingsWriter } from "./writer.ts";

const quoted = (text: string): string => `"${oneLine(text).replaceAll('"', '""')}"`;

function fields(depth: number, values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${"    ".repeat(depth)}${name} = ${value}\n`)
    .join("");
}

/** A tier of intervals. Praat needs them to cover all the time, so each gap becomes one with no text. */
class IntervalTier {
  count = 0;
  #end: Seconds = 0;

  add({ startTime, endTime }: TimeSpan, text: string): string {
    return this.extendTo(startTime) + this.extendTo(endTime, text);
  }

  extendTo(time: Seconds, text = ""): string {
    const [xmin, xmax] = [this.#end, inMicroseconds(time)];
    if (xmax <= xmin) return "";
    this.#end = xmax;
    return `        intervals [${++this.count}]:\n${fields(3, { xmin, xmax, text: quoted(text) })}`;
  }
}

/** A tier of points. Praat keeps only one point at a time, so marks that coincide are joined. */
class PointTier {
  count = 0;
  #held: MarkTiming | undefined;

  add({ name, time }: MarkTiming): string {
    const held = this.#held;
    const coincides = held?.time === inMicroseconds(time);
    const earlier = coincides ? "" : this.flush();
    this.#held = { name: coincides ? `${held.name}, ${name}` : name, time: inMicroseconds(time) };
    return earlier;
  }

  flush(): string {
    if (!this.#held) return "";
    return `        points [${++this.count}]:\n${fields(3, { number: this.#held.time, mark: quoted(this.#held.name) })}`;
  }
}

/** Each sentence as it was written. */
function sentenceTexts({ sentences, words }: Timings): string[] {
  let next = 0;
  return sentences.map(({ endTime }) => {
    let text = "";
    while (next < words.length && words[next]!.endTime <= endTime) text += words[next++]!.caption;
    return text;
  });
}

/** Praat's TextGrid in its long form, with tiers for sentences, words, phones and marks. */
export function textGridWriter(): TimingsWriter {
  const [sentences, words, phones] = [new IntervalTier(), new IntervalTier(), new IntervalTier()];
  const marks = new PointTier();
  return {
    add: (timings) =>
      [
        sentenceTexts(timings).map((text, index) => sentences.add(timings.sentences[index]!, text)),
        timings.words.map((word) => words.add(word, word.text)),
        timings.phones.map((phone) => phones.add(phone, phone.symbol)),
        timings.marks.map((mark) => marks.add(mark)),
      ].map((entries) => entries.join("")),
    frame(duration) {
      // Praat refuses a grid of no length.
      const bounds = { xmin: 0, xmax: inMicroseconds(duration) || 0.001 };
      const tiers = Object.entries({ sentences, words, phones, marks });
      const tails = tiers.map(([, tier]) => (tier instanceof PointTier ? tier.flush() : tier.extendTo(bounds.xmax)));
      const start = `File type = "ooTextFile"\nObject class = "TextGrid"\n\n${fields(0, bounds)}tiers? <exists>\nsize = ${tiers.length}\nitem []:\n`;
      const heads = tiers.map(([name, tier], index) => {
        const [kind, entries] = tier === marks ? ["TextTier", "points"] : ["IntervalTier", "intervals"];
        const head = fields(2, {
          class: quoted(kind),
          name: quoted(name),
          ...bounds,
          [`${entries}: size`]: tier.count,
        });
        return `${tails[index - 1] ?? start}    item [${index + 1}]:\n${head}`;
      });
      return [...heads, tails.at(-1)!];
    },
  };
}
