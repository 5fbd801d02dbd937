import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { CODE } from "./code.ts";

const text = '-It\'s $HOME, `id`, "so" \\ </script>\nnext';
const choices = {
  text,
  options: { rate: 1.5, pitch: -2, tempo: "normal", intonation: undefined, ssml: true },
  voice: { name: "my voice.voice", builtIn: false },
};

it.skipIf(process.platform === "win32")("writes a command whose words reach the program as they were typed", () => {
  const words = execFileSync("sh", ["-c", `npx() { printf '%s\\0' "$@"; }; ${CODE.command(choices)}`]);
  const flags = ["--voice=my voice.voice", "--rate=1.5", "--pitch=-2", "--ssml", "-o", "speech.wav"];
  expect(String(words).split("\0")).toEqual(["syntagm", "say", ...flags, "--", text, ""]);
});

it("writes a script that passes on the text and the changed settings", () => {
  const script = CODE.page(choices);
  const run = new Function("button", "speaker", `${script.split("\n").at(-1)} return button.onclick();`);
  expect(run({}, { speak: (...args) => args })).toEqual([text, { rate: 1.5, pitch: -2, ssml: true }]);
  expect(script).not.toContain("</script");
});
