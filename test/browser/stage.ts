import { fileURLToPath } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launch } from "./chromium.ts";
import { inFirefox, launchFirefox } from "./firefox.ts";
import { file, type Site, serve } from "./server.ts";

/** The repository's folder. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** No inline code, no eval, no blobs and no other origin. Every test page and its worker run under it. */
export const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Keeps a browser for the tests of a suite, and gives a function that opens the test page on a fresh site. */
export function stage({ autoplay = true } = {}) {
  let browser: Browser;
  beforeAll(async () => {
    browser = await (inFirefox ? launchFirefox : launch)({ autoplay });
  });
  afterAll(() => browser?.close());

  return async ({ policy = STRICT_POLICY, script = "" } = {}): Promise<{ page: Page; site: Site }> => {
    const site = await serve(ROOT, policy ? { "Content-Security-Policy": policy } : {});
    const html = '<!doctype html><button>Go</button><script type="module" src="/main.js"></script>';
    site.routes.set("/index.html", file(html, "text/html"));
    site.routes.set("/main.js", file(`import "/test/browser/fixtures/page.js"; ${script}`, "text/javascript"));
    const page = await browser.newPage();
    const uncaught: string[] = [];
    page.on("pageerror", ({ message }) => uncaught.push(message));
    onTestFinished(async () => {
      await page.context().close();
      site.close();
      expect(uncaught.filter((message) => message !== "on purpose")).toEqual([]);
    });
    await page.goto(site.origin);
    return { page, site };
  };
}
