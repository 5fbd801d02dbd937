// What the other packages of this repository use of the engine. None of it is public.

export { wavData, wavHeader } from "@syntagm/encoders/wav";
export { loadOtherModels } from "@syntagm/intonation";
export { primaryLanguage, regionOf, SKIPS } from "@syntagm/linguistic";
export { locateVoice, readBytes } from "#host";
export { loadMarkup } from "#markup";
export { checkPlan, loadPlans } from "#plans";
export { chunkAt, speechFrom } from "./deliver/speech.ts";
export { type SpeechInput, streamSpeech } from "./deliver/stream.ts";
export { TIMINGS_WRITERS } from "./deliver/timing-files/index.ts";
export { withData } from "./host/transfer.ts";
export { BUILT_IN_VOICES, DEFAULT_VOICE } from "./load/built-in-voices.ts";
export { LANGUAGES, languagePack, loadLanguage } from "./load/languages.ts";
export { addLexicons } from "./load/lexicons.ts";
export { loadVoice, prepareVoice } from "./load/voice.ts";
export { fetchAllData, loadVoiceSet, type VoiceSet } from "./load/voice-set.ts";
export { checkOptions, OPTION_CHOICES, OPTION_RANGES, shown } from "./options.ts";
export { type Planner, planSentence, planText } from "./plan/plan-sentence.ts";
export { endingAtSilences } from "./plan/silences.ts";
export { planTask, type Task, tasksOfPieces, tasksOfText } from "./plan/tasks.ts";
export { piecesOf } from "./plan/text-source.ts";
export { fetchAudio } from "./render/fetch-audio.ts";
export { renderOpening } from "./render/opening.ts";
export { tasksOfPlan } from "./render/plan-tasks.ts";
export { renderSentence, speakTask } from "./render/render-sentence.ts";
export type { SpeechData } from "./render/speech-data.ts";
export { voiceSetOf } from "./synthesizer.ts";
export { speechOptionsIn, warnOfUnknownOptions } from "./unknown-options.ts";
