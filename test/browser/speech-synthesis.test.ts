import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { stage } from "./stage.ts";

/** After this, the page has only the standard's own names to go by. `say` logs the events of an utterance. */
const script = `
  import { install } from "/dist/browser/speech-synthesis.js";
  install();
  globalThis.log = [];
  globalThis.say = (text, fields) => {
    const utterance = Object.assign(new SpeechSynthesisUtterance(text), { rate: 2 }, fields);
    for (const type of ["start", "boundary", "mark", "pause", "resume", "end", "error"])
      utterance.addEventListener(type, ({ name, error, charIndex, charLength }) =>
        log.push([error ?? type, name, text.substr(charIndex, charLength)].filter(Boolean).join(" ")));
    speechSynthesis.speak(utterance);
    return new Promise((resolve) => (utterance.onend = utterance.onerror = resolve));
  };`;

describe.skipIf(noBrowser)("the stand-in for speechSynthesis", () => {
  const open = stage();

  it("lets SSML's rate override the utterance's, and gives a mark the offset of its tag", async () => {
    const { page } = await open({ script });
    const text = '<speak><!-- <mark/> -->Well. <mark name="m"/><prosody rate="200%">Well.</prosody></speak>';
    const { lengths, charIndex } = await page.evaluate(async (text) => {
      const seen = { lengths: [], charIndex: -1 };
      const { speak } = Speaker.prototype;
      Speaker.prototype.speak = function (...args) {
        this.on("word", ({ startTime, endTime }) => seen.lengths.push(endTime - startTime));
        return speak.apply(this, args);
      };
      const utterance = Object.assign(new SpeechSynthesisUtterance(text), { rate: 0.5 });
      utterance.onmark = ({ charIndex }) => Object.assign(seen, { charIndex });
      speechSynthesis.speak(utterance);
      await new Promise((resolve) => (utterance.onend = resolve));
      return seen;
    }, text);
    // At 0.5 and at 2. Multiplied, the rates would be 0.5 and 1.
    expect(lengths[0] / lengths[1]).toBeGreaterThan(3);
    expect(charIndex).toBe(text.indexOf('<mark name="m"'));
  });

  it("speaks its queue, with a boundary for each written word, and SSML's marks", async () => {
    const { page } = await open({ script });
    const { log, states, elapsedTime } = await page.evaluate(async () => {
      const state = () => [speechSynthesis.speaking, speechSynthesis.pending];
      const spoken = [say("Pay $3. Go."), say('<speak>A <mark name="m"/>cat</speak>'), say("")];
      const busy = state();
      const [{ elapsedTime }] = await Promise.all(spoken);
      return { log, elapsedTime, states: [busy, state()] };
    });
    expect(log.slice(0, 7)).toEqual([
      "start",
      "boundary sentence Pay $3.",
      "boundary word Pay",
      "boundary word $3",
      "boundary sentence Go.",
      "boundary word Go",
      "end",
    ]);
    expect(log.slice(9)).toEqual(["boundary word A", "mark m", "boundary word cat", "end", "start", "end"]);
    expect(states).toEqual([
      [true, true],
      [false, false],
    ]);
    expect(elapsedTime).toBeGreaterThan(0.3);
    expect(elapsedTime).toBeLessThan(60);
  });

  it("pauses, cancels with the standard's errors, and stays paused through a cancel", async () => {
    const { page } = await open({ script });
    const log = await page.evaluate(async () => {
      await new Promise((onstart) => [say("A rather long sentence to break off.", { onstart }), say("Never.")]);
      speechSynthesis.pause();
      speechSynthesis.resume();
      speechSynthesis.pause();
      await sleep(50);
      speechSynthesis.cancel();
      const later = say("Later.");
      await sleep(300);
      log.push(`held ${speechSynthesis.paused && speechSynthesis.pending}`);
      speechSynthesis.resume();
      await later;
      return log.filter((line) => !line.startsWith("boundary"));
    });
    expect(log).toEqual(["start", "pause", "resume", "pause", "interrupted", "canceled", "held true", "start", "end"]);
  });

  it("chooses an added voice by its language, and names what it cannot do", async () => {
    const { page } = await open({ script });
    const { errors, voices } = await page.evaluate(async () => {
      speechSynthesis.addVoice({ name: "lost", lang: "en-GB", voice: "lost.voice" });
      await new Promise((resolve) => (speechSynthesis.onvoiceschanged = resolve));
      const cases = [
        { lang: "en-GB" },
        { lang: "ja" },
        { voice: { voiceURI: "other" } },
        { rate: "fast" },
        { lang: "en-AU", rate: "3" },
      ];
      const events = await Promise.all(cases.map((fields) => say("Hi.", fields)));
      return {
        errors: events.map(({ error, type }) => error ?? type),
        voices: speechSynthesis.getVoices().map((voice) => [voice.lang, voice.default]),
      };
    });
    expect(voices).toEqual([
      ["en-US", true],
      ["en-GB", false],
    ]);
    expect(errors).toEqual([
      "synthesis-unavailable",
      "language-unavailable",
      "voice-unavailable",
      "invalid-argument",
      "end",
    ]);
  });
});
