import { expect, it, onTestFinished, vi } from "vitest";
import { SpeechThreads } from "./speech-threads.ts";

/** Half of what a core makes as MP3. */
const TIMES_REAL_TIME = 40;

// A thread on a simulated clock. The text of an utterance is the seconds of each of its sentences.
vi.mock("@syntagm/threads", () => ({
  ThreadPool: class {
    utterances = new Map();
    async run({ type, id, utterance: start }) {
      if (start) this.utterances.set(id, { left: JSON.parse(start.text), seconds: 0 });
      if (type !== "next") return;
      const utterance = this.utterances.get(id);
      const seconds = utterance.left.shift();
      await new Promise((resolve) => setTimeout(resolve, (1000 * seconds) / TIMES_REAL_TIME));
      utterance.seconds += seconds;
      return { seconds: utterance.seconds, last: utterance.left.length === 0 };
    }
  },
}));

it("keeps 50 listeners on two threads ahead of real time, and starts them all within seconds", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const threads = new SpeechThreads(2, 50, {});
  const asked = performance.now();
  async function listen(client: number) {
    const text = JSON.stringify(Array.from({ length: 20 }, (_, i) => 1 + ((3 * client + 7 * i) % 5)));
    let [start, made, lead] = [0, 0, Number.POSITIVE_INFINITY];
    for await (const { seconds } of threads.speak({ text }, new AbortController().signal)) {
      const now = (performance.now() - asked) / 1000;
      if (made === 0) start = now;
      else lead = Math.min(lead, start + made - now);
      made = seconds;
    }
    return { start, lead };
  }
  const [heard] = await Promise.all([
    Promise.all(Array.from({ length: 50 }, (_, client) => listen(client))),
    vi.runAllTimersAsync(),
  ]);
  expect(Math.min(...heard.map(({ lead }) => lead))).toBeGreaterThan(0.3);
  expect(Math.max(...heard.map(({ start }) => start))).toBeLessThan(6);
});
