export type { DocumentText } from "@syntagm/documents/text";
export type {
  AccentGroup,
  CommunicativeType,
  PitchTarget,
  PlannedPhone,
  PlannedSentence,
  Syllable,
  Syntagm,
  Viseme,
  Warning,
  Word,
} from "@syntagm/utterance";
export { SyntagmError } from "@syntagm/utterance";
export type { Speech, SpeechChunk } from "./deliver/speech.ts";
export { formatTimings, type TimingsFormat } from "./deliver/timing-files/index.ts";
export type { LoadProgress } from "./host/transfer.ts";
export type { Lexicon } from "./load/lexicons.ts";
export type { VoiceSource } from "./load/voice.ts";
export { type BuiltInVoice, listVoices } from "./load/voice-list.ts";
export type { LoadOptions } from "./load/voice-set.ts";
export type { PlanOptions, ProsodyOptions, RenderOptions, SpeechOptions } from "./options.ts";
export type { Plan } from "./plan/plan.ts";
export type { TextSource } from "./plan/text-source.ts";
export type { MarkTiming, PhoneTiming, SentenceTiming, Timings, WordTiming } from "./render/timings.ts";
export type { Trace } from "./render/trace.ts";
export { Synthesizer, type VoiceInfo } from "./synthesizer.ts";
