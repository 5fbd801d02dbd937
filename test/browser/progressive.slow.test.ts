import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { readVoice, writeVoice } from "@syntagm/voice";
import { describe, expect, it, vi } from "vitest";
import { noBrowser } from "./chromium.ts";
import { file } from "./server.ts";
import { ROOT, stage } from "./stage.ts";

const PATH = "/my.voice";
const TEXT = "A heron stood by the weir, waiting. Would they come back?";
const small = readFileSync(`${ROOT}packages/voice/fixtures/version-2.voice`);
const large = readFileSync(`${ROOT}voices/heart/heart.voice`);

/** A hash of the samples of a text, from a speaker that stays loaded. */
const spoken = (page, options = {}) =>
  page.evaluate(
    async ([options, text]) => {
      const before = globalThis.speaker;
      globalThis.speaker = await Speaker.load({ voice: "my.voice", ...options });
      before?.dispose();
      const { samples } = await speaker.synthesize(text);
      return new Uint8Array(await crypto.subtle.digest("SHA-1", samples)).join();
    },
    [options, TEXT],
  );
const isKept = (page) => page.evaluate(async (path) => (await caches.match(path)) !== undefined, PATH);

/** Serves bytes as a bucket serves an object that was uploaded gzipped: its ranges are ranges of the gzip stream. */
function storedGzipped(bytes) {
  const route = file(gzipSync(bytes));
  return (response, request) => route(response.setHeader("Content-Encoding", "gzip"), request);
}

/** The ranges of English's data that a site is asked for. */
function rangesOfEnglish(site) {
  const [ranges, route] = [[], file(readFileSync(`${ROOT}dist/browser/en.bin`))];
  site.routes.set("/dist/browser/en.bin", (response, request) => {
    ranges.push((request.headers.range ?? "0-9999999").match(/\d+/g).map(Number));
    route(response, request);
  });
  return ranges;
}

describe.skipIf(noBrowser)("progressive loading", () => {
  const open = stage();

  it("gives the samples of a whole load, plays, and fills the cache for the next visit", async () => {
    const { page, site } = await open();
    const ranges = [];
    site.routes.set(PATH, (response, request) => {
      ranges.push(request.headers.range);
      file(large)(response, request);
    });
    const whole = await spoken(page, { cache: false });
    ranges.length = 0;
    expect(await spoken(page, { progressive: true })).toBe(whole);
    expect(await page.evaluate(() => speaker.speak("Yes, go.").then(() => "ended"))).toBe("ended");
    await vi.waitUntil(() => isKept(page), { timeout: 60_000, interval: 200 });
    expect(ranges).not.toContain(undefined);

    await page.reload();
    ranges.length = 0;
    expect(await spoken(page, { progressive: true })).toBe(whole);
    expect(ranges).toEqual(["bytes=0-31"]);
  });

  it("speaks before English has arrived, and then gives all of it to a speaker that loads whole", async () => {
    const { page, site } = await open();
    const ranges = rangesOfEnglish(site);
    // Only what a sentence waits for is answered, so a slow machine cannot let the rest slip in.
    const route = site.routes.get("/dist/browser/en.bin");
    const held = [];
    site.routes.set("/dist/browser/en.bin", (response, request) => {
      const [from, to] = request.headers.range.match(/\d+/g).map(Number);
      if (ranges.length > 1 && to - from > 200_000) held.push(() => route(response, request));
      else route(response, request);
    });
    await page.evaluate(async (text) => {
      globalThis.speaker = await Speaker.load({ progressive: true });
      await new Promise((word, fail) => speaker.speak(text, { on: { word } }).catch(fail));
      speaker.stop();
    }, "Bring a warm coat to the harbour.");
    expect(ranges.reduce((sum, [from, to]) => sum + to - from, 0)).toBeLessThan(400_000);

    site.routes.set("/dist/browser/en.bin", route);
    for (const answer of held) answer();
    await page.evaluate(() => Speaker.load().then(() => {}));
    site.routes.set("/dist/browser/en.bin", (response) => response.writeHead(404).end());
    expect(await page.evaluate(() => speaker.speak("Zorblat read it.").then(() => "ended"))).toBe("ended");
    await vi.waitUntil(() => page.evaluate(async () => !!(await caches.match("/dist/browser/en.bin"))), {
      timeout: 30_000,
    });
  });

  it("takes the language once for two voices, and fetches no more of one that is disposed of", async () => {
    const { page, site } = await open();
    site.routes.set(PATH, file(large));
    site.routes.set("/other.voice", file(large));
    const language = rangesOfEnglish(site);
    await page.evaluate(async () => {
      const load = (voice) => Speaker.load({ voice, progressive: true, cache: false });
      const first = await load("my.voice");
      const second = await load("other.voice");
      first.dispose();
      await second.plan("");
    });
    const asked = (path) => site.requests.filter((each) => each === path).length;
    // The first voice's turn to fill in came before the second's. One request may have been on its way.
    const before = asked(PATH);
    await vi.waitUntil(() => asked("/other.voice") > 20, { timeout: 60_000 });
    expect(asked(PATH)).toBeLessThanOrEqual(before + 1);
    expect(asked("/dist/browser/worker.js")).toBe(1);
    expect(language.filter(([from]) => from === 0)).toHaveLength(1);
  });

  it("loads a voice that is stored gzipped, keeps it, and notices when it changes", async () => {
    const { page, site } = await open();
    site.routes.set(PATH, file(small));
    const whole = await spoken(page, { cache: false });
    site.routes.set(PATH, storedGzipped(small));
    expect(await spoken(page, { progressive: true })).toBe(whole);

    // Only a kept copy can give the right samples now.
    site.routes.set(PATH, storedGzipped(small.map((byte, i) => (i < 4000 ? byte : ~byte))));
    expect(await spoken(page)).toBe(whole);
    const voice = readVoice(small);
    site.routes.set(PATH, storedGzipped(writeVoice({ ...voice, description: { ...voice.description, name: "new" } })));
    await spoken(page);
    expect(await page.evaluate(() => speaker.voice.name)).toBe("new");
  });

  it("keeps its copy whatever trouble the server is in, and mends damaged audio in it", async () => {
    const { page, site } = await open();
    site.routes.set(PATH, file(small));
    const whole = await spoken(page);
    for (const status of [429, 403, 200]) {
      site.routes.set(PATH, (response) =>
        response.writeHead(status).end("<!doctype html><p>Please log in to this network."),
      );
      expect(await spoken(page)).toBe(whole);
      expect(await isKept(page)).toBe(true);
    }

    site.routes.set(PATH, file(small));
    await page.evaluate(async (path) => {
      const store = await caches.open("syntagm-1");
      const bytes = new Uint8Array(await (await store.match(path)).arrayBuffer());
      await store.put(path, new Response(bytes.fill(0, new DataView(bytes.buffer).getUint32(20, true))));
    }, PATH);
    expect(await spoken(page)).toBe(whole);
  });

  it("finds a built-in voice by its name without asking the site, and a file by its path", async () => {
    const { page, site } = await open();
    const nameOf = (voice) => page.evaluate((voice) => Speaker.load({ voice }).then(({ voice }) => voice.name), voice);
    site.routes.set("/voices/siwis/siwis.voice", file(small));
    site.routes.set("/siwis", file(small));
    expect(await nameOf("siwis")).toBe("siwis");
    expect(site.downloads).not.toContain("/siwis");
    expect(await nameOf("./siwis")).toBe(readVoice(small).description.name);
  });
});
