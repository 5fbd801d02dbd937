// What the command and the studio use of scripts, without the rest of the builder. None of it is public.
export { builtInScript } from "./built-in-script.ts";
export { SoundCounter, type SoundCounts } from "./sound-counter.ts";
