import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { stage } from "./stage.ts";

describe.skipIf(noBrowser)("under Chromium's autoplay rules", () => {
  const open = stage({ autoplay: false });

  // Whatever Playwright runs in a page counts as a gesture, so the page reports through its console.
  it("reports a blocked context, and speaks after a click", async () => {
    const script = `
      Speaker.load({ progressive: true }).then(async (speaker) => {
        speaker.on("word", ({ text }) => console.info(text));
        document.querySelector("button").onclick = () => speaker.speak("Allowed.");
        console.info(await failure(speaker.speak("Blocked.")));
      });`;
    const { page } = await open({ script });
    const report = async () => (await page.waitForEvent("console", (message) => message.type() === "info")).text();
    expect(await report()).toMatch(/^SyntagmError: the browser has blocked audio: .* click/);
    const [word] = await Promise.all([report(), page.click("button")]);
    expect(word).toBe("allowed");
  });

  it("resumes the context before speak returns", async () => {
    const { page } = await open();
    const resumes = await page.evaluate(async () => {
      const context = new AudioContext();
      const speaker = await Speaker.load({ context, progressive: true });
      await context.suspend();
      let resumes = 0;
      context.resume = () => {
        resumes++;
        return AudioContext.prototype.resume.call(context);
      };
      const spoken = speaker.speak("Hi.");
      const atOnce = resumes;
      await spoken;
      return atOnce;
    });
    expect(resumes).toBe(1);
  });

  it("runs the plain page example, and shows typed markup as text", async () => {
    const { page, site } = await open({ policy: "" });
    await page.goto(`${site.origin}/examples/page/`);
    const text = "Remarkably slow <b>words</b>";
    await page.fill("textarea", text);
    await page.click("#speak");
    expect(await page.locator("#reading:has(mark)").textContent()).toBe(text);
    expect(await page.locator("#reading b").count()).toBe(0);
  });
});
