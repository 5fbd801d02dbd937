import { spawn, spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { SyntagmError } from "@syntagm/utterance";
import { TakeFault } from "../take-fault.ts";
import { ByteReader } from "./byte-reader.ts";
import type { Blocks, ForeignCodec } from "./recording.ts";
import { decodeWav } from "./wav.ts";

/** Containers that hold their own sound. Playlists and scripts, which name other files or addresses, are not here. */
const CONTAINERS =
  "mov,matroska,ogg,wav,w64,aiff,caf,au,mp3,aac,ac3,flac,amr,asf,avi,flv,mpeg,mpegts,wv,ape,nistsphere,g729,g722,gsm";
/** FFmpeg writes its first line in several pieces, and may go on with a line for every packet. */
const COMPLAINT_CHARACTERS = 2000;

let isInstalled: boolean | undefined;

/** Whether FFmpeg can be started. */
export function hasFfmpeg(): boolean {
  isInstalled ??= spawnSync("ffmpeg", ["-version"], { stdio: "ignore", windowsHide: true }).status === 0;
  return isInstalled;
}

/** Decodes the first sound track of a local file with the user's FFmpeg. */
export async function* decodeWithFfmpeg(path: string, { message: kind, bareFormat }: ForeignCodec): Blocks {
  // With no shell, and after `file:`, a name is only a name, whatever it starts with or holds.
  const input = [
    "-protocol_whitelist",
    "file",
    "-format_whitelist",
    CONTAINERS,
    ...(bareFormat ? ["-f", bareFormat] : []),
    "-i",
    `file:${resolve(path)}`,
  ];
  const output = ["-map", "0:a:0", "-map_metadata", "-1", "-c:a", "pcm_f32le", "-f", "wav", "pipe:1"];
  const child = spawn("ffmpeg", ["-nostdin", "-v", "error", "-threads", "1", ...input, ...output], {
    stdio: ["ignore", "pipe", "pipe"],
    windowsHide: true,
  });
  let complaint = "";
  child.stderr.on("data", (text) => {
    if (complaint.length < COMPLAINT_CHARACTERS) complaint += text;
  });
  const fault = new Promise<SyntagmError | undefined>((settle) => {
    child.once("error", ({ code }: NodeJS.ErrnoException) =>
      settle(
        code === "ENOENT"
          ? new TakeFault("needs-ffmpeg", `${kind} needs ffmpeg, which is not installed`)
          : new SyntagmError(`ffmpeg cannot be started: ${code}`),
      ),
    );
    child.once("close", (status) => settle(status === 0 ? undefined : faultOf(complaint, path)));
  });
  const reader = new ByteReader(child.stdout);
  try {
    if ((await reader.peek(1)).length > 0) yield* decodeWav(reader);
    const error = await fault;
    if (error) throw error;
  } finally {
    child.kill();
    await reader.close();
  }
}

function faultOf(complaint: string, path: string): SyntagmError {
  if (complaint.includes("matches no streams")) return new SyntagmError("the file has no sound track");
  const line = complaint.replace(`file:${resolve(path)}: `, "").split("\n")[0]!;
  return new SyntagmError(`the file cannot be read: ffmpeg says "${line.replace(/^\[[^\]]*\] /, "").trim()}"`);
}
