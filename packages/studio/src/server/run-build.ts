import { fork } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { SyntagmError } from "@syntagm/utterance";
import type { Layout } from "../folder/layout.ts";
import type { Building, BuildOutcome } from "../protocol.ts";
import type { BuildNews, BuildOrder } from "./build-process.ts";
import { advance, inPlainWords, outcomeOf, STARTING } from "./plain-words.ts";

/** How to build a folder's voice. */
export interface BuildRequest {
  readonly language: string;
  readonly oneSpeaker: boolean;
  readonly signal: AbortSignal;
  readonly onProgress: (building: Building) => void;
}

/** Builds the folder's voice. It gives nothing if it was stopped, and the last voice then stays as it was. */
export async function runBuild(layout: Layout, request: BuildRequest): Promise<BuildOutcome | undefined> {
  const { root, metadata, voice, cache, temporary } = layout;
  const { language, oneSpeaker, signal, onProgress } = request;
  const child = fork(fileURLToPath(new URL("./build-process.ts", import.meta.url)), {
    env: { ...process.env, TMPDIR: temporary, TEMP: temporary },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const end = (): void => void child.kill();
  signal.addEventListener("abort", end);
  let building = STARTING;
  let last: Exclude<BuildNews, { progress: unknown }> | undefined;
  child.on("message", (news: BuildNews) => {
    if ("progress" in news) {
      building = advance(building, news.progress);
      return onProgress(building);
    }
    last = news;
    end();
  });
  const options = { language, name: basename(root), transcripts: metadata, output: voice, cache };
  const order: BuildOrder = { folder: root, options: { ...options, speaker: oneSpeaker ? "all" : undefined } };
  // A process that is gone before it has its order is reported below.
  child.send(order, () => {});
  await once(child, "close");

  if (last && "result" in last) return outcomeOf(last.result);
  if (signal.aborted) return undefined;
  throw new SyntagmError(last ? inPlainWords(last.fault) || last.fault : "the build ended before it was done.");
}
