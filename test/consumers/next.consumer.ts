import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { launch } from "../browser/chromium.ts";
import { measureWav } from "../e2e/command.ts";
import { run, USERS_ENV } from "../package/run.ts";
import { app, tool } from "./app.ts";

const FILES = {
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  // SSML makes the worker fetch a part of its code on demand.
  "app/page.js": `"use client";
    import { useState } from "react";
    import john from "syntagm/voices/john";
    import { Speaker } from "syntagm/web";
    async function speak() {
      const words = [];
      for (const options of [{}, { voice: john, progressive: true }]) {
        const speaker = await Speaker.load(options);
        await speaker.speak("<speak>Hello.</speak>", { ssml: true, on: { word: ({ text }) => words.push(text) } });
      }
      return words.join(" ");
    }
    export default function Page() {
      const [result, setResult] = useState();
      return result ? <output>{result}</output> : <p ref={() => void speak().catch(String).then(setResult)} />;
    }`,
  "app/speech/route.js": `
    import { Synthesizer } from "syntagm";
    export async function POST(request) {
      const tts = await Synthesizer.load();
      return new Response((await tts.synthesize(await request.text())).toWav());
    }`,
};

describe.concurrent.each(["turbopack", "webpack"])("Next.js with no configuration, under %s", (bundler) => {
  let server: ChildProcessWithoutNullStreams;
  let origin: string;

  beforeAll(async () => {
    const folder = app(`next-${bundler}`, FILES);
    console.info(await run(folder, tool("next"), "build", `--${bundler}`));
    server = spawn(tool("next"), ["start", "--hostname", "127.0.0.1", "--port", "0"], { cwd: folder, env: USERS_ENV });
    server.stderr.pipe(process.stderr);
    origin = await new Promise((resolve, reject) => {
      server.on("exit", () => reject(new Error("next start has ended")));
      server.stdout.on("data", (text) => String(text).replace(/http:\/\/127\.0\.0\.1:\d+/, resolve));
    });
  }, 1_800_000);

  afterAll(() => void server?.kill());

  it("speaks in a route", async () => {
    const response = await fetch(`${origin}/speech`, { method: "POST", body: "Hello, how are you today?" });
    expect(response.status).toBe(200);
    expect(measureWav(Buffer.from(await response.arrayBuffer())).decibels).toBeGreaterThan(-35);
  });

  it("speaks in a client component", async ({ onTestFinished }) => {
    const browser = await launch({ autoplay: true });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    await page.goto(origin);
    expect(await page.locator("output").textContent()).toBe("hello hello");
  });
});
