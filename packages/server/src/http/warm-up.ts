// Requests of the server's own, so that its first clients do not wait for code to be compiled or encoders to start.
import { request } from "node:http";
import type { Milliseconds } from "@syntagm/utterance";
import type { Service } from "../service.ts";

/** Every language reads the figures. The words reach more of the code, also as foreign ones. */
const TEXTS = [
  "1, 2, 345? 67!",
  "Well, is Dr. Quillon reading it today?",
  "She paid $3.50 for them, and left!",
  "The quick answer isn't always the right one.",
  "When you have finished, please close the window.",
  "How many were waiting at the station on Monday?",
];
/** So many ask at once, and each leaves an MP3 encoder ready. */
const CROWD = 50;
/** A slow machine starts cold rather than late. */
const LONGEST: Milliseconds = 10_000;

/** Speaks with the default voice, and once with each of the other `loaded` ones. A failure is left for a client to hear. */
export async function warmUp(origin: string, { settings, voices }: Service, loaded: readonly string[]): Promise<void> {
  const { apiKey = "", maxRequests } = settings;
  const options = { method: "POST", agent: false, headers: { Authorization: `Bearer ${apiKey}` } };
  const ask = (input: string, voice: string | undefined): Promise<unknown> =>
    new Promise((resolve) => {
      const signal = AbortSignal.timeout(LONGEST);
      request(`${origin}/v1/audio/speech`, { ...options, signal }, (reply) => reply.resume())
        .on("error", () => {})
        .on("close", resolve)
        .end(JSON.stringify({ input, voice }));
    });
  const names = loaded.map((source) => [...voices].find(([, voice]) => voice.source === source)![0]);
  // Half of the places stay free for clients that come early.
  const length = Math.min(CROWD, Math.ceil(maxRequests / 2));
  await Promise.all(Array.from({ length }, (_, i) => ask(TEXTS[i % TEXTS.length]!, names[i >> 1])));
}
