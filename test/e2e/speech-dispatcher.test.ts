import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { listVoices, Synthesizer } from "../../packages/engine/src/index.ts";
import { onPath } from "../browser/chromium.ts";
import { CLI } from "./command.ts";

const CONFIGURATION = new URL("../../examples/speech-dispatcher/syntagm-generic.conf", import.meta.url);
const OWN = fileURLToPath(new URL("../../voices/john/john.voice", import.meta.url));
const WAV_HEADER = 44;

describe.skipIf(!process.env.CI && !onPath(["spd-say"]))("a Speech Dispatcher of the test's own", () => {
  let folder: string;
  let env: NodeJS.ProcessEnv;
  let dispatcher: ChildProcess;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "syntagm-"));
    const [settings, socket] = [join(folder, "speech-dispatcher"), join(folder, "socket")];
    mkdirSync(join(settings, "modules"), { recursive: true });
    const voices = `${readFileSync(CONFIGURATION)}AddVoice "en" "MALE2" "${OWN}"\n`;
    writeFileSync(join(settings, "modules/syntagm-generic.conf"), voices);
    const lines = [
      'AudioOutputMethod "alsa"',
      'AudioALSADevice "null"',
      "DefaultVolume 100",
      'DefaultVoiceType "FEMALE1"',
    ];
    writeFileSync(join(settings, "speechd.conf"), `${lines.join("\n")}\n`);
    const programs = { syntagm: `exec '${process.execPath}' '${CLI}' "$@"`, paplay: `cat > '${folder}/heard.wav'` };
    for (const [name, line] of Object.entries(programs))
      writeFileSync(join(folder, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
    env = {
      ...Object.fromEntries(
        ["HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"].map((name) => [name, folder]),
      ),
      PATH: `${folder}:${process.env.PATH}`,
      LANG: "C.UTF-8",
      SPEECHD_ADDRESS: `unix_socket:${socket}`,
      // Otherwise a client that cannot connect starts the system's.
      SPEECHD_CMD: "/bin/false",
    };
    const flags = [
      "-s",
      "-t",
      "0",
      "-c",
      "unix_socket",
      "-S",
      socket,
      "-C",
      settings,
      "-L",
      folder,
      "-P",
      `${folder}/pid`,
    ];
    dispatcher = spawn("speech-dispatcher", flags, { env, cwd: folder, stdio: "ignore" });
    await vi.waitUntil(() => existsSync(socket), 30_000);
  });

  afterAll(async () => {
    if (dispatcher?.kill()) await once(dispatcher, "exit");
    rmSync(folder, { recursive: true, force: true });
  });

  const spdSay = (...args: string[]) =>
    promisify(execFile)("spd-say", ["-o", "syntagm-generic", ...args], { env, timeout: 60_000 });

  async function expectHeard(args: string[], text: string, voice = "heart", options = {}) {
    rmSync(join(folder, "heard.wav"), { force: true });
    await spdSay("--wait", ...args);
    const speech = await (await Synthesizer.load({ voice })).synthesize(text, options);
    const expected = speech.toWav();
    const heard = readFileSync(join(folder, "heard.wav"));
    expect(heard.length).toBe(expected.length);
    expect(heard.subarray(WAV_HEADER).equals(expected.subarray(WAV_HEADER))).toBe(true);
    return speech.words;
  }

  it("lists every built-in voice, and the user's own", async () => {
    const { stdout } = await spdSay("--list-synthesis-voices");
    for (const { name, language } of [...listVoices(), { name: OWN, language: "en" }])
      expect(stdout).toMatch(new RegExp(`${name} +${language} `));
  });

  it("chooses a voice by its language or its name", async () => {
    await expectHeard(["-l", "uk-UA", "Добрий день."], "Добрий день.", "sara");
    await expectHeard(["-l", "hu", "Jó napot kívánok."], "Jó napot kívánok.", "duna");
    await expectHeard(["-l", "en", "-y", OWN, "Good day."], "Good day.", "john");
  });

  it("follows the rate, pitch and volume", () =>
    expectHeard(["-r", "100", "-p", "-25", "-i", "0", "Good day."], "Good day.", "heart", {
      rate: 3,
      pitch: -3,
      volume: -15,
    }));

  it("keeps the text as text", async () => {
    const text = `--help Dr. Lee's €5 '; echo a > made; ' $(echo b > made) \`echo c > made\` "$VOICE" <b> & %s \\n`;
    await expectHeard(["--", text], text);
    expect(existsSync(join(folder, "made"))).toBe(false);
  });

  it.each([
    [["?"], "question mark"],
    [["--", "-"], "dash"],
    [["--character", "<"], "less than"],
  ])("names the lone sign of %j", async (args, name) => {
    const spelt = `<speak><say-as interpret-as="characters">&#${args.at(-1).codePointAt(0)};</say-as></speak>`;
    const words = await expectHeard(args, spelt, "heart", { ssml: true });
    expect(words.map(({ text }) => text).join(" ")).toBe(name);
  });
});
