import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Keeps the browser from talking to anything but the test's own servers. */
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** Playwright's own 30 s are too few for a page on a busy machine. */
const PATIENCE_MS = 100_000;

/** The first of these programs that is on the PATH. */
export function onPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The system's browser: `$CHROMIUM`, or the first of the usual names on the PATH. */
export function chromiumPath(): string | undefined {
  return process.env.CHROMIUM || onPath(NAMES);
}

/** Whether to skip the tests that need a browser. Under CI they run regardless, and fail without one. */
export const noBrowser = !process.env.CI && chromiumPath() === undefined;

/** Starts the browser. It blocks audio until a gesture, as a user's does, unless `autoplay` is set. */
export async function launch({ autoplay = false, args = [] as string[] } = {}): Promise<Browser> {
  const executablePath = chromiumPath();
  if (!executablePath) throw new Error("Chromium is not on the PATH: install it, or set CHROMIUM to its path");
  const policy = autoplay ? "no-user-gesture-required" : "document-user-activation-required";
  const browser = await chromium.launch({ executablePath, args: [...QUIET, `--autoplay-policy=${policy}`, ...args] });
  const newPage = browser.newPage.bind(browser);
  browser.newPage = async (options) => {
    const page = await newPage(options);
    page.setDefaultTimeout(PATIENCE_MS);
    return page;
  };
  return browser;
}
