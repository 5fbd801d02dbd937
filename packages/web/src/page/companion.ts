import { firstIndex, inSource, isPassages } from "@syntagm/passages";
import { SyntagmError } from "@syntagm/utterance";
import type { SpeakerEvents } from "../events.ts";
import { Highlights } from "./highlights.ts";
import { isPagePart, type PagePlace, type Prepared, pointOf, prepare, preparePart } from "./input.ts";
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
  readonly #wholePage: boolean | undefined;
  #prepared: Prepared | undefined;
  #preparing: Promise<Prepared> | undefined;
  #sentence = { index: 0, start: 0 };

  constructor(
    private readonly input: unknown,
    { highlight = true, mediaSession, wholePage }: PageOptions,
    private readonly controls: Controls,
  ) {
    this.#wholePage = wholePage;
    this.#highlights = isPagePart(input) && highlight ? new Highlights() : undefined;
    if (!(mediaSession ?? (isPagePart(input) || isPassages(input)))) return;
    const { title, author = "" }: { title?: string; author?: string } = isPassages(input) ? Object(input) : {};
    const metadata = { title: title || document.title, artist: author };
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

  /** The input for the worker. That of a part of a page takes a moment. */
  prepare(): Prepared | Promise<Prepared> {
    if (!isPagePart(this.input)) {
      this.#prepared = prepare(this.input);
      return this.#prepared;
    }
    this.#preparing ??= preparePart(this.input, this.#wholePage).then((prepared) => {
      this.#prepared = prepared;
      return prepared;
    });
    return this.#preparing;
  }

  /** Tells where a place in the page is in the utterance: at once, if the page has been read. Outside it is undefined. */
  locate(place: PagePlace, onFound: (found: { readonly offset: number } | undefined) => void): void {
    if (!isPagePart(this.input))
      throw new SyntagmError("a place in the page can be given only where an element is read");
    const point = pointOf(place);
    const tell = (): void => {
      const offset = point && this.#prepared?.anchors?.offsetOf(...point);
      onFound(offset === undefined ? undefined : { offset });
    };
    // The utterance itself reports a page that cannot be read.
    if (this.#prepared) tell();
    else void Promise.resolve(this.prepare()).then(tell, tell);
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
    const range = this.#prepared?.anchors?.rangeOf(stretch);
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
    const text = this.#prepared?.text;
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
