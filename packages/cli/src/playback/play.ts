import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { wavData, wavHeader } from "@syntagm/encoders/wav";
import { type Speech, SyntagmError } from "@syntagm/engine";
import type { Seconds } from "@syntagm/utterance";
import { onInterrupt } from "../interrupts.ts";
import { installedPlayers, type Player, WHAT_TO_INSTALL } from "./players.ts";

/** More speech than a pipe can hold. A player that has taken this much has been heard, so no other starts afresh. */
const REPLAYABLE: Seconds = 60;
const KEPT_MESSAGE = 2000;

/** A player could not play, as when its sound server is not running. */
class PlayerFault extends Error {}

/** Speech whose start can be read again by the next player. */
class Replay {
  readonly #source: AsyncIterator<Speech>;
  #kept: Speech[] | undefined = [];
  #seconds = 0;
  /** A read that a failed player was waiting for. */
  #pending: Promise<IteratorResult<Speech>> | undefined;

  constructor(chunks: AsyncIterable<Speech>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  get isPossible(): boolean {
    return this.#kept !== undefined;
  }

  /** The speech from its start. A player's failure ends a wait for more. */
  async *chunks(playing: () => Promise<void> | undefined): AsyncGenerator<Speech, void> {
    yield* [...this.#kept!];
    for (;;) {
      this.#pending ??= this.#source.next();
      const { done, value } = await new Promise<IteratorResult<Speech>>((resolve, reject) => {
        this.#pending!.then(resolve, reject);
        playing()?.catch(reject);
      });
      if (done) return;
      this.#pending = undefined;
      if (this.#seconds > REPLAYABLE) this.#kept = undefined;
      this.#seconds += value.duration;
      this.#kept?.push(value);
      yield value;
    }
  }
}

/** One run of a player. */
interface Run {
  readonly child: ChildProcess;
  readonly ended: Promise<void>;
}

function start({ program, args, takes, failure }: Player, file?: string): Run {
  const child = spawn(program, takes === "argument" ? [...args, file!] : args, {
    stdio: [takes === "stdin" ? "pipe" : "ignore", "ignore", "pipe"],
    env: { ...process.env, SYNTAGM_WAV: file },
    windowsHide: true,
  });
  // How the player ended says more than a broken pipe does.
  child.stdin?.on("error", () => {});
  let message = "";
  child.stderr!.on("data", (text: Buffer) => {
    message = (message + text).slice(-KEPT_MESSAGE);
  });
  const forget = onInterrupt(() => child.kill());
  const ended = new Promise<void>((resolve, reject) => {
    const fail = (reason: string): void => reject(new PlayerFault(`${basename(program)}: ${reason}`));
    child.on("error", (error) => fail(error.message));
    child.on("close", (status, signal) => {
      if (status === 0 && !failure?.test(message)) resolve();
      else fail(message.trim().split("\n").at(-1) || `it ended with ${signal ?? `status ${status}`}`);
    });
  });
  ended.then(forget, forget);
  return { child, ended };
}

async function playStream(player: Player, speech: Replay): Promise<void> {
  let run: Run | undefined;
  try {
    for await (const { samples, sampleRate } of speech.chunks(() => run?.ended)) {
      if (!run) {
        run = start(player);
        run.child.stdin!.write(wavHeader(sampleRate));
      }
      const { stdin } = run.child;
      if (await new Promise((resolve) => stdin!.write(wavData(samples), resolve))) break;
    }
    run?.child.stdin?.end();
    await run?.ended;
  } finally {
    run?.child.kill();
  }
}

/** Each sentence is made while the one before it plays. */
async function playFiles(player: Player, speech: Replay): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "syntagm-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const forget = onInterrupt(remove);
  const file = join(folder, "speech.wav");
  let run: Run | undefined;
  try {
    for await (const chunk of speech.chunks(() => run?.ended)) {
      await run?.ended;
      writeFileSync(file, chunk.toWav());
      run = start(player, file);
    }
    await run?.ended;
  } finally {
    run?.child.kill();
    forget();
    remove();
  }
}

/** Plays speech as it is made, through the first of the system's players that works. */
export async function play(chunks: AsyncIterable<Speech>): Promise<void> {
  const players = installedPlayers();
  if (players.length === 0)
    throw new SyntagmError(`there is no audio player: ${WHAT_TO_INSTALL}, or write a file with -o FILE (--output)`);
  const speech = new Replay(chunks);
  const faults: string[] = [];
  for (const player of players) {
    try {
      return await (player.takes === "stdin" ? playStream : playFiles)(player, speech);
    } catch (error) {
      if (!(error instanceof PlayerFault)) throw error;
      faults.push(error.message);
      if (!speech.isPossible) break;
    }
  }
  throw new SyntagmError(`cannot play the speech (${faults.join("; ")}): write a file with -o FILE (--output)`);
}
