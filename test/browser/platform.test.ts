import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { STRICT_POLICY, stage } from "./stage.ts";

describe.skipIf(noBrowser)("what a browser may ask of a page", () => {
  const open = stage();

  it.each([
    ["", /^no failure$/],
    ["; trusted-types syntagm", /^no failure$/],
    ["; trusted-types other", /^SyntagmError: .* add syntagm to trusted-types/],
  ])("starts a worker twice, or says why not, under Trusted Types%s", async (names, outcome) => {
    const { page } = await open({ policy: `${STRICT_POLICY}; require-trusted-types-for 'script'${names}` });
    const result = await page.evaluate(() => {
      const use = async () => {
        const speaker = await Speaker.load({ progressive: true });
        await speaker.plan("<speak>Hi</speak>", { ssml: true });
        speaker.dispose();
      };
      return failure(use().then(use));
    });
    expect(result).toMatch(outcome);
  });

  // Only Safari interrupts a context or has an audio session, so the page plays its part, as the specifications give it.
  it("waits out an interruption, and resumes a context that it leaves suspended", async () => {
    const { page } = await open();
    const result = await page.evaluate(async () => {
      const context = new AudioContext();
      const speaker = await Speaker.load({ context, progressive: true });
      await context.suspend();
      Object.defineProperty(context, "state", { value: "interrupted", configurable: true });
      context.resume = () => Promise.reject(new DOMException("interrupted", "InvalidStateError"));
      context.dispatchEvent(new Event("statechange"));
      const spoken = speaker.speak("Hi.");
      await sleep(4500);
      const waited = speaker.speaking;
      delete context.state;
      delete context.resume;
      context.dispatchEvent(new Event("statechange"));
      return { waited, ...(await spoken) };
    });
    expect(result).toEqual({ waited: true, completed: true });
  });

  it("asks for a playback session while it speaks, unless the page has chosen or may use the microphone", async () => {
    const { page } = await open();
    const seen = await page.evaluate(async () => {
      const speaker = await Speaker.load({ progressive: true });
      const seen = [];
      for (const [type, state] of [
        ["auto", "prompt"],
        ["ambient", "prompt"],
        ["auto", "granted"],
      ]) {
        Object.defineProperty(navigator, "audioSession", { value: { type }, configurable: true });
        navigator.permissions.query = async () => ({ state });
        const look = () => seen.push(navigator.audioSession.type);
        await speaker.speak("Hi.", { rate: 3, on: { start: look, end: look } });
      }
      return seen;
    });
    expect(seen).toEqual(["playback", "auto", "ambient", "ambient", "auto", "auto"]);
  });
});
