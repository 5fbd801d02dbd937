// Users' web apps, made from the installed package with no configuration.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { build, createServer } from "vite";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { launch, noBrowser } from "../browser/chromium.ts";
import { file, serve } from "../browser/server.ts";

// A lexicon given as bytes makes the worker fetch a part of its code on demand, as a second language does.
const program = (library: string) => `
  import { Speaker } from "${library}";
  (async () => {
    const speaker = await Speaker.load({ lexicon: new Blob(['{ "Zork": "Z AO1 R K" }']) });
    const words = [];
    await speaker.speak("Hello, Zork.", { rate: 2, on: { word: ({ text }) => words.push(text) } });
    return words.join(" ");
  })().catch(String).then((result) => (document.body.innerHTML = "<output>" + result + "</output>"));`;

const page = (script: string) => `<!doctype html><body>${script}</body>`;

/** Adds the tests for an app folder that has the package installed. */
export function describeWebApps(
  folder: () => string,
  run: (cwd: string, ...command: [string, ...string[]]) => unknown,
) {
  describe.skipIf(noBrowser)("in Chromium", () => {
    let browser: Browser;

    beforeAll(async () => {
      browser = await launch({ autoplay: true });
      mkdirSync(join(folder(), "src"));
      writeFileSync(join(folder(), "src/index.js"), program("syntagm/web"));
      writeFileSync(join(folder(), "index.html"), page('<script type="module" src="/src/index.js"></script>'));
    });

    afterAll(() => browser?.close());

    async function expectSpeech(url: string) {
      const tab = await browser.newPage();
      onTestFinished(() => tab.close());
      await tab.goto(url);
      expect(await tab.locator("output").textContent()).toBe("hello zork");
    }

    async function site(path: string, html?: string, headers?: Record<string, string>) {
      const served = await serve(join(folder(), path), headers);
      onTestFinished(served.close);
      if (html) served.routes.set("/index.html", file(html, "text/html"));
      return served.origin;
    }

    const plainPage = (origin: string) =>
      page(`<script type="module">${program(`${origin}/node_modules/syntagm/dist/browser/web.js`)}</script>`);

    it("speaks from a plain module script", async () => expectSpeech(await site(".", plainPage(""))));

    it("speaks when the package is on another origin", async () => {
      const cdn = await site(".", undefined, { "Access-Control-Allow-Origin": "*" });
      await expectSpeech(await site("src", plainPage(cdn)));
    });

    it("speaks under Vite's development server", async () => {
      const server = await createServer({ root: folder(), logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
      onTestFinished(() => server.close());
      await expectSpeech((await server.listen()).resolvedUrls!.local[0]!);
    });

    it("speaks in a Vite build", async () => {
      await build({ root: folder(), logLevel: "error", build: { outDir: "vite-dist" } });
      await expectSpeech(await site("vite-dist"));
    });

    it("speaks in a webpack build", async () => {
      const webpack = JSON.stringify(createRequire(import.meta.url).resolve("webpack"));
      const script = `require(${webpack})({ mode: "production" }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`;
      await run(folder(), process.execPath, "--input-type=commonjs", "--eval", script);
      await expectSpeech(await site("dist", page('<script src="main.js"></script>')));
    });
  });
}
