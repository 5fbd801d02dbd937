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

interface TestPage {
  readonly page: Page;
  readonly site: Site;
  /** Fails if the page has had an uncaught error since the last call. */
  expectNoErrors(): void;
  close(): Promise<void>;
}

function keptBrowser(autoplay: boolean): () => Browser {
  let browser: Browser;
  beforeAll(async () => {
    browser = await (inFirefox ? launchFirefox : launch)({ autoplay });
  });
  afterAll(() => browser?.close());
  return () => browser;
}

async function openPage(browser: Browser, { policy = STRICT_POLICY, script = "" }): Promise<TestPage> {
  const site = await serve(ROOT, policy ? { "Content-Security-Policy": policy } : {});
  const html = '<!doctype html><button>Go</button><script type="module" src="/main.js"></script>';
  site.routes.set("/index.html", file(html, "text/html"));
  site.routes.set("/main.js", file(`import "/test/browser/fixtures/page.js"; ${script}`, "text/javascript"));
  const page = await browser.newPage();
  const uncaught: string[] = [];
  // Firefox counts it as an error when a test's own policy blocks what it is meant to.
  const meant = policy === STRICT_POLICY ? /on purpose$/ : /^Content-Security-Policy: /;
  page.on("pageerror", ({ message }) => meant.test(message) || uncaught.push(message));
  await page.goto(site.origin);
  return {
    page,
    site,
    expectNoErrors: () => expect(uncaught.splice(0)).toEqual([]),
    close: () => page.context().close().finally(site.close),
  };
}

/** Keeps a browser for the tests of a suite, and gives a function that opens the test page on a fresh site. */
export function stage({ autoplay = true } = {}) {
  const browser = keptBrowser(autoplay);
  return async (options: { policy?: string; script?: string } = {}): Promise<TestPage> => {
    const opened = await openPage(browser(), options);
    onTestFinished(() => opened.close().then(opened.expectNoErrors));
    return opened;
  };
}

/**
 * Like `stage`, for tests that are not about loading. They take turns on one page, where a spare speaker keeps the
 * worker and its compiled code alive.
 */
export function warmStage() {
  const browser = keptBrowser(true);
  let kept: TestPage | undefined;
  afterAll(() => kept?.close());
  return async (): Promise<TestPage> => {
    if (!kept) {
      const fresh = await openPage(browser(), {});
      await fresh.page.evaluate("keepWarm()");
      kept = fresh;
    }
    const opened = kept;
    onTestFinished(async () => {
      await opened.page.evaluate("tidy()");
      opened.expectNoErrors();
    });
    return opened;
  };
}
