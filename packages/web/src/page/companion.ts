import { firstIndex, inSource } from "@syntagm/passages";
import type { SpeakerEvents } from "../events.ts";
import { Highlights } from "./highlights.ts";
import type { Prepared } from "./input.ts";
import { MediaKeys } from "./media-keys.ts";

/** How an utterance shows in the page and to the system. */
export interface PageOptions {
  /** Reads all that an element shows, with its menus, banners and footers, in place of its article. */
  readonly wholePage?: boolean | undefined;
  /** `false` leaves the words of an element unmarked. */
  readonly highlight?: boolean | undefined;
  /**
   * Whether media keys and the lock screen control it, or what they are to show. They do by default for an element or a
   * document, unless the page has a media session of its own.
   */
  readonly mediaSession?: boolean | MediaMetadataInit | undefined;
}

/** What the keys do to the speaker. */
export interface Controls {
  readonly paused: boolean;
  pause(): void;
  resume(): void;
  stop(): void;
  seek(place: { readonly offset: number } | { readonly sentence: number }): void;
}

/** Goes along with one utterance: it gives its events their ranges, marks them, and holds the media keys. */
export class Companion {
  readonly #highlights: Highlights | undefined;
  readonly keys: MediaKeys | undefined;
  #sentence = { index: 0, start: 0 };

  constructor(
    readonly prepared: Prepared,
    { highlight = true, mediaSession }: PageOptions,
    private readonly controls: Controls,
  ) {
    const { anchors, document: text } = prepared;
    this.#highlights = anchors && highlight ? new Highlights() : undefined;
    if (!(mediaSession ?? text)) return;
    const metadata = { title: text?.title || document.title, artist: text?.author ?? "" };
    const actions = {
      play: () => controls.resume(),
      pause: () => controls.pause(),
      stop: () => controls.stop(),
      seekforward: () => this.#skipSentence(1),
      seekbackward: () => this.#skipSentence(-1),
      nexttrack: () => this.#skipBlock(1),
      previoustrack: () => this.#skipBlock(-1),
    };
    this.keys = new MediaKeys({ ...metadata, ...Object(mediaSession) }, actions, mediaSession !== undefined);
  }

  /** Sees each event before the listeners do, and gives it as they are to have it. */
  pass<Type extends keyof SpeakerEvents>(type: Type, event: SpeakerEvents[Type]): SpeakerEvents[Type] {
    if (type === "start") this.keys?.take(this.controls.paused);
    if (type === "end" || type === "error") {
      this.#highlights?.clear();
      this.keys?.release();
    }
    if (type !== "word" && type !== "sentence") return event;
    const stretch = event as SpeakerEvents["word" | "sentence"];
    if ("index" in stretch) this.#sentence = stretch;
    const range = this.prepared.anchors?.rangeOf(stretch);
    this.#highlights?.show(type, range);
    return range ? { ...event, range } : event;
  }

  /** The place is noted at once, so that a second press goes on from it before any of it has been heard. */
  #skipSentence(step: number): void {
    const index = Math.max(0, this.#sentence.index + step);
    this.#sentence = { ...this.#sentence, index };
    this.controls.seek({ sentence: index });
  }

  #skipBlock(step: number): void {
    const text = this.prepared.document;
    if (!text) {
      this.#skipSentence(step);
      return;
    }
    const { blocks } = text;
    const present = firstIndex(blocks.length, (index) => inSource(text, blocks[index]!).end > this.#sentence.start);
    const block = blocks[Math.max(0, present + step)];
    const start = block ? inSource(text, block).start : Number.MAX_SAFE_INTEGER;
    this.#sentence = { ...this.#sentence, start };
    this.controls.seek({ offset: start });
  }
}
