export { SyntagmError } from "@syntagm/utterance";
export type { SpeakerEvents, SpeakerListeners, SpeechEnd } from "./events.ts";
export type { PagePart, PagePlace } from "./page/input.ts";
export { type SeekTarget, Speaker, type SpeakerOptions, type SpeakOptions } from "./speaker.ts";
export type { WebSpeech } from "./web-speech.ts";
