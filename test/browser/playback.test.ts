import { Synthesizer } from "@syntagm/engine";
import { beforeAll, describe, expect, it } from "vitest";
import { measureWav } from "../e2e/command.ts";
import { noBrowser } from "./chromium.ts";
import { inFirefox } from "./firefox.ts";
import { warmStage } from "./stage.ts";

const RATE = 48000;
/** The two JavaScript engines may round a logarithm differently. One sample's slip would be a hundred times this. */
const ROUNDING = 2e-4;

let tts: Synthesizer;
const inNode = (text, sampleRate = RATE) => tts.synthesize(text, { sampleRate });

function decode({ audio, events }, rate = RATE) {
  const samples = new Float32Array(Uint8Array.from(Buffer.from(audio, "base64")).buffer);
  const of = (type) => events.filter((event) => event.type === type);
  return { samples, of, starts: of("start").map(({ contextTime }) => Math.round(contextTime * rate)) };
}

const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
const difference = (heard, at, expected) => peak(expected.map((sample, i) => sample - heard[at + i]));

describe.skipIf(noBrowser)("playback", () => {
  const open = warmStage();
  beforeAll(async () => {
    tts = await Synthesizer.load({ voice: "heart" });
  });

  it.each([44100, 16000])("plays a queue at %i Hz as Node's samples, with no gap", async (rate) => {
    const texts = ["When the river rose, we left. Did you?", "Yes."];
    const { page } = await open();
    const take = await page.evaluate(
      async ([texts, rate]) => {
        const { speaker, inNoTime, take } = await studio(rate);
        await inNoTime(() => Promise.all(texts.map((text) => speaker.speak(text))));
        return take();
      },
      [texts, rate],
    );
    const { samples, starts, of } = decode(take, rate);
    const [first, second] = await Promise.all(texts.map((text) => inNode(text, rate)));
    expect(peak(first.samples)).toBeGreaterThan(0.1);
    expect(difference(samples, starts[0], first.samples)).toBeLessThan(ROUNDING);
    expect(starts[1]).toBe(starts[0] + first.samples.length);
    expect(difference(samples, starts[1], second.samples)).toBeLessThan(ROUNDING);
    expect(peak(samples.subarray(0, starts[0]))).toBe(0);
    expect(of("end").map(({ completed }) => completed)).toEqual([true, true]);
  });

  it("fires each event as its audio is heard, on a device that lags", async () => {
    const text = '<speak>Pay $3 <mark name="here"/>now. Bob moved.</speak>';
    const { page } = await open();
    const take = await page.evaluate(async (text) => {
      const { speaker, context, inNoTime, take } = await studio(48000);
      Object.defineProperty(context, "outputLatency", { value: 0.135 });
      await speaker.plan(text, { ssml: true });
      await inNoTime(() => speaker.speak(text, { ssml: true }));
      return take();
    }, text);
    const { samples, starts, of } = decode(take);
    const speech = await tts.synthesize(text, { ssml: true, sampleRate: RATE });
    expect(difference(samples, starts[0], speech.samples)).toBeLessThan(ROUNDING);
    const delays: number[] = [];
    for (const type of ["sentence", "word", "phone", "mark"]) {
      const expected = speech[`${type}s`];
      expect(of(type)).toHaveLength(expected.length);
      for (const [i, { firedAt, contextTime }] of of(type).entries()) {
        const heardAt = starts[0] / RATE + (expected[i].startTime ?? expected[i].time);
        expect(contextTime).toBeCloseTo(heardAt, 3);
        delays.push(firedAt - heardAt);
      }
    }
    // None is early. A busy machine holds up some timers, so lateness is judged by the median.
    delays.sort((a, b) => a - b);
    const wait = inFirefox && process.platform === "linux" ? 0 : 0.1;
    expect(delays[0]).toBeGreaterThan(wait - 0.001);
    expect(delays[delays.length >> 1]).toBeLessThan(wait + 0.05);
    const said = ["Pay", "$3", "$3", "now", "Bob", "moved"];
    expect(of("word").map(({ start, end }) => text.slice(start, end))).toEqual(said);
    expect(of("mark")[0].name).toBe("here");
    const mouth = of("viseme").map(({ viseme }) => viseme);
    expect(mouth.slice(-8)).toEqual(["sil", "PP", "aa", "PP", "ou", "FF", "DD", "sil"]);
  });

  it("pauses without suspending the context, and goes on from the same sample", async () => {
    const text = "We were away a year ago in a lonely old marina.";
    const { page } = await open();
    const { take, during } = await page.evaluate(async (text) => {
      const { speaker, context, events, next, inNoTime, inGoodTime, playFor, take } = await studio(48000);
      const spoken = inNoTime(() => speaker.speak(text));
      await next("word");
      await inGoodTime(() => speaker.pause());
      const [from, count] = [context.currentTime + LEAD, events.length];
      await playFor(LEAD + 0.4);
      const { paused, speaking } = speaker;
      const during = { from, to: context.currentTime, events: events.length - count, paused, speaking };
      await inNoTime(() => speaker.resume());
      await spoken;
      return { during, take: await take() };
    }, text);
    expect(during).toMatchObject({ events: 0, paused: true, speaking: true });
    expect(during.to - during.from).toBeGreaterThan(0.3);
    const { samples, starts, of } = decode(take);
    const speech = await inNode(text);
    expect(of("word").map(({ text }) => text)).toEqual(speech.words.map(({ text }) => text));
    expect(peak(samples.subarray((during.from + 0.05) * RATE, during.to * RATE))).toBe(0);

    // The cut fades out over 5 ms, and the same 5 ms fade in again.
    const fade = 0.005 * RATE;
    const cut = samples.subarray(0, during.to * RATE).findLastIndex((sample) => sample !== 0) - fade - starts[0];
    const shifted = Math.round((of("word").at(-1).contextTime - speech.words.at(-1).startTime) * RATE);
    expect(difference(samples, starts[0], speech.samples.subarray(0, cut))).toBeLessThan(ROUNDING);
    const rest = cut + fade + 2;
    expect(difference(samples, shifted + rest, speech.samples.subarray(rest))).toBeLessThan(ROUNDING);
  });

  it("stops at once, empties the queue, closes the mouth and can speak again", async () => {
    const { page } = await open();
    const { take, ...seen } = await page.evaluate(async () => {
      const { speaker, context, next, inNoTime, playFor, take } = await studio(48000);
      const spoken = [speaker.speak("All along the valley we were running away."), speaker.speak("Never.")];
      await next("word");
      await playFor(0.1);
      speaker.stop();
      const [at, speaking] = [context.currentTime, speaker.speaking];
      const ends = (await Promise.all(spoken)).map(({ completed }) => completed);
      await playFor(0.3);
      await inNoTime(() => speaker.speak("Go."));
      return { at, speaking, ends, take: await take() };
    });
    expect(seen).toMatchObject({ speaking: false, ends: [false, false] });
    const { samples, starts, of } = decode(take);
    expect(peak(samples.subarray(0, seen.at * RATE))).toBeGreaterThan(0.01);
    expect(peak(samples.subarray((seen.at + 0.05) * RATE, starts[1]))).toBe(0);
    expect(difference(samples, starts[1], (await inNode("Go.")).samples)).toBeLessThan(ROUNDING);
    expect(take.events[take.events.findIndex(({ type }) => type === "end") - 1].viseme).toBe("sil");
    expect(of("word").map(({ text }) => text)).not.toContain("never");
  });

  it("takes an aborted utterance out of the queue, and leaves its neighbours whole, at the set volume", async () => {
    const { page } = await open();
    const { take, aborted } = await page.evaluate(async () => {
      const { speaker, next, inNoTime, take } = await studio(48000);
      speaker.volume = 0.5;
      const controller = new AbortController();
      const word = next("word");
      const [, aborted, last] = await inNoTime(() => [
        speaker.speak("One more for the long road home."),
        failure(speaker.speak("Two.", { signal: controller.signal })),
        speaker.speak("Three."),
      ]);
      await word;
      controller.abort();
      await last;
      return { aborted: await aborted, take: await take() };
    });
    expect(aborted).toMatch(/^AbortError/);
    const { samples, starts } = decode(take);
    const expected = Float32Array.from([
      ...(await inNode("One more for the long road home.")).samples,
      ...(await inNode("Three.")).samples,
    ]);
    const halved = expected.map((sample) => sample / 2);
    expect(difference(samples, starts[0], halved)).toBeLessThan(ROUNDING);
  });

  it("speaks streamed text before it has all come, then a plan, then finished speech", async () => {
    const streamed = await inNode("Ask Dr. Lee. Then we can all go to the old bed.");
    const { startTime } = streamed.sentences[1];
    const { page } = await open();
    const take = await page.evaluate(async (firstSentence) => {
      const { speaker, next, inNoTime, playFor, take } = await studio(48000);
      const word = next("word");
      const [plan, speech] = [await speaker.plan("Up. Down."), await speaker.synthesize("No.")];
      async function* pieces() {
        yield* ["Ask Dr", ". Lee. Then ", "we can all go to the old"];
        await word;
        await playFor(firstSentence + 0.1);
        await new Promise(inNoTime);
        yield " bed.";
      }
      await inNoTime(() => Promise.all([pieces(), new Proxy(plan, {}), speech].map((input) => speaker.speak(input))));
      return take();
    }, startTime);
    const { samples, starts, of } = decode(take);
    const [cut, resumed] = [startTime, of("sentence")[1].contextTime].map((time) => Math.round(time * RATE));
    expect(difference(samples, starts[0], streamed.samples.subarray(0, cut))).toBeLessThan(ROUNDING);
    expect(difference(samples, resumed, streamed.samples.subarray(cut))).toBeLessThan(ROUNDING);
    for (const [i, text] of ["Up. Down.", "No."].entries())
      expect(difference(samples, starts[i + 1], (await inNode(text)).samples)).toBeLessThan(ROUNDING);
  });

  it("starts an eager stream at its first clause, and speaks what is pending when it falls silent", async () => {
    const { page } = await open();
    const words = await page.evaluate(async () => {
      const { speaker, events, next } = await studio(48000);
      const heard = (text) => new Promise((resolve) => speaker.on("word", (word) => word.text === text && resolve()));
      async function* pieces() {
        const [first, last] = [next("word"), heard("you")];
        yield "Well, ";
        await first;
        yield "let me check 😀 for you.";
        await last;
      }
      await speaker.speak(pieces(), { eager: true, skip: ["emoji"] });
      return events.filter(({ type }) => type === "word").map(({ text }) => text);
    });
    expect(words.join(" ")).toBe("well let me check for you");
  });

  it("reads only a little ahead of an endless stream, and cancels it on stop", async () => {
    const { page } = await open();
    const seen = await page.evaluate(async () => {
      const speaker = await Speaker.load();
      const seen = { pulls: 0, cancelled: false };
      const stream = new ReadableStream({
        pull: (controller) => controller.enqueue(`This is sentence number ${++seen.pulls}. `),
        cancel: () => Object.assign(seen, { cancelled: true }),
      });
      await new Promise((start) => speaker.speak(stream, { on: { start } }));
      await sleep(1000);
      speaker.stop();
      return seen;
    });
    expect(seen.cancelled).toBe(true);
    expect(seen.pulls).toBeLessThan(20);
  });

  it("reports bad input by name, and goes on with the queue", async () => {
    const { page } = await open();
    const { failures, events, words, ours } = await page.evaluate(async () => {
      const { speaker, events } = await studio(48000);
      const plan = await speaker.plan("A. B.");
      async function* broken() {
        yield "";
        throw new TypeError("the model hung up");
      }
      const bad = [
        speaker.speak("Hi.", { rate: 9 }),
        speaker.speak(42),
        speaker.speak(broken()),
        speaker.speak([{ delta: "Hi." }]),
        speaker.speak("Hi.", { signal: AbortSignal.abort() }),
        speaker.replan({ ...plan, language: "xx" }),
        (async () => Object.assign(speaker, { volume: 2 }))(),
      ];
      const failures = await Promise.all(bad.map(failure));
      speaker.on("word", () => {
        throw new Error("on purpose");
      });
      const words = [];
      speaker.speak("");
      await speaker.speak("Go on.", { rate: 3, on: { word: ({ text }) => words.push(text) } });
      return { failures, events, words, ours: await bad[0].catch((error) => error instanceof SyntagmError) };
    });
    expect(failures).toEqual(
      [
        /^SyntagmError: rate must be a number from 0.25 to 4/,
        /^SyntagmError: the text must be a string/,
        /^TypeError: the model hung up/,
        /^SyntagmError: each piece of the text must be a string/,
        /^AbortError/,
        /^SyntagmError: the plan is in "xx"/,
        /^SyntagmError: .*volume must be a number from 0 to 1/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(ours).toBe(true);
    expect(events.filter(({ type }) => type === "error")).toHaveLength(4);
    expect(events.filter(({ type }) => type === "end").map(({ completed }) => completed)).toEqual([false, true, true]);
    expect(words).toEqual(["go", "on"]);
  });

  it("returns plans, traces, warnings, an AudioBuffer and a WAV file", async () => {
    const text = "Is it raining? 你好";
    const { page } = await open();
    const { plan, units, warnings, buffer, type, wav } = await page.evaluate(async (text) => {
      const speaker = await Speaker.load();
      const warnings = [];
      const plan = await speaker.plan(text, { onWarning: (warning) => warnings.push(warning) });
      const speech = await speaker.render(await speaker.replan(plan), { trace: true });
      const [buffer, blob] = [speech.toAudioBuffer(), speech.toBlob()];
      const wav = Array.from(new Uint8Array(await blob.arrayBuffer()));
      return { plan, units: speech.trace.units, warnings, buffer: [...buffer.getChannelData(0)], type: blob.type, wav };
    }, text);
    const speech = await tts.synthesize(text, { trace: true });
    expect(plan).toEqual(tts.plan(text));
    expect(units).toEqual(speech.trace.units);
    expect(warnings.map(({ start, end }) => text.slice(start, end)).join("")).toBe("你好");
    expect(difference(buffer, 0, speech.samples)).toBeLessThan(ROUNDING);
    expect(type).toBe("audio/wav");
    expect(measureWav(Uint8Array.from(wav)).seconds).toBe(speech.duration);
  });

  it("lets two speakers talk at once, and one go on when the other is disposed of", async () => {
    const { page } = await open();
    const takes = await page.evaluate(async () => {
      const [first, second] = [await studio(48000), await studio(16000)];
      const say = ({ speaker, inNoTime }, text) => inNoTime(() => speaker.speak(text));
      await Promise.all([say(first, "Well, left."), say(second, "No, right.")]);
      first.speaker.dispose();
      await say(second, "Yes.");
      return [await first.take(), await second.take()];
    });
    const [first, second] = [decode(takes[0]), decode(takes[1], 16000)];
    expect(difference(first.samples, first.starts[0], (await inNode("Well, left.")).samples)).toBeLessThan(ROUNDING);
    for (const [i, text] of ["No, right.", "Yes."].entries())
      expect(difference(second.samples, second.starts[i], (await inNode(text, 16000)).samples)).toBeLessThan(ROUNDING);
  });

  it("closes its own context on dispose, never a caller's, and notices one that is closed", async () => {
    const { page } = await open();
    const seen = await page.evaluate(async () => {
      const context = new AudioContext();
      const [own, guest, other] = await Promise.all([{}, { context }, { context }].map((o) => Speaker.load(o)));
      const spoken = own.speak("This is cut short.");
      own.dispose();
      guest.dispose();
      const late = await failure(guest.speak("Hello."));
      await new Promise((start) => other.speak("Still here, and still talking.", { on: { start, error() {} } }));
      const closed = failure(other.speak("And more."));
      await context.close();
      return { end: await spoken, own: own.context.state, late, closed: await closed };
    });
    expect(seen).toEqual({
      end: { completed: false },
      own: "closed",
      late: "SyntagmError: the speaker has been disposed of",
      closed: "SyntagmError: the AudioContext is closed",
    });
  });
});
