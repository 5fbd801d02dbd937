export { removeRumble } from "./high-pass.ts";
export { joinSamples } from "./join-samples.ts";
export { MelCepstrum } from "./mel-cepstrum.ts";
export { toPcm16 } from "./pcm.ts";
export { PITCH_FRAME, type PitchRange, speakerRange, trackPitch } from "./pitch.ts";
export { markPitch } from "./pitch-marks.ts";
export { choosePulsePhase, isInverted, measurePulses, type PulsePhase } from "./pulse-phase.ts";
export { Resampler, resample } from "./resample.ts";
