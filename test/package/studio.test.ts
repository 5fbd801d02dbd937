import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import wavefile from "wavefile";
import { launch, noBrowser } from "../browser/chromium.ts";
import { expectAccessible, openPage, press, recordTake, shows, startStudio } from "../browser/studio-page.ts";
import { measureWav } from "../e2e/command.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { run } from "./run.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const RATE = 16000;
const MESSAGE = "I love you.";
/** A voice needs a minute. Two sentences and the message are heard in real time, and the others wait in the browser. */
const [HEARD, SENTENCES] = [2, 36];

/** Runs in the page. Its microphone hears a quiet room, and whatever is given to `speak`. */
function standInMicrophone(sampleRate) {
  navigator.mediaDevices.getUserMedia = async () => {
    const context = new AudioContext({ sampleRate, latencyHint: "playback" });
    const microphone = new MediaStreamAudioDestinationNode(context, { channelCount: 1 });
    const play = (samples, loop) => {
      const buffer = new AudioBuffer({ length: samples.length, sampleRate });
      buffer.copyToChannel(
        Float32Array.from(samples, (sample) => sample / 32768),
        0,
      );
      const source = new AudioBufferSourceNode(context, { buffer, loop });
      source.connect(microphone);
      source.start();
      return new Promise((resolve) => source.addEventListener("ended", resolve));
    };
    void play(
      Array.from({ length: sampleRate }, (_, i) => ((i * i * 7919) % 13) - 6),
      true,
    );
    window.speak = (samples) => play(samples, false).then(() => {});
    return microphone.stream;
  };
}

/** Runs in the page, and stores takes as the recording page of earlier releases did. */
async function holdEarlierTakes({ takes, sampleRate }) {
  const opening = indexedDB.open("syntagm-recorder", 1);
  await new Promise((resolve) => opening.addEventListener("success", resolve));
  const transaction = opening.result.transaction(["takes", "pieces"], "readwrite");
  takes.forEach(({ text, bytes }, index) => {
    const samples = new Int16Array(Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)).buffer);
    const id = 100 + index;
    transaction.objectStore("takes").put({ id, text, sampleRate, finished: true, length: 1, outline: [] });
    transaction.objectStore("pieces").put(samples.slice(0, 4096), [id, 0]);
    transaction.objectStore("pieces").put(samples.slice(4096), [id, 2]);
  });
  await new Promise((resolve) => transaction.addEventListener("complete", resolve));
}

async function saved(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

it.skipIf(noBrowser)(
  "records, builds and speaks in the studio of the packed package",
  { timeout: 600_000 },
  async () => {
    const app = scratchFolder();
    await run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", app);
    const [tarball] = readdirSync(app);
    writeFileSync(join(app, "package.json"), "{}");
    await run(app, "npm", "install", `./${tarball}`);
    const cli = join(app, "node_modules/syntagm/dist/cli.js");
    const syntagm = (...args) => run(app, "sh", "-c", '"$@" < /dev/null', "sh", process.execPath, cli, ...args);

    const script = (await syntagm("script")).split("\n").slice(0, SENTENCES);
    writeFileSync(join(app, "lines.txt"), [...script, MESSAGE].join("\n"));
    await syntagm("say", "-f", "lines.txt", "--each-line", "--sample-rate", `${RATE}`, "-o", "spoken");
    const recordings = readdirSync(join(app, "spoken"))
      .filter((name) => name.endsWith(".wav"))
      .map((name) => new wavefile.WaveFile(readFileSync(join(app, "spoken", name))).getSamples(true, Int16Array))
      // No microphone gives exact zeros, or reaches full scale.
      .map((speech) =>
        Int16Array.from(
          { length: speech.length + RATE / 2 },
          (_, i) => 0.7 * (speech[i - RATE / 4] ?? 0) + (i % 3) - 1 || 1,
        ),
      );
    const speak = (index) => () => page.evaluate((samples) => window.speak(samples), [...recordings.at(index)]);

    const browser = await launch();
    onTestFinished(() => browser.close());
    const { url, stop } = await startStudio([cli, "studio", "--port", "0"], app);
    const folder = join(app, "my-voice");
    const page = await openPage(browser, url);
    await page.addInitScript(standInMicrophone, RATE);
    await page.goto(url);
    await shows(page, "#heading", "Keep your own voice");
    await expectAccessible(page);
    await press(page, "English");

    for (let index = 0; index < HEARD; index++) {
      await shows(page, "#prompt", script[index]);
      await recordTake(page, speak(index));
    }
    await press(page, "My messages");
    await page.getByLabel("Add a message").fill(MESSAGE);
    await page.keyboard.press("Enter");
    await shows(page, "#prompt", MESSAGE);
    await recordTake(page, speak(-1));
    await expectAccessible(page);

    const takes = script.map((text, i) => ({ text, bytes: Buffer.from(recordings[i].buffer).toString("base64") }));
    await page.evaluate(holdEarlierTakes, { takes: takes.slice(HEARD), sampleRate: RATE });
    await page.reload();
    await shows(page, "#strays", `${SENTENCES - HEARD} takes`);
    await press(page, "Add them to this folder");
    await shows(page, "#status", "now in this folder");
    await shows(page, "#amount", /Sounds\s+(\d+) of \1/);
    const rows = readFileSync(join(folder, "metadata.csv"), "utf8").trim().split("\n");
    expect(rows.map((row) => row.split("|")[1])).toEqual(script.toSpliced(HEARD, 0, MESSAGE));

    await page.getByRole("link", { name: "Build" }).press("Enter");
    await press(page, "Build my voice");
    await page.getByRole("progressbar", { name: "Building" }).waitFor();
    // A build outlives its page.
    await page.reload();
    await shows(page, "#status", /is ready|could not/);
    expect(await page.textContent("#status")).toContain("Your voice is ready.");
    expect(await page.textContent("#verdict")).toMatch(/usable recordings/);
    expect(await page.textContent("#verdict")).not.toMatch(/--|syntagm/);
    await expectAccessible(page);

    await page.getByRole("link", { name: "Try it" }).press("Enter");
    const typed = "Nobody ever recorded this sentence.";
    await page.getByRole("textbox", { name: "What would you like to say?" }).fill(typed);
    await press(page, "Keep as a phrase");
    const audio = await saved(page, "Save audio");
    expect(audio.name).toBe("nobody-ever-recorded-this-sentence.wav");
    expect(measureWav(audio.bytes).seconds).toBeGreaterThan(1.2);
    expect(measureWav(audio.bytes).decibels).toBeGreaterThan(-35);
    await page.reload();
    for (const phrase of [typed, MESSAGE]) {
      await press(page, phrase);
      await shows(page, ".playing", phrase);
    }
    await expectAccessible(page);

    const voice = await saved(page, "Save the voice file");
    expect(voice.bytes.equals(readFileSync(join(folder, "me.voice")))).toBe(true);
    await syntagm("say", typed, "--voice", join(folder, "me.voice"), "-o", "said.wav");
    expect(readFileSync(join(app, "said.wav")).equals(audio.bytes)).toBe(true);
    expect(await stop()).toBe(0);
    expect(readdirSync(folder).sort()).toEqual([".studio", "me.voice", "metadata.csv", "wavs"]);
  },
);
