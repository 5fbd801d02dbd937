// What the tests of `syntagm studio` share: the command, a page on it, and what a reader does there.
import { spawn } from "node:child_process";
import { once } from "node:events";
import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";

/** Runs Node with arguments that start a studio, until the running test ends. */
export async function startStudio(args: readonly string[], cwd?: string) {
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  let told = "";
  child.stderr.on("data", (text) => (told += text));
  const exited = once(child, "exit");
  const stop = async (signal: NodeJS.Signals = "SIGINT") => {
    child.kill(signal);
    return (await exited)[0];
  };
  onTestFinished(async () => void (await stop()));
  const [line] = await Promise.race([once(child.stdout, "data"), exited.then(() => Promise.reject(new Error(told)))]);
  return { url: /http\S+/.exec(String(line))![0], stop };
}

/** A page in a browser profile of its own. The test fails if the page throws, or asks anything of another origin. */
export async function openPage(browser: Browser, url: string, permissions = ["microphone"]): Promise<Page> {
  const context = await browser.newContext({ permissions });
  context.setDefaultTimeout(100_000);
  const faults: string[] = [];
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on(
    "request",
    (request) => new URL(request.url()).origin === new URL(url).origin || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return context.newPage();
}

/** Waits for an element with this text. */
export const shows = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();

/** Presses the button with this name, as a screen reader gives it. */
export const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();

/** Presses Record by the keyboard, after the pause that tells a press from a bounce, and waits for a second of sound. */
export async function startTake(page: Page): Promise<void> {
  await page.waitForTimeout(600);
  await page.locator("#record").press("Space");
  await shows(page, "#timer", /Recording, [1-9]/);
}

/** Presses Stop, and waits until the folder has the take. */
export async function stopTake(page: Page): Promise<void> {
  await page.keyboard.press("Space");
  await shows(page, "#record", "Record");
}

/** Records the line on show, and moves to the next. */
export async function recordTake(page: Page, speak?: () => Promise<unknown>): Promise<void> {
  await startTake(page);
  await speak?.();
  await stopTake(page);
  await shows(page, "#status", /is saved|drops out/);
  if ((await page.textContent("#status"))!.includes("is saved")) return;
  // A stand-in microphone does drop out on a busy machine.
  await press(page, /^Use anyway/);
  await shows(page, "#status", "Using take");
  await page.keyboard.press("n");
  await page.locator("#status", { hasText: "Using take" }).waitFor({ state: "hidden" });
}

/** Runs axe-core on a wide light screen and a narrow dark one, and checks that nothing sticks out of either. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const [width, colorScheme] of [
    [320, "dark"],
    [1280, "light"],
  ] as const) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    // Its time goes with the number of elements, and the list's hundreds of rows are alike.
    const { violations } = await page.evaluate(() =>
      (window as unknown as { axe: typeof axe }).axe.run({ exclude: [["#list li:nth-child(n+6)"]] }),
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  }
}
