import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { stage } from "./stage.ts";

describe.skipIf(noBrowser)("a page that asks for British English", () => {
  const open = stage();

  it("reads the day first, and is told which voice stands in", async () => {
    const { page } = await open();
    const warnings: string[] = [];
    page.on("console", (message) => warnings.push(message.text()));
    const words = await page.evaluate(async () => {
      const speaker = await Speaker.load({ language: "en-GB" });
      const { words } = await speaker.synthesize("03/04/2027");
      speaker.dispose();
      return words.map(({ text }) => text).join(" ");
    });
    expect(words).toBe("the third of april twenty twenty seven");
    expect(warnings.join("\n")).toContain('"heart" (en-US) stands in');
  });
});
