import vowels from "virtual:vowels";
import type { Speaker } from "syntagm/web";
import { codePanel } from "./page/code.ts";
import { byId, counted, softButton } from "./page/dom.ts";
import { downloads } from "./page/downloads.ts";
import { Editor } from "./page/editor.ts";
import { showError, showFault, showStatus, showWarnings } from "./page/messages.ts";
import { Player } from "./page/player.ts";
import { replaySwitch, settingsForm } from "./page/settings.ts";
import { type Voice, Voices } from "./page/voices.ts";
import { EditHistory } from "./plan/edits.ts";
import { LostEdits } from "./plan/lost-edits.ts";
import { phrasesOf } from "./plan/phrases.ts";
import { makeTake, type Take } from "./plan/take.ts";
import { Score } from "./score/score.ts";

/** The drawing follows the text once typing has paused for this long. */
const TYPING_PAUSE_MS = 400;
/** A take that is ready sooner than this is not announced, so that a screen reader keeps quiet through small edits. */
const NOTICEABLE_MS = 200;

/** What to do with a new take. */
interface Occasion {
  readonly play?: boolean;
  /** The keys of the phrases to play. Without them, all are played. */
  readonly phrases?: readonly string[] | undefined;
  readonly typing?: boolean;
}

/** Joins the parts of the page. Any change makes a new take, which is drawn and perhaps played. */
export class Playground {
  readonly #history = new EditHistory();
  readonly #lostEdits = new LostEdits();
  readonly #voices = new Voices({
    loading: () => this.#awaitVoice(),
    loaded: (speaker, voice) => this.#useVoice(speaker, voice),
    failed: () => this.#keepVoice(),
  });
  readonly #editor = new Editor(this.#voices.first.language!, (cause) =>
    cause === "typed" ? this.#typed() : this.#chosen(),
  );
  readonly #settings = settingsForm(() => this.#changed());
  readonly #replays = replaySwitch();
  readonly #showCode = codePanel();
  readonly #offerDownload = downloads();
  readonly #score = new Score({
    edit: (key, edit) => {
      this.#history.change(key, edit);
      this.#revised([key]);
    },
    play: (key) => this.#play([key]),
  });
  readonly #player = new Player({
    playing: (playing) => {
      this.#playing = playing;
      this.#showActivity();
    },
    word: (word) => {
      this.#editor.highlight(word);
      this.#score.showWord(word);
    },
    phone: (phone) => this.#score.showPhone(phone),
  });
  readonly #allowStop = softButton("stop", () => this.#stop());
  readonly #allowUndo = softButton("undo", () => this.#revised(this.#history.undo()));
  readonly #allowReset = softButton("reset", () => this.#revised(this.#history.reset()));
  #inUse: { readonly speaker: Speaker; readonly voice: Voice } | undefined;
  /** While a voice loads, what to do once it has. */
  #onceLoaded: Occasion | undefined;
  /** Absent from a change until its take is ready. */
  #take: Take | undefined;
  /** Present while a take is being made. */
  #making: AbortController | undefined;
  #playing = false;
  #typing: ReturnType<typeof setTimeout> | undefined;

  start(): Promise<void> {
    byId("speak").addEventListener("click", () => this.#play());
    byId<HTMLButtonElement>("speak").disabled = false;
    addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#stop();
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.#play();
    });
    return this.#voices.start();
  }

  #awaitVoice(): void {
    this.#onceLoaded ??= {};
    this.#discard();
  }

  #useVoice(speaker: Speaker, voice: Voice): void {
    const occasion = this.#onceLoaded ?? {};
    if (voice.language !== this.#inUse?.voice.language) this.#lostEdits.clear();
    this.#inUse = { speaker, voice };
    this.#onceLoaded = undefined;
    this.#editor.setLanguage(speaker.voice.language);
    void this.#remake(occasion);
  }

  /** The next take waits for the user, since it would clear the message of why the voice failed. */
  #keepVoice(): void {
    this.#onceLoaded = undefined;
    this.#showActivity();
  }

  #typed(): void {
    this.#discard();
    this.#score.stale = true;
    this.#typing = setTimeout(() => this.#remake({ typing: true }), TYPING_PAUSE_MS);
  }

  #chosen(): void {
    this.#lostEdits.clear();
    this.#score.stale = true;
    this.#changed();
  }

  #changed(phrases?: readonly string[]): void {
    void this.#remake({ play: this.#replays(), phrases });
  }

  #revised(phrases: readonly string[]): void {
    if (this.#history.current.size === 0) this.#lostEdits.clear();
    this.#allowUndo(this.#history.canUndo);
    this.#changed(phrases);
  }

  #play(phrases?: readonly string[]): void {
    if (!this.#inUse || !this.#take) return void this.#remake({ play: true, phrases });
    showError();
    const part = phrases && this.#score.spanOf(phrases);
    if (part || !phrases) this.#player.play(this.#inUse.speaker, this.#take.speech, part);
  }

  #stop(): void {
    this.#onceLoaded &&= {};
    if (this.#making) {
      this.#discard();
      showStatus("Stopped. Speak makes the speech again.");
    }
    this.#player.stop();
    this.#showActivity();
  }

  #showActivity(): void {
    const working = this.#making !== undefined || this.#onceLoaded?.play === true;
    this.#score.busy = this.#making !== undefined || this.#onceLoaded !== undefined;
    byId("speak").classList.toggle("working", working);
    this.#allowStop(working || this.#playing);
  }

  #discard(): void {
    clearTimeout(this.#typing);
    this.#making?.abort();
    this.#making = undefined;
    this.#player.stop();
    this.#take = undefined;
    this.#offerDownload(undefined);
    this.#showActivity();
  }

  async #remake(occasion: Occasion): Promise<void> {
    const { play, phrases, typing = false } = occasion;
    if (play) this.#voices.unlockSound();
    if (play) this.#onceLoaded &&= occasion;
    this.#discard();
    if (this.#onceLoaded || !this.#inUse) return;
    const { speaker, voice } = this.#inUse;
    this.#making = new AbortController();
    const { signal } = this.#making;
    const announcing = setTimeout(() => signal.aborted || showStatus("Making speech…"), NOTICEABLE_MS);
    this.#showActivity();
    try {
      const { text, ssml } = this.#editor;
      const options = { ...this.#settings(), ssml };
      this.#showCode({ text, options, voice });
      const edits = this.#history.current;
      const take = await makeTake(speaker, text, { ...options, signal }, edits, vowels[speaker.voice.language] ?? []);
      signal.throwIfAborted();
      this.#show(take);
      if (play) this.#play(phrases);
    } catch (error) {
      if (signal.aborted) return;
      this.#score.stale = true;
      showFault(error, typing, (span) => this.#editor.select(span));
    } finally {
      clearTimeout(announcing);
    }
    this.#making = undefined;
    this.#showActivity();
  }

  #show(take: Take): void {
    const { words, duration } = take.speech;
    this.#take = take;
    this.#score.show(take);
    this.#offerDownload(take);
    this.#lostEdits.follow(phrasesOf(take.predicted), this.#score.edited);
    this.#allowReset(this.#score.edited.length > 0 || this.#lostEdits.notice !== undefined);
    const warnings = [...this.#advice(), ...(take.plan.warnings ?? [])];
    showError();
    showWarnings(warnings, (span) => this.#editor.select(span));
    const made =
      words.length > 0 ? `${counted(words.length, "word")} in ${duration.toFixed(1)} seconds` : "Nothing to say";
    showStatus(warnings.length > 0 ? `${made}, with ${counted(warnings.length, "warning")}.` : `${made}.`);
  }

  #advice(): string[] {
    const { notice } = this.#lostEdits;
    const advice = notice ? [notice] : [];
    if (!this.#editor.ssml && /^\s*<(?:speak|\?xml)\b/.test(this.#editor.text))
      advice.push("This looks like SSML, but is being read as plain text. Tick SSML to follow its markup.");
    if (this.#score.edited.length > 0 && this.#settings().modify === "never")
      advice.push(
        "While the recordings are never modified, an edit only guides the choice among them, and may not be heard.",
      );
    return advice;
  }
}
