import { type PlannedSentence, phonesOf } from "@syntagm/utterance";
import { blockOfUnit, type StoredRecordings } from "@syntagm/voice";
import { unlessAborted } from "../host/transfer.ts";
import type { PreparedVoice } from "../load/voice.ts";
import type { VoiceSet } from "../load/voice-set.ts";
import type { SpeechOptions } from "../options.ts";
import { planTask, type TaskInHand } from "../plan/tasks.ts";
import { chooseUnits } from "./choose-units.ts";
import { inOwnRange } from "./own-range.ts";

/** Makes a task ready for `speakTask`: while a voice is still arriving, it plans the task and waits for its audio. */
export async function withAudio(task: TaskInHand, voiceSet: VoiceSet, options: SpeechOptions): Promise<TaskInHand> {
  if (![...voiceSet.values()].some(isArriving)) return task;
  const { planned, warnings } = planTask(task, voiceSet, options);
  await fetchAudio(planned, voiceSet.get(planned.voice)!, options.signal);
  return { planned, warnings };
}

/** Waits until a voice has the audio for a sentence, or for its first syntagms, if they end in a pause. */
export async function fetchAudio(
  sentence: PlannedSentence,
  prepared: PreparedVoice,
  signal: AbortSignal | undefined,
  syntagms = sentence.syntagms.length,
): Promise<void> {
  if (!isArriving(prepared) || syntagms === 0) return;
  const { voice, pending } = prepared;
  const phones = phonesOf({ ...sentence, syntagms: sentence.syntagms.slice(0, syntagms) }).length;
  const { units } = chooseUnits(inOwnRange(sentence, voice), prepared, phones);
  const blocks = Array.from(units, (unit) => blockOfUnit(voice.recordings as StoredRecordings, unit));
  await unlessAborted(pending!.fetch(blocks), signal);
}

function isArriving({ pending }: PreparedVoice): boolean {
  return pending?.complete === false;
}
