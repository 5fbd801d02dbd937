"use client";
import { useEffect, useState } from "react";
import { useSpeaker } from "./use-speaker.js";

/** Reads a text aloud and marks the word being spoken. A click on a word reads from there. */
export function Reader({ text, voice }) {
  const { speaker, error, progress, retry } = useSpeaker(voice);
  const [word, setWord] = useState();
  const [state, setState] = useState("idle");
  const [rate, setRate] = useState(1);
  const [fault, setFault] = useState();

  useEffect(() => {
    if (speaker) speaker.rate = rate;
  }, [speaker, rate]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new text ends the reading of the old one.
  useEffect(() => () => speaker?.stop(), [speaker, text]);

  function finish(fault) {
    setWord(undefined);
    setState("idle");
    setFault(fault);
  }

  function readFrom(offset) {
    setFault(undefined);
    setState("speaking");
    speaker.resume();
    if (speaker.speaking) speaker.seek({ offset });
    else speaker.speak(text, { from: { offset }, on: { word: setWord, end: () => finish(), error: finish } });
  }

  function togglePause() {
    if (speaker.paused) speaker.resume();
    else speaker.pause();
    setState(speaker.paused ? "paused" : "speaking");
  }

  function loadAgain() {
    setFault(undefined);
    retry();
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
      <button type="button" disabled={state === "idle"} onClick={togglePause}>
        {state === "paused" ? "Resume" : "Pause"}
      </button>
      <button type="button" disabled={state === "idle"} onClick={() => speaker.stop()}>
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
      <output>{rate.toFixed(1)}×</output>
      {!speaker && !error && (
        <p>
          <label>
            Loading the voice <progress value={progress || undefined} />
          </label>
        </p>
      )}
      <p role="alert">{(error ?? fault)?.message}</p>
      {(error ?? fault) && (
        <button type="button" onClick={loadAgain}>
          Try again
        </button>
      )}
    </main>
  );
}
