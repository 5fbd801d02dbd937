export { convolve } from "./convolve";
export { toPcm } from "./pcm";
