import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Synthesizer } from "syntagm";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { packagedVoices } from "../../scripts/build/voice-files.ts";
import { launch, noBrowser } from "./chromium.ts";
import { serve } from "./server.ts";
import { ROOT, STRICT_POLICY } from "./stage.ts";

const TEXT = "We ran along the river.";
const FIRST = packagedVoices()[0].name;

describe.skipIf(noBrowser)("the playground's static site, under a sub-path and a strict policy", () => {
  const faults = [];
  let folder, browser, site, page, tts;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "syntagm-playground-"));
    // Vitest sets it to "test", with which Vite would build for development.
    vi.stubEnv("NODE_ENV", "production");
    const outDir = join(folder, "some/path");
    await build({ configFile: join(ROOT, "examples/playground/vite.config.ts"), logLevel: "error", build: { outDir } });
    vi.unstubAllEnvs();
    [browser, site, tts] = await Promise.all([
      launch(),
      serve(folder, { "Content-Security-Policy": STRICT_POLICY }),
      Synthesizer.load({ voice: FIRST }),
    ]);
    page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(`${site.origin}/some/path/`);
    await page.getByLabel("Play after each change").uncheck();
  });

  afterEach(() => expect(faults.splice(0)).toEqual([]));

  afterAll(async () => {
    await browser?.close();
    site?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  const button = (name) => page.getByRole("button", { name, exact: true });
  const drawn = () => page.locator("#score[aria-busy=false]:not([inert])").waitFor({ state: "attached" });

  async function type(text) {
    await page.getByRole("textbox").fill(text);
    await drawn();
  }

  async function download(what) {
    const [file] = await Promise.all([page.waitForEvent("download"), button(`Download ${what}`).click()]);
    return readFileSync(await file.path());
  }

  /** Speaks, and gives each text that was highlighted. */
  async function highlights() {
    await page.evaluate(() => {
      globalThis.marked = [];
      globalThis.watcher ??= new MutationObserver((records) => {
        const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
        marked.push(...added.filter(({ tagName }) => tagName === "MARK").map(({ textContent }) => textContent));
      });
      watcher.observe(document.getElementById("mirror"), { childList: true });
    });
    await button("Speak").click();
    await page.locator("#stop[aria-disabled=true]").waitFor();
    return page.evaluate(() => marked);
  }

  it("speaks, and highlights each word in turn", async () => {
    await type(TEXT);
    expect(await highlights()).toEqual(["We", "ran", "along", "the", "river"]);
  });

  it("draws the library's joins, and downloads its WAV", async () => {
    await type(TEXT);
    const speech = await tts.synthesize(TEXT, { trace: true });
    expect((await download("WAV")).equals(speech.toWav())).toBe(true);
    expect(await page.locator(".run").count()).toBe(1 + speech.trace.units.filter(({ joined }) => joined).length);
  });

  it("raises the pitch where a point is dragged, and gives a plan that makes the same sound", async () => {
    await type(TEXT);
    const point = page.getByRole("slider", { name: "Pitch of the", exact: true });
    const { x, y, width, height } = await point.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y - 40);
    await page.mouse.up();
    const edited = await tts.render(JSON.parse(await download("plan")), { trace: true });
    expect((await download("WAV")).equals(edited.toWav())).toBe(true);
    const peak = ({ words, trace }) =>
      Math.max(
        ...trace.f0.filter(({ time }) => time > words[3].startTime && time < words[3].endTime).map(({ hz }) => hz),
      );
    expect(12 * Math.log2(peak(edited) / peak(await tts.synthesize(TEXT, { trace: true })))).toBeGreaterThan(2);
    await button("Reset edits").click();
  });

  it("changes the sound with the arrow keys, a type, a nucleus and a style, and undoes edits", async () => {
    await type(TEXT);
    const sounds = [await download("WAV")];
    await page.getByRole("slider", { name: "Pitch of we" }).press("ArrowRight");
    await page.keyboard.press("PageUp");
    await page.keyboard.press("ArrowDown");
    await page.locator(".card.edited").waitFor();
    expect(await page.locator(":focus").getAttribute("aria-valuetext")).toMatch(/^\d+ hertz, 3 semitones up$/);
    sounds.push(await download("WAV"));
    await page.getByRole("combobox", { name: "Type of" }).selectOption("yes-no-question");
    sounds.push(await download("WAV"));
    await page.getByRole("radio", { name: "ran" }).check();
    sounds.push(await download("WAV"));
    expect(await page.locator(".contour").textContent()).toMatch(/^Q_\d_1$/);
    await button("Undo").click();
    expect((await download("WAV")).equals(sounds[2])).toBe(true);
    await page.getByLabel("Expressive", { exact: true }).check();
    sounds.push(await download("WAV"));
    expect(new Set(sounds.map((sound) => sound.toString("base64"))).size).toBe(5);
  });

  it("shows typed markup as text", async () => {
    const text = "<u>Hi</u>";
    await type(text);
    expect((await highlights()).length).toBeGreaterThan(0);
    expect(await page.locator("#mirror").textContent()).toBe(`${text} `);
    await page.getByLabel("SSML").check();
    await type("<speak><u>Hi</u></speak>");
    expect(await page.locator("#warnings").textContent()).toContain("<u>");
    await page.getByRole("textbox").fill("<speak><u>Hi</speak>");
    await button("Speak").click();
    await page
      .getByRole("alert")
      .getByText(/line 1/)
      .waitFor();
    expect(await page.locator("u").count()).toBe(0);
    await page.getByLabel("SSML").uncheck();
  });

  it("names a bad voice file, and keeps the voice that it has", async () => {
    await type(TEXT);
    const file = { name: "<u>notes.voice", mimeType: "text/plain", buffer: Buffer.from("Buy milk.") };
    await page.locator("input[type=file]").setInputFiles(file);
    await page.getByRole("alert").getByText("Cannot load “<u>notes.voice”: this is not a voice file").waitFor();
    expect(await page.getByLabel("Voice", { exact: true }).inputValue()).toBe(FIRST);
    await type("Still here.");
    expect(await page.getByRole("status").textContent()).toMatch(/^2 words/);
  });

  it("shows the code for its settings, and keeps them and the text through a reload", async () => {
    await type("Don't forget me.");
    await page.getByRole("slider", { name: "Rate", exact: true }).fill("1");
    await page.reload();
    await page.locator("#code").getByText("Speaker.load").waitFor();
    expect(await page.getByRole("textbox").inputValue()).toBe("Don't forget me.");
    expect(await page.locator("#code").textContent()).toContain(`speak("Don't forget me.", { rate: 2`);
  });

  it("keeps the user's text when a sample is typed in, and that one too", async () => {
    const box = page.getByRole("textbox");
    await type("My own words.");
    await button("Numbers").click();
    await box.press("x");
    const changed = await box.inputValue();
    await page.reload();
    await button("Your text").click();
    expect(await box.inputValue()).toBe("My own words.");
    await button("Your text 2").click();
    expect(await box.inputValue()).toBe(changed);
    await box.fill("");
    await button("Your text").click();
    expect(await button("Your text 2").count()).toBe(0);
  });

  it("has the voice, rate, pitch and Speak on a phone's first screen, and does not scroll sideways", async () => {
    await page.setViewportSize({ width: 360, height: 640 });
    const bottoms = await page.evaluate(() =>
      ["language", "voice", "rate", "pitch", "speak"].map(
        (id) => document.getElementById(id).getBoundingClientRect().bottom + scrollY,
      ),
    );
    expect(Math.max(...bottoms)).toBeLessThan(640);
    await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth);
  });

  it("speaks each language in its own voice, and fetches nothing of it until then", async () => {
    const fetched = (language) => {
      const names = packagedVoices().flatMap((voice) => (voice.language === language ? voice.name : []));
      return site.requests.filter((path) => new RegExp(`[/-](?:${[language, ...names].join("|")})-`).test(path));
    };
    for (const language of new Set(packagedVoices().map(({ language }) => language))) {
      if (language !== "en") expect(fetched(language)).toEqual([]);
      await page.getByLabel("Language").selectOption(language);
      await page.locator(`#text[lang=${language}]`).waitFor();
      await button("Melody").click();
      await drawn();
      expect(await page.getByRole("status").textContent()).toMatch(/^\d+ words in [\d.]+ seconds\.$/);
      expect(fetched(language).length).toBeGreaterThan(1);
    }
  });

  it("holds the built-in voices and no other", () => {
    const voices = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".voice"));
    expect(voices.map((file) => /(\w+)-/.exec(file)[1]).sort()).toEqual(
      packagedVoices()
        .map(({ name }) => name)
        .sort(),
    );
  });
});
