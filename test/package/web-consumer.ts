// A user's page. The package test type-checks it against the installed package.
import { SpeechSynthesisUtterance, speechSynthesis } from "syntagm/speech-synthesis";
import john from "syntagm/voices/john";
import { Speaker, type SpeechEnd } from "syntagm/web";

const speaker = await Speaker.load({ voice: john, onProgress: ({ loaded, total }) => console.log(loaded / total) });
speaker.on("word", ({ start, end, contextTime }) => console.log(end - start + contextTime));
export const end: SpeechEnd = await speaker.speak("Hello.", {
  rate: 1.2,
  on: { viseme: ({ viseme }) => viseme.at(0) },
});
export const buffer: AudioBuffer = (await speaker.render(await speaker.plan("Hello."))).toAudioBuffer();
buffer.copyToChannel((await speaker.synthesize("Hello.")).samples, 0);

export const standIn: SpeechSynthesis = speechSynthesis;
standIn.speak(new SpeechSynthesisUtterance("Hello."));

// @ts-expect-error A type that failed to resolve would let this pass.
speaker.on("word", ({ viseme }) => console.log(viseme));
