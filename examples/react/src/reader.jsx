"use client";
import { useEffect, useState } from "react";
import { useSpeaker } from "./use-speaker.js";

/** Reads a text aloud and marks the word being spoken. A click on a word reads from there. */
export function Reader({ text, voice }) {
  const { speaker, error } = useSpeaker(voice);
  const [word, setWord] = useState();
  const [rate, setRate] = useState(1);
  const [fault, setFault] = useState();

  useEffect(() => {
    if (speaker) speaker.rate = rate;
  }, [speaker, rate]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new text ends the reading of the old one.
  useEffect(() => () => speaker?.stop(), [speaker, text]);

  function readFrom(offset) {
    setFault(undefined);
    if (!speaker.speaking)
      speaker.speak(text, { on: { word: setWord, end: () => setWord(undefined), error: setFault } });
    speaker.seek({ offset });
  }

  return (
    <main>
      <p>
        {Array.from(text.matchAll(/(\S+)(\s*)/g), ({ 1: written, 2: space, index }) => (
          <span key={index}>
            <button type="button" disabled={!speaker} onClick={() => readFrom(index)}>
              {word && word.start < index + written.length && word.end > index ? <mark>{written}</mark> : written}
            </button>
            {space}
          </span>
        ))}
      </p>
      <button type="button" disabled={!speaker} onClick={() => readFrom(0)}>
        Read
      </button>
      <button type="button" disabled={!word} onClick={() => speaker.stop()}>
        Stop
      </button>
      <label>
        Rate{" "}
        <input
          type="range"
          min="0.5"
          max="2.5"
          step="0.1"
          value={rate}
          onChange={(event) => setRate(event.target.valueAsNumber)}
        />
      </label>
      <p role="alert">{(error ?? fault)?.message}</p>
    </main>
  );
}
