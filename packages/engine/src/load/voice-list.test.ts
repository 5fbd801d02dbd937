import { expect, it } from "vitest";
import { loadVoice } from "./voice.ts";
import { listVoices } from "./voice-list.ts";

it("lists voices that load by their names, with one default for each language", async () => {
  const voices = listVoices();
  expect(voices.map(({ name }) => name)).toContain("john");
  for (const { name, language } of voices) {
    expect((await loadVoice(name)).description.language).toBe(language);
    expect(voices.filter((voice) => voice.language === language && voice.default)).toHaveLength(1);
  }
});
