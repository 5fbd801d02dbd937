import type { Speaker } from "syntagm/web";
import { codePanel } from "./page/code.ts";
import { byId, counted, softButton } from "./page/dom.ts";
import { downloads } from "./page/downloads.ts";
import { Editor } from "./page/editor.ts";
import { messageOf, showError, showStatus, showWarnings } from "./page/messages.ts";
import { Player } from "./page/player.ts";
import { settingsForm } from "./page/settings.ts";
import { type Voice, Voices } from "./page/voices.ts";
import { EditHistory } from "./plan/edits.ts";
import { makeTake, type Take } from "./plan/take.ts";
import { Score } from "./score/score.ts";

/** The drawing follows the text once typing has paused for this long. */
const TYPING_PAUSE_MS = 400;

/** What to do with a new take. */
interface Occasion {
  readonly play?: boolean;
  /** The key of the one phrase to play. */
  readonly phrase?: string | undefined;
  /** Half-typed markup is not worth an alarm. */
  readonly typing?: boolean;
}

/** Joins the parts of the page. Any change makes a new take, which is drawn and perhaps played. */
export class Playground {
  readonly #history = new EditHistory();
  readonly #voices = new Voices((speaker, voice) => this.#useVoice(speaker, voice));
  readonly #editor = new Editor(this.#voices.first.language!, (cause) =>
    cause === "typed" ? this.#typed() : this.#changed(),
  );
  readonly #settings = settingsForm(() => this.#changed());
  readonly #showCode = codePanel();
  readonly #offerDownload = downloads();
  readonly #score = new Score({
    edit: (key, edit) => this.#revise(() => this.#history.change(key, edit), key),
    play: (key) => this.#play(key),
  });
  readonly #player = new Player({
    word: (word) => {
      this.#editor.highlight(word);
      this.#score.showWord(word);
    },
    phone: (phone) => this.#score.showPhone(phone),
  });
  readonly #allowUndo = softButton("undo", () => this.#revise(() => this.#history.undo()));
  readonly #allowReset = softButton("reset", () => this.#revise(() => this.#history.reset()));
  #speaker: Speaker | undefined;
  #voice: Voice | undefined;
  /** Absent from a change until its take is ready. */
  #take: Take | undefined;
  #making = new AbortController();
  #typing: ReturnType<typeof setTimeout> | undefined;

  start(): Promise<void> {
    byId("speak").addEventListener("click", () => this.#play());
    addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#player.stop();
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.#play();
    });
    return this.#voices.start();
  }

  #useVoice(speaker: Speaker, voice: Voice): void {
    this.#speaker = speaker;
    this.#voice = voice;
    this.#editor.setLanguage(speaker.voice.language);
    byId<HTMLButtonElement>("speak").disabled = false;
    void this.#remake({});
  }

  #typed(): void {
    this.#discard();
    this.#score.stale = true;
    this.#typing = setTimeout(() => this.#remake({ typing: true }), TYPING_PAUSE_MS);
  }

  #changed(phrase?: string): void {
    void this.#remake({ play: byId<HTMLInputElement>("replay").checked, phrase });
  }

  #revise(change: () => void, phrase?: string): void {
    change();
    this.#allowUndo(this.#history.canUndo);
    this.#changed(phrase);
  }

  #play(phrase?: string): void {
    if (!this.#speaker || !this.#take) return void this.#remake({ play: true, phrase });
    showError();
    this.#player.play(this.#speaker, this.#take.speech, phrase ? this.#score.spanOf(phrase) : undefined);
  }

  #discard(): void {
    clearTimeout(this.#typing);
    this.#making.abort();
    this.#player.stop();
    this.#take = undefined;
    this.#offerDownload(undefined);
  }

  async #remake({ play, phrase, typing }: Occasion): Promise<void> {
    const speaker = this.#speaker;
    if (!speaker) return;
    this.#discard();
    this.#making = new AbortController();
    const { signal } = this.#making;
    // The browser's leave to make sound must be taken now, while the user's gesture lasts.
    if (play) speaker.resume();
    this.#score.busy = true;
    try {
      const { text, ssml } = this.#editor;
      const options = { ...this.#settings(), ssml };
      this.#showCode({ text, options, voice: this.#voice! });
      const take = await makeTake(speaker, text, { ...options, signal }, this.#history.current);
      signal.throwIfAborted();
      this.#show(take);
      if (play) this.#play(phrase);
    } catch (error) {
      if (signal.aborted) return;
      this.#score.stale = true;
      showWarnings([], () => {});
      showStatus(typing ? `Not ready to speak: ${messageOf(error)}` : "");
      showError(typing ? "" : `Cannot speak: ${messageOf(error)}`);
    }
    this.#score.busy = false;
  }

  #show(take: Take): void {
    const { words, duration } = take.speech;
    this.#take = take;
    this.#score.show(take);
    this.#offerDownload(take);
    this.#allowReset(this.#score.edited);
    const warnings = [...this.#advice(), ...(take.plan.warnings ?? [])];
    showError();
    showWarnings(warnings, (span) => this.#editor.select(span));
    const made =
      words.length > 0 ? `${counted(words.length, "word")} in ${duration.toFixed(1)} seconds` : "Nothing to say";
    showStatus(warnings.length > 0 ? `${made}, with ${counted(warnings.length, "warning")}.` : `${made}.`);
  }

  #advice(): string[] {
    const advice = [];
    if (!this.#editor.ssml && /^\s*<(?:speak|\?xml)\b/.test(this.#editor.text))
      advice.push("This looks like SSML, but is being read as plain text. Tick SSML to follow its markup.");
    if (this.#score.edited && this.#settings().modify === "never")
      advice.push(
        "While the recordings are never modified, an edit only guides the choice among them, and may not be heard.",
      );
    return advice;
  }
}
