import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { readVoice, writeVoice } from "@syntagm/voice";
import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { inFirefox } from "./firefox.ts";
import { file } from "./server.ts";
import { ROOT, stage } from "./stage.ts";

const PATH = "/my.voice";
const small = readVoice(readFileSync(`${ROOT}packages/voice/fixtures/version-1.voice`));
const named = (name) => writeVoice({ ...small, description: { ...small.description, name } });
const [anna, bert] = [named("anna"), named("bert")];

/** The voice's name, or the error. The address is relative to the page, not to the worker. */
const load = (page, options = {}) =>
  page.evaluate(
    (options) =>
      Speaker.load({ voice: "my.voice", ...options }).then((speaker) => {
        speaker.dispose();
        return speaker.voice.name;
      }, String),
    options,
  );

const kept = (page) =>
  page.evaluate(async () => (await (await caches.open("syntagm-1")).keys()).map(({ url }) => new URL(url).pathname));

const downloads = (site) => site.downloads.filter((path) => path === PATH).length;

describe.skipIf(noBrowser)("loading in a page", () => {
  const open = stage();

  it("keeps a voice for the next visit, uses it offline, and notices when it changes or goes", async () => {
    const { page, site } = await open();
    site.routes.set(PATH, file(anna));
    expect(await load(page)).toBe("anna");
    await page.reload();
    expect(await load(page)).toBe("anna");
    expect(downloads(site)).toBe(1);
    expect(site.downloads.filter((path) => path.endsWith("en.bin"))).toHaveLength(1);

    site.routes.set(PATH, (response) => response.destroy());
    expect(await load(page)).toBe("anna");

    // The same length, from a server that knows no ranges and says that its files never change.
    site.routes.set(PATH, (response) => response.writeHead(200, { "Cache-Control": "max-age=99999" }).end(bert));
    expect(await load(page)).toBe("bert");

    site.routes.delete(PATH);
    expect(await load(page)).toMatch(/404/);
    expect(await kept(page)).not.toContain(PATH);
  });

  it("names the cause of each bad download, and keeps none", async () => {
    const { page, site } = await open();
    const forever = { "Cache-Control": "max-age=99999" };
    const breakOff = (response) => {
      response.writeHead(200, { "Content-Length": anna.length });
      response.write(anna.subarray(0, 9000), () => setTimeout(() => response.destroy(), 100));
    };
    const faults = [
      [(response) => response.writeHead(404, forever).end(), /my\.voice: the server answered 404/],
      [(response) => response.writeHead(200, forever).end("<!DOCTYPE html><p>App"), /my\.voice: .*an HTML page/],
      [file(anna.subarray(0, 9000)), /cut off: it has 9000 of/],
      [breakOff, /the download was cut off/],
      [file(anna.map((byte, i) => (i === 9000 ? ~byte : byte))), /damaged/],
      [(response) => response.destroy(), /cannot be reached/],
    ];
    for (const [route, message] of faults) {
      site.routes.set(PATH, route);
      expect(await load(page)).toMatch(message);
      expect(await kept(page)).not.toContain(PATH);
    }
    site.routes.set(PATH, file(anna));
    expect(await load(page)).toBe("anna");
  });

  // The quota is set through Chromium's own protocol.
  it.skipIf(inFirefox)(
    "replaces a damaged copy, and keeps nothing when told not to or when the quota is full",
    async () => {
      const { page, site } = await open();
      site.routes.set(PATH, file(anna));
      expect(await load(page, { cache: false })).toBe("anna");
      expect(await kept(page)).toEqual([]);

      const store = async (start) =>
        (await caches.open("syntagm-1")).put("/my.voice", new Response(Uint8Array.from(start)));
      await page.evaluate(store, [...anna.subarray(0, 100)]);
      expect(await load(page)).toBe("anna");
      expect(downloads(site)).toBe(2);

      const full = await open();
      full.site.routes.set(PATH, file(anna));
      const devtools = await full.page.context().newCDPSession(full.page);
      await devtools.send("Storage.overrideQuotaForOrigin", { origin: full.site.origin, quotaSize: 20_000 });
      expect(await load(full.page)).toBe("anna");
      expect(await kept(full.page)).toEqual([]);
    },
  );

  it("loads without the Cache API, as on a page that is not served securely", async () => {
    const { page, site } = await open();
    const worker = readFileSync(`${ROOT}dist/browser/worker.js`, "utf8");
    const without = `delete WorkerGlobalScope.prototype.caches; ${worker}`;
    site.routes.set("/dist/browser/worker.js", file(without, "text/javascript"));
    site.routes.set(PATH, file(anna));
    expect(await load(page)).toBe("anna");
    expect(await kept(page)).toEqual([]);
  });

  it("reports progress in the voice's own bytes, though the server compresses it", async () => {
    const { page, site } = await open();
    const zipped = gzipSync(anna);
    site.routes.set(PATH, (response) => {
      response.writeHead(200, { "Content-Encoding": "gzip", "Content-Length": zipped.length });
      response.write(zipped.subarray(0, zipped.length / 2));
      page.waitForFunction(() => steps.length > 0).then(() => response.end(zipped.subarray(zipped.length / 2)));
    });
    const steps = await page.evaluate(async () => {
      globalThis.steps = [];
      await Speaker.load({ voice: new URL("/my.voice", location), onProgress: (step) => steps.push(step) });
      return steps;
    });
    expect(steps[0].loaded).toBeLessThan(anna.length);
    expect(steps.at(-1)).toEqual({ loaded: anna.length, total: anna.length });
  });

  it("drops the download on an abort, and takes a voice as a file", async () => {
    const { page, site } = await open();
    const dropped = new Promise((resolve) =>
      site.routes.set(PATH, (response) => response.on("close", resolve).write(anna.subarray(0, 9000))),
    );
    const seen = await page.evaluate(
      async (bytes) => {
        const controller = new AbortController();
        const options = { voice: "my.voice", signal: controller.signal, onProgress: () => controller.abort() };
        const aborted = await failure(Speaker.load(options));
        return [aborted, (await Speaker.load({ voice: new File([Uint8Array.from(bytes)], "x.voice") })).voice.name];
      },
      [...bert],
    );
    expect(seen).toEqual([expect.stringMatching(/^AbortError/), "bert"]);
    await dropped;
    expect(await kept(page)).not.toContain(PATH);
  });

  it("needs under 150 kB of gzipped code for English, and fetches the rest on demand", async () => {
    const { page, site } = await open();
    await page.evaluate(async () => (await Speaker.load()).synthesize("Hello.").then(() => {}));
    const code = site.downloads.filter((path) => path.startsWith("/dist/") && path.endsWith(".js"));
    expect(code).toEqual(["/dist/browser/web.js", "/dist/browser/worker.js"]);
    expect(code.reduce((sum, path) => sum + gzipSync(readFileSync(ROOT + path)).length, 0)).toBeLessThan(150_000);
    expect(site.downloads.filter((path) => path.endsWith(".bin"))).toEqual(["/dist/browser/en.bin"]);

    const symbols = await page.evaluate(async () => {
      const speaker = await Speaker.load({ lexicon: new Blob(['{ "cat": "D AO1 G" }']) });
      return (await speaker.synthesize("<speak>cat</speak>", { ssml: true })).phones.map(({ symbol }) => symbol);
    });
    expect(symbols).toEqual(["D", "AO1", "G"]);
    expect(site.downloads).toContain("/dist/browser/worker-markup.js");

    const [plain, tilted, rendered] = await page.evaluate(async () => {
      const speaker = await Speaker.load();
      const sumOf = ({ samples }) => samples.reduce((sum, sample) => sum + Math.abs(sample), 0);
      const options = { intonation: "tilt" };
      const spoken = [await speaker.synthesize("Is it raining?"), await speaker.synthesize("Is it raining?", options)];
      return [...spoken, await speaker.render(await speaker.plan("Is it raining?", options))].map(sumOf);
    });
    expect(tilted).not.toBe(plain);
    expect(rendered).toBe(tilted);
    expect(site.downloads).toContain("/dist/browser/worker-plans.js");
  });

  it("says what a Content-Security-Policy must allow", async () => {
    expect(await load((await open({ policy: "default-src 'self'" })).page)).toMatch(/'wasm-unsafe-eval'/);
    expect(await load((await open({ policy: "worker-src 'none'" })).page)).toMatch(/worker.*Content-Security-Policy/);
  });
});
