import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

/** A program that plays WAV. */
export interface Player {
  readonly program: string;
  readonly args: readonly string[];
  /** A player that cannot read a stream gets a file for each sentence: as its last argument, or in `$SYNTAGM_WAV`. */
  readonly takes: "stdin" | "argument" | "variable";
  /** What it prints when it could not play, if it then ends as though it had. */
  readonly failure?: RegExp;
}

/** Those that stream come first, and of them those that start fastest. */
const PLAYERS: readonly Player[] = [
  { program: "paplay", args: [], takes: "stdin" },
  { program: "aplay", args: ["-q", "-"], takes: "stdin" },
  { program: "play", args: ["-q", "-t", "wav", "-"], takes: "stdin" },
  {
    program: "ffplay",
    args: ["-nodisp", "-autoexit", "-loglevel", "error", "-probesize", "32", "-f", "wav", "-i", "pipe:0"],
    takes: "stdin",
    failure: /audio open failed|Failed to open file|Could not initialize SDL/i,
  },
  { program: "mpv", args: ["--no-video", "--really-quiet", "-"], takes: "stdin" },
  { program: "pw-play", args: [], takes: "argument" },
  { program: "afplay", args: [], takes: "argument" },
];

const WINDOWS_PLAYER: Player = {
  program: "powershell",
  args: ["-NoProfile", "-NonInteractive", "-Command", "(New-Object Media.SoundPlayer $env:SYNTAGM_WAV).PlaySync()"],
  takes: "variable",
};

/** What to tell a user who has no player. */
export const WHAT_TO_INSTALL =
  process.platform === "linux"
    ? "install aplay (in the package alsa-utils), paplay (pulseaudio-utils), play (sox) or ffplay (ffmpeg)"
    : "install SoX or FFmpeg";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The players on the PATH, the best first, each with its full path. */
export function installedPlayers(): Player[] {
  const isWindows = process.platform === "win32";
  // A script named `play` in the working folder is not a player.
  const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
  return (isWindows ? [...PLAYERS, WINDOWS_PLAYER] : PLAYERS).flatMap((player) => {
    const name = isWindows ? `${player.program}.exe` : player.program;
    const program = folders.map((folder) => join(folder, name)).find(isProgram);
    return program ? [{ ...player, program }] : [];
  });
}
