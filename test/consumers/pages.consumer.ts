import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { build, createServer } from "vite";
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { ROOT } from "../../scripts/build/entries.ts";
import { packagedVoices } from "../../scripts/build/voice-files.ts";
import { launch } from "../browser/chromium.ts";
import { serve } from "../browser/server.ts";
import { app } from "./app.ts";

let browser: Browser;
beforeAll(async () => {
  browser = await launch({ autoplay: true });
});
afterAll(() => browser?.close());

async function newPage(): Promise<Page> {
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  onTestFinished(() => page.close());
  return page;
}

/** Builds a page with Vite. It gives the voices in the build, and what the program's `main` returns. */
async function built(name: string, program: string) {
  const root = app(name, {
    "index.html": '<!doctype html><body><script type="module" src="/main.js"></script></body>',
    "main.js": `${program}
      main().catch(String).then((result) => (document.body.innerHTML = "<output>" + result + "</output>"));`,
  });
  await build({ root, logLevel: "error" });
  const site = await serve(join(root, "dist"));
  onTestFinished(site.close);
  const page = await newPage();
  await page.goto(site.origin);
  const voices = readdirSync(join(root, "dist/assets")).flatMap((file) => /^(\w+)-.*\.voice$/.exec(file)?.[1] ?? []);
  return { voices, result: await page.locator("output").textContent() };
}

it.each(packagedVoices())("builds an app that holds $name and no other voice", async ({ name, language }) => {
  const program = `
    import voice from "syntagm/voices/${name}";
    import { Speaker } from "syntagm/web/bare";
    async function main() {
      const speaker = await Speaker.load({ voice, progressive: true });
      return [speaker.voice.language, (await speaker.speak("12.")).completed];
    }`;
  expect(await built("one-voice", program)).toEqual({ voices: [name], result: `${language},true` });
});

it("builds an app with no voice, which says what to import", async () => {
  const { voices, result } = await built(
    "no-voice",
    'import { Speaker } from "syntagm/web/bare"; const main = () => Speaker.load();',
  );
  expect(voices).toEqual([]);
  expect(result).toMatch(/^SyntagmError: .* from "syntagm\/voices\/\w+"$/);
});

it("serves easy-speech, which was written for the browser's own speechSynthesis", async () => {
  const program = `
    import EasySpeech from "easy-speech";
    import { install } from "syntagm/speech-synthesis";
    async function main() {
      install();
      await EasySpeech.init();
      const text = "Good morning, Dr. Lee.";
      const words = [];
      const boundary = ({ name, charIndex, charLength }) => name === "word" && words.push(text.substr(charIndex, charLength));
      const [voice] = EasySpeech.voices();
      const { type } = await EasySpeech.speak({ text, voice, rate: 1.5, pitch: 1.2, volume: 0.5, boundary });
      return [voice.voiceURI.split(":")[0], ...words, type].join(" ");
    }`;
  expect((await built("easy-speech", program)).result).toMatch(/^syntagm Good morning Dr\.? Lee end$/);
});

// Strict Mode repeats effects only in development.
it("runs the React example under Strict Mode, with one worker and each word marked once", async () => {
  const root = app("react", {});
  for (const path of ["index.html", "src"])
    cpSync(join(ROOT, "examples/react", path), join(root, path), { recursive: true });
  vi.stubEnv("NODE_ENV", "development");
  onTestFinished(() => void vi.unstubAllEnvs());
  const server = await createServer({
    root,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0, fs: { allow: [".."] } },
  });
  onTestFinished(() => server.close());
  const page = await newPage();
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  await page.addInitScript(`
    globalThis.workers = { started: 0, ended: 0 };
    globalThis.Worker = class extends Worker {
      constructor(...args) { super(...args); workers.started++; }
      terminate() { super.terminate(); workers.ended++; }
    };
    globalThis.marked = [];
    new MutationObserver((records) => {
      for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) if (node.tagName === "MARK") marked.push(node.textContent);
    }).observe(document, { childList: true, subtree: true });`);
  await page.goto((await server.listen()).resolvedUrls!.local[0]!);
  await page.getByRole("slider").fill("0.5");
  await page.getByRole("button", { name: "back" }).click();
  await page.waitForFunction('marked.includes("dark?") && !document.querySelector("mark")');
  expect(await page.evaluate("marked")).toEqual(["back", "before", "dark?"]);
  expect(await page.evaluate("workers")).toEqual({ started: 1, ended: 0 });
  expect(faults).toEqual([]);
});
