// The measurements that are made inside the page.
import { systems } from "./systems.js";

const context = new AudioContext();
const { start } = AudioBufferSourceNode.prototype;
const clock = Object.getOwnPropertyDescriptor(BaseAudioContext.prototype, "currentTime").get;
const wait = setTimeout.bind(globalThis);
let speed = 1;
let onSource;
let played = 0;
let system;

// Time can be made to run faster for the audio clock, the sources and the timers alike. The work is all still done.
Object.defineProperty(context, "currentTime", { get: () => speed * clock.call(context) });
globalThis.setTimeout = (action, ms = 0) => wait(action, ms / speed);
AudioBufferSourceNode.prototype.start = function (when = 0, offset = 0) {
  onSource?.(when);
  played += this.buffer.duration;
  this.playbackRate.value = speed;
  start.call(this, when / speed, offset);
};

globalThis.bench = {
  /** Milliseconds to load. */
  async load(name, voice) {
    await context.resume();
    const from = performance.now();
    system = await systems[name](context, voice);
    return performance.now() - from;
  },

  /** Milliseconds from the call until the first sample is due on the audio clock. */
  async firstAudio(sentence) {
    const from = performance.now();
    const due = new Promise((resolve) => {
      onSource = (when) => resolve(performance.now() - from + 1000 * Math.max(0, when - context.currentTime));
    });
    const [ms] = await Promise.all([due.finally(() => wait(system.stop)), system.read([sentence])]);
    await new Promise((resolve) => wait(resolve, 100));
    return ms;
  },

  /** Reads sentences as one text, and returns the seconds of audio. */
  async read(sentences, timesFaster) {
    [speed, played] = [timesFaster, 0];
    await system.read(sentences);
    return played;
  },

  /** Speaks each text as an utterance of its own, then returns the bytes that the page and its workers hold. */
  async memoryAfter(texts, timesFaster, together) {
    speed = timesFaster;
    for (let i = 0; i < texts.length; i += together)
      await Promise.all(texts.slice(i, i + together).map((text) => system.read([text])));
    return (await performance.measureUserAgentSpecificMemory()).bytes;
  },
};
