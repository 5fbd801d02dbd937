import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { warmStage } from "./stage.ts";

describe.skipIf(noBrowser)("a reader's controls", () => {
  const open = warmStage();

  it.each(["playing", "paused"])("changes the rate in mid-sentence and in the queue while %s", async (state) => {
    const text = "We were all away on a long run in May.";
    const { page } = await open();
    const { take, slow, fast, next } = await page.evaluate(
      async ([text, state]) => {
        const { speaker, inNoTime, playFor, take } = await studio(16000);
        const spoken = await inNoTime(() => [speaker.speak(text, { rate: 0.6 }), speaker.speak("Really well.")]);
        await playFor(0.3);
        if (state === "paused") speaker.pause();
        await inNoTime(() => {
          speaker.rate = 1.5;
          speaker.rate = 3;
        });
        speaker.resume();
        await Promise.all(spoken);
        const words = async (text, rate) => (await speaker.synthesize(text, { rate })).words;
        return {
          take: await take(),
          slow: await words(text, 0.6),
          fast: await words(text, 0.6 * 3),
          next: await words("Really well.", 3),
        };
      },
      [text, state],
    );
    const { events } = take;
    const words = events.filter(({ type }) => type === "word");
    const lengths = (list) => list.map(({ startTime, endTime }) => Math.round(1000 * (endTime - startTime)));
    const changed = lengths(words).findIndex((ms, i) => Math.abs(ms - lengths(slow)[i]) > 1);
    expect(changed).toBeGreaterThan(0);
    expect(changed).toBeLessThan(6);
    expect(words.map(({ text }) => text)).toEqual([...slow, ...next].map(({ text }) => text));
    expect(lengths(words).slice(changed)).toEqual(
      lengths([...fast.slice(changed), ...next]).map((ms) => expect.closeTo(ms, -0.5)),
    );
    const [before, after] = words.slice(changed - 1);
    const gap = after.contextTime - before.contextTime - (slow[changed].startTime - before.startTime);
    // A pause may lie between the two words' starts.
    if (state === "playing") expect(Math.abs(gap)).toBeLessThan(0.001);
    const heard = new Float32Array(Uint8Array.from(Buffer.from(take.audio, "base64")).buffer);
    const join = Math.round(after.contextTime * 16000);
    const around = heard.subarray(join - 1600, join + 800);
    // The sentence has no silent sound, so any silence is a gap.
    expect(around).toHaveLength(2400);
    expect(around.findIndex((_, i) => i < around.length - 8 && around.subarray(i, i + 8).every((s) => s === 0))).toBe(
      -1,
    );
    const outline = events.map(({ type }) => type).filter((type) => /start|sentence|end/.test(type));
    expect(outline.join(" ")).toBe("start sentence end start sentence end");
  });

  it("starts from an offset, jumps back while paused, and goes on to the queue after a jump past the end", async () => {
    const { page } = await open();
    const { heard, paused, ends, refusals } = await page.evaluate(async () => {
      const speaker = await Speaker.load();
      const heard = [];
      let paused;
      speaker.on("sentence", ({ index }) => heard.push(index));
      speaker.on("word", async ({ text }) => {
        heard.push(text);
        if (text === "two") speaker.seek({ sentence: 9 });
        if (text !== "six") return;
        speaker.pause();
        speaker.seek({ sentence: 0 });
        await sleep(300);
        paused = speaker.paused && heard.at(-1) === "six";
        speaker.resume();
      });
      const text = "One two three. Four five six seven.";
      const spoken = [speaker.speak(text), speaker.speak("Next.")];
      speaker.seek({ offset: text.indexOf("five") });
      const ends = await Promise.all(spoken);
      const mistakes = [() => speaker.seek(3), () => speaker.seek({ offset: 0.5 }), () => (speaker.rate = 0)];
      return {
        heard,
        paused,
        ends,
        refusals: await Promise.all(mistakes.map((make) => failure((async () => make())()))),
      };
    });
    expect(heard).toEqual([1, "five", "six", 0, "one", "two", 0, "next"]);
    expect(paused).toBe(true);
    expect(ends).toEqual([{ completed: true }, { completed: true }]);
    expect(refusals).toEqual(["seek takes", "seek takes", "0.25 to 4"].map((part) => expect.stringContaining(part)));
  });
});
