import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { installTools } from "../consumers/tools.ts";
import { onPath } from "./chromium.ts";

/** Finds Firefox and installs its driver. Where there is PulseAudio, it also gives Firefox a silent device to play on. */
export default async function setUp({ provide }: TestProject): Promise<() => void> {
  const executablePath = process.env.FIREFOX || onPath(["firefox-esr", "firefox"]);
  if (!executablePath) throw new Error("Firefox is not on the PATH: install it, or set FIREFOX to its path");
  const { home, remove } = await installTools(["puppeteer-core"]);
  const folder = mkdtempSync(join(tmpdir(), "syntagm-sound-"));
  const socket = join(folder, "socket");
  const pulseAudio = onPath(["pulseaudio"]);
  const modules = ["module-null-sink norewinds=1", `module-native-protocol-unix auth-anonymous=1 socket=${socket}`];
  const flags = ["-n", "--exit-idle-time=-1", "--use-pid-file=no", "--high-priority=no", "--realtime=no"];
  const sound =
    pulseAudio &&
    spawn(pulseAudio, [...flags, ...modules.map((module) => `--load=${module}`)], {
      env: { HOME: folder, XDG_RUNTIME_DIR: folder },
      stdio: "ignore",
    });
  provide("firefox", { home, executablePath, env: sound ? { PULSE_SERVER: `unix:${socket}` } : {} });
  return () => {
    if (sound) sound.kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    remove();
  };
}
