// The program of a worker thread. It speaks the tasks that it is sent, in order.
import { workerData } from "node:worker_threads";
import { serve } from "@syntagm/threads";
import { prepareVoice } from "../../load/voice.ts";
import { speakTask } from "../../render/render-sentence.ts";
import type { Request, Voices } from "./voice-threads.ts";

const voices = workerData as Voices;
const preparedVoices = new Map(
  await Promise.all([...new Set(voices.values())].map(async (voice) => [voice, await prepareVoice(voice)] as const)),
);
const voiceSet = new Map([...voices].map(([name, voice]) => [name, preparedVoices.get(voice)!]));

serve(
  ({ task, options }: Request) => speakTask(task, voiceSet, options),
  ({ samples }) => [samples.buffer as ArrayBuffer],
);
