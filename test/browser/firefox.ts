// Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer, which ./firefox-setup.ts
// installs. Their pages are alike in all that ./stage.ts and the tests that run in Firefox use.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { inject } from "vitest";

/** Keeps the browser from talking to anything but the test's own servers. */
const QUIET = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** Whether this is `npm run test:firefox`. */
export const inFirefox = inject("firefox") !== undefined;

/** Starts Firefox. It blocks audio until a gesture, as a user's does, unless `autoplay` is set. */
export async function launchFirefox({ autoplay = false }): Promise<Browser> {
  const { home, executablePath, env } = inject("firefox");
  const library = createRequire(join(home, "package.json")).resolve("puppeteer-core");
  const { launch } = await import(pathToFileURL(library).href);
  const browser = await launch({
    browser: "firefox",
    executablePath,
    env: { ...process.env, ...env },
    timeout: 240_000,
    extraPrefsFirefox: { ...QUIET, "media.autoplay.default": autoplay ? 0 : 1 },
  });
  async function newPage() {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    return Object.assign(page, { context: () => context });
  }
  return { newPage, close: () => browser.close() } as Browser;
}
