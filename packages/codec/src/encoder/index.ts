export { PACKET } from "../format.ts";
export { encodeAudio } from "./encode-audio.ts";
