// Media keys, headphone buttons and the lock screen. https://w3c.github.io/mediasession/
import { absolute } from "../protocol.ts";
import { workerFiles } from "../worker-files.ts";

/** Browsers give the keys only to a page whose media element plays for over five seconds, and WebAudio is none. */
const SILENCE = "./silence.wav";

/** What each key does. */
export type KeyActions = Readonly<Partial<Record<MediaSessionAction, () => void>>>;

/** A page has one session, so the keys belong to the utterance that took them last. */
let holder: MediaKeys | undefined;

/** One utterance's hold on the page's media session. */
export class MediaKeys {
  #silence: HTMLAudioElement | undefined;
  #earlier: MediaMetadata | null = null;

  /** Without `insists`, it leaves alone a session that the page is using for something else. */
  constructor(
    private readonly metadata: MediaMetadataInit,
    private readonly actions: KeyActions,
    private readonly insists: boolean,
  ) {}

  take(paused: boolean): void {
    const session = navigator.mediaSession;
    if (!session || holder === this || (!holder && session.metadata && !this.insists)) return;
    holder?.release();
    holder = this;
    this.#earlier = session.metadata;
    session.metadata = new MediaMetadata(this.metadata);
    this.#handle(true);
    const address = workerFiles()[SILENCE];
    this.#silence = address && Object.assign(new Audio(absolute(address)), { loop: true });
    this.show(paused);
  }

  /** Tells the system whether the speech is paused. */
  show(paused: boolean): void {
    if (holder !== this) return;
    navigator.mediaSession.playbackState = paused ? "paused" : "playing";
    if (paused) this.#silence?.pause();
    // If the browser refuses, the speech goes on without the keys.
    else this.#silence?.play().catch(() => {});
  }

  release(): void {
    if (holder !== this) return;
    holder = undefined;
    this.#silence?.removeAttribute("src");
    this.#silence?.load();
    this.#handle(false);
    Object.assign(navigator.mediaSession, { metadata: this.#earlier, playbackState: "none" });
  }

  #handle(isOn: boolean): void {
    for (const [action, handler] of Object.entries(this.actions)) {
      try {
        navigator.mediaSession.setActionHandler(action as MediaSessionAction, isOn ? handler : null);
      } catch {
        // A browser throws for an action that it does not know.
      }
    }
  }
}
