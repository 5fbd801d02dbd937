// The program of a worker thread. It speaks the tasks that it is sent, in order.
import { parentPort, workerData } from "node:worker_threads";
import { prepareVoice } from "../../load/voice.ts";
import { speakTask } from "../../render/render-sentence.ts";
import type { Reply, Request, Voices } from "./pool.ts";

const port = parentPort!;
const voices = workerData as Voices;
const preparedVoices = new Map(
  await Promise.all([...new Set(voices.values())].map(async (voice) => [voice, await prepareVoice(voice)] as const)),
);
const voiceSet = new Map([...voices].map(([name, voice]) => [name, preparedVoices.get(voice)!]));

port.on("message", ({ task, options }: Request) => {
  try {
    const speech = speakTask(task, voiceSet, options);
    port.postMessage(speech satisfies Reply, [speech.samples.buffer as ArrayBuffer]);
  } catch {
    port.postMessage(undefined satisfies Reply);
  }
});
port.postMessage("ready" satisfies Reply);
