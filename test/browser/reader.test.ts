import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { stage } from "./stage.ts";

// These play in real time, and a machine that stalls the browser for long enough spoils a take.
describe.skipIf(noBrowser)("a reader's controls", { retry: 2 }, () => {
  const open = stage();

  it.each(["playing", "paused"])("changes the rate in mid-sentence and in the queue while %s", async (state) => {
    const text = "We were all away on a long run in May.";
    const { page } = await open();
    const { events, slow, fast, next } = await page.evaluate(
      async ([text, state]) => {
        const { speaker, events, next } = await studio(16000);
        // Each turn of the worker gives the queue one more slice.
        const letWorkerCatchUp = async () => {
          for (let turn = 0; turn < 20; turn++) await speaker.plan("");
        };
        const started = next("start");
        const spoken = [speaker.speak(text, { rate: 0.6 }), speaker.speak("Really well.")];
        if (state === "paused") speaker.pause();
        await (speaker.paused ? letWorkerCatchUp() : started.then(() => sleep(300)));
        speaker.rate = 1.5;
        speaker.rate = 3;
        if (speaker.paused) await letWorkerCatchUp();
        speaker.resume();
        await Promise.all(spoken);
        const words = async (text, rate) => (await speaker.synthesize(text, { rate })).words;
        return {
          events,
          slow: await words(text, 0.6),
          fast: await words(text, 0.6 * 3),
          next: await words("Really well.", 3),
        };
      },
      [text, state],
    );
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
    expect(gap).toBeGreaterThan(-0.001);
    // While it plays, a busy machine may make the new audio late.
    if (state === "paused") expect(gap).toBeLessThan(0.001);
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
