import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Synthesizer } from "syntagm";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { packagedVoices } from "../../scripts/build/voice-files.ts";
import { launch, noBrowser } from "./chromium.ts";
import { file, serve } from "./server.ts";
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

  /** Has something played, and gives each text that was highlighted. */
  async function highlights(play = () => button("Speak").click()) {
    await page.evaluate(() => {
      globalThis.marked = [];
      globalThis.watcher ??= new MutationObserver((records) => {
        const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
        marked.push(...added.filter(({ tagName }) => tagName === "MARK").map(({ textContent }) => textContent));
      });
      watcher.observe(document.getElementById("mirror"), { childList: true });
    });
    await play();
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

  it("keeps edits when words are added before them, says when it cannot, and replays only the phrase that is undone", async () => {
    const edited = () => page.locator(".card.edited").evaluateAll((cards) => cards.map((card) => card.ariaLabel));
    await type("It rains. We hide. They run.");
    await button("Reset edits").click();
    await page.getByRole("combobox", { name: "Type of “we hide”" }).selectOption("yes-no-question");
    await drawn();
    await type("It rains hard. We hide. They run.");
    expect(await edited()).toEqual(["we hide"]);
    await type("It rains hard. We all hide. They run.");
    expect(await page.locator("#warnings").textContent()).toContain("Your edits to “we hide” are set aside");
    await type("It rains hard. We hide. They run.");
    expect([await edited(), await page.locator("#warnings").textContent()]).toEqual([["we hide"], ""]);
    await page.getByLabel("Play after each change").check();
    expect(await highlights(() => button("Undo").click())).toEqual(["We", "hide"]);
    await page.getByLabel("Play after each change").uncheck();
  });

  it("shows that speech is being made, and stops making it at Escape or Stop", async () => {
    for (const how of ["key", "button"]) {
      await type(TEXT);
      // All within the page, since the speech may be ready before a second call could arrive.
      const seen = await page.evaluate((how) => {
        const [text, speak, stop, status] = ["text", "speak", "stop", "status"].map((id) =>
          document.getElementById(id),
        );
        text.value = "We ran along the river. ".repeat(100);
        text.dispatchEvent(new Event("input"));
        speak.click();
        const during = [speak.matches(".working"), stop.ariaDisabled];
        if (how === "key") dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
        else stop.click();
        return [during, [speak.matches(".working"), stop.ariaDisabled], status.textContent];
      }, how);
      expect(seen).toEqual([[true, "false"], [false, "true"], expect.stringMatching(/^Stopped/)]);
    }
    await type(TEXT);
    expect(await highlights()).toHaveLength(5);
  });

  it("holds Speak until the voice that was chosen has loaded", async () => {
    await type(TEXT);
    const path = `/${readdirSync(folder, { recursive: true }).find((name) => /john-.*\.voice$/.test(name))}`;
    let release;
    const released = new Promise((resolve) => (release = resolve));
    site.routes.set(path, (...call) => released.then(() => file(readFileSync(folder + path))(...call)));
    const heard = await highlights(async () => {
      await page.getByLabel("Voice", { exact: true }).selectOption("john");
      await button("Speak").click();
      await page.waitForTimeout(1000);
      expect(await page.evaluate(() => marked)).toEqual([]);
      release();
    });
    expect(heard).toHaveLength(5);
    expect(await page.locator("#code").textContent()).toContain("voice: john");
    await page.getByLabel("Voice", { exact: true }).selectOption(FIRST);
    await drawn();
  });

  it("on a phone, scrolls at a swipe over a point, and bends only a point that was tapped", async () => {
    const phone = await browser.newPage({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });
    await phone.goto(`${site.origin}/some/path/`);
    const point = phone.getByRole("slider", { name: "Pitch of the", exact: true }).first();
    const input = await phone.context().newCDPSession(phone);
    async function swipeUp() {
      const { x, y, width, height } = await point.boundingBox();
      const touch = (type, up) =>
        input.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: x + width / 2, y: y + height / 2 - up }] });
      await touch("touchStart", 0);
      for (const up of [10, 20, 30, 40]) await touch("touchMove", up);
      // A finger that rests before it lifts does not fling the page.
      await phone.waitForTimeout(200);
      await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    await point.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const scrolled = await phone.evaluate(() => scrollY);
    await swipeUp();
    await phone.waitForFunction((before) => scrollY > before, scrolled);
    expect(await phone.locator(".handle.moved").count()).toBe(0);
    await point.tap();
    await point.and(phone.locator(":focus")).waitFor();
    await swipeUp();
    await phone.locator(".card.edited").waitFor();
    expect(Number(await point.getAttribute("aria-valuenow"))).toBeGreaterThan(2);

    const top = async (selector) => (await phone.locator(selector).first().boundingBox()).y;
    expect(await top("#more-settings")).toBeLessThan(await top(".card"));
    await phone.getByText("More settings").tap();
    await phone.getByLabel("Play after each change").waitFor();
    await phone.close();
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
    await page.getByRole("alert").getByRole("button", { name: "Show in the text" }).click();
    const selected = ({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd);
    expect(await page.getByRole("textbox").evaluate(selected)).toBe("<u>");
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

  it("brings back the sample that was showing, and that changes are not played", async () => {
    await button("Story").click();
    await page.reload();
    await drawn();
    expect(await page.getByRole("textbox").inputValue()).toMatch(/^She packed/);
    expect(await page.getByLabel("Play after each change").isChecked()).toBe(false);
    await button("Your text").click();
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

  it("takes a voice file that is dropped on it", async () => {
    await type(TEXT);
    const { name, file: path } = packagedVoices().find(({ language }) => language === "fr");
    const input = await page.context().newCDPSession(page);
    const drag = { x: 300, y: 300, data: { items: [], files: [join(ROOT, path)], dragOperationsMask: 1 } };
    for (const type of ["dragEnter", "dragOver"]) await input.send("Input.dispatchDragEvent", { type, ...drag });
    await page.locator("#drop-cover").waitFor();
    for (const type of ["dragOver", "drop"]) await input.send("Input.dispatchDragEvent", { type, ...drag });
    await page.locator("#code").getByText(`voice: "${name}.voice"`).waitFor();
    expect(await page.getByLabel("Language").inputValue()).toBe("fr");
    expect([await page.locator("#drop-cover").isVisible(), await page.getByRole("textbox").inputValue()]).toEqual([
      false,
      TEXT,
    ]);
  });

  it("speaks Hungarian with duna", async () => {
    await page.getByLabel("Language").selectOption("hu");
    await page
      .locator("#code")
      .getByText(/duna|"hu"/)
      .first()
      .waitFor();
    await type("Jó napot kívánok.");
    expect(await highlights()).toEqual(["Jó", "napot", "kívánok"]);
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
