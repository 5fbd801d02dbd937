import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import wavefile from "wavefile";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { CLI } from "../e2e/command.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { launch, noBrowser } from "./chromium.ts";
import {
  expectAccessible,
  openPage,
  press,
  recordTake,
  shows,
  startStudio,
  startTake,
  stopTake,
} from "./studio-page.ts";

/** That of Chromium's fake microphone, so that nothing is resampled. */
const RATE = 44100;
const QUOTA_BYTES = 4e6;
const SCRIPT = [
  '"Left | right," she said, "or both".',
  "<img src=x onerror=alert(1)> is a café; isn't it?",
  "A third.",
];

/** Bursts of noise, which never repeat within the second, and which any processing would change. */
function microphoneSamples() {
  let state = 1;
  return Int16Array.from({ length: RATE }, (_, i) => {
    state = (state * 48271) % 0x7fffffff;
    return (state / 0x7fffffff - 0.5) * (i % (RATE / 4) < RATE / 6 ? 16000 : 200);
  });
}

/** The share of a recording's stretches of 64 samples that the microphone's file holds too, to within rounding. */
function shareFrom(source: Int16Array, samples: Int16Array) {
  const holds = (start, at) =>
    samples.subarray(start, start + 64).every((sample, i) => Math.abs(sample - source[(at + i) % RATE]) < 2);
  const starts = Array.from({ length: 20 }, (_, i) => Math.floor((i * samples.length) / 20));
  return starts.filter((start) => source.some((_, at) => holds(start, at))).length / starts.length;
}

/** Runs in the page, and uses up its quota with a database of its own. */
async function fillStorage() {
  const opening = indexedDB.open("filler");
  opening.onupgradeneeded = () => opening.result.createObjectStore("bytes", { autoIncrement: true });
  await new Promise((resolve) => opening.addEventListener("success", resolve));
  const add = () =>
    new Promise((resolve) => {
      const transaction = opening.result.transaction("bytes", "readwrite");
      transaction.objectStore("bytes").add(crypto.getRandomValues(new Uint8Array(60_000)));
      transaction.oncomplete = transaction.onabort = ({ type }) => resolve(type === "complete");
    });
  while (await add());
}

describe.skipIf(noBrowser)("recording in the studio", () => {
  const source = microphoneSamples();
  let scratch: string;
  let browser: Browser;

  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), "syntagm-studio-"));
    const wav = new wavefile.WaveFile();
    wav.fromScratch(1, RATE, "16", source);
    writeFileSync(join(scratch, "microphone.wav"), wav.toBuffer());
    const file = `--use-file-for-fake-audio-capture=${join(scratch, "microphone.wav")}`;
    browser = await launch({ args: ["--use-fake-device-for-media-stream", "--deny-permission-prompts", file] });
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true, force: true });
  });

  async function open(permissions = ["microphone"]) {
    const folder = scratchFolder();
    const { url, stop } = await startStudio([CLI, "studio", folder, "--language", "en", "--port", "0"]);
    const page = await openPage(browser, url, permissions);
    // Chromium remembers how much room there is for half a minute, so this must come before the first write.
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Storage.overrideQuotaForOrigin", { origin: new URL(url).origin, quotaSize: QUOTA_BYTES });
    await page.goto(url);
    const buffer = Buffer.from(`\ufeff${SCRIPT.join("\r\n")}`, "utf16le");
    await page.setInputFiles("#script-file", { name: "script.txt", mimeType: "text/plain", buffer });
    await shows(page, "#prompt", SCRIPT[0]);
    const corpus = async () => {
      const { entries, dropped } = await listCorpus(folder);
      expect(dropped).toEqual([]);
      return entries;
    };
    const texts = async () => (await corpus()).map(({ text }) => text);
    const takeCount = () => readdirSync(join(folder, ".studio/takes")).filter((name) => name.endsWith(".json")).length;
    return { page, folder, url, stop, corpus, texts, takeCount };
  }

  /** Makes the page's microphone louder by a factor that the test can change. */
  async function addGain(page: Page) {
    await page.evaluate(() => {
      const { createMediaStreamSource } = AudioContext.prototype;
      AudioContext.prototype.createMediaStreamSource = function (stream) {
        window.gain = new GainNode(this);
        return createMediaStreamSource.call(this, stream).connect(window.gain);
      };
    });
    return (value) => page.evaluate((value) => void Object.assign(window.gain.gain, { value }), value);
  }

  it("keeps takes and their names through a reload and another script, with the microphone's own sound", async () => {
    const { page, corpus } = await open();
    await recordTake(page);
    expect(await page.textContent("#prompt")).toBe(SCRIPT[1]);
    expect(await page.locator("img").count()).toBe(0);
    await recordTake(page);
    await startTake(page);
    await page.reload();
    await shows(page, "#takes", "Not used, interrupted");
    await shows(page, "#list-heading", "2 recorded");
    await expectAccessible(page);
    await press(page, "Use anyway: take 0003");
    await shows(page, "#list-heading", "3 recorded");

    await page.click("#own-script summary");
    await page.fill("#script-text", "Something else.");
    await press(page, "Use these sentences");
    await shows(page, "#prompt", "Something else.");
    const entries = await corpus();
    expect(entries.map(({ id, text }) => [id, text])).toEqual(SCRIPT.map((text, i) => [`000${i + 1}`, text]));
    for (const { path } of entries) {
      const wav = new wavefile.WaveFile(readFileSync(path));
      const samples = wav.getSamples(true, Int16Array);
      expect(wav.fmt.sampleRate).toBe(RATE);
      expect(samples.length / RATE).toBeGreaterThan(0.5);
      // A busy machine makes the fake microphone skip now and then.
      expect(shareFrom(source, samples)).toBeGreaterThan(0.6);
    }

    // An earlier script's sentence stays on show when its take is deleted, however often that is clicked.
    await page.click("#list li:last-child button");
    await page.getByRole("button", { name: "Delete: take 0003" }).dblclick();
    await shows(page, "#status", "Deleted take 0003 of “A third.”");
    expect(await page.textContent("#prompt")).toBe("A third.");
    expect((await corpus()).map(({ id }) => id)).toEqual(["0001", "0002"]);
    await page.reload();
    await press(page, "Undo: take 0003");
    await shows(page, "#takes", "In use");
    expect(await corpus()).toEqual(entries);
  });

  it("keeps a good take in place of a clipped or a cancelled one, and plays it", async () => {
    const { page, corpus, takeCount } = await open();
    const setGain = await addGain(page);
    await recordTake(page);
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("p");
    await shows(page, "#takes", "Stop");
    await startTake(page);
    await page.keyboard.press("Escape");
    await shows(page, "#status", "Cancelled");
    expect(takeCount()).toBe(1);

    await setGain(10);
    await startTake(page);
    await stopTake(page);
    await shows(page, "#status", /too loud.* earlier take is still in use/);
    await page.keyboard.press("n");
    await startTake(page);
    await stopTake(page);
    await shows(page, "#takes", "Not used, too loud");
    expect(await page.textContent("#list-heading")).toContain("1 recorded");
    expect((await corpus()).map(({ id }) => id)).toEqual(["0001"]);
  });

  it("takes a double press of Stop as one, and lets one tab record at a time", async () => {
    const { page, url, takeCount } = await open();
    for (const pressTwice of [
      () => page.dblclick("#record"),
      () => page.$eval("#record", (button) => [button.click(), button.click()]),
    ]) {
      const before = takeCount();
      await startTake(page);
      await pressTwice();
      await expect.poll(takeCount, { timeout: 60_000 }).toBe(before + 1);
      await page.waitForTimeout(700);
      expect(await page.textContent("#record")).toContain("Record");
    }

    await page.keyboard.press("n");
    await startTake(page);
    const other = await page.context().newPage();
    await other.goto(url);
    await other.click("#record");
    await shows(other, "#fault", "Another tab is recording");
    expect(takeCount()).toBe(2);
    // The other tab saves what this one leaves.
    await page.close();
    await shows(other, "#takes", "interrupted");
    expect(takeCount()).toBe(3);
  });

  it("holds a take while the command is dead, and gives it to that folder only", async () => {
    const { page, folder, url, stop, texts } = await open();
    const port = ["--port", new URL(url).port];
    await recordTake(page);
    await startTake(page);
    await stop("SIGKILL");
    await page.keyboard.press("Space");
    await shows(page, "#waiting", "holding 1 take");
    await shows(page, "#fault", "not answering");
    await expectAccessible(page);

    const elsewhere = scratchFolder();
    const another = await startStudio([CLI, "studio", elsewhere, "--language", "en", ...port]);
    await shows(page, "#fault", "another folder");
    page.once("dialog", (dialog) => dialog.accept());
    await page.reload();
    await shows(page, "#list-heading", "0 recorded");
    expect(await another.stop()).toBe(0);
    expect(readdirSync(join(elsewhere, ".studio/takes"))).toEqual([]);

    await startStudio([CLI, "studio", folder, ...port]);
    await page.reload();
    await shows(page, "#takes", "Take 0002");
    if (await page.getByText("Use anyway").count()) await press(page, "Use anyway: take 0002");
    await shows(page, "#takes", "In use");
    expect(await texts()).toEqual(SCRIPT.slice(0, 2));
  });

  it("records though the browser's storage is full", async () => {
    const { page, texts } = await open();
    await page.evaluate(fillStorage);
    await recordTake(page);
    expect(await texts()).toEqual([SCRIPT[0]]);
  });

  it("remembers the choice of microphone", async () => {
    const { page } = await open();
    await press(page, "Check the microphone");
    await page.selectOption("#microphone", { label: "Fake Audio Input 2" });
    await startTake(page);
    await page.reload();
    await startTake(page);
    expect(await page.textContent("#microphone :checked")).toBe("Fake Audio Input 2");
  });

  it("says what to do about a refused microphone", async () => {
    const { page } = await open([]);
    await page.click("#record");
    await shows(page, "#fault", /^The microphone was refused. Allow it/);
    expect(await page.textContent("#record")).toContain("Record");
  });
});
