// One visit to a page that speaks as soon as it can.
globalThis.visit = async (options, text, toTheEnd) => {
  const context = new AudioContext();
  await context.resume();
  // The slices of an utterance are due end to end, unless one came too late.
  const gapsMs = [];
  let end;
  const { start: play } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (when = 0, offset = 0) {
    if (when - end > 0.001) gapsMs.push(1000 * (when - end));
    end = when + this.buffer.duration - offset;
    play.call(this, when, offset);
  };

  const start = Date.now();
  const { Speaker } = await import("/dist/browser/web.js");
  const speaker = await Speaker.load({ context, ...options });
  const loaded = Date.now();
  let firstWord;
  const word = () => {
    firstWord ??= Date.now();
    if (!toTheEnd) speaker.stop();
  };
  await speaker.speak(text, { on: { word } });
  return { start, loaded, firstWord, gapsMs };
};

// The bytes that the page and its workers hold, after each of two speakers has spoken.
globalThis.twoSpeakers = async (options, text) => {
  const { Speaker } = await import("/dist/browser/web.js");
  const sizes = [];
  globalThis.speakers = [];
  while (speakers.length < 2) {
    speakers.push(await Speaker.load(options));
    await speakers.at(-1).synthesize(text);
    sizes.push((await performance.measureUserAgentSpecificMemory()).bytes);
  }
  return sizes;
};
