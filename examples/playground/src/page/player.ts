import type { PhoneTiming, Speech, WordTiming } from "syntagm";
import type { Speaker } from "syntagm/web";
import { byId, softButton } from "./dom.ts";
import { messageOf, showError } from "./messages.ts";

/** A stretch of speech, in seconds. */
export type TimeSpan = Pick<PhoneTiming, "startTime" | "endTime">;

/** Who follows the sound. The word and the phone are `undefined` when it ends. Times count from the start of the whole speech. */
export interface Followers {
  playing(playing: boolean): void;
  word(word: WordTiming | undefined): void;
  phone(phone: PhoneTiming | undefined): void;
}

/** Plays speech or a part of it, and runs the button that pauses it. */
export class Player {
  readonly #followers: Followers;
  readonly #allowPause = softButton("pause", () => this.#togglePause());
  #speaker: Speaker | undefined;

  constructor(followers: Followers) {
    this.#followers = followers;
  }

  /** Cuts off whatever is playing. */
  play(speaker: Speaker, speech: Speech, part: TimeSpan = { startTime: 0, endTime: speech.duration }): void {
    this.stop();
    this.#speaker = speaker;
    this.#showPlaying(true);
    const { startTime, endTime } = part;
    const within = <Timed extends TimeSpan>(list: readonly Timed[]): Timed[] =>
      list
        .filter((item) => item.startTime >= startTime && item.startTime < endTime)
        .map((item) => moved(item, -startTime));
    const excerpt = {
      ...speech,
      samples: speech.samples.slice(Math.round(startTime * speech.sampleRate), Math.round(endTime * speech.sampleRate)),
      sentences: [],
      marks: [],
      words: within(speech.words),
      phones: within(speech.phones),
    };
    void speaker.speak(excerpt, {
      on: {
        word: (word) => this.#followers.word(moved(word, startTime)),
        phone: (phone) => this.#followers.phone(moved(phone, startTime)),
        end: () => this.#showPlaying(false),
        error: (error) => {
          this.#showPlaying(false);
          showError(`Cannot play: ${messageOf(error)}`);
        },
      },
    });
  }

  stop(): void {
    this.#speaker?.stop();
  }

  #togglePause(): void {
    const speaker = this.#speaker!;
    if (speaker.paused) speaker.resume();
    else speaker.pause();
    byId("pause").textContent = speaker.paused ? "Resume" : "Pause";
  }

  #showPlaying(playing: boolean): void {
    this.#allowPause(playing);
    this.#followers.playing(playing);
    byId("pause").textContent = "Pause";
    this.#followers.word(undefined);
    this.#followers.phone(undefined);
  }
}

function moved<Timed extends TimeSpan>(item: Timed, seconds: number): Timed {
  return { ...item, startTime: item.startTime + seconds, endTime: item.endTime + seconds };
}
