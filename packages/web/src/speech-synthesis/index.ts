// `syntagm/speech-synthesis`: the synthesis half of the Web Speech API, spoken by Syntagm.
// https://webaudio.github.io/web-speech-api/#tts-section
import { SpeechSynthesis } from "./synthesis.ts";
import { SpeechSynthesisErrorEvent, SpeechSynthesisEvent, SpeechSynthesisUtterance } from "./utterance.ts";
import { SpeechSynthesisVoice } from "./voice.ts";

export type { VoiceOptions } from "./voice.ts";
export { SpeechSynthesisErrorEvent, SpeechSynthesisEvent, SpeechSynthesisUtterance };

/** Stands in for the browser's own. It loads nothing until it speaks. */
export const speechSynthesis: SpeechSynthesis = /* @__PURE__ */ new SpeechSynthesis();

/** Puts the stand-ins in the place of the browser's globals, for code that was written for those. */
export function install(): void {
  const globals = {
    speechSynthesis,
    SpeechSynthesis,
    SpeechSynthesisUtterance,
    SpeechSynthesisVoice,
    SpeechSynthesisEvent,
    SpeechSynthesisErrorEvent,
  };
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  // Some code asks for the voices only when it is told of them.
  setTimeout(() => speechSynthesis.dispatchEvent(new Event("voiceschanged")));
}
