export type { DropKind, DroppedTake } from "./annotated-take.ts";
export type { BuildOptions, BuildResult } from "./build-options.ts";
export { buildVoice } from "./build-voice.ts";
export type { BuildProgress } from "./progress.ts";
export { type RecordingScriptOptions, recordingScript } from "./recording-script.ts";
export { type CheckOptions, checkRecordings } from "./verdict/check-recordings.ts";
export type { Verdict } from "./verdict/verdict.ts";
